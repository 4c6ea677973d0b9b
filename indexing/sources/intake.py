"""One run of `Index.add`: the documents to write, the ids to remove, and what became of each file."""

import os
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import chain, islice
from pathlib import Path
from typing import Any

from analyzer.errors import InputError, UnavailableError, UsageError
from analyzer.files.textfile import STANDARD_INPUT, StrPath, source_name
from indexing.documents import Document, Origin
from indexing.engines.base import Engine
from indexing.readers import formats, objects, take_documents
from indexing.readers.prose.worker import Extractor
from indexing.readers.records import Reading
from indexing.results import Added
from indexing.sources.files import File, files_of, is_gone, place_of
from indexing.sources.ids import Ids
from indexing.sources.ledger import Ledger

_MOST_NAMED = 100  # errors


def _listed(given: object) -> object:
    """Paths may come from an iterator, as `Path.glob` gives them."""
    if not isinstance(given, Iterator):
        return given
    first = list(islice(given, 1))
    return [*first, *given] if first and isinstance(first[0], os.PathLike) else chain(first, given)


def _paths(given: object) -> list[StrPath]:
    listed: Any = given if isinstance(given, list | tuple | set) else [given]
    if not all(isinstance(one, str | os.PathLike) for one in listed):
        return []
    return sorted(listed, key=str) if isinstance(listed, set) else list(listed)


def _is_stream(path: StrPath) -> bool:
    if path == STANDARD_INPUT:
        return True
    try:
        os.stat(path)
    except OSError as error:
        raise InputError(path, None, f"cannot be read: {error.strerror}") from error
    return not (Path(path).is_file() or Path(path).is_dir())


def _stamped(documents: Iterator[Document], origin: Origin, spoilt: set[str]) -> Iterator[Document]:
    """The last document says how many there are, so a source that arrived in part is read again."""
    last, count = None, 0
    try:
        for document in documents:
            if last:
                yield last.of(last.origin or origin)
            last, count = document, count + 1
    except InputError:
        if last:
            yield last.of(last.origin or origin)
        raise
    if last:
        yield last.of(last.origin or origin._replace(total=None if origin.place in spoilt else count))


