"""The plain-text format of lexicons and user dictionaries. docs/lexicon.md describes it."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from analyzer.errors import InputError
from analyzer.files.textfile import StrPath
from analyzer.model import BEHAVIOURS, Model, behaviour_bits
from analyzer.text.tokenizer import Tokenizer

FORMAT = 1
HEADER = f"# mongolian-search lexicon, format {FORMAT}"
CLASSES = ("noun", "verb")

_ANY_HEADER = re.compile(r"# mongolian-search lexicon, format ([0-9]{1,9})")
_COST = re.compile("[0-9]{1,3}")


class Entry(NamedTuple):
    behaviours: int
    cost: int | None


@dataclass
class Lexicon:
    entries: dict[tuple[str, str], Entry] = field(default_factory=dict)  # by lemma and class
    fixed: dict[str, str] = field(default_factory=dict)  # overrides, and protected words as their own

    def terms(self) -> dict[str, str]:
        """The words whose term is settled without analysis. A lemma is its own lemma."""
        own = [*(lemma for lemma, _ in self.entries), *self.fixed.values()]
        return {lemma: lemma for lemma in own} | self.fixed

    def lines(self) -> Iterator[str]:
        yield HEADER
        for (lemma, word_class), (bits, cost) in sorted(self.entries.items()):
            marks = [name for name, bit in BEHAVIOURS.items() if bits & bit]
            yield " ".join([lemma, word_class, *marks, *([] if cost is None else [str(cost)])])
        for form, lemma in sorted(self.fixed.items()):
            yield f"{form} keep" if form == lemma else f"{form} => {lemma}"


class LexiconReader:
    """Gathers one lexicon from any number of files."""

    def __init__(self, model: Model, tokenizer: Tokenizer | None = None) -> None:
        """A run of letters and digits is a word under any model. `tokenizer` may allow more: 12.1."""
        self.lexicon = Lexicon()
        self._tokenizers = [Tokenizer(model), *([tokenizer] if tokenizer else [])]
        self._infinitive = model.lines("infinitive")[0]
        self._targets: set[str] = set()

    def read(self, lines: Iterable[tuple[int, str]], source: StrPath) -> None:
        for number, line in lines:
            try:
                if (header := _ANY_HEADER.match(line)) and int(header[1]) > FORMAT:
                    raise ValueError(f"format {header[1]} is from a later release; upgrade mongolian-search")
                if content := line.partition("#")[0].strip():
                    self._line(content)
            except ValueError as error:
                raise InputError(source, number, str(error)) from error

    def _word(self, text: str) -> str:
        for tokenizer in self._tokenizers:
            if len(tokens := list(tokenizer.words(text))) == 1:
                return tokens[0].term
        raise ValueError(f"expected one word, found '{text}'")

    def _line(self, line: str) -> None:
        left, arrow, right = line.partition("=>")
        text, *marks = left.split() or [""]
        word, marks = self._word(text), [mark.lower() for mark in marks]
        if marks == ["keep"] and not arrow:
            self._fix(word, word)
        elif marks or not arrow:
            self._entry(word, marks or ["noun"])
        if arrow:
            self._fix(word, self._word(right.strip()))

    def _entry(self, lemma: str, marks: list[str]) -> None:
        word_class, *rest = marks
        cost = int(rest.pop()) if rest and _COST.fullmatch(rest[-1]) else None
        if word_class not in CLASSES:
            raise ValueError(f"unknown class '{word_class}'; write noun, verb, keep, or => and a lemma")
        if unknown := [mark for mark in rest if mark not in BEHAVIOURS]:
            raise ValueError(f"unknown behaviour '{unknown[0]}'; choose from {', '.join(BEHAVIOURS)}")
        if word_class == "verb" and not lemma.endswith(self._infinitive):
            raise ValueError(f"a verb is entered as its infinitive in -{self._infinitive}, not as '{lemma}'")
        self.lexicon.entries[lemma, word_class] = Entry(behaviour_bits(rest), cost)

    def _fix(self, form: str, lemma: str) -> None:
        fixed = self.lexicon.fixed
        if fixed.setdefault(form, lemma) != lemma:
            raise ValueError(f"'{form}' already has the lemma '{fixed[form]}'")
        if fixed.get(lemma, lemma) != lemma or (form != lemma and form in self._targets):
            raise ValueError(f"'{form} => {lemma}' makes a chain of overrides; give the final lemma")
        self._targets.add(lemma)
