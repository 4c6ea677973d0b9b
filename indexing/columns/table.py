"""The stored fields of an index, read when a search first asks for them and kept until the index changes."""

import threading
from collections.abc import Collection, Hashable, Iterator
from typing import Any

import numpy as np

from indexing.columns.column import Column, Gatherer, Numbers
from indexing.documents.document import Document
from indexing.documents.values import key_of
from indexing.engines.base import View
from indexing.query.query import Query
from indexing.recent import Recent

_COLUMN_BYTES = 200_000_000
_MATCH_BYTES = 32_000_000
_QUERY_BYTES = 1000  # beside its text and its arrays


def _gathering(view: View, gatherers: dict[str, Gatherer]) -> Iterator[tuple[Any, Document]]:
    for row, (handle, document) in enumerate(view.documents(gatherers.keys())):
        for name, gatherer in gatherers.items():
            gatherer.add(row, document.value(name))
        yield handle, document


class Table:
    """A row for each document, in the order of their ids, which settles ties alike on every engine."""

    def __init__(self, view: View, wanted: Collection[str]) -> None:
        self.version: Hashable = view.version
        self._reading = threading.Lock()
        self._columns: Recent[Column] = Recent(_COLUMN_BYTES)
        self._matches: Recent[tuple[Numbers, Numbers]] = Recent(_MATCH_BYTES)
        gatherers = {name: Gatherer() for name in wanted}
        names: set[str] = set()
        handles, ids = [], []
        for handle, document in _gathering(view, gatherers):
            handles.append(handle)
            ids.append(name.rjust(20) if (name := document.id).isdigit() else name)  # 9 comes before 10.
            names.update(document.source)
        by_id = np.argsort(np.array(ids, object))
        self.names = sorted(names, key=lambda name: (key_of(name), name))
        self.handles = np.array(handles, int if handles and isinstance(handles[0], int) else object)[by_id]
        self._by_handle = np.argsort(self.handles).astype(np.int32)
        self._sorted = self.handles[self._by_handle]
        self._keep(gatherers, np.argsort(by_id))

    def _rows(self, handles: list[Any]) -> Numbers:
        """-1 for a document that reached a server after the table was read. The next search has it."""
        given = np.array(handles, self._sorted.dtype)
        at = np.searchsorted(self._sorted, given).clip(max=len(self._sorted) - 1)
        return np.where(self._sorted[at] == given, self._by_handle[at], -1)

    def _keep(self, gatherers: dict[str, Gatherer], rows: Numbers) -> dict[str, Column]:
        columns = {name: gatherer.column(rows, len(self.handles)) for name, gatherer in gatherers.items()}
        for name, column in columns.items():
            self._columns.keep(name, column, min(column.bytes, _COLUMN_BYTES // 2))  # Even a huge one stays.
        return columns

    def _kept(self, names: Collection[str]) -> dict[str, Column]:
        return {name: column for name in names if (column := self._columns.get(name))}

    def columns(self, view: View, names: Collection[str]) -> dict[str, Column]:
        columns = self._kept(names)
        if len(columns) < len(names):
            with self._reading:
                columns |= self._kept(names)
                if gatherers := {name: Gatherer() for name in names if name not in columns}:
                    rows = self._rows([handle for handle, _ in _gathering(view, gatherers)])
                    columns |= self._keep(gatherers, rows)
        return columns

    def matches(self, view: View, query: Query) -> tuple[Numbers, Numbers]:
        """Rows and their scores. They are kept, as people try several filters and pages of one query."""
        if found := self._matches.get(key := repr(query)):
            return found
        parts = [(self._rows(handles), np.array(scores, float)) for handles, scores in view.matches(query)]
        rows, scores = map(np.concatenate, zip((np.zeros(0, np.int32), np.zeros(0)), *parts, strict=True))
        found = rows[rows >= 0], scores[rows >= 0]
        self._matches.keep(key, found, rows.nbytes + scores.nbytes + 2 * len(key) + _QUERY_BYTES)
        return found