class Intake:
    def __init__(self, given: object, reading: Reading, engine: Engine, *, sync: bool, skip: bool) -> None:
        """With `skip`, errors go to `reading.on_bad`."""
        self._reading, self._engine = replace(reading, for_index=True), engine
        self._sync, self._skip = sync, skip
        given = _listed(given)
        paths = _paths(given)
        self._streams: list[object] = [path for path in paths if _is_stream(path)] if paths else [given]
        if sync and self._streams:
            raise UsageError("only files and folders can be kept in sync")
        self._paths = [path for path in paths if path not in self._streams]
        self._files: dict[str, File] = {}
        self._unreachable: list[InputError] = []
        own = None if engine.shared else Path(engine.name).resolve()
        for found in (found for path in self._paths for found in files_of(path, reading, own)):
            if isinstance(found, InputError):
                self._unreachable.append(found)
            else:
                self._files.setdefault(found.place, found)
        # One source stops at its first error. Among several, an error costs only its own file or row.
        self._alone = len(self._files) + len(self._streams) + len(self._unreachable) == 1 and all(
            file.named or (not sync and formats.has_records(file.path)) for file in self._files.values()
        )
        self._ledger, self._extractor = Ledger(), Extractor()
        self._errors: list[InputError] = []
        self._unavailable: dict[str, list[Path]] = {}
        self._spoilt: set[str] = set()  # sources that were not read whole
        self._read_whole: set[str] = set()
        self._unchanged: dict[str, str] = {}  # with their stamps
        self._overwritten: Counter[tuple[str, str]] = Counter()
        self._count = self._removed = self._failed = 0

    def rehearsal(self) -> Iterator[Document]:
        """The documents of a source that stops at its first error, if it can be read twice."""
        if self._skip or not self._alone:
            return
        quietly = replace(self._reading, notify=lambda _: None)
        for file in self._files.values():
            if formats.kind_of(file.path, quietly, named=file.named) == formats.RECORDS:
                yield from file.documents(formats.RECORDS, quietly, self._extractor)
        for stream in self._streams:
            if not isinstance(stream, Iterator | str | os.PathLike):
                yield from take_documents(stream, quietly)

    def _bad(self, error: InputError, place: str = "") -> None:
        self._spoilt.add(place)
        if self._skip:
            self._reading.on_bad(error)
        elif self._alone:
            raise error
        else:
            self._failed += 1
            self._errors += [error] * (len(self._errors) < _MOST_NAMED)

    @contextmanager
    def _contained(self, file: File) -> Iterator[None]:
        try:
            yield
        except (InputError, OSError) as error:
            if self._alone:
                raise
            if isinstance(error, OSError):
                error = InputError(file.path, None, f"cannot be read: {error.strerror}")
            self._bad(error, file.place)
        except UnavailableError as error:
            if self._alone:
                raise UnavailableError(f"{file.path}: {error}") from error
            self._unavailable.setdefault(str(error), []).append(file.path)

    def _is_unchanged(self, file: File) -> bool:
        if file.named or not self._ledger.is_whole(file.place, stamp := file.stamp(self._reading)):
            return False
        self._unchanged[file.place] = stamp
        return True

    def _read(self, file: File, ids: Ids) -> Iterator[Document]:
        reading = replace(self._reading, on_bad=lambda error: self._bad(error, file.place))
        origin, before = Origin(file.place, file.stamp(reading)), self._count
        self._unchanged.pop(file.place, None)
        if not (kind := formats.kind_of(file.path, reading, named=file.named)):
            reading.notify(f"{file.path} is in no format that is read, and is left out")
            return
        documents = file.documents(kind, reading, self._extractor)
        if kind != formats.RECORDS and len(known := list(self._ledger.left(file.place))) == 1:
            # The file keeps its id, even when it is reached from another folder.
            documents = (replace(one, source=one.source | {"id": known[0]}) for one in documents)
        else:
            documents = ids.settled(documents, file.place, str(file.path))
        for document in _stamped(documents, origin, self._spoilt):
            if self._sync or not self._alone:
                self._note(document, file.place)
            self._count += 1
            yield document
        if file.place not in self._spoilt:
            self._read_whole.add(file.place)
            if self._count == before and not self._alone:
                reading.notify(f"{file.path} has no documents")

    def _note(self, document: Document, place: str) -> None:
        if not (document.weak_id or self._alone):
            other = self._ledger.taken_by(document.id) or self._ledger.held_by(document.id)
            if other != place and other in self._files:
                self._overwritten[other, place] += 1
        self._ledger.take(document.id, place)

    def _of_files(self, ids: Ids) -> Iterator[Document]:
        """Real ids go first, so that a row's number or a file's name can make way for them."""
        later = []
        for file in self._files.values():
            with self._contained(file):
                if not self._is_unchanged(file) and (self._alone or file.has_real_ids(self._reading)):
                    yield from self._read(file, ids)
                else:
                    later.append(file)
        for file in later:
            with self._contained(file):
                if self._is_unchanged(file):
                    continue
                if file.place not in self._unchanged or not file.has_real_ids(self._reading):
                    yield from self._read(file, ids)

    def documents(self) -> Iterator[Document]:
        """An engine reads them while it has the index to itself, so nothing changes under the ledger."""
        if self._paths and self._engine.manifest():
            self._ledger.hold(self._engine.origins([place_of(Path(path)) for path in self._paths]))
        ids = Ids(self._engine, self._ledger, self._files, self._reading.notify)
        for error in self._unreachable:
            self._bad(error)
        for stream in self._streams:
            source = source_name(stream) if isinstance(stream, str | os.PathLike) else objects.SOURCE
            given = take_documents(stream, replace(self._reading, on_bad=self._bad))
            for document in ids.settled(given, None, source):
                if not self._alone:
                    self._ledger.take(document.id, source)
                self._count += 1
                yield document
        yield from self._of_files(ids)
        for (first, second), count in self._overwritten.items():
            self._reading.notify(f"{second} replaced {count:,} documents of {first}, which has the same ids")
        for cause, paths in self._unavailable.items():
            self._bad(
                InputError(f"{paths[0]}" + f" and {len(paths) - 1:,} more" * bool(paths[1:]), None, cause)
            )
        if self._paths and not (self._count or self._unchanged or (self._sync and self._ledger.places())):
            self.raise_errors()
            raise InputError(", ".join(map(str, self._paths)), None, "has no documents")

    def gone(self) -> Iterator[str]:
        """With `sync`, and once the documents are read: the ids that their sources no longer have."""
        for place in self._ledger.places() if self._sync else ():
            is_known = place in self._read_whole or place in self._unchanged
            if is_known or (place not in self._files and is_gone(place)):
                for name in self._ledger.left(place, self._unchanged.get(place, "")):
                    self._removed += 1
                    yield name

    def outcome(self) -> Added:
        return Added(self._count, len(self._unchanged), self._removed)

    def raise_errors(self) -> None:
        if not self._errors:
            return
        first, *others = self._errors
        lines = [first.cause, *map(str, others)]
        lines += [f"and {self._failed - _MOST_NAMED:,} more"] * (self._failed > _MOST_NAMED)
        lines += ["The rest is indexed. With --skip-bad, these are listed and are no failure."] * bool(
            self._count or self._unchanged
        )
        raise InputError(first.source, first.line, "\n".join(lines))

    def close(self) -> None:
        self._extractor.close()
        self._ledger.close()
