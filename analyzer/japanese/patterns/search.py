"""Stage 3: finds patterns among the labels of a sentence.

Nothing backtracks: a segment is followed with the set of positions that it can have reached, and a gap
is closed by the nearest occurrence of the next segment.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from analyzer.japanese.patterns.label import Chart, Edges
from analyzer.japanese.patterns.model import Bunkei, Constituent, Segment

Span = tuple[int, int]


class Found(NamedTuple):
    rank: int  # the place of the rule among its peers
    bunkei: Bunkei
    parts: tuple[Span, ...]  # positions in the chart


def follow(constituents: Sequence[Constituent], edges: Edges, start: int) -> set[int]:
    """Every position at which the constituents can end."""
    positions = {start}
    for wanted, optional in constituents:
        reached = {to for at in positions for labels, to in edges[at] if not wanted.isdisjoint(labels)}
        positions = positions | reached if optional else reached
        if not positions:
            break
    return positions


def _longest(segment: Segment, chart: Chart, start: int) -> int | None:
    ends = follow(segment.body, chart.forward, start)
    if not ends or not follow(segment.before, chart.backward, start):
        return None
    return max((end for end in ends if follow(segment.after, chart.forward, end)), default=None)


def _bridged(chains: list[tuple[Span, ...]], spans: list[Span], limit: int | None) -> list[tuple[Span, ...]]:
    """Each chain with the nearest span after a gap. Of the chains that reach a span, the last has it."""
    longer: dict[int, tuple[Span, ...]] = {}
    at = 0
    for chain in chains:
        end = chain[-1][1]
        while at < len(spans) and spans[at][0] <= end:
            at += 1
        if at < len(spans) and (limit is None or spans[at][0] - end <= limit):
            longer[at] = (*chain, spans[at])
    return list(longer.values())


def _repeated(chains: list[tuple[Span, ...]]) -> list[tuple[Span, ...]]:
    parts: list[Span] = []
    for chain in chains:
        if not parts or parts[-1][1] <= chain[0][0]:
            parts += chain
    return [tuple(parts)] if len(parts) > len(chains[0]) else []


class Searcher:
    def __init__(self, rules: Iterable[Bunkei]) -> None:
        self._patterns = [(bunkei, pattern) for bunkei in rules for pattern in bunkei.patterns]
        # Label of a first constituent → numbers of a pattern and of its segment.
        self._index: dict[str, list[tuple[int, int, Segment]]] = defaultdict(list)
        for rank, (_, pattern) in enumerate(self._patterns):
            for number, segment in enumerate(pattern.segments):
                for constituent in segment.body:
                    for label in constituent.labels:
                        self._index[label].append((rank, number, segment))
                    if not constituent.optional:
                        break

    def _occurrences(self, chart: Chart) -> dict[tuple[int, int], list[Span]]:
        spans: dict[tuple[int, int], list[Span]] = {}
        for start, edges in enumerate(chart.forward):
            segments = {
                (rank, number): segment
                for labels, _ in edges
                for label in labels
                for rank, number, segment in self._index.get(label, ())
                if number == 0 or (rank, number - 1) in spans
            }
            for key, segment in segments.items():
                if end := _longest(segment, chart, start):
                    spans.setdefault(key, []).append((start, end))
        return spans

    def search(self, chart: Chart) -> Iterator[Found]:
        spans = self._occurrences(chart)
        for rank in sorted(rank for rank, number in spans if number == 0):
            bunkei, pattern = self._patterns[rank]
            chains: list[tuple[Span, ...]] = [(span,) for span in spans[rank, 0]]
            for number, segment in enumerate(pattern.segments[1:], 1):
                chains = _bridged(chains, spans.get((rank, number), []), segment.max_gap)
            for parts in _repeated(chains) if pattern.repeat and chains else chains:
                yield Found(rank, bunkei, parts)
