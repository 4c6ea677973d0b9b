"""Chooses among the words that are typed alike, by the rest of their line."""

import math
import re
from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from analyzer.model import Model
from analyzer.scripts.edit_costs import EditCosts

Readings = Sequence[tuple[str, int]]  # words with their costs, cheapest first

_UNSETTLED = "өү"  # Writers differ most in these, and they tell the most words apart.
_OPENNESS = 0.7
_TERSE = 15  # A letter that costs less to leave out is left out by careful writers too.
_CUE = 35
_NEUTRAL = "и"
_CACHED = 20_000


class _Habit(NamedTuple):
    matter: str  # A writer has one of the habits in the same matter.
    row: int
    cost: int  # among all writers
    openness: float  # So many words of one writer weigh as much as that.


_SHORTENING, _IN_FULL = _Habit("length", 0, 21, 4), _Habit("length", 1, 1, 4)


def _cues(cell: str) -> re.Pattern[str]:
    return re.compile(
        "|".join(cue.replace("*", ".*").replace("0", "(?:[0-9].*|[ivx]+)") for cue in cell.split())
    )


class Chooser:
    def __init__(self, model: Model) -> None:
        self._edit_costs = model.part(EditCosts)
        self._echoes = {word: (after, int(gain)) for word, after, gain in model.rows("echoes")}
        self._vowels = frozenset("".join(after for after, _ in self._echoes.values()))
        self._cues = {
            word: (_cues(before), _cues(after))
            for words, before, after in model.rows("cues")
            for word in words.split()
        }
        self._shown = lru_cache(_CACHED)(self._find_shown)

    def _find_shown(self, typed: str, word: str) -> list[_Habit]:
        typed, word = typed.lower(), word.lower()
        if typed == word or typed in self._edit_costs.shorthands:
            return []
        ways = self._edit_costs.taken(typed, word)
        terse = any(not way.width and way.cost >= _TERSE for way in ways)
        letters = [
            _Habit(way.meant, way.bit, way.cost, _OPENNESS)
            for way in ways
            if way.meant in _UNSETTLED and way.width
        ]
        return [*letters, _SHORTENING if terse else _IN_FULL]

    def _evidence(self, typed: str, readings: Readings) -> dict[_Habit, float]:
        """How surely this word shows each habit."""
        weights = [math.exp((readings[0][1] - cost) / 10) for _, cost in readings]
        found: dict[_Habit, float] = defaultdict(float)
        for (word, _), weight in zip(readings, weights, strict=True):
            for edit_cost in self._shown(typed, word):
                found[edit_cost] += weight / sum(weights)
        return found

    def _by_writer(self, words: Sequence[tuple[str, Readings]]) -> list[Readings]:
        """Whoever types hvn and odor means уур by uur, and whoever shortens no word means зуд by zud."""
        evidence = {typed: self._evidence(typed, readings) for typed, readings in words}
        totals: dict[_Habit, float] = defaultdict(float)
        for shown in evidence.values():
            for edit_cost, weight in shown.items():
                totals[edit_cost] += weight

        def change(typed: str, edit_cost: _Habit) -> float:
            others = {
                h: n - evidence[typed].get(h, 0) for h, n in totals.items() if h.matter == edit_cost.matter
            }
            usual = edit_cost.openness * math.exp(-edit_cost.cost / 10)
            chance = (others[edit_cost] + usual) / (sum(others.values()) + edit_cost.openness)
            return -10 * math.log(chance) - edit_cost.cost

        return [
            [
                (word, cost + round(sum(change(typed, edit_cost) for edit_cost in self._shown(typed, word))))
                for word, cost in readings
            ]
            for typed, readings in words
        ]

    def echoes(self, before: str, word: str) -> bool:
        """Whether this is a particle with the vowel that the word before calls for."""
        vowels = [letter for letter in before if letter in self._vowels] if word in self._echoes else []
        deciding = [vowel for vowel in vowels if vowel != _NEUTRAL] or vowels
        return bool(deciding) and deciding[-1] in self._echoes[word][0]

    def _gain(self, before: str, word: str, after: str) -> int:
        """байна уу, but ирсэн үү; зүүн гар, but нэг зуун."""
        gain = self._echoes[word][1] if self.echoes(before, word) else 0
        if word in self._cues:
            cues = zip(self._cues[word], (before, after), strict=True)
            gain += _CUE * sum(bool(pattern.fullmatch(neighbour)) for pattern, neighbour in cues)
        return gain

    def choose(self, words: Sequence[tuple[str, Readings]]) -> list[str]:
        """A reading for each typed word of a line."""
        readings, chosen = self._by_writer(words), [""]
        likeliest = [min(found, key=lambda reading: reading[1])[0].lower() for found in readings]
        for found, after in zip(readings, [*likeliest[1:], ""], strict=False):
            costs = {word: cost - self._gain(chosen[-1].lower(), word.lower(), after) for word, cost in found}
            chosen.append(min(costs, key=costs.__getitem__))
        return chosen[1:]
