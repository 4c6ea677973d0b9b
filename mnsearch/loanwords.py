"""Loanwords in Mongolian text, and their Japanese counterparts. Using them needs the extra `loanwords`."""

import json
from collections.abc import Iterable
from typing import TYPE_CHECKING

from analyzer import loanwords
from analyzer.core import LONGEST_WORD, shipped_tokenizer
from analyzer.errors import UsageError
from analyzer.files.textfile import StrPath

if TYPE_CHECKING:
    from analyzer.loanwords.extract import Loanword
    from analyzer.loanwords.methods import Verdict
    from analyzer.loanwords.terms import Match

__all__ = ["FORMATS", "METHODS", "Finder", "as_dictionary", "as_table"]

METHODS: tuple[str, ...] = loanwords.METHODS
"""The ways to judge and translate a word, the default first."""
FORMATS = ("tsv", "csv", "json")
"""The formats of `as_table`."""


def _check(what: str, name: str, known: tuple[str, ...]) -> None:
    if name not in known:
        raise UsageError(f"unknown {what} '{name}'; choose from {', '.join(known)}")


def _normalized(typed: str) -> str:
    tokenizer = shipped_tokenizer()
    word = "".join(token.term for token in tokenizer.words(typed))
    if len(typed.split()) != 1 or len(word) > LONGEST_WORD or not tokenizer.is_mongolian(word):
        raise UsageError(f"'{typed[:70]}' is not one Cyrillic word")
    return word


class Finder:
    """Finds loanwords by one of `METHODS`. `terms` is a file of katakana words, in place of Sudachi's.

    A word may be inflected. Anything but one Cyrillic word raises `UsageError`.

    >>> finder = Finder()
    >>> finder.detect("Компьютерийн").is_loanword, finder.detect("хууль").is_loanword
    (True, False)
    """

    def __init__(self, method: str = METHODS[0], terms: StrPath | None = None) -> None:
        _check("method", method, METHODS)
        self._method = loanwords.open_method(method, terms)

    def detect(self, word: str) -> "Verdict":
        """Whether the word `is_loanword`, and the `evidence`."""
        return self._method.detect(_normalized(word))

    def translate(self, word: str) -> "list[Match]":
        """Up to five Japanese words, the best first, each with its `katakana` and `score`."""
        return self._method.translate(_normalized(word))

    def extract(self, texts: Iterable[str], min_frequency: int = 1) -> "list[Loanword]":
        """Each `loanword` with its `frequency`, `evidence` and `japanese` words, the commonest first."""
        from analyzer.loanwords.extract import extract

        return extract([texts] if isinstance(texts, str) else texts, self._method, min_frequency)


def as_dictionary(found: "Iterable[Loanword]") -> str:
    """The text of a file for `user_dictionary=`, by which these words inflect as loanwords."""
    from analyzer.loanwords.extract import as_lexicon

    return "\n".join([*as_lexicon(found).lines(), ""])


def as_table(found: "Iterable[Loanword]", kind: str = "tsv") -> str:
    """The text of a file in one of `FORMATS`, with a row for each loanword."""
    from analyzer.loanwords.methods import TOP
    from eval.tables import csv_text

    _check("format", kind, FORMATS)
    if kind == "json":
        listed = [
            w._asdict() | {"japanese": [{"katakana": k, "score": round(s, 3)} for k, s in w.japanese]}
            for w in found
        ]
        return json.dumps(listed, ensure_ascii=False, indent=1) + "\n"
    header = [
        "loanword",
        "frequency",
        "evidence",
        *(f"{n}{rank + 1}" for rank in range(TOP) for n in ("japanese", "score")),
    ]
    rows: list[list[str | float]] = []
    for loanword, frequency, evidence, japanese in found:
        ranked: list[str | float] = [
            cell for katakana, score in japanese for cell in (katakana, round(score, 3))
        ]
        rows.append([loanword, frequency, evidence, *ranked, *[""] * (2 * TOP - len(ranked))])
    if kind == "csv":
        return "\ufeff" + csv_text(header, rows)  # Excel needs the mark
    return "".join(line + "\n" for line in ["\t".join(header), *("\t".join(map(str, row)) for row in rows)])
