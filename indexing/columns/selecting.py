"""A search with filters, counts or an order: the engine finds and scores, and the table does the rest."""

import threading
from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from analyzer.errors import UsageError
from indexing.columns.column import Mask, Numbers
from indexing.columns.table import Table
from indexing.engines.base import Engine, Hit, View
from indexing.query.filters import Selection
from indexing.query.query import Query
from indexing.results import Count

MOST_COUNTS = 100  # values of a field
_MOST_NAMED = 50


class Selected(NamedTuple):
    total: int
    partial_total: int
    hits: list[Hit]
    facets: dict[str, list[Count]]


def _named(name: str, names: list[str]) -> str:
    """The field that is meant. Case and outer spaces count only where they tell two apart."""
    if name in names:
        return name
    alike = [other for other in names if other.strip().casefold() == name.strip().casefold()]
    if len(alike) == 1:
        return alike[0]
    listed = ", ".join(names[:_MOST_NAMED]) + ", …" * (len(names) > _MOST_NAMED)
    raise UsageError(f"no document has the field '{name}'; the fields are {listed}")


def _direction(sort: str) -> tuple[str, bool]:
    """The field, and whether it descends."""
    if sort.lower().endswith((":asc", ":desc")):
        name, _, way = sort.rpartition(":")
        return name, way.lower() == "desc"
    return sort.removeprefix("-"), sort.startswith("-")


def _excluded(query: Query) -> Query:
    """Finds the documents that a query rules out."""
    first, *others = query.excluded
    return Query(
        "", {}, {}, {"": first}, query.phrase_field, query.by_plugin, rephrased={"": [first, *others]}
    )


class Selector:
    """Of one index. Any number of threads may share it."""

    def __init__(self, engine: Engine) -> None:
        self._engine, self._reading = engine, threading.Lock()
        self._table: Table | None = None

    def _table_of(self, view: View, wanted: Collection[str]) -> Table:
        with self._reading:  # One thread reads the documents, and the others wait.
            if self._table is None or self._table.version != view.version:
                self._table = None  # It makes room for the next.
                self._table = Table(view, wanted)
            return self._table

    def names(self) -> list[str]:
        with self._engine.view() as view:
            return list(self._table_of(view, ()).names)

    def select(self, query: Query, whole: Query | None, selection: Selection, page: slice) -> Selected:
        """`whole` finds the matches that have a whole word, if not all do. An empty query finds all."""
        wanted = {*(condition.field for condition in selection.conditions), *selection.facets}
        wanted |= {_direction(selection.sort)[0]} if selection.sort else set()
        with self._engine.view() as view:
            return _select(view, self._table_of(view, wanted), query, whole, selection, page)


def _matches(view: View, table: Table, query: Query) -> tuple[Mask, Numbers]:
    found, scores = np.zeros(len(table.handles), bool), np.zeros(len(table.handles))
    if query.text.strip():
        rows, their_scores = table.matches(view, query)
        found[rows], scores[rows] = True, their_scores
    else:
        found[:] = True
        if query.excluded:
            found[table.matches(view, _excluded(query))[0]] = False
    return found, scores


def _select(
    view: View, table: Table, query: Query, whole_query: Query | None, selection: Selection, page: slice
) -> Selected:
    if not len(table.handles):
        return Selected(0, 0, [], {name: [] for name in selection.facets})
    conditions = [replace(one, field=_named(one.field, table.names)) for one in selection.conditions]
    facets = {name: _named(name, table.names) for name in selection.facets}
    sort, descending = None, False
    if selection.sort:
        sort, descending = (
            (selection.sort, False) if selection.sort in table.names else _direction(selection.sort)
        )
        sort = _named(sort, table.names)
    columns = table.columns(
        view, {*(one.field for one in conditions), *facets.values(), *filter(None, [sort])}
    )

    found, scores = _matches(view, table, query)
    whole = _matches(view, table, whole_query)[0] if whole_query else found
    masks = [(one, columns[one.field].having(one.choices)) for one in conditions]

    def passing(counted: str | None = None) -> Mask:
        rows = found.copy()
        for condition, mask in masks:
            if condition.field != counted or condition.narrows_own_counts:
                rows &= mask
        return rows

    def counts(field: str) -> list[Count]:
        """Most documents share some letters with any query, so they count only if nothing else does."""
        rows = passing(field)
        return columns[field].counts(rows & whole if (rows & whole).any() else rows, MOST_COUNTS)

    rows = np.flatnonzero(passing())
    keys = [-scores[rows]]
    if sort:
        keys += [columns[sort].order(descending=descending)[rows], ~whole[rows]]
    shown = rows[np.lexsort(keys)[page]]
    documents = view.get(table.handles[shown].tolist())
    hits = [Hit(d, float(scores[row])) for d, row in zip(documents, shown, strict=True) if d]
    partial_total = int((~whole[rows]).sum())
    return Selected(len(rows), partial_total, hits, {name: counts(field) for name, field in facets.items()})
