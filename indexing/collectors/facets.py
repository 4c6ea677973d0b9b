"""Counts a column's commonest values, each in its commonest spelling."""

from collections.abc import Sequence
from typing import NamedTuple

from indexing.collectors.base import Collect, Scope, TermCounts, TopTerms, TotalHits
from indexing.collectors.columns import Column
from indexing.documents import sort_keys
from indexing.documents.values import Scalar
from indexing.results import Count
from indexing.schema import doc_values

MOST_COUNTS = 100  # values of a column
_MOST_SPELLINGS = 10_000  # of those together


class Facet(NamedTuple):
    column: Column
    scope: Scope
    fallback: Scope | None  # is counted in its place, if it has no document


def _commonest(column: Column, scope: Scope) -> TopTerms:
    uncounted = f".*{sort_keys.LONG}" if column.has_long_text else None
    return TopTerms(scope, doc_values.keys(column.name), MOST_COUNTS, exclude=uncounted)


def _spellings(column: Column, counts: TermCounts) -> TopTerms:
    """Of the whole index, so that a value looks the same whatever the query."""
    marks = "|".join(doc_values.mark_of(key) for key, _ in counts)
    return TopTerms(Scope(), doc_values.spellings(column.name), _MOST_SPELLINGS, include=f"({marks}).*")


def _spelt(counts: TermCounts, spellings: TermCounts) -> list[Count]:
    keys = {doc_values.mark_of(key): key for key, _ in counts}
    best: dict[str, tuple[int, str, Scalar]] = {}
    for spelling, uses in spellings:
        key = keys[spelling[: doc_values.MARK_LENGTH]]
        value = doc_values.spelt(key, spelling)
        if key not in best or (-uses, repr(value)) < best[key][:2]:
            best[key] = -uses, repr(value), value
    return [Count(best[key][2], count) for key, count in counts if key in best]  # or a write came between


def count(collect: Collect, facets: Sequence[Facet]) -> list[list[Count]]:
    """The commonest first, and equally common ones in their own order."""
    found: list[TermCounts] = collect([_commonest(column, scope) for column, scope, _ in facets])
    for at, (column, scope, fallback) in enumerate(facets):
        if fallback and not found[at]:
            total, counts = collect([TotalHits(scope), _commonest(column, fallback)])
            found[at] = [] if total else counts
    asked = [_spellings(facet.column, counts) for facet, counts in zip(facets, found, strict=True) if counts]
    spellings = iter(collect(asked))
    return [_spelt(counts, next(spellings)) if counts else [] for counts in found]
