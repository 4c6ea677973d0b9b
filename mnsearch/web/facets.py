"""The page's filters: the columns worth filtering by, their values, and bounds for numbers and dates."""

from collections.abc import Collection
from dataclasses import dataclass

from mnsearch import Count, Index, fields, filter_text

_MOST_COLUMNS = 10
_MOST_WEIGHED = 200  # columns
_MOST_VALUES = 8  # in view; the others unfold
_MOST_COUNTED = 100  # An index counts no more values of a column.
_LONGEST_VALUE = 80  # A longer one is prose, and nobody filters by it.


@dataclass(frozen=True)
class Choice:
    filter: str
    label: str
    count: int | None


@dataclass(frozen=True)
class Facet:
    column: str
    choices: list[Choice]
    more: list[Choice]
    has_bounds: bool
    is_cut: bool  # It may have values that were not counted.


def _is_measured(counts: list[Count]) -> bool:
    return 2 * sum(fields.is_number_or_date(one.value) for one in counts) > len(counts)


def _worth(counts: list[Count], documents: int) -> float:
    """High if many documents have a short value, share it with others, and do not all share one."""
    short = [one.count for one in counts if len(fields.text_of(one.value)) <= _LONGEST_VALUE]
    if len(short) < 2:
        return 0
    covered = min(1, sum(short) / documents)
    shared = 1 - len(short) / sum(short)
    spread = min(1, 2 * (1 - max(short) / sum(short)))
    return covered * spread * (shared + 0.25 * _is_measured(counts))


class FacetColumns:
    """Chooses among many columns by the whole index, so that the form is the same for every query."""

    def __init__(self) -> None:
        self._last: tuple[tuple[list[str], int], list[str]] | None = None

    def among(self, index: Index, shown: list[str], in_use: Collection[str]) -> list[str]:
        """Up to ten of the best, and any that the request filters by, in the order of `shown`."""
        if len(shown) <= _MOST_COLUMNS:
            return shown
        state, last = (shown, len(index)), self._last
        if last is None or last[0] != state:
            found = index.search("", 0, facets=shown[:_MOST_WEIGHED])
            worth = {name: _worth(counts, found.total) for name, counts in found.facets.items()}
            ranked = sorted(filter(worth.get, worth), key=lambda name: -worth[name])
            self._last = last = state, ranked[:_MOST_COLUMNS]
        return [name for name in shown if name in last[1] or name in in_use]


def facet(column: str, counts: list[Count], chosen: list[str]) -> Facet:
    """A chosen value is always in view, so that it can be taken back."""
    every = [
        Choice(filter_text(column, text := fields.text_of(one.value)), text, one.count) for one in counts
    ]
    short = [choice for choice in every if len(choice.label) <= _LONGEST_VALUE]
    return Facet(
        column,
        [choice for choice in every if choice in short[:_MOST_VALUES] or choice.filter in chosen],
        [choice for choice in short[_MOST_VALUES:] if choice.filter not in chosen],
        _is_measured(counts),
        bool(short) and len(counts) >= _MOST_COUNTED,
    )


def others(facets: list[Facet], chosen: list[str]) -> list[Choice]:
    """The filters of an address that no facet offers."""
    offered = {choice.filter for one in facets for choice in one.choices}
    return [Choice(text, text, None) for text in chosen if text not in offered]
