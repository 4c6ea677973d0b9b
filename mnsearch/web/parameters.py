"""Checks of what a request asks for, shared by the page and the API."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from starlette.datastructures import QueryParams

from mnsearch import MAX_QUERY_CHARACTERS, Index, Passage, Results, UsageError, filter_text, parse_filters
from mnsearch.web.problems import Problem
from mnsearch.web.visibility import Visibility

DEFAULT_SIZE = 10
LARGEST_SIZE = 100
DEEPEST_HIT = 10_000  # Elasticsearch and OpenSearch page no deeper.

SWITCHES = ("literal", "prefix", "all_words")
# from.year=2015, as a form can send it, is filter=year>=2015
CONDITIONS = {"from.": ">=", "to.": "<=", "is.": "=="}
_MOST_CONDITIONS = 100
_SWITCH = {"true": True, "1": True, "false": False, "0": False}


def required(given: Mapping[str, str], name: str) -> str:
    if name not in given:
        raise Problem("missing_parameter", name=name)
    return given[name]


def bounded(text: str, limit: int) -> str:
    if len(text) > limit:
        raise Problem("too_long", length=len(text), limit=limit)
    return text


def switch(given: Mapping[str, str], name: str, *, default: bool) -> bool:
    value = _SWITCH.get(given.get(name, str(default)).lower())
    if value is None:
        raise Problem("bad_switch", name=name)
    return value


def number(given: Mapping[str, str], name: str, default: int, limit: int) -> int:
    text = given.get(name, str(default))
    if not (text.isdecimal() and len(text) < 10 and 1 <= int(text) <= limit):
        raise Problem("bad_paging", name=name, limit=limit)
    return int(text)


def _filters(given: QueryParams) -> dict[str, Any]:
    texts = [text for text in given.getlist("filter") if text]
    for name, value in given.multi_items():
        for start, sign in CONDITIONS.items():
            if name.startswith(start) and value.strip():
                texts.append(filter_text(name.removeprefix(start), "").removesuffix("=") + sign + value)
    try:
        return parse_filters(_few(texts))
    except UsageError:
        raise Problem("bad_filter") from None


def _few(conditions: list[str]) -> list[str]:
    if len(conditions) > _MOST_CONDITIONS:
        raise Problem("too_many_filters", limit=_MOST_CONDITIONS)
    return conditions


@dataclass(frozen=True)
class SearchRequest:
    text: str
    page: int = 1
    size: int = DEFAULT_SIZE
    literal: bool = False
    prefix: bool = False
    all_words: bool = False
    exclude: tuple[str, ...] = ()
    filters: Mapping[str, Any] = field(default_factory=dict)
    facets: tuple[str, ...] = ()
    sort: str | None = None
    partial: bool = True  # Hits that share only letters are listed even beside others.

    @classmethod
    def of(cls, given: QueryParams) -> "SearchRequest":
        size = number(given, "size", DEFAULT_SIZE, LARGEST_SIZE)
        page = number(given, "page", 1, DEEPEST_HIT // size)
        filters, facets, sort = (
            _filters(given),
            tuple(_few(given.getlist("facet"))),
            given.get("sort") or None,
        )
        text = bounded(
            given.get("q", "") if filters or facets or sort else required(given, "q"), MAX_QUERY_CHARACTERS
        )
        exclude = tuple(word for words in given.getlist("exclude") for word in words.split())
        bounded(" ".join((text, *exclude)), MAX_QUERY_CHARACTERS)
        literal, prefix, all_words = (switch(given, name, default=False) for name in SWITCHES)
        partial = switch(given, "partial", default=True)
        return cls(text, page, size, literal, prefix, all_words, exclude, filters, facets, sort, partial)

    def run(self, index: Index, visibility: Visibility, *, stemming: bool = True) -> Results:
        visibility.check(index, self.columns())
        return index.search(
            self.text,
            self.size,
            self.offset,
            stemming=stemming,
            exclude=self.exclude,
            filters=self.filters,
            facets=self.facets,
            sort=self.sort,
            shown_columns=visibility.named,
            partial=self.partial,
            **{name: getattr(self, name) for name in SWITCHES},
        )

    def passages(self, index: Index, visibility: Visibility, *, stemming: bool = True) -> list[Passage]:
        """This page of the best passages, of shown columns alone."""
        visibility.check(index, self.columns())
        return index.passages(
            self.text,
            self.size,
            self.offset,
            stemming=stemming,
            exclude=self.exclude,
            filters=self.filters,
            shown_columns=visibility.named,
            **{name: getattr(self, name) for name in SWITCHES},
        )

    def columns(self) -> Iterable[str]:
        """Those that it filters, counts or sorts by."""
        return (*self.filters, *self.facets, *([self.sort.removeprefix("-")] if self.sort else []))

    @property
    def offset(self) -> int:
        return (self.page - 1) * self.size

    def listed(self, found: Results) -> int:
        """How many hits there are on all its pages."""
        return found.total if self.partial else (found.total - found.partial_total or found.total)

    def pages(self, total: int) -> int:
        """How many pages of `total` hits can be asked for."""
        return min(-(-total // self.size), DEEPEST_HIT // self.size)
