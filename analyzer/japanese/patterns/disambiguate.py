"""Stage 4: drops literal uses, and matches that are only a piece of a longer one."""

from collections import defaultdict
from collections.abc import Iterable

from analyzer.japanese.patterns.label import Chart
from analyzer.japanese.patterns.model import LiteralUse, Segment
from analyzer.japanese.patterns.search import Found, follow


def _applies(rule: LiteralUse, found: Found, chart: Chart) -> bool:
    parts = found.parts[rule.part - 1 : rule.part] if rule.part else found.parts
    if not parts:
        return False
    if rule.written or rule.not_written:
        text = "〜".join("".join(word.surface for word in chart.words[start:end]) for start, end in parts)
        if rule.written and not any(spelling in text for spelling in rule.written):
            return False
        if any(spelling in text for spelling in rule.not_written):
            return False

    def surrounds(context: Segment) -> bool:
        return bool(
            follow(context.before, chart.backward, parts[0][0])
            and follow(context.after, chart.forward, parts[-1][1])
        )

    return any(map(surrounds, rule.contexts)) and not any(map(surrounds, rule.exceptions))


class LiteralUses:
    def __init__(self, rules: Iterable[LiteralUse]) -> None:
        self._rules: dict[str, list[LiteralUse]] = defaultdict(list)
        for rule in rules:
            for name in (rule.name, *rule.other_names):
                self._rules[name].append(rule)

    def include(self, found: Found, chart: Chart) -> bool:
        return any(_applies(rule, found, chart) for rule in self._rules.get(found.bunkei.name, ()))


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
