"""MeCab's search for the cheapest path, over its own candidates and those that the additions propose."""

from collections.abc import Iterator, Sequence
from typing import Protocol, TypeAlias

from analyzer.japanese.dictionary import CharacterClass, Dictionary, Entry, Lookup
from analyzer.japanese.morpheme import Morpheme, morpheme

_LONGEST_GROUP = 25
_SETTLE_EVERY = 2_000
# あああ… has rival paths that never meet. After this many characters the cheapest so far wins.
_LONGEST_DOUBT = 100_000
_NEVER = 1 << 62

# The cost of the path, the right context, start, end, the entry and the node before.
_Node: TypeAlias = tuple[int, int, int, int, Entry | None, "_Node | None"]


class Addition(Protocol):
    initials: frozenset[str]  # the characters that its candidates can start with

    def propose(self, text: str, start: int) -> list[Lookup]: ...


def _guesses(dictionary: Dictionary, text: str, start: int, first: CharacterClass) -> list[Lookup]:
    """Runs of one class of characters."""
    ends, group_end = [], 0
    if first.grouped:
        kinds, group_end = first.kinds, start + 1
        for character in text[start + 1 : start + _LONGEST_GROUP + 1]:
            before, kinds = kinds, dictionary.character_class(character).kinds
            if not before & kinds:
                break
            group_end += 1
        if group_end - start <= _LONGEST_GROUP:
            ends.append(group_end)
    for end in range(start + 1, min(start + first.lengths, len(text)) + 1):
        if end == group_end:
            break
        ends.append(end)
        if end == len(text) or not first.kinds & dictionary.character_class(text[end]).kinds:
            break
    return [(end, first.entries) for end in ends]


def _path(text: str, node: _Node | None) -> list[Morpheme]:
    path = []
    while node and node[4]:
        _, _, start, end, entry, node = node
        assert entry
        path.append(morpheme(text, start, end, entry.origin, entry.features))
    return path[::-1]


def cheapest_path(dictionary: Dictionary, additions: Sequence[Addition], text: str) -> Iterator[Morpheme]:
    """Yields tokens once nothing later can change them, so a long line takes little memory."""
    size, space = len(text), dictionary.character_class(" ").kinds
    ending: dict[int, list[_Node]] = {0: [(0, 0, 0, 0, None, None)]}
    last: list[_Node] = []
    settled = 0
    for position in range(size + 1):
        if position not in ending:
            continue
        last = ending.pop(position)
        if position - settled > _SETTLE_EVERY and (
            (len(last) == 1 and not ending) or position - settled > _LONGEST_DOUBT
        ):
            cost, right, *_ = node = min(last, key=lambda node: node[0])
            yield from _path(text, node)
            last, ending, settled = [(cost, right, 0, 0, None, None)], {}, position
        start = position
        while start < size and (first := dictionary.character_class(text[start])).kinds & space:
            start += 1
        if start == size:
            if not ending:
                break
            continue

        candidates = dictionary.words_at(text, start)
        if first.always or not candidates:
            candidates += _guesses(dictionary, text, start, first)
        candidates = candidates or [(start + 1, first.entries)]
        for addition in additions:
            if text[start] in addition.initials:
                candidates += addition.propose(text, start)

        # Both orders are reversed to break ties as MeCab does.
        last.reverse()
        for end, entries in reversed(candidates):
            nodes = ending.setdefault(end, [])
            for entry in reversed(entries):
                after, lowest = entry[0], _NEVER
                for before in last:
                    cost = before[0] + after[before[1]]
                    if cost < lowest:
                        lowest, best = cost, before
                nodes.append((lowest + entry[2], entry[1], start, end, entry, best))
    closing = dictionary.rows[0]
    yield from _path(text, min(reversed(last), key=lambda node: node[0] + closing[node[1]]))
