"""`learned` in model format 1, which judges a new lemma by its last four letters."""

from analyzer.model import BEHAVIOURS, Model
from analyzer.morphology.by_lexicon import ByLexicon
from analyzer.morphology.entries import BEHAVIOUR_VALUES, NEVER, Parse
from analyzer.morphology.grammar import Rule
from analyzer.morphology.lexicon import CLASSES

_LONGEST_SHAPE = 4
_LOAN = BEHAVIOURS["loan"]


class ByAnalogy(ByLexicon):
    def __init__(self, model: Model) -> None:
        super().__init__(model)
        self._shapes = {cls: model.numbers(f"{cls}-shapes") for cls in CLASSES}
        self._bare = model.cost("bare")
        self._behaviour = model.cost("behaviour")
        self._harmony = model.cost("harmony")
        self._loanword_harmony = model.cost("loanword-harmony")
        self._unknown = model.cost("unknown")
        self._unknown_behaviour = model.cost("unknown-behaviour")
        self._letter = model.cost("letter")
        self._short = model.cost("short")
        # `_new_lemma` is never under floor + letter × length, so most guesses need not be worked out.
        self._floor = self._unknown + min(
            cost + self._letter * (1 - len(ending))
            for table in self._shapes.values()
            for ending, cost in table.items()
        )

    def _known(self, entry: int, rule: Rule, in_harmony: bool) -> int:
        cost, join = entry // BEHAVIOUR_VALUES + rule.cost, rule.join
        if join.needs & ~entry or join.avoids & entry:
            cost += self._behaviour
        if not in_harmony:
            cost += self._loanword_harmony if entry & _LOAN else self._harmony
        return cost

    def _new_lemma(self, lemma: str, word_class: str) -> int:
        shapes = self._shapes[word_class]
        ending = ("^" + lemma)[-_LONGEST_SHAPE:]
        while ending not in shapes:
            ending = ending[1:]
        rest = len(lemma) + 1 - len(ending)
        return self._unknown + shapes[ending] + self._letter * rest + (self._short if len(lemma) < 3 else 0)

    def _parses(self, word: str) -> list[Parse]:
        parses: list[Parse] = []
        guesses, best = [], NEVER
        for analysis in self._grammar.analyses(word):
            lemma, rule, in_harmony = analysis
            entry = self._entries[rule.join.word_class].get(lemma)
            if entry is None:
                guesses.append(analysis)
                continue
            cost = self._known(entry, rule, in_harmony)
            parses.append((cost, lemma, rule))
            if cost < best:
                best = cost
        floor, letter = self._floor, self._letter
        if floor + letter * len(word) < best:
            parses.append((self._new_lemma(word, "noun") + self._bare, word, None))
        for lemma, rule, in_harmony in guesses:
            if floor + letter * len(lemma) + rule.cost < best and self._grammar.can_be_guessed(lemma):
                cost = self._new_lemma(lemma, rule.join.word_class) + rule.cost
                cost += (self._unknown_behaviour if rule.join.needs else 0) + (
                    0 if in_harmony else self._harmony
                )
                parses.append((cost, lemma, rule))
        return parses
