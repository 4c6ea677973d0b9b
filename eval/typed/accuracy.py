"""Texts as typed and as meant, and how many of their words `cyrillic` restores."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from analyzer.errors import InputError
from analyzer.files.textfile import read_lines
from analyzer.scripts.conversion import cyrillic
from eval.retrieval.retyping import retype

_SENTENCE_GAP = re.compile(r"(?<=\w\w[.!?])\s+|\n")
KINDS = {"Mongolian": re.compile("[а-яёөү]", re.IGNORECASE), "Latin": re.compile("[a-z]", re.IGNORECASE)}
_MARKS = '.,;:!?()"“”«»'


class Tally(NamedTuple):
    counts: Counter[str]  # by kind of word
    right: Counter[str]
    wrong: Counter[tuple[str, ...]]  # as typed, meant and restored


def _texts(path: Path) -> Iterator[str]:
    from indexing.readers import formats, read_documents

    if path.is_dir() or formats.extension(str(path)) in formats.DOCUMENT_FILES:
        return (text for document in read_documents(path) for text in document.texts)
    return (line for _, line in read_lines(path))


def simulated(path: Path, seed: int) -> Iterator[tuple[str, str]]:
    sentences = (sentence for text in _texts(path) for sentence in _SENTENCE_GAP.split(text))
    return ((retype(sentence, "latin", seed), sentence) for sentence in sentences if sentence.strip())


def given(path: Path) -> Iterator[tuple[str, str]]:
    for number, line in read_lines(path):
        if line.strip() and not line.startswith("# "):
            typed, _, meant = line.partition("\t")
            if len(typed.split()) != len(meant.split()):
                raise InputError(path, number, "expected as many words after a tab as before it")
            yield typed, meant


def tally(pairs: Iterable[tuple[str, str]]) -> Tally:
    found = Tally(Counter(), Counter(), Counter())
    for typed, meant in pairs:
        for words in zip(typed.split(), meant.split(), cyrillic(typed).split(), strict=True):
            if kind := next((kind for kind, letter in KINDS.items() if letter.search(words[1])), None):
                found.counts[kind] += 1
                if words[1] == words[2]:
                    found.right[kind] += 1
                else:
                    found.wrong[tuple(word.strip(_MARKS) for word in words)] += 1
    return found
