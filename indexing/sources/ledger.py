"""What an index held of some sources before a run, and what the run has taken, in bounded memory."""

import sqlite3
from collections.abc import Iterable, Iterator

from analyzer.errors import MnsearchError
from indexing.documents import Origin

_TABLES = """
PRAGMA cache_size = -8000;
CREATE TABLE held (id TEXT PRIMARY KEY, place TEXT, stamp TEXT, total INTEGER) WITHOUT ROWID;
CREATE INDEX held_by_place ON held (place);
CREATE TABLE taken (id TEXT PRIMARY KEY, place TEXT) WITHOUT ROWID;
"""
_UNTOUCHED = "id NOT IN (SELECT id FROM taken)"


class Ledger:
    def __init__(self) -> None:
        # A database without a name lives in its cache, and past that in a temporary file.
        self._database = sqlite3.connect("", check_same_thread=False)
        self._database.executescript(_TABLES)

    def _run(self, statement: str, values: tuple[object, ...] = ()) -> sqlite3.Cursor:
        try:
            return self._database.execute(statement, values)
        except sqlite3.Error as error:
            raise MnsearchError(f"cannot keep the list of sources in a temporary file: {error}") from error

    def hold(self, origins: Iterable[tuple[str, Origin]]) -> None:
        for name, origin in origins:
            self._run("INSERT OR REPLACE INTO held VALUES (?, ?, ?, ?)", (name, *origin))

    def places(self) -> list[str]:
        return [place for (place,) in self._run("SELECT DISTINCT place FROM held")]

    def held_by(self, name: str) -> str | None:
        found = self._run(f"SELECT place FROM held WHERE id = ? AND {_UNTOUCHED}", (name,)).fetchone()
        return found[0] if found else None

    def is_whole(self, place: str, stamp: str) -> bool:
        """Whether the index still has every document that the source gave when it had this stamp."""
        select = f"SELECT count(*), max(total) FROM held WHERE place = ? AND stamp = ? AND {_UNTOUCHED}"
        count, total = self._run(select, (place, stamp)).fetchone()
        return bool(count == total)

    def left(self, place: str, stamp: str = "") -> Iterator[str]:
        """The source's ids that the run has not taken, without those of this stamp."""
        select = f"SELECT id FROM held WHERE place = ? AND stamp != ? AND {_UNTOUCHED}"
        return (name for (name,) in self._run(select, (place, stamp)))

    def take(self, name: str, place: str) -> None:
        self._run("INSERT OR REPLACE INTO taken VALUES (?, ?)", (name, place))

    def taken_by(self, name: str) -> str | None:
        found = self._run("SELECT place FROM taken WHERE id = ?", (name,)).fetchone()
        return found[0] if found else None

    def close(self) -> None:
        self._database.close()
