"""The paper's method, variants (c) and (d): a verb dictionary, and rules alone for nouns."""

from analyzer.model import Feature, Model
from analyzer.morphology import Reading, loanword_rules
from analyzer.morphology.grammar import Morphemes, describe
from analyzer.morphology.paper_nouns import Repeated, Stacked
from analyzer.morphology.paper_verbs import PaperVerbs

_RANK = 10  # The rules have an order but no costs, so each reading costs this much more than the last.


class ByRules:
    def __init__(self, model: Model, *, detect_loanwords: bool) -> None:
        self._verbs = model.part(PaperVerbs)
        self._signs = [
            sign for sign in loanword_rules.signs(model) if sign.in_lemmatizer and detect_loanwords
        ]
        self._nouns = (Repeated if model.supports(Feature.PAPER_RULES) else Stacked)(model, self._signs)

    def lemma(self, word: str) -> str:
        if word in self._verbs.infinitives:
            return word
        if verb := self._verbs.find(word):
            return verb[0]
        cuts = self._nouns.cuts(word)
        return cuts[-1].lemma if cuts else word

    def is_abbreviation(self, word: str) -> bool:
        return False

    def steps(self, word: str) -> list[str]:
        if word in self._verbs.infinitives:
            return [f"{word} is in the verb dictionary"]
        if verb := self._verbs.find(word):
            return [describe(word, *verb), f"{verb[0]} is in the verb dictionary"]
        steps = ["no verb suffix leaves a verb of the dictionary, so it is read as a noun or adjective"]
        if not (cuts := self._nouns.cuts(word)):
            return [*steps, "no noun suffix fits"]
        lemma = cuts[-1].lemma
        signs = loanword_rules.shown(self._signs, lemma)
        return [
            *steps,
            *(f"loanword by rule ({sign.name}): {lemma} {sign.note}" for sign in signs),
            *(
                f"{cut.word} = {cut.lemma} (noun) + {cut.suffixes} (-{cut.ending}): {cut.note}"
                for cut in cuts
            ),
        ]

    def morphemes(self, word: str) -> Morphemes:
        if word in self._verbs.infinitives:
            return Morphemes("verb")
        if verb := self._verbs.find(word):
            return Morphemes.of(verb[1])
        return self._as_noun(word)

    def _as_noun(self, word: str) -> Morphemes:
        cuts = reversed(self._nouns.cuts(word))
        return Morphemes("noun", tuple(name for cut in cuts for name in cut.suffixes.split(" + ")))

    def readings(self, word: str) -> list[Reading]:
        cuts = self._nouns.cuts(word)
        as_noun = (_RANK, cuts[-1].lemma if cuts else word, self._as_noun(word))
        return [(0, self.lemma(word), self.morphemes(word)), as_noun]
