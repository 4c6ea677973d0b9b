"""An index in a folder: a store of documents, and term files that a subclass writes and reads."""

import shutil
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from analyzer.errors import UsageError
from analyzer.terminal.progress import track
from indexing.collectors.base import Scope
from indexing.documents.document import Document, Origin
from indexing.engines.base import EngineError, Manifest, ReplacedError
from indexing.engines.folders.snapshot import FolderSnapshot, Generation
from indexing.engines.folders.store import Store, Transaction
from indexing.engines.folders.vocabulary import FolderVocabulary
from indexing.engines.parallel import analysed
from indexing.query.query import Query
from indexing.schema.doc_values import DocValues
from indexing.schema.passage_terms import Place
from indexing.schema.schema import Schema, Terms


class Change(NamedTuple):
    """The number of a document to remove, and of one to add with its terms."""

    removed: int | None
    added: int | None = None
    terms: Mapping[str, list[str]] = {}
    doc_values: DocValues = {}  # noqa: RUF012
    passages: Sequence[tuple[Place, Terms]] = ()


class EmbeddedEngine(ABC):
    kind: str
    keeps_doc_values: bool
    shared = False

    def __init__(self, folder: str | Path) -> None:
        self.name = str(folder)
        self._store = Store(Path(folder), self.kind)
        self._opened: Generation | None = None

    @abstractmethod
    def _write(self, folder: Path, schema: Schema, changes: Iterable[Change]) -> None: ...

    @abstractmethod
    def _open(self, folder: Path) -> Generation:
        """Raises OSError if the files are missing or damaged."""

    def manifest(self) -> Manifest | None:
        return self._store.manifest()

    def _index(
        self,
        state: Transaction,
        schema: Schema,
        entries: Iterable[tuple[Change, Document]],
        gone: Iterable[str] = (),
    ) -> int:
        if schema.by_plugin:
            raise UsageError("--analysis plugin needs --engine elasticsearch or opensearch")
        count = 0

        def changes() -> Iterator[Change]:
            nonlocal count
            for change, terms in analysed(entries, schema, doc_values=self.keeps_doc_values):
                count += 1
                yield Change(change.removed, change.added, terms.fields, terms.doc_values, terms.passages)
            yield from (Change(state.remove(name)) for name in gone)

        self._write(state.generation, schema, changes())
        return count

    def _index_stored(self, state: Transaction, schema: Schema) -> int:
        return self._index(state, schema, ((Change(None, number), d) for number, d in state.documents()))

    def _damage(self, error: OSError) -> EngineError:
        return EngineError(f"the term files of {self.name} are damaged ({error}); run `mnsearch reindex`")

    @contextmanager
    def _changing(self, schema: Schema) -> Iterator[Transaction]:
        with self._store.writing(Manifest.of(schema)) as state:
            if state.manifest:
                try:  # An engine would take damaged files for a new index, and the old terms would be gone.
                    self._open(state.generation)
                except OSError as error:
                    raise self._damage(error) from error
            yield state

    def count(self) -> int:
        if self.manifest() is None:
            return 0
        with self._store.reading() as state:
            return state.count()

    def size(self) -> int:
        total = 0
        for path in self._store.folder.rglob("*"):
            with suppress(FileNotFoundError):  # A writer has just removed it.
                total += path.stat().st_size if path.is_file() else 0
        return total

    def write_blocked(self) -> bool:
        """Never: a writer's lock ends with its process."""
        return False

    def get(self, name: str) -> Document | None:
        with self._store.reading() as state:
            return state.find(name)

    def find(self, ids: Sequence[str]) -> dict[str, Document]:
        with self._store.reading() as state:
            found = {name: document for name in ids if (document := state.find(name))}
            return {name: replace(d, origin=state.sources.origin(name)) for name, d in found.items()}

    def origins(self, places: Sequence[str]) -> Iterator[tuple[str, Origin]]:
        with self._store.reading() as state:
            yield from state.sources.within(places)

    def add(
        self,
        documents: Iterable[Document],
        schema: Schema,
        *,
        rebuild: bool = False,
        gone: Iterable[str] = (),
    ) -> int:
        if not rebuild:
            with self._changing(schema) as state:
                entries = (
                    (Change(state.remove(d.id), state.put(d)), d) for d in state.sources.noting(documents)
                )
                return self._index(state, schema, entries, gone)
        with self._store.writing(Manifest.of(schema), fresh=True) as state:
            count = 0
            for document in track(state.sources.noting(documents), "stored"):
                state.remove(document.id)
                state.put(document)
                count += 1
            for name in gone:
                state.remove(name)
            self._index_stored(state, schema)
            return count

    def delete(self, ids: Iterable[str], schema: Schema) -> list[str]:
        with self._changing(schema) as state:
            numbers = {name: state.remove(name) for name in dict.fromkeys(ids)}
            self._write(state.generation, schema, map(Change, numbers.values()))
        return [name for name, number in numbers.items() if number is None]

    def rebuild(self, schema: Schema) -> int:
        with self._store.writing(Manifest.of(schema), fresh=True) as state:
            return self._index_stored(state, schema)

    def _generation(self, folder: Path) -> Generation:
        opened = self._opened
        if opened is None or opened.folder != folder:
            try:
                opened = self._opened = self._open(folder)
            except OSError as error:
                with self._store.reading() as now:
                    raise ReplacedError() if now.generation != folder else self._damage(error) from error
        return opened

    @contextmanager
    def snapshot(self) -> Iterator[FolderSnapshot]:
        with self._store.reading() as state:
            generation = partial(self._generation, state.generation)
            yield FolderSnapshot(state, generation, doc_values=self.keeps_doc_values)

    def vocabulary(self, schema: Schema) -> FolderVocabulary:
        with self.snapshot() as snapshot:
            return snapshot.vocabulary(schema)

    def rank(self, queries: Sequence[Query], limit: int) -> Iterator[dict[str, float]]:
        with self._store.reading() as state:
            ids, searcher = state.ids(), self._generation(state.generation).searcher
            for query in queries:
                yield {ids[number]: score for number, score in searcher.top_docs(Scope(query), limit)[1]}

    def drop(self) -> None:
        self.close()
        if self.manifest():
            shutil.rmtree(self._store.folder)

    def close(self) -> None:
        self._opened = None
        self._store.close()
