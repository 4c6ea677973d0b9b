"""The folder of an embedded index: source documents in SQLite, and one generation of term files.

A writer fills a new generation beside the current one, then commits the documents and the
generation's name in one transaction. Until then readers see the last good index, so a bad row, a
full disk or a kill loses nothing.
"""

import errno
import json
import os
import shutil
import sqlite3
import threading
import uuid
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from copy import deepcopy
from functools import partial
from pathlib import Path
from typing import Any

import zstandard
from cachetools import LRUCache

from indexing.documents.document import Document
from indexing.engines.base import EngineError, Manifest, NoIndexError
from indexing.engines.folders.disk import is_nearly_full, is_writable, sqlite_uri
from indexing.engines.folders.sources import Sources

_LARGE = 20_000  # bytes. Decoding a larger hit takes longer than finding it, so the latest are kept.
_DECODED_BYTES = 64_000_000
_PACKED_FROM = 3  # the format from which documents are compressed,
_SHORTEST_PACKED = 300  # if they have this many bytes
_DATABASE = "documents.sqlite"
_GENERATION = "terms-"
_NO_ROOM = ("SQLITE_CANTOPEN", "SQLITE_READONLY", "SQLITE_IOERR", "SQLITE_FULL")
_TABLES = (
    "CREATE TABLE IF NOT EXISTS state (engine TEXT, generation TEXT, manifest TEXT)",
    "CREATE TABLE IF NOT EXISTS documents "
    "(number INTEGER PRIMARY KEY AUTOINCREMENT, id TEXT UNIQUE, source BLOB)",
)


def _unpacked(stored: bytes) -> bytes:
    """A document is JSON, as it is or compressed."""
    return zstandard.decompress(stored) if stored[:4] == zstandard.FRAME_HEADER else stored


class _Decoded:
    """The latest large hits, by their generation and number. Any number of threads may share it."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._kept: LRUCache[object, tuple[dict[str, Any], int]] = LRUCache(
            _DECODED_BYTES, lambda kept: kept[1]
        )

    def source(self, key: object, stored: Callable[[], bytes]) -> dict[str, Any]:
        with self._lock:
            source, _ = self._kept.get(key) or (None, 0)
        if source is None:
            source = dict(json.loads(data := stored()))
            if not _LARGE <= len(data) <= _DECODED_BYTES:
                return source
            with self._lock:
                self._kept[key] = source, len(data)
        return deepcopy(source)  # A caller may change it. Its texts are shared, not copied.


class Transaction:
    """The index as one transaction sees it. Term files know a document by its number."""

    def __init__(self, folder: Path, database: sqlite3.Connection, engine: str, decoded: _Decoded) -> None:
        self._database, self._decoded = database, decoded
        self._packer: zstandard.ZstdCompressor | None = None
        self.sources = Sources(database, str(folder))
        self.manifest: Manifest | None = None
        self.generation = folder / _GENERATION
        made = database.execute("SELECT 1 FROM sqlite_master WHERE name = 'state'").fetchone()
        if made and (state := database.execute("SELECT engine, generation, manifest FROM state").fetchone()):
            self.manifest = Manifest.from_json(json.loads(state[2]), str(folder))
            self.generation = folder / state[1]
            if state[0] != engine:
                raise EngineError(f"{folder} was made with --engine {state[0]}, not {engine}")

    def get(self, numbers: Sequence[int]) -> list[Document]:
        sources = (self._decoded.source((self.generation.name, n), partial(self._stored, n)) for n in numbers)
        return list(map(Document.from_record, sources))

    def _stored(self, number: int) -> bytes:
        (stored,) = self._database.execute(
            "SELECT source FROM documents WHERE number = ?", (number,)
        ).fetchone()
        return _unpacked(stored)

    def number(self, name: str) -> int | None:
        found = self._database.execute("SELECT number FROM documents WHERE id = ?", (name,)).fetchone()
        return int(found[0]) if found else None

    def find(self, name: str) -> Document | None:
        found = self._database.execute("SELECT source FROM documents WHERE id = ?", (name,)).fetchone()
        return Document.from_record(json.loads(_unpacked(found[0]))) if found else None

    def count(self) -> int:
        return int(self._database.execute("SELECT count(*) FROM documents").fetchone()[0])

    def ids(self) -> dict[int, str]:
        return dict(self._database.execute("SELECT number, id FROM documents"))

    def documents(self) -> Iterator[tuple[int, Document]]:
        for number, source in self._database.execute("SELECT number, source FROM documents ORDER BY number"):
            yield number, Document.from_record(json.loads(_unpacked(source)))

    def write_in(self, format: int) -> None:
        """An earlier release must be able to read an index that goes back to its format."""
        self._packer = zstandard.ZstdCompressor(1) if format >= _PACKED_FROM else None
        if self.manifest and format < _PACKED_FROM <= self.manifest.format:
            self._database.create_function("unpacked", 1, _unpacked)
            self._database.execute("UPDATE documents SET source = unpacked(source)")

    def remove(self, name: str) -> int | None:
        """The number that the document had, if it was there."""
        if (number := self.number(name)) is not None:
            self._database.execute("DELETE FROM documents WHERE number = ?", (number,))
        return number

    def put(self, document: Document) -> int:
        """The document's number, which no other has had."""
        stored = document.stored
        if self._packer and len(stored) >= _SHORTEST_PACKED:
            stored = self._packer.compress(stored)
        row = document.id, stored
        return self._database.execute("INSERT INTO documents (id, source) VALUES (?, ?)", row).lastrowid or 0


