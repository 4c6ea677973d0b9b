"""Which file each document of a folder's index came from.

A file's documents get consecutive numbers, so one row covers them. No number is used twice, so a row stays
true when the first release, which knows nothing of this table, replaces or deletes a document.
"""

import sqlite3
from collections.abc import Iterable, Iterator, Sequence

from indexing.documents.document import Document, Origin
from indexing.documents.places import inside
from indexing.engines.base import EngineError

_TABLE = "sources_1"  # The name has the version.
_MAKE = (
    f"CREATE TABLE IF NOT EXISTS {_TABLE} "
    "(last INTEGER PRIMARY KEY, first INTEGER, place TEXT, stamp TEXT, total INTEGER)",
    f"CREATE INDEX IF NOT EXISTS by_place_1 ON {_TABLE} (place)",
)


class Sources:
    def __init__(self, database: sqlite3.Connection, index: str) -> None:
        self._run, self._index = database.execute, index
        self._found = False

    def _exist(self) -> bool:
        if not self._found:
            select = "SELECT name FROM sqlite_master WHERE type = 'table' AND name GLOB 'sources_*'"
            for (name,) in self._run(select).fetchall():
                if name != _TABLE:
                    raise EngineError(
                        f"{self._index} has {name}, from a later release; upgrade mongolian-search"
                    )
                self._found = True
        return self._found

    def origin(self, name: str) -> Origin | None:
        select = (
            f"SELECT first <= number, place, stamp, total FROM documents CROSS JOIN {_TABLE} "
            f"WHERE id = ? AND last = (SELECT min(last) FROM {_TABLE} WHERE last >= number)"
        )
        found = self._run(select, (name,)).fetchone() if self._exist() else None
        return Origin(*found[1:]) if found and found[0] else None

    def within(self, places: Sequence[str]) -> Iterator[tuple[str, Origin]]:
        select = (
            f"SELECT id, place, stamp, total FROM {_TABLE} CROSS JOIN documents "
            "WHERE number BETWEEN first AND last AND (place = ? OR (place >= ? AND place < ?))"
        )
        for place in places if self._exist() else ():
            start = inside(place)
            for name, *origin in self._run(select, (place, start, start + "\U0010ffff")):
                yield name, Origin(*origin)

    def noting(self, documents: Iterable[Document]) -> Iterator[Document]:
        """Each must be stored, in this order."""
        used = self._run("SELECT seq FROM sqlite_sequence WHERE name = 'documents'").fetchone()
        first = number = used[0] + 1 if used else 1
        current: Origin | None = None
        for document in documents:
            origin = document.origin
            if origin is not current:
                if not (origin and current and origin[:2] == current[:2] and not current.total):
                    self._record(first, number - 1, current)
                    first = number
                current = origin
            number += 1
            yield document
        self._record(first, number - 1, current)
        if self._exist():
            self._run(
                f"DELETE FROM {_TABLE} WHERE last < ? AND NOT EXISTS "
                "(SELECT 1 FROM documents WHERE number BETWEEN first AND last)",
                (used[0] + 1 if used else 1,),
            )

    def _record(self, first: int, last: int, origin: Origin | None) -> None:
        if origin:
            for statement in () if self._exist() else _MAKE:
                self._run(statement)
            self._run(f"INSERT INTO {_TABLE} VALUES (?, ?, ?, ?, ?)", (last, first, *origin))
