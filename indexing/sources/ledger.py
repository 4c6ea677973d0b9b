"""What an index held of some sources before a run, and what the run has taken, in bounded memory."""

import sqlite3
from collections.abc import Iterable, Iterator, Mapping

from analyzer.errors import MnsearchError
from indexing.documents.document import Origin
from indexing.sources.stamps import Stamp, decoded

_TABLES = """
PRAGMA cache_size = -8000;
CREATE TABLE held (id TEXT PRIMARY KEY, place TEXT, state TEXT, total INTEGER, stamp TEXT) WITHOUT ROWID;
CREATE INDEX held_by_place ON held (place);
CREATE TABLE taken (id TEXT PRIMARY KEY, place TEXT, stamp TEXT, checksum INTEGER) WITHOUT ROWID;
CREATE TABLE doubted (id TEXT PRIMARY KEY) WITHOUT ROWID;
CREATE TABLE confirmed (id TEXT, place TEXT, PRIMARY KEY (id, place)) WITHOUT ROWID;
"""
_UNTOUCHED = "id NOT IN (SELECT id FROM taken)"


class Ledger:
    def __init__(self) -> None:
        # A database without a name lives in its cache, and past that in a temporary file.
        self._database = sqlite3.connect("", check_same_thread=False)
        self._database.executescript(_TABLES)
        self.moved: dict[str, str] = {}  # each former place, with its present one

    def _run(self, statement: str, values: tuple[object, ...] = ()) -> sqlite3.Cursor:
        try:
            return self._database.execute(statement, values)
        except sqlite3.Error as error:
            raise MnsearchError(f"cannot keep the list of sources in a temporary file: {error}") from error

    def hold(self, origins: Iterable[tuple[str, Origin]]) -> None:
        for name, (place, stamp, total) in origins:
            state = "" if place in self.moved else decoded(stamp).state  # so that its origin is written anew
            row = name, self.moved.get(place, place), state, total, stamp
            self._run("INSERT OR REPLACE INTO held VALUES (?, ?, ?, ?, ?)", row)
            if place in self.moved or decoded(stamp).copies:
                self.doubt(name)

    def move(self, places: Mapping[str, str], origins: Iterable[tuple[str, Origin]]) -> None:
        """Holds the documents of former places under their present ones."""
        self.moved |= places
        self.hold((name, origin) for name, origin in origins if origin.place in places)

    def doubt(self, name: str) -> None:
        """The document's origin may have to be revised after the run."""
        self._run("INSERT OR IGNORE INTO doubted VALUES (?)", (name,))

    def doubted(self) -> Iterator[str]:
        """Without those that the run has taken."""
        return (name for (name,) in self._run(f"SELECT id FROM doubted WHERE {_UNTOUCHED}"))

    def confirm(self, name: str, place: str) -> None:
        """The place still has a copy of another's document."""
        self._run("INSERT OR IGNORE INTO confirmed VALUES (?, ?)", (name, place))

    def is_confirmed(self, name: str, place: str) -> bool:
        """Whether the run has found that copy."""
        return bool(self._run("SELECT 1 FROM confirmed WHERE id = ? AND place = ?", (name, place)).fetchone())

    def stamp(self, place: str) -> Stamp:
        """Of one of the place's documents."""
        found = self._run("SELECT stamp FROM held WHERE place = ? LIMIT 1", (place,)).fetchone()
        return decoded(found[0]) if found else Stamp()

    def is_only_of(self, name: str, place: str) -> bool:
        """Whether the index holds the id for this place, and knows of no copy."""
        found = self._run("SELECT stamp FROM held WHERE id = ? AND place = ?", (name, place)).fetchone()
        return bool(found) and not decoded(found[0]).copies

    def gave(self, name: str, place: str, stamp: str) -> bool:
        """Whether the index held the id for this place and stamp before the run."""
        select = "SELECT 1 FROM held WHERE id = ? AND place = ? AND state = ?"
        return bool(self._run(select, (name, place, stamp)).fetchone())

    def second_id(self, name: str, place: str) -> str | None:
        """The id with a checksum that the place has for this one, from wherever it was then."""
        select = (
            f"SELECT id FROM held WHERE place = ? AND id > ? AND id < ? AND length(id) = ? AND {_UNTOUCHED}"
        )
        found = self._run(select, (place, f"{name}~", f"{name}~g", len(name) + 9)).fetchone()
        return found[0] if found else None

    def has_second_ids(self, place: str) -> bool:
        """Whether any of the place's ids has met another source's."""
        select = "SELECT 1 FROM held WHERE place = ? AND id GLOB ?"
        return bool(self._run(select, (place, "*~" + "[0-9a-f]" * 8)).fetchone())

    def places(self) -> list[str]:
        return [place for (place,) in self._run("SELECT DISTINCT place FROM held")]

    def held_by(self, name: str) -> str | None:
        found = self._run(f"SELECT place FROM held WHERE id = ? AND {_UNTOUCHED}", (name,)).fetchone()
        return found[0] if found else None

    def is_whole(self, place: str, stamp: str) -> bool:
        """Whether the index still has every document that the source gave when it had this stamp."""
        select = f"SELECT count(*), max(total) FROM held WHERE place = ? AND state = ? AND {_UNTOUCHED}"
        count, total = self._run(select, (place, stamp)).fetchone()
        return bool(count == total)

    def left(self, place: str, stamp: str | None = None) -> Iterator[str]:
        """The source's ids that the run has not taken, without those of this stamp."""
        select = f"SELECT id FROM held WHERE place = ? AND state IS NOT ? AND {_UNTOUCHED}"
        return (name for (name,) in self._run(select, (place, stamp)))

    def take(self, name: str, place: str, stamp: str = "", checksum: int = 0) -> None:
        self._run("INSERT OR REPLACE INTO taken VALUES (?, ?, ?, ?)", (name, place, stamp, checksum))

    def taken(self, name: str) -> tuple[Origin, int] | None:
        """The origin and the checksum of the document that the run has written under this id."""
        found = self._run("SELECT place, stamp, checksum FROM taken WHERE id = ?", (name,)).fetchone()
        return (Origin(*found[:2]), found[2]) if found else None

    def taken_by(self, name: str) -> str | None:
        found = self._run("SELECT place FROM taken WHERE id = ?", (name,)).fetchone()
        return found[0] if found else None

    def close(self) -> None:
        self._database.close()
