"""`Analysis`, and the ranking of a word's analyses."""

import math
from collections.abc import Iterable
from typing import Any, NamedTuple

from analyzer.morphology.features import features_of
from analyzer.morphology.parts_of_speech import shipped_tagger

_POINTS = 10  # So many points of cost make an analysis e times less likely.


class _Fields(NamedTuple):
    word: str
    lemma: str
    word_class: str | None
    suffixes: tuple[str, ...]  # their names, from the lemma outwards


class Analysis(_Fields):
    """A word as it was given, with its lemma, class and suffixes. It is a tuple of these four.

    `word_class` is noun (as adjectives are too), verb, or None where the variant cannot tell.
    `score` is its probability among `Analyzer.analyses`, and None elsewhere.

    >>> from mnsearch import Analyzer
    >>> analysis = Analyzer().analyze("номуудаас")
    >>> analysis.pos, analysis.features
    ('NOUN', 'N;PL;ABL')
    """

    score: float | None = None

    @property
    def pos(self) -> str:
        """The part of speech, as a tag of Universal Dependencies."""
        return shipped_tagger().tag(*self)

    @property
    def features(self) -> str:
        """The part of speech and the suffixes, as UniMorph's features."""
        return features_of(self.pos, self.suffixes)

    def as_dict(self) -> dict[str, Any]:
        """The four fields, `pos`, `features` and `score`, fit for JSON."""
        return self._asdict() | {"pos": self.pos, "features": self.features, "score": self.score}


def ranked(best: Analysis, priced: Iterable[tuple[int, Analysis]]) -> list[Analysis]:
    """`best`, then the others by cost, each once and with its score.

    `best` may have been settled by a list and not by its cost, so it counts as cheaper than any other.
    """
    costs: dict[Analysis, int] = {}
    for cost, analysis in sorted(priced, key=lambda pair: pair[0]):
        costs.setdefault(analysis, cost)
    own = costs.pop(best, None)
    lowest = min(costs.values(), default=0) - 1
    lowest = lowest if own is None else min(own, lowest)
    weights = {best: 1.0} | {other: math.exp((lowest - cost) / _POINTS) for other, cost in costs.items()}
    total = sum(weights.values())
    for analysis, weight in weights.items():
        analysis.score = weight / total
    return list(weights)
