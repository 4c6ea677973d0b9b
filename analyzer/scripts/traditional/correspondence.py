"""Spells a word that the table lacks in Cyrillic, letter by letter, and lets the lexicon choose."""

from bisect import bisect_left
from collections.abc import Iterator, Mapping

from analyzer.model import Model

EDGE = "#"
FOLDED = "~"  # begins a context of folded letters
_BEAM = 24
_BY_LEXICON = 2  # A lemma's own cost is divided by this.


def contexts(letters: str, at: int) -> Iterator[str]:
    """Of one letter, the widest first: the letter before it, the letter, and two after."""
    window = f"{EDGE}{letters}{EDGE}{EDGE}"[at : at + 4]
    yield from (window, window[:3], f".{window[1:3]}", window[1])


class Correspondence:
    def __init__(self, model: Model) -> None:
        self._table = model.mapping("traditional-spellings")
        self._allowance = model.cost("traditional-letter")

    def _pieces(self, letters: str, at: int, mark: str) -> list[tuple[str, int]]:
        """The Cyrillic that a letter may stand for here, each with its cost."""
        row = next(filter(None, (self._table.get(mark + context) for context in contexts(letters, at))), "")
        return [(piece, int(cost)) for piece, _, cost in (option.partition(":") for option in row.split())]

    def best(
        self, letters: str, lemmas: list[str], costs: Mapping[str, int], mark: str = ""
    ) -> tuple[int, str] | None:
        """The cheapest of the sorted `lemmas`, and its cost; None if the spelling fits none well enough."""
        beam, most = {"": 0}, self._allowance * (len(letters) + 2)
        for at in range(len(letters)):
            longer: dict[str, int] = {}
            for piece, cost in self._pieces(letters, at, mark):
                for start, before in beam.items():
                    word, total = start + piece, before + cost
                    if total <= most and total < longer.get(word, total + 1) and _begins_one(lemmas, word):
                        longer[word] = total
            beam = dict(sorted(longer.items(), key=lambda one: (one[1], one[0]))[:_BEAM])
        return min(
            ((cost + costs[w] // _BY_LEXICON, w) for w, cost in beam.items() if w in costs), default=None
        )

    def plain(self, letters: str) -> str:
        """Each letter as it most often is, for a name that no lexicon has."""
        pieces = (self._pieces(letters, at, "") for at in range(len(letters)))
        return "".join(min(options, key=lambda one: one[1])[0] for options in pieces if options)


def _begins_one(lemmas: list[str], start: str) -> bool:
    at = bisect_left(lemmas, start)
    return at < len(lemmas) and lemmas[at].startswith(start)
