"""The second step of the paper's variants: a noun's suffixes come off by rules, with no dictionary."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from analyzer.model import Model
from analyzer.morphology.grammar import Grammar
from analyzer.morphology.loanword_rules import Sign, shown


class Cut(NamedTuple):
    word: str
    lemma: str
    suffixes: str
    ending: str
    note: str


class _Rule(NamedTuple):
    ending: str
    stem: list[re.Pattern[str]]
    adds: str
    needs: str
    then: str
    suffix: str
    note: str


class Repeated:
    """Cuts a suffix and restores a dropped vowel, until no rule fits."""

    def __init__(self, model: Model, signs: Sequence[Sign]) -> None:
        self._grammar, self._signs = model.part(Grammar), signs
        self._vowels = [(re.compile(pattern), vowel) for pattern, vowel in model.rows("paper-vowels")]
        self._rules: dict[str, list[_Rule]] = defaultdict(list)  # by the last letter
        for ending, patterns, adds, needs, then, suffix, note in model.rows("paper-noun-rules"):
            if signs or needs == "-":
                stem = [re.compile(pattern) for pattern in patterns.split()]
                self._rules[ending[-1]].append(_Rule(ending, stem, adds, needs, then, suffix, note))

    def _restored(self, stem: str) -> str:
        for pattern, vowel in self._vowels:
            if pattern.search(stem):
                # The signs are sought with the vowel in place, or sign (d) would take газр for a loanword.
                whole = stem[:-1] + vowel + stem[-1]
                return stem if shown(self._signs, whole) else whole
        return stem

    def _rule(self, word: str) -> _Rule | None:
        for rule in self._rules.get(word[-1:], ()):
            if word.endswith(rule.ending):
                stem = word.removesuffix(rule.ending)
                fits = all(pattern.search(stem) for pattern in rule.stem)
                allowed = fits and (rule.needs != "sign" or shown(self._signs, stem + rule.adds))
                if allowed and self._grammar.can_be_guessed(stem):
                    return rule
        return None

    def cuts(self, word: str) -> list[Cut]:
        found = []
        while rule := self._rule(word):
            stem = word.removesuffix(rule.ending) + rule.adds
            lemma = self._restored(stem) if rule.needs == "-" else stem
            note = rule.note if lemma == stem else f"the dropped {lemma[-2]} is restored"
            found.append(Cut(word, lemma, rule.suffix, rule.ending, note))
            if rule.then == "stop":
                break
            word = lemma
        return found


class Stacked:
    """Model 1 has no table of noun rules, and removes one stack of suffixes by the grammar's joins."""

    def __init__(self, model: Model, signs: Sequence[Sign]) -> None:
        self._grammar, self._signs = model.part(Grammar), signs
        self._derived = tuple(model.lines("paper-derived"))

    def cuts(self, word: str) -> list[Cut]:
        if word.endswith(self._derived):
            return []
        for lemma, rule, in_harmony in self._grammar.analyses(word):
            if rule.stack.paper and rule.join.word_class == "noun" and self._grammar.can_be_guessed(lemma):
                loanword = bool(shown(self._signs, lemma))
                if rule.join.paper in ("any", "loan" if loanword else "native") and (in_harmony or loanword):
                    return [Cut(word, lemma, rule.stack.label, rule.ending, rule.join.note)]
        return []
