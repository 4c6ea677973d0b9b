"""A search with filters, counts or an order, as rounds of collectors."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from indexing.collectors import columns, facets
from indexing.collectors.base import Collect, Scope, ScoredDocument, TopDocs, TotalHits
from indexing.collectors.columns import Column
from indexing.collectors.conditions import filter_on
from indexing.collectors.sorting import Sort
from indexing.query.filters import Selection
from indexing.query.query import Query
from indexing.results import Count


class Retrieved(NamedTuple):
    total: int
    partial_total: int
    hits: list[ScoredDocument]
    facets: dict[str, list[Count]]


def _direction(sort: str) -> tuple[str, bool]:
    """The column, and whether it descends."""
    if sort.lower().endswith((":asc", ":desc")):
        name, _, way = sort.rpartition(":")
        return name, way.lower() == "desc"
    return sort.removeprefix("-"), sort.startswith("-")


def _columns(collect: Collect, selection: Selection) -> dict[str, Column] | None:
    """By the names that were given; None if the index is empty. A column may be named -x, too."""
    sorts = [selection.sort, _direction(selection.sort)[0]] if selection.sort else []
    named = [*(one.field for one in selection.filters), *selection.facets]
    found = columns.existing(collect, dict.fromkeys(named + sorts))
    needed = named + ([] if selection.sort in found else sorts[1:])
    if unknown := [name for name in needed if name not in found]:
        if not (known := columns.names(collect)):
            return None
        meant = {name: columns.meant_by(name, known) for name in unknown}
        others = columns.existing(collect, set(meant.values()))
        found |= {name: others.get(own, Column(own, False, False)) for name, own in meant.items()}
    return found


def _unfiltered(query: Query) -> Scope:
    """An empty query matches every document that it does not exclude."""
    if query.text.strip():
        return Scope(query)
    return Scope().lacking(query.of_excluded()) if query.excluded else Scope()


def _sorted(
    sort: Sort, tiers: Iterable[tuple[Scope, int, bool]], offset: int, limit: int
) -> list[ScoredDocument]:
    """Each tier has its documents, their number, and whether they are partial hits."""
    hits: list[ScoredDocument] = []
    for scope, total, partial in tiers:
        if (room := min(limit - len(hits), total - offset)) > 0:
            hits += [hit._replace(partial=partial) for hit in sort.page(scope, offset, room)]
        offset = max(0, offset - total)
    return hits


def _with_whole_words(scope: Scope, whole: Query) -> Scope:
    """For counting: the same as `scope.having(whole)`, without the work of matching parts of words."""
    return replace(scope, query=replace(whole, excluded=scope.query.excluded if scope.query else []))


def ranked(collect: Collect, page: TopDocs, *, partial: bool = True) -> Retrieved:
    """By score, in one round. Without `partial`, a second one finds partial hits if there are no others."""
    if page.whole_words and not partial:
        only_whole = page._replace(scope=page.scope.having(page.whole_words), whole_words=None)
        (whole_total, hits), total = collect([only_whole, TotalHits(page.scope)])
        if whole_total or not total:
            return Retrieved(total, max(0, total - whole_total), hits, {})
    whole = [TotalHits(_with_whole_words(page.scope, page.whole_words))] if page.whole_words else []
    (total, hits), *whole_totals = collect([page, *whole])
    return Retrieved(total, max(0, total - whole_totals[0]) if whole else 0, hits, {})


def filtered(collect: Collect, selection: Selection) -> Scope:
    """The documents that pass the filters."""
    found = _columns(collect, selection)
    return Scope(
        None, tuple(filter_on(found[one.field].name, one.choices) for one in selection.filters if found)
    )


def select(
    collect: Collect, query: Query, selection: Selection, offset: int, limit: int, *, partial: bool = True
) -> Retrieved:
    """Without `partial`, the hits are those that have a whole word, unless there are none."""
    found = _columns(collect, selection)
    if found is None:
        return Retrieved(0, 0, [], {name: [] for name in selection.facets})
    start, whole = _unfiltered(query), query.of_whole_words()
    filters = [(one, filter_on(found[one.field].name, one.choices)) for one in selection.filters]

    def passing(counted: Column | None = None) -> Scope:
        kept = (made for one, made in filters if found[one.field] != counted or one.narrows_own_counts)
        return replace(start, filters=(*start.filters, *kept))

    def facet(column: Column) -> facets.Facet:
        """Many documents share some letters with any query, so they count only if nothing else does."""
        scope = passing(column)
        return (
            facets.Facet(column, _with_whole_words(scope, whole), scope)
            if whole
            else facets.Facet(column, scope, None)
        )

    scope = passing()
    if not selection.sort:
        total, partial_total, hits, _ = ranked(
            collect, TopDocs(scope, offset, limit, True, whole), partial=partial
        )
    else:
        name, descending = (selection.sort, False) if selection.sort in found else _direction(selection.sort)
        totals = collect([TotalHits(scope), *([TotalHits(_with_whole_words(scope, whole))] if whole else [])])
        total, partial_total = totals[0], max(0, totals[0] - totals[-1])
        tiers = [(scope, total, False)]
        if whole:
            tiers = [(scope.having(whole), totals[-1], False), (scope.lacking(whole), partial_total, True)]
            tiers = tiers[:1] if totals[-1] and not partial else tiers
        hits = _sorted(Sort(collect, found[name], descending), tiers, offset, limit)
    counts = facets.count(collect, [facet(found[name]) for name in selection.facets])
    return Retrieved(total, partial_total, hits, dict(zip(selection.facets, counts, strict=True)))
