"""The paper's method, variants (c) and (d): a verb dictionary, and rules alone for nouns."""

from analyzer.model import Model
from analyzer.morphology import loanword_rules
from analyzer.morphology.grammar import Grammar, Morphemes, Rule, describe


class ByRules:
    def __init__(self, model: Model, *, detect_loanwords: bool) -> None:
        self._grammar = model.part(Grammar)
        self._verbs = frozenset(model.lines("paper-verbs"))
        self._derived = tuple(model.lines("paper-derived"))
        self._signs = [
            sign for sign in loanword_rules.signs(model) if sign.in_lemmatizer and detect_loanwords
        ]

    def _loan_signs(self, lemma: str) -> list[loanword_rules.Sign]:
        return [sign for sign in self._signs if sign.pattern.search(lemma)]

    def _choose(self, word: str) -> tuple[str, Rule] | None:
        if word in self._verbs:
            return None
        analyses = [a for a in self._grammar.analyses(word) if a[1].stack.paper and a[1].join.paper != "no"]
        for lemma, rule, in_harmony in analyses:
            if rule.join.word_class == "verb" and in_harmony and lemma in self._verbs:
                return lemma, rule
        if word.endswith(self._derived):
            return None
        for lemma, rule, in_harmony in analyses:
            if rule.join.word_class == "noun" and self._grammar.can_be_guessed(lemma):
                loanword = bool(self._loan_signs(lemma))
                if rule.join.paper in ("any", "loan" if loanword else "native") and (in_harmony or loanword):
                    return lemma, rule
        return None

    def lemma(self, word: str) -> str:
        choice = self._choose(word)
        return choice[0] if choice else word

    def is_abbreviation(self, word: str) -> bool:
        return False

    def steps(self, word: str) -> list[str]:
        if word in self._verbs:
            return [f"{word} is in the verb dictionary"]
        choice = self._choose(word)
        if choice and choice[1].join.word_class == "verb":
            return [describe(word, *choice), f"{choice[0]} is in the verb dictionary"]
        steps = ["no verb suffix leaves a verb of the dictionary, so it is read as a noun or adjective"]
        if not choice:
            return [*steps, "no noun suffix fits"]
        lemma = choice[0]
        steps += [f"loanword by rule ({sign.name}): {lemma} {sign.note}" for sign in self._loan_signs(lemma)]
        return [*steps, describe(word, *choice)]

    def morphemes(self, word: str) -> Morphemes:
        choice = self._choose(word)
        return Morphemes.of(choice[1]) if choice else Morphemes("verb" if word in self._verbs else "noun")
