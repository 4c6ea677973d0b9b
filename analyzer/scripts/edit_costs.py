"""What it costs to type a word in a certain way, by `lang/habits.tsv`."""

from collections.abc import Callable, Iterator
from heapq import heappop, heappush
from itertools import pairwise, product
from typing import NamedTuple

from analyzer.model import Model
from analyzer.scripts.sounds import require_typing
from analyzer.scripts.trie import WHOLE, Branches
from analyzer.text.memo import Memo

_HABITS = "latin", "keyboard", "clipped"
_SLIPS = "missing", "doubled", "extra", "swapped", "wrong"
KINDS = (*_HABITS, "misspelt", "neighbours", *_SLIPS)
PLAIN = 25  # Typing that costs more leaves a vowel out, or is a mistake.
LONGEST = 40  # A longer run of letters is no word.

_WIDEST = 4  # No letter is typed with more characters.
_USUAL = 12  # A misspelt letter is typed only in the ways that cost no more.
_SHORTEST_MISSPELT, _SHORTEST_SLIPPED = 3, 4
_PLAUSIBLE, _PLAUSIBLE_A_LETTER = 65, 5
_AT_THE_END = 20  # A last letter is more often an ending than one too many.
_STEPS = 700
_MISTAKE = 1  # The bit of all the rows that a word may use only once.
_CACHED = 20_000


class Way(NamedTuple):
    """A way of typing `meant` with `width` characters."""

    meant: str
    width: int
    after: frozenset[str]  # empty for anywhere
    cost: int
    again: int
    bit: int


class Progress(NamedTuple):
    """`beginning` was meant by all that was typed but `rest`."""

    bound: int  # No word that is reached from here costs less, with its typing.
    rest: str
    beginning: str
    cost: int  # of the typing so far
    is_word: bool
    rows: int  # the bits of the rows that were used


_Step = tuple[str, str, int, int]  # the rest, the letters that were meant, the cost, and the row's bit
_GO_ON, _ERR, _FINISH = range(3)


def _items(cell: str) -> list[str]:
    return [item.strip("-") for item in cell.split()]


