"""The files behind the paths that a user gives, and their documents."""

import hashlib
import os
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from analyzer.errors import InputError
from analyzer.files.textfile import StrPath
from indexing.documents import Document
from indexing.readers import folders, formats, whole
from indexing.readers.documents import documents_of
from indexing.readers.prose.worker import Extractor
from indexing.readers.records import Reading

_READERS = 2  # Raise it when the same file would give other documents, and every file is read again.


def place_of(path: Path) -> str:
    """How an index knows a source, wherever the command was run."""
    return whole.shown_name(path.resolve() if path.is_dir() else path.parent.resolve() / path.name)


def is_gone(place: str) -> bool:
    """False for what merely cannot be reached."""
    try:
        os.lstat(place)
    except OSError as error:
        return isinstance(error, FileNotFoundError | NotADirectoryError)
    return False


@dataclass(frozen=True)
class File:
    path: Path
    inside: Path  # the folder that was given
    place: str
    named: bool  # by the user, and not found in a folder

    def stamp(self, reading: Reading) -> str:
        """It changes when the file does, or the way to read it."""
        state = self.path.stat()
        options = sorted(reading.columns.items()), reading.encoding, reading.sheet, reading.header, str(self.inside)
        seen = _READERS, state.st_size, state.st_mtime_ns, state.st_ctime_ns, options
        return hashlib.sha256(ascii(seen).encode()).hexdigest()[:16]

    def documents(self, kind: str, reading: Reading, extractor: Extractor) -> Iterator[Document]:
        if kind == formats.RECORDS:
            yield from documents_of(formats.file_records(self.path, reading), str(self.path), reading)
            return
        found = whole.extracted(self.path, kind, reading, extractor)
        more = {"path": whole.shown_name(self.inside)} | ({"pages": found.pages} if found.pages else {})
        record = whole.record(self.path, self.inside, kind, found)
        for document in documents_of([record], "", replace(reading, columns={})):
            yield replace(document, source=document.source | more)

    def has_real_ids(self, reading: Reading) -> bool:
        """As far as its first document tells. Whatever is wrong with the file shows when it is read."""
        quietly = replace(reading, notify=lambda _: None, on_bad=lambda _: None)
        with suppress(InputError):
            if formats.kind_of(self.path, quietly, named=self.named) == formats.RECORDS:
                first = next(self.documents(formats.RECORDS, quietly, Extractor()), None)
                return first is not None and not first.weak_id
        return False


def files_of(given: StrPath, reading: Reading, skipped: Path | None) -> Iterator[File | InputError]:
    root = Path(given)
    if not root.is_dir():
        yield File(root, Path(root.name), place_of(root), named=True)
        return
    for path in folders.walk(root, reading.notify, skipped):
        if isinstance(path, InputError):
            yield path
        elif not formats.serves_a_collection(path, root, reading):
            yield File(path, path.relative_to(root), place_of(path), named=False)
