"""The cost of an analysis. The lemmatizer and the lexicon learner share it."""

from collections.abc import Mapping

from analyzer.model import BEHAVIOURS, Model
from analyzer.morphology.grammar import Rule

LONGEST_SHAPE = 4
_LOAN = BEHAVIOURS["loan"]


class Scorer:
    """`shapes` gives, by class, the cost of each ending that lemmas have, the empty one included."""

    def __init__(self, model: Model, shapes: Mapping[str, Mapping[str, int]]) -> None:
        self._shapes = shapes
        self.bare = model.cost("bare")
        self._behaviour = model.cost("behaviour")
        self._harmony = model.cost("harmony")
        self._loanword_harmony = model.cost("loanword-harmony")
        self._unknown = model.cost("unknown")
        self._unknown_behaviour = model.cost("unknown-behaviour")
        self.letter = model.cost("letter")
        self._short = model.cost("short")
        # `new_lemma` is never under floor + letter × length, so most guesses need not be worked out.
        self.floor = self._unknown + min(
            cost + self.letter * (1 - len(ending))
            for table in shapes.values()
            for ending, cost in table.items()
        )

    def known(self, behaviours: int, rule: Rule, in_harmony: bool) -> int:
        """The cost of a rule on a lemma of the lexicon."""
        cost, join = rule.cost, rule.join
        if join.needs & ~behaviours or join.avoids & behaviours:
            cost += self._behaviour
        if not in_harmony:
            cost += self._loanword_harmony if behaviours & _LOAN else self._harmony
        return cost

    def unknown(self, rule: Rule, in_harmony: bool) -> int:
        """The cost of a rule on a lemma outside the lexicon."""
        return (
            rule.cost
            + (self._unknown_behaviour if rule.join.needs else 0)
            + (0 if in_harmony else self._harmony)
        )

    def new_lemma(self, lemma: str, word_class: str) -> int:
        """The cost of a lemma outside the lexicon, by how much it ends like those inside."""
        shapes = self._shapes[word_class]
        ending = ("^" + lemma)[-LONGEST_SHAPE:]
        while ending not in shapes:
            ending = ending[1:]
        rest = len(lemma) + 1 - len(ending)
        return self._unknown + shapes[ending] + self.letter * rest + (self._short if len(lemma) < 3 else 0)
