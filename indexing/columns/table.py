"""The stored fields of an index, read when a search first asks for them and kept until the index changes."""

import threading
from collections import OrderedDict
from collections.abc import Collection, Hashable
from typing import Any

import numpy as np

from indexing.columns.column import Column, Gatherer, Numbers
from indexing.columns.values import key_of
from indexing.engines.base import View
from indexing.query.weighted import Query

_COLUMN_BYTES = 200_000_000
_MATCH_BYTES = 20_000_000
_MOST_QUERIES = 64


class ChangedError(Exception):
    """The index is no longer the one that the table was read from."""


class Table:
    """A row for each document, in the order of their ids, which settles ties alike on every engine."""

    def __init__(self, view: View, wanted: Collection[str]) -> None:
        self.version: Hashable = view.version
        self._lock = threading.Lock()
        self._matches: OrderedDict[str, tuple[Numbers, Numbers]] = OrderedDict()
        gatherers = {name: Gatherer() for name in wanted}
        names: set[str] = set()
        handles, ids = [], []
        for row, (handle, document) in enumerate(view.documents()):
            handles.append(handle)
            ids.append((*key_of(document.id), document.id))
            names.update(document.source)
            for name, gatherer in gatherers.items():
                gatherer.add(row, document.value(name))
        by_id = np.array(sorted(range(len(ids)), key=ids.__getitem__), int)
        self.names = sorted(map(str, names), key=lambda name: (key_of(name), name))
        self.handles = _array(handles)[by_id]
        self._by_handle = np.argsort(self.handles)
        self._sorted = self.handles[self._by_handle]
        places = np.argsort(by_id)
        self._columns = OrderedDict((name, gatherer.column(places)) for name, gatherer in gatherers.items())

    def _rows(self, handles: list[Any]) -> Numbers:
        given = np.array(handles, self._sorted.dtype if len(self._sorted) else object)
        at = np.searchsorted(self._sorted, given)
        if (at >= len(self._sorted)).any() or (self._sorted[at] != given).any():
            raise ChangedError
        return self._by_handle[at].astype(np.int32)

    def columns(self, view: View, names: Collection[str]) -> dict[str, Column]:
        with self._lock:
            if gatherers := {name: Gatherer() for name in names if name not in self._columns}:
                handles = []
                for row, (handle, document) in enumerate(view.documents(gatherers.keys())):
                    handles.append(handle)
                    for name, gatherer in gatherers.items():
                        gatherer.add(row, document.value(name))
                if len(handles) != len(self.handles):
                    raise ChangedError
                places = self._rows(handles)
                self._columns.update((name, gatherer.column(places)) for name, gatherer in gatherers.items())
            for name in names:
                self._columns.move_to_end(name)
            while (
                self._columns.keys() - names and sum(c.bytes for c in self._columns.values()) > _COLUMN_BYTES
            ):
                self._columns.popitem(last=False)
            return {name: self._columns[name] for name in names}

    def matches(self, view: View, query: Query) -> tuple[Numbers, Numbers]:
        """Rows and their scores. They are kept, as people try several filters and pages of one query."""
        if found := self._matches.get(repr(query)):
            return found
        rows, scores = [np.zeros(0, np.int32)], [np.zeros(0)]
        for handles, their_scores in view.matches(query):
            rows.append(self._rows(handles))
            scores.append(np.array(their_scores, float))
        found = np.concatenate(rows), np.concatenate(scores)
        with self._lock:
            kept = self._matches
            while kept and (
                len(kept) >= _MOST_QUERIES
                or sum(a.nbytes + b.nbytes for a, b in kept.values()) > _MATCH_BYTES
            ):
                kept.popitem(last=False)
            kept[repr(query)] = found
        return found


def _array(handles: list[Any]) -> Numbers:
    return np.array(handles, object if handles and isinstance(handles[0], str) else np.int64)
