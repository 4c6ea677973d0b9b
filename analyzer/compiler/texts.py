"""Reads the texts that the shipped lexicon is learned from. NOTICE.md credits them."""

import json
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from analyzer.files.textfile import read_lines
from analyzer.text.corpus import count_words
from analyzer.text.tokenizer import Tokenizer

_AFTER_INITIAL = re.compile(r"[А-ЯЁӨҮ]\.([А-ЯЁӨҮ][а-яёөү]+)")


class Texts(NamedTuple):
    counts: Counter[str]
    names: set[str]  # words that are seen with a capital, and never without
    headwords: set[str]
    wordnet: dict[str, set[str]]  # the parts of speech of its single words
    given_names: set[str]  # the names that are seen after an initial


def _lines(path: Path) -> Iterator[str]:
    return (line for _, line in read_lines(path))


def _wordnet(path: Path, tokenizer: Tokenizer) -> tuple[dict[str, set[str]], list[str]]:
    """Its single words, less abbreviations; and its noun phrases, which serve as text."""
    words: dict[str, set[str]] = {}
    phrases = []
    for text, classes in (line.split("\t") for line in list(_lines(path))[1:]):
        if not text.isalpha():
            phrases += [text] if classes == "noun" else []
        elif text[1:].islower():
            for word in count_words([text], tokenizer):
                words.setdefault(word, set()).update(classes.split(","))
    return words, phrases


def read(folder: Path, tokenizer: Tokenizer) -> Texts:
    forms = list(_lines(folder / "word-forms.txt"))
    laws = [json.loads(line)["text"] for line in _lines(folder / "laws.jsonl")]
    wordnet, phrases = _wordnet(folder / "wordnet.tsv", tokenizer)
    running = [*_lines(folder / "common-voice.txt"), *laws, *phrases]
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
    given = {match[1].lower() for text in forms if (match := _AFTER_INITIAL.fullmatch(text))} - small
    return Texts(counts, titled - small - headwords, headwords, wordnet, given)
