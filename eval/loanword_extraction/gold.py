"""Reads the gold files of the loanword experiments."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path

from analyzer.core import shipped_tokenizer
from analyzer.errors import InputError
from analyzer.loanwords.romanize import TABLES
from indexing.readers import ReadOptions
from indexing.readers.input_file import InputFile
from qrels.files import read_table
from qrels.gold import half_of

_TRANSLATING_TABLES = ("alternatives.tsv", "gaps.tsv", "rewrites.tsv", "sounds.tsv")


def _rows(path: Path, first: str, second: str) -> Iterator[tuple[int, str, str]]:
    headed, rows = read_table(InputFile(path, ReadOptions()), {first: first, second: second}, 2)
    if not headed or not rows:
        raise InputError(path, None, f"expected rows under a header with the columns {first} and {second}")
    for line, (typed, value) in rows:
        word = "".join(token.term for token in shipped_tokenizer().words(typed))
        if not shipped_tokenizer().is_mongolian(word) or not value:
            raise InputError(path, line, f"expected a Mongolian word and a value for {second}")
        yield line, word, value


def read_labels(path: Path) -> dict[str, bool]:
    labels = {}
    for line, word, value in _rows(path, "word", "loanword"):
        if value not in ("0", "1"):
            raise InputError(path, line, f"the label must be 0 or 1, not '{value}'")
        labels[word] = value == "1"
    return labels


def in_half(labels: Mapping[str, bool], half: str | None) -> dict[str, bool]:
    return {word: loan for word, loan in labels.items() if half in (None, half_of(word))}


def read_pairs(path: Path) -> dict[str, set[str]]:
    pairs = defaultdict(set)
    for _, word, katakana in _rows(path, "mongolian", "japanese"):
        pairs[word].add(katakana)
    return pairs


def without_examples(pairs: Mapping[str, set[str]]) -> dict[str, set[str]]:
    """The pairs of which neither side is in our tables of sounds, even as part of a word."""
    text = "".join((TABLES / name).read_text("utf-8") for name in _TRANSLATING_TABLES)
    return {
        word: answers
        for word, answers in pairs.items()
        if not any(side.rstrip("ー") in text for side in (word, *answers))
    }
