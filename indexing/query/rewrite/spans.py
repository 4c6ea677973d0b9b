"""Spans of a query's words, and what else may be searched for them."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from indexing.schema.analyzers import AnalyzedText, TokenSource

_MOST_WORDS = 40  # Later words of a query are not expanded.
_WITHIN_A_NAME = re.compile(r"[\s,\-‐‑–]*").fullmatch


class Expansion(NamedTuple):
    """Another way to say a span of the query's text."""

    start: int
    end: int
    text: str


class QueryWords:
    """The words of a query but its stop words. A span is from one of them up to, but without, another."""

    def __init__(self, analyzed: AnalyzedText, source: TokenSource, *, stemming: bool = True) -> None:
        forms = {token.start: token.term for token in analyzed.forms}
        self.source, self._text = source, analyzed.text
        self._tokens = (analyzed.terms if stemming else analyzed.forms)[:_MOST_WORDS]
        self.terms = tuple(token.term for token in self._tokens)
        self.forms = tuple(forms.get(token.start, token.term) for token in self._tokens)

    def terms_of(self, text: str) -> tuple[str, ...]:
        """Of another text, analysed as the query was."""
        return tuple(self.source.terms(text))

    def written(self, first: int, end: int) -> str:
        """The span as it was typed."""
        return self._text[self._tokens[first].start : self._tokens[end - 1].end]

    def gap(self, at: int) -> str:
        """What stands between a word and the one before it."""
        return self._text[self._tokens[at - 1].end : self._tokens[at].start]

    def spans(self, least: int, most: int) -> Iterator[tuple[int, int]]:
        """Those of so many words, with nothing between them but spaces, commas and hyphens."""
        for first in range(len(self.terms)):
            for end in range(first + 1, min(first + most, len(self.terms)) + 1):
                if end > first + 1 and not _WITHIN_A_NAME(self.gap(end - 1)):
                    break
                if end - first >= least:
                    yield first, end

    def find(self, terms: tuple[str, ...]) -> Iterator[tuple[int, int]]:
        """The spans that have these terms."""
        for first in range(len(self.terms) if terms else 0):
            if self.terms[first : first + len(terms)] == terms:
                yield first, first + len(terms)

    def expansion(self, first: int, end: int, text: str) -> Expansion:
        """The text, for this span."""
        return Expansion(self._tokens[first].start, self._tokens[end - 1].end, text)