class EditCosts:
    """Typed words are in small letters, of either script or both."""

    def __init__(self, model: Model) -> None:
        require_typing(model)
        rows = model.rows("habits")
        self._ways = {c: [Way(c, 1, frozenset(), 0, 0, 0)] for c in model.lines("alphabet")[0]}
        self._mistakes: dict[str, list[Way]] = {}  # by the Cyrillic that is written
        self._slips = {kind: int(cost) for kind, _, _, _, cost, _ in rows if kind in _SLIPS}
        for number, (kind, meant, typed, after, cost, again) in enumerate(rows, 1):
            table, bit = (self._ways, 1 << number) if kind in _HABITS else (self._mistakes, _MISTAKE)
            pairs = list(product(_items(meant), _items(typed)))
            if kind == "neighbours":
                pairs = [*pairwise(_items(meant)), *pairwise(_items(meant)[::-1])]
            for one, other in pairs:
                if one != other:
                    way = Way(one, len(other), frozenset(after), int(cost), int(again), bit)
                    table.setdefault(other, []).append(way)
        self._rows = {way.bit: way for ways in self._ways.values() for way in ways}
        self._least_mistake = min(way.cost for ways in self._mistakes.values() for way in ways)
        self.shorthands = {typed: (word, int(cost)) for typed, word, cost in model.rows("shorthands")}
        self._habits_at = Memo(self._find_habits, _CACHED)
        self._mistakes_at = Memo(self._find_mistakes, _CACHED)

    def _find_habits(self, text: str) -> list[Way]:
        return [way for width in range(len(text) + 1) for way in self._ways.get(text[:width], ())]

    def _find_mistakes(self, text: str) -> list[Way]:
        found = [
            way for width in (0, 2) for way in self._mistakes.get(text[:width], ()) if way.width == width
        ]
        for written in self.ways(text):
            if written.width and written.cost <= _USUAL:
                for way in self._mistakes.get(written.meant, ()):
                    found.append(way._replace(width=written.width, cost=way.cost + written.cost))
        return found

    def ways(self, rest: str) -> list[Way]:
        """What the start of `rest` can stand for, without a mistake."""
        return self._habits_at[rest[:_WIDEST]]

    def _errors(self, typed: str, rest: str, last: str, letters: Branches) -> Iterator[_Step]:
        for meant, width, after, cost, _, _ in self._mistakes_at[rest[:_WIDEST]]:
            if (not meant or meant[0] in letters) and (not after or last in after):
                yield rest[width:], meant, cost + _AT_THE_END * (not meant and width == len(rest)), _MISTAKE
        if len(typed) < _SHORTEST_SLIPPED:
            return
        slips = self._slips
        for letter in filter(None, letters):
            yield rest, letter, slips["missing"], _MISTAKE
            if rest[:1].isalpha():
                yield rest[1:], letter, slips["wrong"], _MISTAKE
        if rest[:1].isalpha():
            doubled = typed.endswith(rest[0] + rest)
            yield rest[1:], "", slips["doubled" if doubled else "extra"], _MISTAKE
        if rest[1:]:
            yield rest[1] + rest[0] + rest[2:], "", slips["swapped"], _MISTAKE

    def search(
        self, typed: str, branches: Callable[[str], Branches], *, mistakes: bool = True, plainly: bool = False
    ) -> Iterator[Progress]:
        """Follows the typed word through a tree of words, cheapest first, for a bounded number of steps."""
        if not 0 < len(typed) <= LONGEST:
            return
        ceiling = PLAIN + len(typed) if plainly else _PLAUSIBLE + _PLAUSIBLE_A_LETTER * len(typed)
        start = 0 if mistakes and not plainly and len(typed) >= _SHORTEST_MISSPELT else _MISTAKE
        heap = [(0, _GO_ON, typed, "", 0, start)]
        seen: set[tuple[int, str, str, int]] = set()
        while heap and len(seen) < _STEPS:
            bound, task, rest, beginning, cost, used = heappop(heap)
            if (state := (task, rest, beginning, task == _GO_ON and used & _MISTAKE)) in seen:
                continue
            seen.add(state)
            letters, last = branches(beginning), beginning[-1:]
            if task == _ERR:
                steps = list(self._errors(typed, rest, last, letters))
                least = bound - cost - self._least_mistake
            else:
                yield Progress(bound, rest, beginning, cost, task == _FINISH, used)
                if task == _FINISH:
                    continue
                if not rest and WHOLE in letters:
                    heappush(heap, (cost + letters[WHOLE], _FINISH, rest, beginning, cost, used))
                # Mistakes are many and dear, so they wait for their turn.
                if not used & _MISTAKE and cost + self._least_mistake <= ceiling:
                    heappush(heap, (bound + self._least_mistake, _ERR, rest, beginning, cost, used))
                least = bound - cost
                steps = [
                    (rest[width:], meant, again if used & bit else first, bit)
                    for meant, width, after, first, again, bit in self.ways(rest)
                    if meant[0] in letters and (not after or last in after)
                ]
            for left, meant, added, bit in steps:
                if (total := cost + added) <= ceiling:
                    below = branches(beginning + meant[0]).get(meant[1]) if meant[1:] else letters.get(meant)
                    if (ahead := below if meant else least) is not None:
                        heappush(heap, (total + ahead, _GO_ON, left, beginning + meant, total, used | bit))

    def _spelling(self, typed: str, word: str) -> Progress | None:
        tree = {word[:end]: {word[end : end + 1]: 0} for end in range(min(len(word), LONGEST) + 1)}
        found = self.search(typed, lambda beginning: tree.get(beginning, {}))
        return next((progress for progress in found if progress.is_word), None)

    def taken(self, typed: str, word: str) -> list[Way]:
        """The habits by which the Cyrillic `word` was typed so."""
        rows = spelling.rows if (spelling := self._spelling(typed, word)) else 0
        return [way for way in self._rows.values() if way.bit & rows]

    def cost(self, typed: str, word: str) -> int | None:
        """Of typing the Cyrillic `word` as `typed`; None if that is no plausible spelling."""
        if typed == word:
            return 0
        cost = spelling.cost if (spelling := self._spelling(typed, word)) else None
        meant, short = self.shorthands.get(typed, ("", 0))
        return short if meant == word and (cost is None or short < cost) else cost