class Store:
    def __init__(self, folder: Path, engine: str) -> None:
        self.folder, self._engine = folder, engine
        self._decoded = _Decoded()

    def close(self) -> None:
        self._decoded = _Decoded()

    def exists(self) -> bool:
        return (self.folder / _DATABASE).is_file()

    def _connect(self, options: str = "") -> sqlite3.Connection:
        address = sqlite_uri((self.folder / _DATABASE).absolute()) + options
        return sqlite3.connect(address, isolation_level=None, timeout=2, uri=True)

    def _connect_to_read(self) -> sqlite3.Connection:
        """Even a reader makes files beside the database, which a full or read-only disk refuses."""
        log = self.folder / f"{_DATABASE}-wal"
        if not os.access(self.folder, os.W_OK) and not log.exists():
            return self._connect("?immutable=1")
        database = self._connect()
        try:
            database.execute("PRAGMA schema_version")
        except sqlite3.Error as error:
            database.close()
            if not error.sqlite_errorname.startswith(_NO_ROOM):
                raise
        else:
            return database
        with suppress(FileNotFoundError):
            if log.stat().st_size:
                # The log has changes. With the database to itself, a reader keeps the log's index in memory.
                database = self._connect()
                database.execute("PRAGMA locking_mode = EXCLUSIVE")
                return database
        return self._connect("?immutable=1")

    @contextmanager
    def _database(self, *, writing: bool = False) -> Iterator[sqlite3.Connection]:
        try:
            with closing(self._connect() if writing else self._connect_to_read()) as database:
                yield database
        except sqlite3.Error as error:
            if getattr(error, "sqlite_errorname", "").startswith("SQLITE_BUSY"):
                raise EngineError(
                    f"{self.folder} is being written by another process; try again when it ends"
                ) from error
            is_full = isinstance(error, sqlite3.OperationalError) and is_nearly_full(self.folder)
            raise EngineError(
                f"{self.folder / _DATABASE}: {error}" + "; the disk is full" * is_full
            ) from error
        except zstandard.ZstdError as error:
            raise EngineError(f"{self.folder / _DATABASE} is damaged: {error}") from error

    def manifest(self) -> Manifest | None:
        if not self.exists():
            return None
        with self.reading() as transaction:
            return transaction.manifest

    @contextmanager
    def reading(self) -> Iterator[Transaction]:
        if not self.exists():
            raise NoIndexError.at(self.folder)
        with self._database() as database:
            database.execute("BEGIN")
            yield Transaction(self.folder, database, self._engine, self._decoded)

    @contextmanager
    def writing(self, manifest: Manifest, *, fresh: bool = False) -> Iterator[Transaction]:
        """Yields the new state. Its generation starts empty if `fresh`, else as the current one."""
        made = [folder for folder in (self.folder, *self.folder.parents) if not folder.exists()]
        self._claim()
        with self._database(writing=True) as database:
            # Finding a page in the log slows as the log grows, so pages are large and cached.
            for pragma in ("page_size = 32768", "cache_size = -32000", "journal_mode = WAL"):
                database.execute(f"PRAGMA {pragma}")
            database.execute("BEGIN IMMEDIATE")
            for table in _TABLES:
                database.execute(table)
            transaction = Transaction(self.folder, database, self._engine, self._decoded)
            if transaction.manifest and transaction.manifest != manifest and not fresh:
                raise EngineError(f"{self.folder} was made with other rules; run `mnsearch reindex` first")
            current = transaction.generation
            for leftover in set(self.folder.glob(_GENERATION + "*")) - {current}:
                shutil.rmtree(leftover, ignore_errors=True)
            transaction.generation = self.folder / (_GENERATION + uuid.uuid4().hex[:12])
            try:
                transaction.generation.mkdir()
                transaction.write_in(manifest.format)
                if transaction.manifest and not fresh:
                    _share_files(current, transaction.generation)
                yield transaction
                database.execute("DELETE FROM state")
                state = (self._engine, transaction.generation.name, json.dumps(manifest.to_json()))
                database.execute("INSERT INTO state VALUES (?, ?, ?)", state)
            except BaseException as error:
                self._take_back(database, transaction, made)
                if isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT):
                    raise EngineError(f"cannot write to {self.folder}: {error.strerror}") from error
                raise
            try:
                database.execute("COMMIT")
            except sqlite3.Error:  # but no interrupt, which may come after the commit
                self._take_back(database, transaction, made)
                raise
            shutil.rmtree(current, ignore_errors=True)

    def _take_back(self, database: sqlite3.Connection, transaction: Transaction, made: list[Path]) -> None:
        """Gives back the space of a failed run: its term files, and the log, which a reader may keep open."""
        shutil.rmtree(transaction.generation, ignore_errors=True)
        with suppress(sqlite3.Error):
            database.rollback()
            database.execute("PRAGMA wal_checkpoint(TRUNCATE)")
        if transaction.manifest is None:
            database.close()
            self._abandon(made)

    def _abandon(self, made: list[Path]) -> None:
        """A first run that fails leaves nothing, and removes the folders that it made."""
        with suppress(OSError):
            for file in self.folder.glob(_DATABASE + "*"):
                file.unlink()
            for folder in made:
                folder.rmdir()

    def _claim(self) -> None:
        if self.folder.is_file() or (
            self.folder.is_dir() and any(self.folder.iterdir()) and not (self.folder / _DATABASE).exists()
        ):
            raise EngineError(f"{self.folder} exists and is not an index of ours; name a new or empty folder")
        self.folder.mkdir(parents=True, exist_ok=True)
        if not is_writable(self.folder):
            raise EngineError(f"{self.folder} is read-only, so it cannot be changed or rebuilt")


def _share_files(source: Path, target: Path) -> None:
    """Engines never change a file that they have written, so generations can share them."""
    for file in source.iterdir() if source.is_dir() else ():
        if file.is_dir():
            (target / file.name).mkdir()
            _share_files(file, target / file.name)
        elif file.suffix != ".lock":
            try:
                os.link(file, target / file.name)
            except OSError:
                shutil.copy2(file, target)
