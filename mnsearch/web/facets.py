"""The page's filters: a shown column's commonest values, and bounds if they are numbers or dates."""

from dataclasses import dataclass

from mnsearch import Count, fields, filter_text

MOST_COLUMNS = 10
_MOST_VALUES = 8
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
    has_bounds: bool


def facet(column: str, counts: list[Count], chosen: list[str]) -> Facet:
    """A chosen value is always offered, so that it can be taken back."""
    every = [
        Choice(filter_text(column, text := fields.text_of(one.value)), text, one.count) for one in counts
    ]
    short = [choice for choice in every if len(choice.label) <= _LONGEST_VALUE][:_MOST_VALUES]
    measured = (fields.is_number_or_date(one.value) for one in counts)
    return Facet(
        column,
        [choice for choice in every if choice in short or choice.filter in chosen],
        2 * sum(measured) > len(counts),
    )


def others(facets: list[Facet], chosen: list[str]) -> list[Choice]:
    """The filters of an address that no facet offers."""
    offered = {choice.filter for one in facets for choice in one.choices}
    return [Choice(text, text, None) for text in chosen if text not in offered]
