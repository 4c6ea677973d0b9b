"""What the lemmatizer and its scorers pass between them."""

from collections.abc import Mapping

from analyzer.morphology.grammar import Rule

BEHAVIOUR_VALUES = 16  # An entry is one number, cost × 16 + behaviours, which is quick to load.
NEVER = 1_000_000

Entries = Mapping[str, Mapping[str, int]]  # by class and lemma
Parse = tuple[int, str, Rule | None]  # cost, lemma, and the rule unless the word is left whole


def pack(cost: int, behaviours: int) -> int:
    return cost * BEHAVIOUR_VALUES + behaviours
