"""Variant `learned`: every analysis that the grammar allows, ranked with a lexicon."""

from copy import copy
from operator import itemgetter

from analyzer.grammar import Grammar, Rule, describe
from analyzer.lexicon import CLASSES, Lexicon
from analyzer.model import Model
from analyzer.scoring import Scorer

_BEHAVIOUR_VALUES = 16  # An entry is one number, cost × 16 + behaviours, which is quick to load.
_SHOWN = 4

Reading = tuple[int, str, Rule | None]  # cost, lemma, and the rule unless the word is left whole


def pack(cost: int, behaviours: int) -> int:
    return cost * _BEHAVIOUR_VALUES + behaviours


def _numbers(model: Model, section: str) -> dict[str, int]:
    table = model.mapping(section)
    return dict(zip(table, map(int, table.values()), strict=True))


class ByLexicon:
    def __init__(self, model: Model) -> None:
        self._grammar = Grammar(model)
        self._scorer = Scorer(model, {cls: _numbers(model, f"{cls}-shapes") for cls in CLASSES})
        self._entries = {cls: _numbers(model, f"{cls}s") for cls in CLASSES}
        self._terms = {lemma: lemma for entries in self._entries.values() for lemma in entries} | model.mapping("fixed")
        self._user_cost = model.cost("user")

    def extended(self, lexicon: Lexicon) -> "ByLexicon":
        """A copy in which a user's lexicon goes before the shipped one."""
        other = copy(self)
        other._terms = self._terms | lexicon.terms()
        other._entries = {cls: dict(entries) for cls, entries in self._entries.items()}
        for (lemma, cls), (behaviours, cost) in lexicon.entries.items():
            other._entries[cls][lemma] = pack(self._user_cost if cost is None else cost, behaviours)
        return other

    def _readings(self, word: str) -> list[Reading]:
        scorer, entries = self._scorer, self._entries
        readings: list[Reading] = [(scorer.new_lemma(word, "noun") + scorer.bare, word, None)]
        for lemma, rule, in_harmony in self._grammar.analyses(word):
            word_class = rule.join.word_class
            entry = entries[word_class].get(lemma)
            if entry is not None:
                cost, behaviours = divmod(entry, _BEHAVIOUR_VALUES)
                readings.append((cost + scorer.known(behaviours, rule, in_harmony), lemma, rule))
            elif self._grammar.can_be_guessed(lemma):
                readings.append((scorer.new_lemma(lemma, word_class) + scorer.unknown(rule, in_harmony), lemma, rule))
        return readings

    def _path(self, word: str) -> list[str]:
        """The best lemma is analysed in turn, until one is its own lemma. It comes last."""
        path = [word]
        while True:
            word = self._terms.get(word) or min(self._readings(word), key=itemgetter(0))[1]
            if word == path[-1]:
                return path
            if word in path:  # Every word of a circle gets the same lemma.
                return [*path, min(path[path.index(word) :])]
            path.append(word)

    def lemma(self, word: str) -> str:
        return self._path(word)[-1]

    def steps(self, word: str) -> list[str]:
        steps = []
        for step in dict.fromkeys(self._path(word)):
            if term := self._terms.get(step):
                steps.append(f"{step} is a lemma in the lexicon" if term == step else f"the lexicon lists {step} under {term}")
                continue
            shown: set[str] = set()
            for cost, lemma, rule in sorted(self._readings(step), key=itemgetter(0)):
                if lemma not in shown and len(shown) < _SHOWN:
                    reading = describe(step, lemma, rule) if rule else f"{step} has no suffix"
                    known = "" if rule and lemma in self._entries[rule.join.word_class] else ", not in the lexicon"
                    steps.append(f"{'  not: ' if shown else ''}{reading} [cost {cost}{known}]")
                    shown.add(lemma)
        return steps
