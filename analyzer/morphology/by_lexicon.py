"""Variant `learned`: every analysis that the grammar allows, ranked with a lexicon."""

from copy import copy
from operator import itemgetter

from analyzer.model import BEHAVIOURS, Model
from analyzer.morphology.grammar import Grammar, Morphemes, Rule, describe
from analyzer.morphology.lexicon import CLASSES, Lexicon
from analyzer.morphology.scoring import Scorer

_BEHAVIOUR_VALUES = 16  # An entry is one number, cost × 16 + behaviours, which is quick to load.
_SHOWN = 4
_COST = itemgetter(0)
_NEVER = 1_000_000

Reading = tuple[int, str, Rule | None]  # cost, lemma, and the rule unless the word is left whole


def pack(cost: int, behaviours: int) -> int:
    return cost * _BEHAVIOUR_VALUES + behaviours


def _numbers(model: Model, section: str) -> dict[str, int]:
    table = model.mapping(section)
    return dict(zip(table, map(int, table.values()), strict=True))


class ByLexicon:
    def __init__(self, model: Model) -> None:
        self._grammar = model.part(Grammar)
        self._scorer = Scorer(model, {cls: _numbers(model, f"{cls}-shapes") for cls in CLASSES})
        self._entries = {cls: _numbers(model, f"{cls}s") for cls in CLASSES}
        self._fixed = model.mapping("fixed")
        self._user_cost = model.cost("user")
        self._reads_capitals = model.has("typography")

    def extended(self, lexicon: Lexicon) -> "ByLexicon":
        """A copy in which a user's lexicon goes before the shipped one."""
        other = copy(self)
        other._fixed = self._fixed | lexicon.terms()
        other._entries = {cls: dict(entries) for cls, entries in self._entries.items()}
        for (lemma, cls), (behaviours, cost) in lexicon.entries.items():
            other._entries[cls][lemma] = pack(self._user_cost if cost is None else cost, behaviours)
        return other

    def _listed(self, word: str) -> str | None:
        if word in self._fixed:
            return self._fixed[word]
        return word if word in self._entries["noun"] or word in self._entries["verb"] else None

    def _readings(self, word: str, *, hopeless: bool = False) -> list[Reading]:
        """Lemmas of the lexicon, the whole word, then other lemmas. Of equal costs, the first wins."""
        scorer, entries = self._scorer, self._entries
        readings: list[Reading] = []
        guesses, best = [], _NEVER
        for analysis in self._grammar.analyses(word):
            lemma, rule, in_harmony = analysis
            entry = entries[rule.join.word_class].get(lemma)
            if entry is None:
                guesses.append(analysis)
                continue
            cost = entry // _BEHAVIOUR_VALUES + scorer.known(entry % _BEHAVIOUR_VALUES, rule, in_harmony)
            readings.append((cost, lemma, rule))
            if cost < best and not hopeless:
                best = cost
        floor, letter = scorer.floor, scorer.letter
        if floor + letter * len(word) < best:
            readings.append((scorer.new_lemma(word, "noun") + scorer.bare, word, None))
        for lemma, rule, in_harmony in guesses:
            if floor + letter * len(lemma) + rule.cost < best and self._grammar.can_be_guessed(lemma):
                cost = scorer.new_lemma(lemma, rule.join.word_class) + scorer.unknown(rule, in_harmony)
                readings.append((cost, lemma, rule))
        return readings

    def _path(self, word: str) -> list[str]:
        """The best lemma is analysed in turn, until one is its own lemma. It comes last."""
        path = [word]
        while True:
            word = self._listed(word) or min(self._readings(word), key=_COST)[1]
            if word == path[-1]:
                return path
            if word in path:  # Every word of a circle gets the same lemma.
                return [*path, min(path[path.index(word) :])]
            path.append(word)

    def lemma(self, word: str) -> str:
        return self._path(word)[-1]

    def known_cost(self, word: str) -> int | None:
        """The cost of a listed word, or of a regular form of a listed lemma."""
        costs = [entries[word] // _BEHAVIOUR_VALUES for entries in self._entries.values() if word in entries]
        if word in self._fixed:
            costs.append(self._user_cost)
        for lemma, rule, in_harmony in self._grammar.analyses(word):
            entry = self._entries[rule.join.word_class].get(lemma)
            if entry is not None and rule.join.cost < self._grammar.misspelt:
                cost = self._scorer.known(entry % _BEHAVIOUR_VALUES, rule, in_harmony)
                if in_harmony or entry & BEHAVIOURS["loan"]:
                    costs.append(entry // _BEHAVIOUR_VALUES + cost)
        return min(costs, default=None)

    def is_abbreviation(self, word: str) -> bool:
        if not self._reads_capitals or self._listed(word):
            return False
        return len(word) <= 3 or self.known_cost(word) is None

    def steps(self, word: str) -> list[str]:
        steps = []
        for step in dict.fromkeys(self._path(word)):
            if term := self._listed(step):
                steps.append(
                    f"{step} is a lemma in the lexicon"
                    if term == step
                    else f"the lexicon lists {step} under {term}"
                )
                continue
            shown: set[str] = set()
            for cost, lemma, rule in sorted(self._readings(step, hopeless=True), key=_COST):
                if lemma not in shown and len(shown) < _SHOWN:
                    reading = describe(step, lemma, rule) if rule else f"{step} has no suffix"
                    known = (
                        ""
                        if rule and lemma in self._entries[rule.join.word_class]
                        else ", not in the lexicon"
                    )
                    steps.append(f"{'  not: ' if shown else ''}{reading} [cost {cost}{known}]")
                    shown.add(lemma)
        return steps

    def morphemes(self, word: str) -> Morphemes:
        *forms, lemma = self._path(word)
        best = (min(self._readings(form), key=_COST)[2] for form in reversed(forms) if not self._listed(form))
        if rules := [rule for rule in best if rule]:
            return Morphemes.of(*rules)
        costs = {cls: entries[lemma] for cls, entries in self._entries.items() if lemma in entries}
        return Morphemes(min(costs, key=costs.__getitem__, default=None))
