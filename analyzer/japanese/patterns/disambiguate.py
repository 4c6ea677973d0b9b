"""Stage 4: drops literal uses, and matches that are only a piece of a longer one."""

from collections import defaultdict
from collections.abc import Iterable

from analyzer.japanese.patterns.label import Chart
from analyzer.japanese.patterns.model import LiteralUse, Segment
from analyzer.japanese.patterns.search import Found, follow


class LiteralUses:
    def __init__(self, rules: Iterable[LiteralUse]) -> None:
        self._contexts: dict[str, list[Segment]] = defaultdict(list)
        for rule in rules:
            self._contexts[rule.name] += rule.contexts

    def include(self, found: Found, chart: Chart) -> bool:
        return any(
            follow(context.before, chart.backward, found.parts[0][0])
            and follow(context.after, chart.forward, found.parts[-1][1])
            for context in self._contexts.get(found.bunkei.name, ())
        )


def outermost(matches: Iterable[Found]) -> list[Found]:
    """Without the matches that lie inside a continuous one. Of two with one span, the earlier rule wins.

    A discontinuous match hides nothing: its first part may belong with something else than its last.
    """
    kept, reach = [], 0
    for found in sorted(matches, key=lambda found: (found.parts[0][0], -found.parts[0][1], found.rank)):
        end = found.parts[0][1]
        if len(found.parts) > 1:
            if end >= reach:
                kept.append(found)
        elif end > reach or found.bunkei.nested:
            kept.append(found)
            reach = max(reach, end)
    return kept
