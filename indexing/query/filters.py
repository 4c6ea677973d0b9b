"""Filters on stored fields, as Python gives them and as a command line or an address does."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, replace
from datetime import date
from numbers import Number
from typing import Any

from analyzer.errors import UsageError
from indexing.documents import values

Bound = str | int | float | date | None

_FILTER = re.compile(r"((?:\\[\\=<>]|[^=<>])+?)(==|>=|<=|=|>|<)(.*)", re.DOTALL)
_EXAMPLES = "year=2019, year=2015..2019 or year>=2015"


def _is_bound(bound: object) -> bool:
    return values.number(bound) is not None or values.period(bound) is not None


@dataclass(frozen=True)
class Range:
    """Numbers or dates, with both ends unless one is open. A year or a month as an end covers all of it.

    >>> from mnsearch import Range
    >>> Range("2019-01-01", "2020-06").high
    '2020-06'
    """

    low: Bound = None
    high: Bound = None
    _: KW_ONLY
    low_open: bool = False
    high_open: bool = False

    def __post_init__(self) -> None:
        for bound in (self.low, self.high):
            if bound is not None and not _is_bound(bound):
                raise UsageError(f"'{bound}' cannot end a range: give a number, or a date such as 2019-05-06")


@dataclass(frozen=True)
class AllOf:
    """Several filters on one field."""

    parts: tuple[Any, ...]


def choices(wanted: object) -> list[Any]:
    """The values and ranges of which a document must have one. None stands for having no value."""
    several = isinstance(wanted, Iterable) and not isinstance(wanted, str | bytes | Mapping)
    found = list(wanted) if several else [wanted]  # type: ignore[call-overload]
    for one in found:
        if not isinstance(one, str | Number | date | Range | None):
            raise UsageError(f"a filter is a value, a Range or a list of them, not {type(one).__name__}")
    return [one if isinstance(one, Range) or (one == one and str(one).strip()) else None for one in found]


@dataclass(frozen=True)
class ColumnFilter:
    field: str
    choices: list[Any]
    narrows_own_counts: bool  # A range does. A choice among values leaves the others to be chosen.


@dataclass(frozen=True)
class Selection:
    """What a search asks of the stored fields."""

    filters: list[ColumnFilter]
    facets: list[str]
    sort: str | None

    @classmethod
    def of(
        cls, filters: Mapping[str, Any] | None, facets: str | Iterable[str], sort: str | None
    ) -> "Selection | None":
        """None if nothing is asked."""
        if not isinstance(filters, Mapping | None):
            raise UsageError(f"filters are a dict of fields and values, not {type(filters).__name__}")
        counted = list(facets) if isinstance(facets, Iterable) and not isinstance(facets, str) else [facets]
        counted = counted if facets is not None else []
        for name in (*(filters or ()), *counted, "" if sort is None else sort):
            if not isinstance(name, str):
                raise UsageError(f"a field's name is a string, not {type(name).__name__}")
        conditions = [
            ColumnFilter(field, choices(part), isinstance(part, Range))
            for field, wanted in (filters or {}).items()
            for part in (wanted.parts if isinstance(wanted, AllOf) else [wanted])
        ]
        return cls(conditions, counted, sort or None) if conditions or counted or sort else None


def _is_backwards(low: str, high: str) -> bool:
    if (first := values.period(low)) and (last := values.period(high)):
        return first > last + values.AFTER
    least, most = values.number(low), values.number(high)
    return least is not None and most is not None and least > most


def _value_or_range(text: str) -> str | Range:
    low, dots, high = (part.strip() for part in text.partition(".."))
    if dots and (_is_bound(low) or _is_bound(high)):
        span = Range(low or None, high or None)
        if _is_backwards(low, high):
            raise UsageError("the lower end comes first")
        return span
    return text


def _narrowed(ranges: list[Range], sign: str, bound: str) -> list[Range]:
    """`year>=2015` and `year<=2019` make one range."""
    end = "low" if sign[0] == ">" else "high"
    change: dict[str, Any] = {end: bound, f"{end}_open": "=" not in sign}
    if ranges and getattr(ranges[-1], end) is None:
        return [*ranges[:-1], replace(ranges[-1], **change)]
    return [*ranges, Range(**change)]


def parse_filters(texts: Iterable[str]) -> dict[str, Any]:
    """Turns filters as `--filter` takes them into the `filters` of `Index.search`.

    Any of a field's `=` may hold, and all of its comparisons must. After `==` comes a plain value.

    >>> from mnsearch import Range, parse_filters
    >>> parse_filters(["kind=хууль", "year=2015..2019"]) == {"kind": "хууль", "year": Range("2015", "2019")}
    True
    """
    either: dict[str, list[str | Range]] = defaultdict(list)
    ranges: dict[str, list[Range]] = {}
    for text in [texts] if isinstance(texts, str) else texts:
        found = _FILTER.fullmatch(text)
        if not found or not found[1].strip():
            raise UsageError(f"'{text}' is not a filter; write one as {_EXAMPLES}")
        field, sign, value = re.sub(r"\\([\\=<>])", r"\1", found[1]), found[2], found[3].strip()
        ranges.setdefault(field, [])
        try:
            if sign[0] == "=":
                either[field].append(value if sign == "==" else _value_or_range(value))
            else:
                ranges[field] = _narrowed(ranges[field], sign, value)
        except UsageError as error:
            raise UsageError(
                f"filter '{text}': {error}" + "; or use == for a plain value" * (sign == "=")
            ) from None
    filters = {}
    for field, compared in ranges.items():
        any_of = either[field]
        parts = [*([any_of] if any_of[1:] else any_of), *compared]
        filters[field] = AllOf(tuple(parts)) if parts[1:] else parts[0]
    return filters


def filter_text(field: str, value: object) -> str:
    """What `parse_filters` reads as this very value of this field."""
    text = str(value).strip()
    return re.sub(r"[\\=<>]", r"\\\g<0>", field) + ("==" if ".." in text or text[:1] == "=" else "=") + text
