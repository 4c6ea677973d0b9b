"""The heuristic's lattice over one stretch of nouns, with the costs of Ishikawa, Ito and Makino.

A known noun heads a bunsetsu of cost w1. Text that no known word covers is a pseudo-bunsetsu that costs its
length. Two neighbours join into one for w2 more than their sum.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import NamedTuple

from analyzer.japanese.morpheme import Morpheme


class _Path(NamedTuple):
    cost: float
    last: Morpheme
    joined: bool  # to the piece before
    before: "_Path | None"


def cheapest_bunsetsu(
    pieces: Iterable[Morpheme], w1: float, w2: float, boundary: Callable[[Morpheme, Morpheme], float]
) -> list[list[Morpheme]]:
    """The pieces of each bunsetsu. `boundary` is the cost of leaving two neighbours apart."""
    ending: dict[int, list[_Path]] = defaultdict(list)
    for piece in sorted(pieces):
        own = piece.end - piece.start if piece.origin == "unknown" else w1
        ways = [
            _Path(before.cost + own + cost, piece, joined, before)
            for before in ending[piece.start]
            for joined, cost in ((False, boundary(before.last, piece)), (True, w2))
        ]
        ending[piece.end].append(min(ways, key=lambda way: way.cost, default=_Path(own, piece, False, None)))
    path: _Path | None = min(ending[max(ending)], key=lambda way: way.cost)
    groups: list[list[Morpheme]] = [[]]
    while path:
        groups[-1].insert(0, path.last)
        if path.before and not path.joined:
            groups.append([])
        path = path.before
    return groups[::-1]
