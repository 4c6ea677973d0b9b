"""The first step of the paper's variants: a verb suffix that leaves a verb of the dictionary."""

from analyzer.model import Model
from analyzer.morphology.grammar import Grammar, Rule


class PaperVerbs:
    def __init__(self, model: Model) -> None:
        self._grammar = model.part(Grammar)
        self.infinitives = frozenset(model.lines("paper-verbs"))

    def find(self, word: str) -> tuple[str, Rule] | None:
        for lemma, rule, in_harmony in self._grammar.analyses(word):
            in_paper = rule.join.word_class == "verb" and rule.stack.paper and rule.join.paper != "no"
            if in_paper and in_harmony and lemma in self.infinitives:
                return lemma, rule
        return None
