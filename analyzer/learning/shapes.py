"""How lemmas end: the table by which a word outside the lexicon is judged."""

import math
from collections import Counter, defaultdict
from collections.abc import Mapping

from analyzer.morphology.lexicon import CLASSES
from analyzer.morphology.scoring import LONGEST_SHAPE


def shape_costs(weights: Mapping[tuple[str, str], float]) -> dict[str, dict[str, int]]:
    """By class, the cost of each ending of the weighted lemmas.

    An ending shorter than the longest is used only when the lemma goes on in a way never seen, so
    it also pays for that surprise (Witten and Bell's estimate).
    """
    total = sum(weights.values()) + 1
    costs = {}
    for word_class in CLASSES:
        mass: dict[str, float] = defaultdict(float, {"": 1})
        for (lemma, of_class), weight in weights.items():
            if of_class == word_class:
                marked = "^" + lemma
                for length in range(min(LONGEST_SHAPE, len(marked)) + 1):
                    mass[marked[len(marked) - length :]] += weight
        branches = Counter(ending[1:] for ending in mass if ending)
        costs[word_class] = {
            ending: round(-10 * math.log(weight / total * _surprise(weight, branches[ending])))
            for ending, weight in sorted(mass.items())
        }
    return costs


def _surprise(weight: float, branches: int) -> float:
    return branches / (weight + branches) if branches else 1


def trust(cost: int) -> float:
    """The weight of a lexicon entry as an example of a lemma: a word met once counts little."""
    return 1.0 if cost <= 104 else 0.25
