"""The columns that an index has, and the one that a name stands for."""

from collections.abc import Collection
from typing import NamedTuple

from analyzer.errors import UsageError
from indexing.collectors.base import Collect, Scope, Terms, TopTerms, TotalHits
from indexing.documents import sort_keys
from indexing.schema import doc_values
from indexing.schema.doc_values import NAMES, WITH_DATES, WITH_LONG_TEXT

_MOST = 50_000  # columns that are listed
_MOST_NAMED = 50


class Column(NamedTuple):
    name: str
    has_dates: bool
    has_long_text: bool


def names(collect: Collect) -> list[str]:
    """In alphabetical order."""
    (counts,) = collect([TopTerms(Scope(), NAMES, _MOST, "asc")])
    return sorted((doc_values.name_in(term) for term, _ in counts), key=sort_keys.of_name)


def existing(collect: Collect, wanted: Collection[str]) -> dict[str, Column]:
    """Those that some document has under this very name."""
    paths = NAMES, WITH_DATES, WITH_LONG_TEXT
    asked = [Terms(path, [doc_values.name_term(name)]) for name in wanted for path in paths]
    counts = iter(collect([TotalHits(Scope().having(terms)) for terms in asked]))
    found = zip(wanted, counts, counts, counts, strict=True)
    return {name: Column(name, bool(dates), bool(long)) for name, count, dates, long in found if count}


def meant_by(name: str, known: list[str]) -> str:
    """Case and outer spaces count only where they tell two columns apart."""
    alike = [other for other in known if other.strip().casefold() == name.strip().casefold()]
    if len(alike) == 1:
        return alike[0]
    listed = ", ".join(known[:_MOST_NAMED]) + ", …" * (len(known) > _MOST_NAMED)
    raise UsageError(f"no document has the field '{name}'; the fields are {listed}")
