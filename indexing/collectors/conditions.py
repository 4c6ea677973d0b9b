"""From a filter as users give it to conditions on a column's sort keys."""

from bisect import bisect_left
from collections.abc import Iterator
from typing import Any

from indexing.collectors.base import Between, Condition, Filter, Missing, Terms
from indexing.documents import sort_keys, values
from indexing.documents.sort_keys import AFTER, DATES
from indexing.query.filters import Range
from indexing.schema import doc_values
from indexing.schema.doc_values import Path

_YEARS = range(1000, 3000)
_NUMBERS = "a"  # No key sorts before it.


def _numbers(path: Path, span: Range) -> Between:
    low, high = _NUMBERS, DATES
    if (least := values.number(span.low)) is not None:
        low = sort_keys.of_number(least) + AFTER * span.low_open
    if (most := values.number(span.high)) is not None:
        high = sort_keys.of_number(most) + AFTER * (not span.high_open)
    return Between(path, low, high)


def _dates(path: Path, span: Range) -> Between:
    low, high = "", AFTER
    if first := values.period(span.low):
        low = first + AFTER if span.low_open else values.moment(first)
    if last := values.period(span.high):
        high = values.moment(last) if span.high_open else last + AFTER
    return Between(path, DATES + low, DATES + high)


def _years(dates: Between) -> Terms:
    """The number 2019 is a year too, and is among the dates if its first day is."""

    def first_day(year: int) -> str:
        return DATES + values.moment(str(year))

    start, end = (bisect_left(_YEARS, bound, key=first_day) for bound in (dates.low, dates.high))
    return Terms(dates.path, list(map(sort_keys.of_number, _YEARS[start:end])))


def _within(path: Path, span: Range) -> Iterator[Condition]:
    bounds = [bound for bound in (span.low, span.high) if bound is not None]
    is_numeric = all(values.number(bound) is not None for bound in bounds)
    if is_numeric:
        yield _numbers(path, span)
    if all(map(values.period, bounds)):
        yield (dates := _dates(path, span))
        if not is_numeric:
            yield _years(dates)


def filter_on(column: str, choices: list[Any]) -> Filter:
    """Passes the documents that have any of these values, or one in any of these ranges."""
    path = doc_values.keys(column)
    conditions: list[Condition] = []
    equal, unsettled = [], []
    for choice in choices:
        if choice is None:
            conditions.append(Missing(path))
        elif isinstance(choice, Range):
            conditions += _within(path, choice)
        else:
            equal.append(key := sort_keys.key_of(str(choice).encode(errors="replace").decode()))
            if digits := values.period(choice):  # A day has its hours, and a year its days.
                conditions.append(Between(path, DATES + values.moment(digits), DATES + digits + AFTER))
            elif values.dates_by_order(str(choice)):
                unsettled.append(key)
    conditions += [Terms(path, equal), Terms(doc_values.as_written(column), unsettled)]
    return Filter([one for one in conditions if not isinstance(one, Terms) or one.terms])
