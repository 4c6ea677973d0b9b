"""Nouns that no lexicon lists, but that are made of known parts: compound names, and nouns from verbs."""

from collections.abc import Mapping

from analyzer.model import Model
from analyzer.morphology.entries import BEHAVIOUR_VALUES

_SHORTEST_ELEMENT = 2


class Names:
    """Лувсан + балдан. The last element decides how the name takes its endings."""

    def __init__(self, model: Model) -> None:
        self._firsts, self._lasts = model.numbers("name-firsts"), model.numbers("name-lasts")
        self._longest = max(map(len, self._firsts), default=0)
        self._third = model.cost("third-element")

    def _elements(self, word: str, start: int) -> list[tuple[int, int]]:
        ends = range(start + _SHORTEST_ELEMENT, min(start + self._longest, len(word) - 2) + 1)
        return [(end, self._firsts[word[start:end]]) for end in ends if word[start:end] in self._firsts]

    def beginnings(self, word: str) -> list[tuple[int, int]]:
        """Where one or two elements end, with their cost."""
        ones = self._elements(word, 0)
        twos = [(end, a + b + self._third) for start, a in ones for end, b in self._elements(word, start)]
        return ones + twos

    def entry(self, lemma: str, beginnings: list[tuple[int, int]]) -> int | None:
        best = None
        for end, cost in beginnings:
            if (last := self._lasts.get(lemma[end:])) is not None:
                entry = last + cost * BEHAVIOUR_VALUES
                best = entry if best is None or entry < best else best
        return best


class Derivations:
    """агааржуулах → агааржуулагч."""

    def __init__(self, model: Model) -> None:
        # By the noun's ending. Its shorter ends are keys too, so a search from the right can stop early.
        self._rows: dict[str, list[tuple[str, int, int]]] = {}
        for ending, infinitive, entry, least in model.rows("derivations"):
            for start in range(len(ending)):
                self._rows.setdefault(ending[start:], [])
            self._rows[ending].append((infinitive, int(entry), int(least) * BEHAVIOUR_VALUES))

    def entry(self, lemma: str, verbs: Mapping[str, int]) -> int | None:
        best, split = None, len(lemma) - 1
        while split >= 0 and (rows := self._rows.get(lemma[split:])) is not None:
            for infinitive, added, least in rows:
                if (verb := verbs.get(lemma[:split] + infinitive, -1)) >= least:
                    entry = verb - verb % BEHAVIOUR_VALUES + added
                    best = entry if best is None or entry < best else best
            split -= 1
        return best
