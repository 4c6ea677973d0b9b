"""Whether a hyphen at a line's end is read rightly: as a broken word, or as two words."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from analyzer.core import Analyzer

_VOWELS = "аэиоуөүяеёюы"
_WORD = re.compile(r"(?<![\w-])[а-яёөү]+(?:-[а-яёөү]+)?(?![\w-])")
_SYLLABLE = re.compile(f"[^{_VOWELS}йьъ][{_VOWELS}]")


class Outcome(NamedTuple):
    cases: int
    right: int


def broken(word: str) -> str | None:
    """The word with a line end before its middle syllable, if it has a second one."""
    starts = [m.start() for m in _SYLLABLE.finditer(word, 2) if set(word[: m.start()]) & set(_VOWELS)]
    if not starts:
        return None
    middle = starts[len(starts) // 2]
    return f"{word[:middle]}-\n{word[middle:]}"


def outcomes(texts: Iterable[str], analyzer: Analyzer) -> tuple[Outcome, Outcome]:
    """For the distinct lower-case words, and for the hyphenated pairs that are two terms within a line."""
    found = {word for text in texts for word in _WORD.findall(text)}
    words = {word: cut for word in found if "-" not in word and (cut := broken(word))}
    pairs = {pair: pair.replace("-", "-\n") for pair in found if len(analyzer.terms(pair)) == 2}

    def scored(cases: dict[str, str]) -> Outcome:
        same = sum(analyzer.terms(cut) == analyzer.terms(whole) for whole, cut in cases.items())
        return Outcome(len(cases), same)

    return scored(words), scored(pairs)
