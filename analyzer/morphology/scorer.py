"""The cost of an analysis, from model format 2 on. The lemmatizer and the lexicon learner share it."""

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from analyzer.model import BEHAVIOURS, Model
from analyzer.morphology.entries import BEHAVIOUR_VALUES, NEVER, Entries
from analyzer.morphology.grammar import Grammar, Rule, Segmentation
from analyzer.morphology.letters import FOREIGN, NATIVE, START, VERB, Letters, cost_for
from analyzer.morphology.prediction import Derivations, Names

LONGEST_PARADIGM_KEY = 4
PARADIGM_TRAITS = ("drop", "n", "g")
_DROP, _N, _G, _LOAN = (BEHAVIOURS[name] for name in (*PARADIGM_TRAITS, "loan"))


_NOUNS, _VERBS = [NATIVE, FOREIGN], [VERB]
# Where a lemma comes from. The first three are guessed by their letters, in the order of their kinds.
SOURCES = ("native", "foreign", "verb", "derived", "name", "listed")
DERIVED, NAME, LISTED = SOURCES[3:]


class Hypothesis(NamedTuple):
    cost: int
    lemma: str
    rule: Rule | None  # None for the whole word
    source: str
    entry: int = 0


class Scorer:
    def __init__(self, model: Model) -> None:
        self._model, self._grammar = model, model.part(Grammar)
        self.bare = model.cost("bare")
        self._rare = model.cost("rare") * BEHAVIOUR_VALUES
        self._behaviour, self._rare_behaviour = model.cost("behaviour"), model.cost("rare-behaviour")
        self._harmony, self._loanword_harmony = model.cost("harmony"), model.cost("loanword-harmony")
        self._kinds = [model.cost(f"unknown-{kind}") for kind in SOURCES[:3]]

    @cached_property
    def _guessers(self) -> tuple[Letters, Names, Derivations, list[dict[str, int]]]:
        model = self._model
        return (
            Letters(model),
            Names(model),
            Derivations(model),
            [model.numbers(f"{kind}-habits") for kind in SOURCES[:3]],
        )

    def known(self, entry: int, rule: Rule, in_harmony: bool) -> int:
        """The cost of a lemma of the lexicon with a rule. Less is known of how a rare one behaves."""
        cost, join = entry // BEHAVIOUR_VALUES + rule.cost, rule.join
        if join.needs & ~entry or join.avoids & entry:
            cost += self._behaviour if entry < self._rare else self._rare_behaviour
        if not in_harmony:
            cost += self._loanword_harmony if entry & _LOAN else self._harmony
        return cost

    def _by_paradigm(self, kind: int, lemma: str, rule: Rule, in_harmony: bool) -> int:
        """The cost of a rule on a new lemma, by how lemmas that end like it behave."""
        cost, needs, avoids = rule.cost, rule.join.needs, rule.join.avoids
        if (needs | avoids) & ~_LOAN:
            paradigm_costs, ending = self._guessers[3][kind], (START + lemma)[-LONGEST_PARADIGM_KEY:]
            while (costs := paradigm_costs.get(ending)) is None:
                ending = ending[1:]
            has_drop, has_n, has_g, lacks_drop, lacks_g = costs.to_bytes(5)
            cost += (needs & _DROP and has_drop) + (needs & _N and has_n) + (needs & _G and has_g)
            cost += (avoids & _DROP and lacks_drop) + (avoids & _G and lacks_g)
        if needs & _LOAN and kind != FOREIGN:
            cost += self._behaviour
        if not in_harmony:
            cost += self._loanword_harmony if kind == FOREIGN else self._harmony
        return cost

    def listed(
        self, analyses: list[Segmentation], entries: Entries
    ) -> tuple[list[Hypothesis], list[Segmentation]]:
        """The analyses whose lemma the lexicon has, priced; and the others."""
        found, others = [], []
        for analysis in analyses:
            lemma, rule, in_harmony = analysis
            entry = entries[rule.join.word_class].get(lemma)
            if entry is None:
                others.append(analysis)
            else:
                found.append(Hypothesis(self.known(entry, rule, in_harmony), lemma, rule, LISTED, entry))
        return found, others

    def guesses(self, word: str, analyses: list[Segmentation], verbs: Mapping[str, int]) -> list[Hypothesis]:
        """The whole word, then each analysis: by its letters, as a noun from a verb, and as a name."""
        letters, names, derivations, _ = self._guessers
        costs, elements, found = letters.beginnings(word), names.beginnings(word), []
        for lemma, rule, in_harmony in ((word, None, True), *analyses):
            shared, kinds = len(word), _NOUNS
            if rule:
                if not self._grammar.can_be_guessed(lemma):
                    continue
                join = rule.join
                shared -= len(rule.ending) + (join.cut + 1 if join.cut or join.insert else 0)
                kinds = _VERBS if join.word_class == "verb" else _NOUNS
            whole, best, source = letters.whole(lemma, shared, costs[shared]), NEVER, NATIVE
            for kind in kinds:
                cost = self._kinds[kind] + cost_for(kind, whole)
                if cost < best:
                    cost += self._by_paradigm(kind, lemma, rule, in_harmony) if rule else self.bare
                    if cost < best:
                        best, source = cost, kind
            found.append(Hypothesis(best, lemma, rule, SOURCES[source]))
            if kinds is _NOUNS:
                name = names.entry(lemma, elements) if elements else None
                for made, entry in (DERIVED, derivations.entry(lemma, verbs)), (NAME, name):
                    if entry is not None:
                        cost = (
                            self.known(entry, rule, in_harmony)
                            if rule
                            else entry // BEHAVIOUR_VALUES + self.bare
                        )
                        found.append(Hypothesis(cost, lemma, rule, made, entry))
        return found
