"""Splits text at the spaces that no token of `StagedTokenizer` can span."""

import re

from analyzer.model import Model
from analyzer.text.lookalikes import Lookalikes
from analyzer.text.typography import Typography, any_of


class Chunker:
    def __init__(self, model: Model) -> None:
        table, (alphabet,) = model.part(Typography), model.lines("alphabet")
        self._spaces = {*table["blank"], *table["line-end"]}
        self._dashes = {*table["hyphen"], *table["soft-hyphen"], *table["dash"]}
        numerals = {*"0123456789", *model.part(Lookalikes).numeral_letters, *table["legacy"]}
        self._open = self._dashes | numerals
        first = {word[0] for word in (*table["ordinal"], *table["century"])}
        first |= {char for char, to in model.mapping("lookalikes").items() if to in first}
        after_numeral = any_of({*first, *map(str.upper, first), *self._spaces})
        letter = any_of(set(alphabet + alphabet.upper()) - numerals)
        # A pattern that begins with a plain space is searched twice as fast as one that begins with a set.
        self._doubtful = re.compile(
            f" (?:(?={any_of(self._dashes)})|(?<={any_of(self._open | self._spaces)} )"
            f"(?:(?<={any_of(self._dashes | self._spaces)} )|(?<=[0-9] )(?=[0-9]{{3}})"
            f"|(?<!{letter}[^0-9] )(?={after_numeral}))){any_of(self._spaces)}*"
        )

    def split(self, text: str) -> list[str]:
        """A space that may lie inside a token becomes a tab, which means the same."""
        return self._doubtful.sub(self._kept, text).split(" ")

    def _kept(self, found: re.Match[str]) -> str:
        text, (start, end) = found.string, found.span()
        while start and text[start - 1] in self._spaces:
            start -= 1
        is_inside = text[start - 1 : start] in self._open or text[end : end + 1] in self._dashes
        return found[0].replace(" ", "\t") if is_inside else found[0]
