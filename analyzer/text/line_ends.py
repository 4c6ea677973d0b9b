"""Tells бай-⏎гууллагын, which is one word, from физик-⏎хими."""

import re
from collections.abc import Callable

from analyzer.model import Model
from analyzer.text.typography import Typography

KnownCost = Callable[[str], int | None]  # of a lemma of the lexicon or a regular form of one

_SHORTEST, _LONGEST = 4, 64  # of a broken word
_SHORTEST_PART = 3  # of a compound


class LineEnds:
    def __init__(self, model: Model, cost: KnownCost) -> None:
        table = model.part(Typography)
        hyphen, soft, blank, end = map(table.any_of, ("hyphen", "soft-hyphen", "blank", "line-end"))
        self._gap = re.compile(
            f"(?:({soft})|{soft}?{hyphen}){blank}*({end}{table.any_of('blank', 'line-end')}*)?"
        )
        self._cost, self._endings = cost, model.mapping("hyphenated")

    def is_break(self, gap: str) -> bool:
        return len(gap) > 1 and self._gap.fullmatch(gap) is not None

    def joins(self, first: str, gap: str, second: str, typed: tuple[str, str]) -> bool:
        """Both parts are Mongolian and normalised, and the gap `is_break`."""
        found = self._gap.fullmatch(gap)
        if not found or not _SHORTEST <= len(first) + len(second) <= _LONGEST:
            return False
        if found[1] and found[2]:
            return True
        if typed[1][0].isupper() != (len(first) > 1 and typed[0].isupper()):  # Бат-⏎Очир, УИХ-⏎ын
            return False
        whole, one, other = map(self._cost, (first + second, first, second))
        is_ending = self._endings.get(second) == "suffix"
        if not found[2]:  # A space may be a lost line end, but needs better evidence.
            return whole is not None and (one is None or other is None or whole < max(one, other))
        if one is None or other is None:
            return whole is not None or not is_ending or one is None
        if whole is None:
            return not is_ending and min(len(first), len(second)) < _SHORTEST_PART
        return whole <= one + other
