"""Variant `learned`: every analysis that the grammar allows, ranked with a lexicon."""

from abc import ABC, abstractmethod
from copy import copy
from functools import cached_property
from operator import itemgetter
from typing import Self

from analyzer.model import Model
from analyzer.morphology import Reading
from analyzer.morphology.entries import BEHAVIOUR_VALUES, Parse, pack
from analyzer.morphology.grammar import Grammar, Morphemes, describe
from analyzer.morphology.lexicon import CLASSES, Lexicon

_SHOWN = 4
_FAINT = 50  # A guess that costs this much more than the best reading is not offered.
COST = itemgetter(0)


class ByLexicon(ABC):
    """What every model does alike. A subclass for each model format prices the readings."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self._entries = {cls: model.numbers(f"{cls}s") for cls in CLASSES}
        self._fixed = model.mapping("fixed")
        self._user_cost = model.cost("user")
        self._user = Lexicon()

    @cached_property
    def _grammar(self) -> Grammar:
        return self._model.part(Grammar)

    @abstractmethod
    def _parses(self, word: str) -> list[Parse]:
        """Of equal costs, the first wins."""

    def extended(self, lexicon: Lexicon) -> Self:
        """A copy in which a user's lexicon goes before the shipped one."""
        other = copy(self)
        other._user, other._fixed = lexicon, self._fixed | lexicon.terms()
        other._entries = {cls: dict(entries) for cls, entries in self._entries.items()}
        for (lemma, cls), (behaviours, cost) in lexicon.entries.items():
            other._entries[cls][lemma] = pack(self._user_cost if cost is None else cost, behaviours)
        return other

    def _listed(self, word: str) -> str | None:
        if word in self._fixed:
            return self._fixed[word]
        return word if word in self._entries["noun"] or word in self._entries["verb"] else None

    def _step(self, word: str) -> str:
        return self._listed(word) or min(self._parses(word), key=COST)[1]

    def _path(self, word: str) -> list[str]:
        """The best lemma is analysed in turn, until one is its own lemma. It comes last."""
        path = [word]
        while True:
            word = self._step(word)
            if word == path[-1]:
                return path
            if word in path:  # Every word of a circle gets the same lemma.
                return [*path, min(path[path.index(word) :])]
            path.append(word)

    def lemma(self, word: str) -> str:
        return self._path(word)[-1]

    def is_abbreviation(self, word: str) -> bool:
        return False

    def steps(self, word: str) -> list[str]:
        steps = []
        for step in dict.fromkeys(self._path(word)):
            if term := self._listed(step):
                own, other = f"{step} is a lemma in the lexicon", f"the lexicon lists {step} under {term}"
                steps.append(own if term == step else other)
                continue
            shown: set[str] = set()
            for cost, lemma, rule in sorted(self._parses(step), key=COST):
                if lemma not in shown and len(shown) < _SHOWN:
                    parse = describe(step, lemma, rule) if rule else f"{step} has no suffix"
                    known = rule and lemma in self._entries[rule.join.word_class]
                    unknown = "" if known else ", not in the lexicon"
                    steps.append(f"{'  not: ' if shown else ''}{parse} [cost {cost}{unknown}]")
                    shown.add(lemma)
        return steps

    def morphemes(self, word: str) -> Morphemes:
        *forms, lemma = self._path(word)
        best = (min(self._parses(form), key=COST)[2] for form in reversed(forms) if not self._listed(form))
        if rules := [rule for rule in best if rule]:
            return Morphemes.of(*rules)
        costs = {cls: entries[lemma] for cls, entries in self._entries.items() if lemma in entries}
        return Morphemes(min(costs, key=costs.__getitem__, default=None))

    def _by_entries(self, word: str) -> list[Parse]:
        """The readings that spell a listed lemma regularly."""
        found: list[Parse] = []
        for lemma, rule, in_harmony in self._grammar.analyses(word):
            join = rule.join
            entry = self._entries[join.word_class].get(lemma)
            if entry is None or not in_harmony or join.cost >= self._grammar.misspelt or join.needs & ~entry:
                continue
            against = self._model.cost("behaviour") if join.avoids & entry else 0
            found.append((entry // BEHAVIOUR_VALUES + rule.cost + against, lemma, rule))
        return found

    def readings(self, word: str) -> list[Reading]:
        found = [
            (entries[word] // BEHAVIOUR_VALUES + self._model.cost("bare"), self.lemma(word), Morphemes(cls))
            for cls, entries in self._entries.items()
            if word in entries
        ]
        if not found and word in self._fixed:  # миний: listed by hand, so a frequent word
            found.append((self._user_cost, self.lemma(word), self.morphemes(word)))
        parses = self._by_entries(word) if self._listed(word) else self._parses(word)
        limit = min(map(COST, parses), default=0) + _FAINT
        for cost, lemma, rule in parses:
            if rule and lemma in self._entries[rule.join.word_class]:
                found.append((cost, self.lemma(lemma), Morphemes.of(rule)))
            elif cost < limit:
                found.append((cost, lemma, Morphemes.of(rule) if rule else Morphemes()))
        return found
