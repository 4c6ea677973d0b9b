"""Finds the words in letters that were all spaced alike, as in А Л Б А Н Б И Ч И Г."""

from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING

import analyzer
from analyzer.files.datafile import read_rows

if TYPE_CHECKING:
    from analyzer.core import Analyzer

_SHORTEST, _LONGEST = 7, 200  # letters that may be several words
_LONGEST_WORD = 25
_DEAREST = {2: 60, 3: 95}  # by length: short, rare forms are found inside any word
_DEAREST_LONG = 130


@cache
def _costs() -> dict[str, int]:
    """The rarer a word form, the more it costs."""
    rows = read_rows(Path(analyzer.__file__).parent / "lang/learned/frequencies.tsv")
    return {form: int(row["cost"]) for row in rows for form in row["forms"].split()}


def _cheapest_ends(letters: str) -> list[int]:
    """Where each word ends, or nothing unless all are common words."""
    best: dict[int, tuple[int, list[int]]] = {0: (0, [])}
    for end in range(2, len(letters) + 1):
        paths = [
            (best[start][0] + cost, [*best[start][1], end])
            for start in range(max(0, end - _LONGEST_WORD), end - 1)
            if start in best
            and (cost := _costs().get(letters[start:end]))
            and cost <= _DEAREST.get(end - start, _DEAREST_LONG)
        ]
        if paths:
            best[end] = min(paths)
    return best.get(len(letters), (0, []))[1]


@cache
def _lemmatizer() -> "Analyzer":
    from analyzer.core import Analyzer  # Few files need it, and it is slow to load.

    return Analyzer()


def is_common(word: str) -> bool:
    """Whether it is a form that texts often have."""
    return _costs().get(word.lower(), _DEAREST_LONG + 1) <= _DEAREST.get(len(word), _DEAREST_LONG)


def with_breaks(letters: str) -> str:
    """With spaces, if they are no form of a known word but are several common ones."""
    lower = letters.lower()
    if not _SHORTEST <= len(lower) <= _LONGEST or lower.isascii() or lower in _costs():
        return letters
    ends = _cheapest_ends(lower)
    if not ends or _lemmatizer().lemmatize(lower) in _costs():
        return letters
    return " ".join(letters[start:end] for start, end in pairwise([0, *ends]))
