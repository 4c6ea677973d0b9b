"""An index in a folder: a store of documents, and term files that a subclass writes and reads."""

import shutil
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, Protocol

from analyzer.errors import UsageError
from analyzer.terminal.progress import track
from indexing.documents.document import Document, Origin
from indexing.engines.base import EngineError, Hit, Manifest, Matches, Results
from indexing.engines.folders.store import Snapshot, Store
from indexing.engines.folders.view import FolderView
from indexing.engines.folders.vocabulary import FolderVocabulary, TermDictionary
from indexing.engines.parallel import analysed
from indexing.query.query import Query
from indexing.query.vocabulary import Term
from indexing.schema.schema import Schema


class Change(NamedTuple):
    """The number of a document to remove, and of one to add with its terms."""

    removed: int | None
    added: int | None = None
    terms: Mapping[str, list[str]] = {}


class Searcher(TermDictionary, Protocol):
    def search(self, query: Query, limit: int) -> tuple[int, list[tuple[int, float]]]:
        """How many documents match, and the best numbers with their scores."""
        ...

    def matches(self, query: Query) -> Matches:
        """Every match, in any order."""
        ...


class EmbeddedEngine(ABC):
    kind: str
    shared = False

    def __init__(self, folder: str | Path) -> None:
        self.name = str(folder)
        self._store = Store(Path(folder), self.kind)
        self._opened: tuple[Path, Searcher] | None = None
        self._words: tuple[Searcher, FolderVocabulary] | None = None

    @abstractmethod
    def _write(self, folder: Path, fields: Collection[str], changes: Iterable[Change]) -> None: ...

    @abstractmethod
    def _open(self, folder: Path) -> Searcher:
        """Raises OSError if the files are missing or damaged."""

    def manifest(self) -> Manifest | None:
        return self._store.manifest()

    def _index(
        self,
        state: Snapshot,
        schema: Schema,
        entries: Iterable[tuple[Change, Document]],
        gone: Iterable[str] = (),
    ) -> int:
        if schema.by_plugin:
            raise UsageError("--analysis plugin needs --engine elasticsearch or opensearch")
        count = 0

        def changes() -> Iterator[Change]:
            nonlocal count
            for change, terms in analysed(entries, schema):
                count += 1
                yield change._replace(terms=terms)
            yield from (Change(state.remove(name)) for name in gone)

        self._write(state.generation, schema.field_names, changes())
        return count

    def _index_stored(self, state: Snapshot, schema: Schema) -> int:
        return self._index(state, schema, ((Change(None, number), d) for number, d in state.documents()))

    def _damage(self, error: OSError) -> EngineError:
        return EngineError(f"the term files of {self.name} are damaged ({error}); run `mnsearch reindex`")

    @contextmanager
    def _changing(self, schema: Schema) -> Iterator[Snapshot]:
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
            self._write(state.generation, schema.field_names, map(Change, numbers.values()))
        return [name for name, number in numbers.items() if number is None]

    def rebuild(self, schema: Schema) -> int:
        with self._store.writing(Manifest.of(schema), fresh=True) as state:
            return self._index_stored(state, schema)

    @contextmanager
    def _searching(self) -> Iterator[tuple[Snapshot, Searcher]]:
        failed = None
        while True:
            with self._store.reading() as state:
                opened = self._opened
                if opened is None or opened[0] != state.generation:
                    try:
                        opened = self._opened = (state.generation, self._open(state.generation))
                    except OSError as error:
                        if failed != state.generation:  # A writer may have just replaced it.
                            failed = state.generation
                            continue
                        raise self._damage(error) from error
                yield state, opened[1]
                return

    def search(self, query: Query, limit: int, offset: int = 0) -> Results:
        with self._searching() as (state, searcher):
            total, best = searcher.search(query, offset + limit)
            best = best[offset:]
            documents = state.get([number for number, _ in best])
        return Results(
            total, [Hit(document, score) for document, (_, score) in zip(documents, best, strict=True)]
        )

    def holders(self, terms: Sequence[Term], ids: Sequence[str]) -> set[str] | None:
        return None

    @contextmanager
    def view(self) -> Iterator[FolderView]:
        with self._searching() as (state, searcher):
            yield FolderView(state, searcher.matches)

    def vocabulary(self, schema: Schema) -> FolderVocabulary:
        with self._searching() as (_, searcher):
            words = self._words
            if words is None or words[0] is not searcher:
                words = self._words = searcher, FolderVocabulary(searcher)
            return words[1]

    def rank(self, queries: Sequence[Query], limit: int) -> Iterator[dict[str, float]]:
        with self._searching() as (state, searcher):
            ids = state.ids()
            for query in queries:
                yield {ids[number]: score for number, score in searcher.search(query, limit)[1]}

    def drop(self) -> None:
        self.close()
        if self.manifest():
            shutil.rmtree(self._store.folder)

    def close(self) -> None:
        self._opened = self._words = None
