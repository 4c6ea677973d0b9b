"""One run of `Index.add`: the documents to write, the ids to remove, and what became of each file."""

import os
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache
from itertools import chain, islice
from pathlib import Path
from typing import Any

from analyzer.errors import InputError, UnavailableError, UsageError
from analyzer.files.textfile import STANDARD_INPUT, StrPath, source_name
from indexing.documents.document import Document, Origin
from indexing.documents.places import EVERYWHERE, inside, is_deleted, is_gone
from indexing.engines.base import Engine
from indexing.readers import formats, objects, take_documents
from indexing.readers.prose.extractor import Extractor
from indexing.readers.records import ReadOptions
from indexing.results import Added
from indexing.sources.copies import Copies
from indexing.sources.files import File, files_of, place_of
from indexing.sources.ids import Ids
from indexing.sources.ledger import Ledger
from indexing.sources.mounts import refuse_unmounted
from indexing.sources.moves import Moves
from indexing.sources.stamps import Stamp, decoded, encoded

_MOST_NAMED = 100  # errors
_MADE_ID = re.compile(r"-[0-9a-f]{8}:")  # It has a checksum of its file's path.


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
    def __init__(
        self,
        given: object,
        options: ReadOptions,
        engine: Engine,
        *,
        sync: bool,
        skip: bool,
        force: bool = False,
    ) -> None:
        """With `skip`, errors go to `options.on_bad`."""
        self._options, self._engine = replace(options, for_index=True), engine
        self._sync, self._skip, self._force = sync, skip, force
        if force and not sync:
            raise UsageError("--force goes with --sync")
        given = _listed(given)
        paths = _paths(given)
        missing = [
            path for path in paths if force and path != STANDARD_INPUT and is_gone(place_of(Path(path)))
        ]
        streams = [path for path in paths if path not in missing and _is_stream(path)]
        self._streams: list[object] = [*streams] if paths else [given]
        if sync and self._streams:
            raise UsageError("only files and folders can be kept in sync")
        self._paths = [path for path in paths if path not in self._streams]
        self._roots = {place_of(Path(path)) for path in self._paths}
        self._folders = [place_of(Path(path)) for path in self._paths if Path(path).is_dir()]
        self._insides = tuple(map(inside, self._roots))
        self._files: dict[str, File] = {}
        self._unreachable: list[InputError] = []
        own = None if engine.shared else Path(engine.name).resolve()
        present = (path for path in self._paths if path not in missing)
        for found in (found for path in present for found in files_of(path, options, own)):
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
        self._arrived: set[str] = set()  # the present places of what has moved
        self._unchanged: dict[str, str] = {}  # with their stamps
        self._overwritten: Counter[tuple[str, str]] = Counter()
        self._count = self._removed = self._failed = 0
        self._is_lost = lru_cache(maxsize=1000)(self._has_left)

    def rehearsal(self) -> Iterator[Document]:
        """The documents of a source that stops at its first error, if it can be read twice."""
        if self._skip or not self._alone:
            return
        quiet_options = replace(self._options, notify=lambda _: None)
        for file in self._files.values():
            if formats.kind_of(file.path, quiet_options, named=file.named) == formats.RECORDS:
                yield from file.documents(formats.RECORDS, quiet_options, self._extractor)
        for stream in self._streams:
            if not isinstance(stream, Iterator | str | os.PathLike):
                yield from take_documents(stream, quiet_options)

    def _bad(self, error: InputError, place: str = "") -> None:
        self._spoilt.add(place)
        if self._skip:
            self._options.on_bad(error)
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
        if file.named or not self._ledger.is_whole(file.place, stamp := file.stamp(self._options)):
            return False
        self._unchanged[file.place] = stamp
        return True

    def _read(self, file: File, ids: Ids, copies: Copies) -> Iterator[Document]:
        options = replace(self._options, on_bad=lambda error: self._bad(error, file.place))
        origin, before = (
            Origin(file.place, encoded(Stamp(file.stamp(options), mount=file.mount))),
            self._count,
        )
        self._unchanged.pop(file.place, None)
        if not (kind := formats.kind_of(file.path, options, named=file.named)):
            options.notify(f"{file.path} is in no format that is read, and is left out")
            return
        documents = file.documents(
            kind, options, self._extractor, counts=self._ledger.has_second_ids(file.place)
        )
        if kind != formats.RECORDS and len(known := list(self._ledger.left(file.place))) == 1:
            # The file keeps its id, even when it is reached from another folder.
            documents = (replace(one, source=one.source | {"id": known[0]}) for one in documents)
        else:
            documents = ids.settled(documents, file.place, str(file.path))
        for document, written in copies.noted(_stamped(documents, origin, self._spoilt), file.place):
            self._count += 1
            if not (document.weak_id or self._alone):
                self._note_overwriting(document, file.place)
            yield from map(self._taken, written)
        if file.place not in self._spoilt:
            self._read_whole.add(file.place)
            if self._count == before and not self._alone:
                options.notify(f"{file.path} has no documents")

    def _note_overwriting(self, document: Document, place: str) -> None:
        other = self._ledger.taken_by(document.id) or self._ledger.held_by(document.id)
        if other != place and other in self._files:
            self._overwritten[other, place] += 1

    def _taken(self, document: Document) -> Document:
        if (origin := document.origin) and (self._sync or self._ledger.moved or not self._alone):
            self._ledger.take(document.id, origin.place, origin.stamp, hash(document.stored))
        return document

    def _is_given(self, place: str) -> bool:
        return place in self._roots or place.startswith(self._insides)

    def _has_left(self, place: str) -> bool:
        """A file that is gone from the given paths counts until they are synced."""
        if place in self._files:
            return False
        if self._is_given(place):
            return self._sync and is_gone(place)
        return is_deleted(place)

    def _may_have(self, place: str, name: str) -> bool:
        if place in self._read_whole and self._ledger.taken_by(name) != place:
            return self._ledger.is_confirmed(name, place) or not self._is_dropped(place, name)
        if place in self._unchanged:  # so all that it gives is held under its stamp
            return self._ledger.gave(name, place, self._unchanged[place]) or not self._sync
        return not self._is_lost(place)

    def _is_waiting(self, place: str) -> bool:
        done = self._read_whole, self._unchanged, self._spoilt
        return place in self._files and not any(place in places for places in done)

    def _is_dropped(self, place: str, name: str) -> bool:
        """For an id that a file no longer gives. The made ids of a moved file have given way to new ones."""
        return self._sync or (place in self._arrived and bool(_MADE_ID.search(name)))

    def _recall(self) -> None:
        """Fills the ledger. Only a sync, or a path that is new to the index, needs its other sources."""
        self._ledger.hold(self._engine.origins([*self._roots]))
        known = set(self._ledger.places())
        new: dict[tuple[str, bool], list[File]] = defaultdict(list)
        for root in self._folders:
            if self._sync or not any(place.startswith(inside(root)) for place in known):
                new[root, True] = [
                    f for p, f in self._files.items() if p not in known and p.startswith(inside(root))
                ]
        for place, file in self._files.items():
            if file.named and self._sync and place not in known:
                new[place.rpartition("/")[0], False].append(file)
        states = {}
        for name, origin in self._engine.origins([EVERYWHERE]) if self._sync or new else ():
            if not self._is_given(origin.place):
                stamp = decoded(origin.stamp)
                if stamp.state or origin.place not in states:
                    states[origin.place] = stamp.state
                if self._sync and any(map(self._is_given, stamp.copies)):
                    self._ledger.doubt(name)
        moves = Moves(self._engine, states, self._options, self._extractor)
        for (root, whole), files in new.items():
            self._follow(root, moves.of(root, files, whole=whole), states)
            for folder in moves.subfolders(root, files) if whole else ():
                unclaimed = [file for file in files if file.place not in self._arrived]
                self._follow(folder, moves.into(folder, unclaimed), states)

    def _follow(self, folder: str, places: dict[str, str], states: dict[str, str]) -> None:
        """Takes the former `places` of a folder's files, if any, out of the `states` of other sources."""
        if places:
            self._ledger.move(places, self._engine.origins([*places]))
            self._arrived.update(places.values())
            self._options.notify(f"{folder} has moved: the index knew it by files such as {min(places)}")
            for place in places:
                del states[place]

    def _of_files(self, ids: Ids, copies: Copies) -> Iterator[Document]:
        """Real ids go first, so that a row's number or a file's name can make way for them."""
        later = []
        for file in self._files.values():
            with self._contained(file):
                if not self._is_unchanged(file) and (self._alone or file.has_real_ids(self._options)):
                    yield from self._read(file, ids, copies)
                else:
                    later.append(file)
        for file in later:
            with self._contained(file):
                if self._is_unchanged(file):
                    continue
                if file.place not in self._unchanged or not file.has_real_ids(self._options):
                    yield from self._read(file, ids, copies)

    def documents(self) -> Iterator[Document]:
        """An engine reads them while it has the index to itself, so nothing changes under the ledger."""
        if self._paths and self._engine.manifest():
            self._recall()
        if self._sync and not self._force:
            refuse_unmounted(self._folders, self._files.values(), self._ledger, self._options)
        copies = Copies(self._engine, self._ledger, self._may_have, self._is_waiting)
        ids = Ids(self._engine, self._ledger, self._files, self._options.notify)
        for error in self._unreachable:
            self._bad(error)
        for stream in self._streams:
            source = source_name(stream) if isinstance(stream, str | os.PathLike) else objects.SOURCE
            given = take_documents(stream, replace(self._options, on_bad=self._bad))
            for document in ids.settled(given, None, source):
                if not self._alone:
                    self._ledger.take(document.id, source)
                self._count += 1
                yield document
        yield from self._of_files(ids, copies)
        if self._sync or self._ledger.moved:
            yield from map(self._taken, copies.revised(self._ledger.doubted()))
        for (first, second), count in self._overwritten.items():
            self._options.notify(f"{second} replaced {count:,} documents of {first}, which has the same ids")
        for cause, paths in self._unavailable.items():
            self._bad(
                InputError(f"{paths[0]}" + f" and {len(paths) - 1:,} more" * bool(paths[1:]), None, cause)
            )
        if self._paths and not (
            self._count or self._unchanged or (self._sync and (self._force or self._ledger.places()))
        ):
            self.raise_errors()
            raise InputError(", ".join(map(str, self._paths)), None, "has no documents")

    def gone(self) -> Iterator[str]:
        """Once the documents are read: the ids that their sources no longer have."""
        for place in self._ledger.places() if self._sync else self._arrived:
            if place in self._read_whole or place in self._unchanged or self._is_lost(place):
                for name in self._ledger.left(place, self._unchanged.get(place)):
                    if self._is_dropped(place, name):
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
