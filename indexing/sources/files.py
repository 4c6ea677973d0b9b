"""The files behind the paths that a user gives, and their documents."""

import hashlib
import os
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from analyzer.errors import InputError
from analyzer.files.textfile import StrPath
from indexing.documents.document import Document, Notes
from indexing.readers import folders, formats
from indexing.readers.documents import documents_of
from indexing.readers.prose import document as prose
from indexing.readers.prose.extractor import Extractor
from indexing.readers.records import ReadOptions
from indexing.sources.counting import with_counts_weak

_READERS = 3  # Raise it when the same file would give other documents, and every file is read again.


def place_of(path: Path) -> str:
    """How an index knows a source, wherever the command was run."""
    return prose.shown_name(path.resolve() if path.is_dir() else path.parent.resolve() / path.name)


def _checksum(seen: object) -> str:
    return hashlib.sha256(ascii(seen).encode()).hexdigest()[:16]


@dataclass(frozen=True)
class File:
    path: Path
    inside: Path  # the folder that was given
    place: str
    named: bool  # by the user, and not found in a folder
    mount: str = ""  # as in `Stamp`

    def _state(self, options: ReadOptions, readers: int) -> str:
        state = self.path.stat()
        header = [options.header] if readers > 1 else []
        settings = sorted(options.columns.items()), options.encoding, options.sheet, *header, str(self.inside)
        return _checksum((readers, state.st_size, state.st_mtime_ns, state.st_ctime_ns, settings))

    def stamp(self, options: ReadOptions) -> str:
        """It changes when the file does, or the way to read it."""
        return self._state(options, _READERS)

    def had_state(self, state: str, options: ReadOptions) -> bool:
        """Whether this or an earlier release gave that stamp to the file as it is now."""
        with suppress(OSError):
            return any(self._state(options, readers) == state for readers in range(1, _READERS + 1))
        return False

    def kind(self, options: ReadOptions) -> str | None:
        """As `formats.kind_of` tells it."""
        return formats.kind_of(self.path, options, named=self.named)

    def is_read(self, options: ReadOptions) -> bool:
        """Whether it is in a format that is read, or may be."""
        with suppress(InputError, OSError):
            return self.kind(options) is not None
        return True

    def documents(
        self, kind: str, options: ReadOptions, extractor: Extractor, *, counts: bool = False
    ) -> Iterator[Document]:
        """With `counts`, a column such as дугаар is known to count its rows."""
        if kind == formats.RECORDS:
            rows = documents_of(formats.file_records(self.path, options), str(self.path), options)
            yield from with_counts_weak(rows, known=counts)
            return
        found = prose.extracted(self.path, kind, options, extractor)
        more = {"path": prose.shown_name(self.inside)} | ({"pages": found.pages} if found.pages else {})
        record = prose.record(self.path, self.inside, kind, found)
        for document in documents_of([record], "", replace(options, columns={})):
            yield replace(document, source=document.source | more, notes=Notes(headings=found.headings))

    def has_real_ids(self, options: ReadOptions) -> bool:
        """As far as its first document tells. Whatever is wrong with the file shows when it is read."""
        quiet_options = replace(options, notify=lambda _: None, on_bad=lambda _: None)
        with suppress(InputError):
            if formats.kind_of(self.path, quiet_options, named=self.named) == formats.RECORDS:
                first = next(self.documents(formats.RECORDS, quiet_options, Extractor()), None)
                return first is not None and not first.weak_id
        return False


def files_of(given: StrPath, options: ReadOptions, skipped: Path | None) -> Iterator[File | InputError]:
    root = Path(given)
    if not root.is_dir():
        yield File(root, Path(root.name), place_of(root), named=True)
        return

    @cache
    def mount_of(folder: Path) -> str:
        if folder == root:
            return ""
        return place_of(folder) if os.path.ismount(folder) else mount_of(folder.parent)

    for path in folders.walk(root, options.notify, skipped):
        if isinstance(path, InputError):
            yield path
        elif not formats.serves_a_collection(path, root, options):
            yield File(path, path.relative_to(root), place_of(path), named=False, mount=mount_of(path.parent))
