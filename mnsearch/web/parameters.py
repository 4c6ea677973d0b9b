"""Checks of what a request asks for, shared by the page and the API."""

from collections.abc import Mapping
from dataclasses import dataclass

from starlette.datastructures import QueryParams

from analyzer.files.limits import QUERY_CHARACTERS
from mnsearch import Index, Results
from mnsearch.web.problems import Problem

DEFAULT_SIZE = 10
LARGEST_SIZE = 100
DEEPEST_HIT = 10_000  # Elasticsearch and OpenSearch page no deeper.

SWITCHES = ("literal", "prefix", "all_words")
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


@dataclass(frozen=True)
class Search:
    text: str
    page: int = 1
    size: int = DEFAULT_SIZE
    literal: bool = False
    prefix: bool = False
    all_words: bool = False
    exclude: tuple[str, ...] = ()

    @classmethod
    def of(cls, given: QueryParams) -> "Search":
        size = number(given, "size", DEFAULT_SIZE, LARGEST_SIZE)
        page = number(given, "page", 1, DEEPEST_HIT // size)
        text = bounded(required(given, "q"), QUERY_CHARACTERS)
        exclude = tuple(word for words in given.getlist("exclude") for word in words.split())
        bounded(" ".join((text, *exclude)), QUERY_CHARACTERS)
        literal, prefix, all_words = (switch(given, name, default=False) for name in SWITCHES)
        return cls(text, page, size, literal, prefix, all_words, exclude)

    def run(self, index: Index, *, stemming: bool = True) -> Results:
        switches = {name: getattr(self, name) for name in SWITCHES}
        return index.search(
            self.text, self.size, self.offset, stemming=stemming, exclude=self.exclude, **switches
        )

    @property
    def offset(self) -> int:
        return (self.page - 1) * self.size

    def pages(self, total: int) -> int:
        """How many pages of `total` hits can be asked for."""
        return min(-(-total // self.size), DEEPEST_HIT // self.size)
