"""The bunsetsu lattice, its pseudo-bunsetsu (section 3) and the sequence of least cost (section 4)."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from analyzer.japanese.ishikawa.automaton import Parse


class Bunsetsu(NamedTuple):
    """The paper's b(i, j, a, c)."""

    start: int
    end: int
    kind: Literal["nn", "nf", "pn", "other"]  # nouns alone, nouns with function words, pseudo
    cost: float
    rarity: int
    last: Parse | None  # the known words that it ends with
    pseudo: bool  # a gap, or made by joining

    @property
    def ends_in_noun(self) -> bool:
        return self.last is not None and self.last.nouns_end == self.end


# The paper's B(j) for each j. Of bunsetsu that differ only in cost, the cheapest is kept.
_Lattice = list[dict[tuple[int, str, bool, bool], Bunsetsu]]


def _add(lattice: _Lattice, new: Bunsetsu) -> None:
    rivals, key = lattice[new.end], (new.start, new.kind, new.pseudo, new.ends_in_noun)
    old = rivals.get(key)
    if old is None or (new.cost, new.rarity) < (old.cost, old.rarity):
        rivals[key] = new


def _known(parses: Iterable[Parse], size: int, w1: float) -> _Lattice:
    """Step 1."""
    lattice: _Lattice = [{} for _ in range(size + 1)]
    for parse in parses:
        start, end = parse.words[0].start, parse.words[-1].end
        kind: Literal["nn", "nf", "other"] = (
            "nn" if parse.nouns_end == end else "nf" if parse.nouns_end else "other"
        )
        _add(lattice, Bunsetsu(start, end, kind, w1, parse.rarity, parse, pseudo=False))
    return lattice


def _bridge(lattice: _Lattice, end: int) -> None:
    """Step 4 (b): where no bunsetsu ends, a pseudo-bunsetsu reaches back to the nearest that does."""
    if end and not lattice[end]:
        start = next((position for position in range(end - 1, 0, -1) if lattice[position]), 0)
        _add(lattice, Bunsetsu(start, end, "pn", end - start, 0, None, pseudo=True))


def _add_pseudo(lattice: _Lattice, w2: float, *, before_any: bool) -> None:
    """Steps 2 to 4. With `before_any`, gaps before the end and before other than nouns are bridged too."""
    if before_any:
        _bridge(lattice, len(lattice) - 1)
    nouns = [[known for known in ending.values() if known.kind == "nn"] for ending in lattice]
    for end in range(len(lattice) - 1, 0, -1):
        done = end
        # From the shortest, so that what a join adds is visited in its turn.
        while starts := [start for start, *_ in lattice[end] if start < done]:
            done = max(starts)
            for right in [bunsetsu for bunsetsu in lattice[end].values() if bunsetsu.start == done]:
                if right.kind != "other" or before_any:
                    _bridge(lattice, right.start)
                for left in nouns[right.start] if right.kind != "other" else ():  # step 4 (a)
                    cost, rarity = left.cost + right.cost + w2, left.rarity + right.rarity
                    _add(lattice, Bunsetsu(left.start, end, "nn", cost, rarity, right.last, pseudo=True))


class _Path(NamedTuple):
    score: tuple[float, int, int]  # the cost; between equals, fewer pseudo-bunsetsu and commoner words win
    bunsetsu: tuple[Bunsetsu, ...]


def _cheapest(lattice: _Lattice) -> tuple[Bunsetsu, ...]:
    """Empty if no sequence spans the clause.

    A bare noun cannot stand before a noun's bunsetsu: those two have to be joined. If it could, no join
    would ever be chosen, as it costs w2 more than its parts.
    """
    best: list[dict[bool, _Path]] = [{False: _Path((0, 0, 0), ())}, *({} for _ in lattice[1:])]
    for paths, ending in zip(best, lattice, strict=True):
        for bunsetsu in ending.values():
            bare = bunsetsu.ends_in_noun
            for after_noun, ((cost, pseudo, rarity), before) in best[bunsetsu.start].items():
                if after_noun and bunsetsu.kind != "other":
                    continue
                score = (cost + bunsetsu.cost, pseudo + bunsetsu.pseudo, rarity + bunsetsu.rarity)
                if bare not in paths or score < paths[bare].score:
                    paths[bare] = _Path(score, (*before, bunsetsu))
    return min(best[-1].values(), key=lambda path: path.score).bunsetsu if best[-1] else ()


def cheapest_sequence(parses: Iterable[Parse], size: int, w1: float, w2: float) -> tuple[Bunsetsu, ...]:
    """The bunsetsu of a clause of `size` characters, given those of known words."""
    known = _known(parses, size, w1)
    # The paper's steps leave no sequence if an unknown word comes last, or before a verb.
    for before_any in False, True:
        lattice = [dict(ending) for ending in known]
        _add_pseudo(lattice, w2, before_any=before_any)
        if sequence := _cheapest(lattice):
            break
    return sequence
