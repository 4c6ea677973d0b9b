"""Finds an id that a file gives twice, in memory that does not grow with the file."""

import sqlite3

from analyzer.errors import MnsearchError


class DuplicateIds:
    def __init__(self) -> None:
        # A database without a name lives in its cache, and past that in a temporary file.
        self._database = sqlite3.connect("", check_same_thread=False)
        self._database.execute("PRAGMA cache_size = -8000")
        self._database.execute("CREATE TABLE seen (id TEXT PRIMARY KEY, line INTEGER) WITHOUT ROWID")

    def add(self, name: str, line: int | None) -> None:
        """Raises ValueError for an id that was added before."""
        try:
            if self._database.execute("INSERT OR IGNORE INTO seen VALUES (?, ?)", (name, line)).rowcount:
                return
            (first,) = self._database.execute("SELECT line FROM seen WHERE id = ?", (name,)).fetchone()
        except sqlite3.Error as error:
            raise MnsearchError(f"cannot keep the list of ids in a temporary file: {error}") from error
        raise ValueError(f"duplicate id '{name}'" + (f", first on line {first}" if first else ""))

    def close(self) -> None:
        self._database.close()
