"""Words as a tree of letters, of which only the branches that are visited get built."""

import re
from bisect import bisect_left
from collections.abc import Mapping
from itertools import groupby
from os.path import commonprefix

from analyzer.model import Model
from analyzer.text.memo import Memo

# After a beginning: each letter that can follow, with the cost of the cheapest word that way.
Branches = Mapping[str, int]
WHOLE = ""  # Among the branches, the beginning's own cost if it is a word.

COST_STEP = 5
_CLASSES = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"  # of cost, a step apart
_ITEM = re.compile("([0-9]*)([^A-Za-z]*)(.)")
_HEAD = 3
_PAST_ALL = "\uffff"
_CACHED = 50_000


def rows(costs: Mapping[str, int]) -> list[str]:
    """A row for each head. A word is how many letters to cut from the last, those to add, and its class."""
    found = []
    for head, group in groupby(sorted(costs), lambda word: word[:_HEAD]):
        last, items, steps = head, [], []
        for word in group:
            shared = len(commonprefix([last, word]))  # noqa: RUF071  These are words, not paths.
            steps.append(min(round(costs[word] / COST_STEP), len(_CLASSES) - 1))
            items.append(f"{len(last) - shared or ''}{word[shared:]}{_CLASSES[steps[-1]]}")
            last = word
        found.append(f"{head}\t{min(steps) * COST_STEP}\t{''.join(items)}")
    return found


class SortedWords:
    def __init__(self, words: list[str], costs: list[int]) -> None:
        self._words, self._costs = words, costs

    def branches(self, beginning: str) -> Branches:
        words, found, depth = self._words, {}, len(beginning)
        start = bisect_left(words, beginning)
        while start < len(words) and words[start].startswith(beginning):
            letter = words[start][depth : depth + 1]
            end = bisect_left(words, beginning + letter + _PAST_ALL, start) if letter else start + 1
            found[letter] = min(self._costs[start:end])
            start = end
        return found


class Trie:
    """Every word of the model, with its cost in running text."""

    def __init__(self, model: Model) -> None:
        table = model.rows("words")
        self._heads = SortedWords([row[0] for row in table], [int(row[1]) for row in table])
        self._packed = {head: items for head, _, items in table}
        self._buckets = Memo(self._unpack, _CACHED)
        self.branches = Memo(self._branches, _CACHED).__getitem__

    def _unpack(self, head: str) -> SortedWords:
        word, words, costs = head, [], []
        for cut, added, cost_class in _ITEM.findall(self._packed.get(head, "")):
            word = (word[: -int(cut)] if cut else word) + added
            words.append(word)
            costs.append(_CLASSES.index(cost_class) * COST_STEP)
        return SortedWords(words, costs)

    def _branches(self, beginning: str) -> Branches:
        words = self._heads if len(beginning) < _HEAD else self._buckets[beginning[:_HEAD]]
        return words.branches(beginning)

    def cost(self, word: str) -> int | None:
        return self.branches(word).get(WHOLE)
