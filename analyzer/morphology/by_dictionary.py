"""Variant (b), after Sanduijav and others: only forms of dictionary words are reduced.

Undoing the rules and checking the dictionary finds the same lemmas as a table of every generated
form would, without holding millions of forms in memory.
"""

from collections.abc import Iterator

from analyzer.model import Feature, Model
from analyzer.morphology import Reading
from analyzer.morphology.grammar import Grammar, Morphemes, Rule, describe
from analyzer.morphology.paper_verbs import PaperVerbs


class ByDictionary:
    def __init__(self, model: Model) -> None:
        self._grammar = model.part(Grammar)
        self._words = {cls: frozenset(model.lines(f"paper-{cls}s")) for cls in ("noun", "verb")}
        # The paper gives all its variants the same verbs. Model 1 let a cheaper noun win.
        self._verbs = model.part(PaperVerbs) if model.supports(Feature.PAPER_RULES) else None

    def _choose(self, word: str) -> tuple[str, Rule] | None:
        if any(word in words for words in self._words.values()):
            return None
        if self._verbs and (verb := self._verbs.find(word)):
            return verb
        return min(self._regular(word), key=lambda choice: choice[1].cost, default=None)

    def _regular(self, word: str) -> Iterator[tuple[str, Rule]]:
        return (
            (lemma, rule)
            for lemma, rule, in_harmony in self._grammar.analyses(word)
            if in_harmony
            and rule.stack.paper
            and rule.join.cost < self._grammar.misspelt
            and lemma in self._words[rule.join.word_class]
            and not (self._verbs and rule.join.word_class == "verb")
        )

    def lemma(self, word: str) -> str:
        choice = self._choose(word)
        return choice[0] if choice else word

    def is_abbreviation(self, word: str) -> bool:
        return False

    def steps(self, word: str) -> list[str]:
        choice = self._choose(word)
        return [describe(word, *choice) if choice else "not an inflected form of a dictionary word"]

    def morphemes(self, word: str) -> Morphemes:
        if choice := self._choose(word):
            return Morphemes.of(choice[1])
        return Morphemes(next((cls for cls, words in self._words.items() if word in words), None))

    def readings(self, word: str) -> list[Reading]:
        verb = self._verbs.find(word) if self._verbs else None
        found = [*self._regular(word), *([verb] if verb else [])]
        whole = [(0, word, Morphemes(cls)) for cls, words in self._words.items() if word in words]
        return whole + [(rule.cost, lemma, Morphemes.of(rule)) for lemma, rule in found]
