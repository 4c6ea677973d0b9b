"""Reads the texts that the shipped lexicon is learned from. NOTICE.md credits them."""

import json
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from analyzer.files.textfile import read_lines
from analyzer.text.corpus import count_words
from analyzer.text.tokenizer import Tokenizer


class Texts(NamedTuple):
    counts: Counter[str]
    names: set[str]  # words that are seen with a capital, and never without
    headwords: set[str]


def _lines(path: Path) -> Iterator[str]:
    return (line for _, line in read_lines(path))


def read(folder: Path, tokenizer: Tokenizer) -> Texts:
    forms = list(_lines(folder / "word-forms.txt"))
    laws = [json.loads(line)["text"] for line in _lines(folder / "laws.jsonl")]
    running = [*_lines(folder / "common-voice.txt"), *laws]
    counts = count_words([*forms, *running], tokenizer)
    for form, count in (line.split("\t") for line in list(_lines(folder / "news-counts.tsv"))[1:]):
        for word in count_words([form], tokenizer):
            counts[word] += int(count)
    headwords = set(count_words(_lines(folder / "headwords.txt"), tokenizer))
    small, titled = set(), set()
    for text in forms:
        for token in tokenizer.words(text):
            if text[token.start].islower():
                small.add(token.term)
            elif text[token.start + 1 : token.end].islower():
                titled.add(token.term)
    return Texts(counts, titled - small - headwords, headwords)
