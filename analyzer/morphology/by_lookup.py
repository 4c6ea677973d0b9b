"""`learned` from model format 2 on.

A word that the learned texts had is looked up: the compiler has ranked its readings. Any other is weighed.
"""

from functools import cached_property

from analyzer.model import BEHAVIOURS, Model
from analyzer.morphology.by_lexicon import COST, ByLexicon
from analyzer.morphology.doublets import Doublets
from analyzer.morphology.entries import BEHAVIOUR_VALUES, NEVER, Parse
from analyzer.morphology.reranker import Reranker
from analyzer.morphology.scorer import Hypothesis, Scorer


class ByLookup(ByLexicon):
    def __init__(self, model: Model) -> None:
        super().__init__(model)
        self._forms = model.mapping("forms")

    @cached_property
    def _scorer(self) -> Scorer:
        return self._model.part(Scorer)

    @cached_property
    def _capitals(self) -> tuple[frozenset[str], dict[str, int]]:
        return frozenset(self._model.lines("abbreviations")), self._model.numbers("initials")

    def _known(self, word: str) -> list[Hypothesis]:
        return self._scorer.listed(self._grammar.analyses(word), self._entries)[0]

    def _is_the_users(self, word: str) -> bool:
        """Whether the cheapest reading by the lexicon has a lemma of the user's."""
        if not self._user.entries or not (known := self._known(word)):
            return False
        best = min(known, key=COST)
        return best.rule is not None and (best.lemma, best.rule.join.word_class) in self._user.entries

    def _weighed(self, word: str) -> list[Parse]:
        return self._model.part(Reranker).parses(word, self._grammar.analyses(word), self._entries)

    def _cost_as_lemma(self, word: str) -> int:
        """NEVER if it is read as a form of another word."""
        if listed := self._listed(word):
            return -NEVER if listed == word else NEVER
        if word in self._forms:
            return NEVER
        cost, lemma, _ = min(self._weighed(word), key=COST)
        return cost if lemma == word else NEVER

    def _with_doublet(self, word: str, parses: list[Parse]) -> list[Parse]:
        """Puts the doublet of a new lemma first, if it is the likelier lemma of the two."""
        cost, lemma, _ = min(parses, key=COST)
        other = self._model.part(Doublets).other(lemma)
        if other is None or self._listed(lemma):
            return parses
        entry = self._entries["noun"].get(other)
        if entry is not None and len(other) > len(lemma) and not entry & BEHAVIOURS["loan"]:
            return parses  # Only a name takes in the word without its н.
        own, rival = cost if lemma == word else self._cost_as_lemma(lemma), self._cost_as_lemma(other)
        if rival == NEVER or (own, len(lemma)) < (rival, len(other)):
            return parses
        # Хүслээ is read as a form of хүсэл, and so is Хүслээгээс. Only Хүслээнээс shows the н of Хүслээн.
        if own == NEVER and not (len(other) > len(lemma) and word.startswith(other)):
            return parses
        readings = [parse for parse in parses if parse[1] == other]
        return [(cost, other, min(readings, key=COST)[2] if readings else None), *parses]

    def _parses(self, word: str) -> list[Parse]:
        if self._is_the_users(word):
            return [candidate[:3] for candidate in self._known(word)]
        if word not in self._forms:
            return self._with_doublet(word, self._weighed(word))
        # For `explain`: the table's lemma, and the rivals that cost more.
        known, others = self._scorer.listed(self._grammar.analyses(word), self._entries)
        found = [c[:3] for c in known + self._scorer.guesses(word, others, self._entries["verb"])]
        lemma = self._forms[word]
        chosen = min((r for r in found if r[1] == lemma), key=COST, default=(0, lemma, None))
        return [chosen, *(parse for parse in found if parse[0] >= chosen[0])]

    def _step(self, word: str) -> str:
        if listed := self._listed(word):
            return listed
        if word in self._forms and not self._is_the_users(word):
            return self._forms[word]
        return min(self._parses(word), key=COST)[1]

    def lemma(self, word: str) -> str:
        if self._user.entries or self._user.fixed:
            return super().lemma(word)
        # The same, quickly: the table has no listed word, and its lemmas are their own.
        return self._forms.get(word) or self._listed(word) or super().lemma(word)

    def known_cost(self, word: str) -> int | None:
        """The cost of a listed word, or of a regular form of a listed lemma."""
        costs = [entries[word] // BEHAVIOUR_VALUES for entries in self._entries.values() if word in entries]
        if word in self._fixed:
            costs.append(self._user_cost)
        for lemma, rule, in_harmony in self._grammar.analyses(word):
            entry = self._entries[rule.join.word_class].get(lemma)
            regular = entry is not None and (in_harmony or entry & BEHAVIOURS["loan"])
            if entry is not None and regular and rule.join.cost < self._grammar.misspelt:
                costs.append(self._scorer.known(entry, rule, in_harmony))
        return min(costs, default=None)

    def new_cost(self, word: str) -> int:
        """The cost of its cheapest reading, by a listed lemma or a guessed one."""
        known, others = self._scorer.listed(self._grammar.analyses(word), self._entries)
        return min(c.cost for c in known + self._scorer.guesses(word, others, self._entries["verb"]))

    def is_abbreviation(self, word: str) -> bool:
        """Whether it is a known one, or its letters are likelier as initials than as an inflected word."""
        listed, initials = self._capitals
        if word in listed:
            return True
        if self._listed(word):
            return False
        as_initials = self._model.cost("abbreviation") + sum(initials[letter] for letter in word)
        # The lexicon alone settles most words, and guessing is slow.
        return all(as_initials < known.cost for known in self._known(word)) and as_initials < self.new_cost(
            word
        )
