"""An index in a folder as one transaction sees it, with the term files of that moment."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any, Protocol

from indexing.collectors.base import (
    Collector,
    Page,
    PassageFrequencies,
    Scope,
    ScoredDocument,
    ScoredPassage,
    TermCounts,
    TopDocs,
    TopPassages,
    TopTerms,
)
from indexing.documents.document import Document
from indexing.engines.folders.store import Transaction
from indexing.engines.folders.vocabulary import FolderVocabulary, TermDictionary
from indexing.engines.scan import Scan
from indexing.query.query import Query
from indexing.query.vocabulary import Term
from indexing.schema.passage_terms import Place
from indexing.schema.schema import Schema


class Searcher(TermDictionary, Protocol):
    """It knows a document by its number. Without doc values, it is asked about queries alone."""

    def total_hits(self, scope: Scope) -> int: ...

    def top_docs(
        self, scope: Scope, limit: int, *, by_id: bool = False
    ) -> tuple[int, list[tuple[int, float]]]:
        """How many documents there are, and the best numbers with their scores."""
        ...

    def top_terms(self, asked: TopTerms) -> TermCounts: ...

    def matching(self, query: Query, numbers: Sequence[int]) -> set[int]:
        """Those of the documents that match."""
        ...

    def matches(self, query: Query) -> Iterable[tuple[int, float]]:
        """Every match with its score, in any order."""
        ...


class PassageSearcher(Protocol):
    def documents(self) -> int: ...

    def frequencies(self, terms: Collection[Term]) -> list[int]: ...

    def top_places(
        self, scope: Scope, limit: int, numbers: Sequence[int] = ()
    ) -> list[tuple[int, str, float]]:
        """Each passage's document, its place and its score. With `numbers`, so many of each such document."""
        ...


class Generation:
    """One set of term files, and what has been learned of it. Searches share it until the next write."""

    def __init__(self, folder: Path, searcher: Searcher, passages: PassageSearcher | None = None) -> None:
        self.folder, self.searcher, self.passages = folder, searcher, passages
        self.vocabulary, self.scan = FolderVocabulary(searcher), Scan(folder)


class FolderSnapshot:
    """The term files are opened at the first question, as an index may be rebuilt without them."""

    def __init__(self, state: Transaction, generation: Callable[[], Generation], *, doc_values: bool) -> None:
        self.manifest, self._state, self._open = state.manifest, state, generation
        self._keeps_doc_values = doc_values

    @cached_property
    def _generation(self) -> Generation:
        return self._open()

    def is_stale(self) -> bool:
        return False

    def vocabulary(self, schema: Schema) -> FolderVocabulary:
        return self._generation.vocabulary

    def has_doc_values(self, schema: Schema) -> bool:
        return self._keeps_doc_values and schema.has_doc_values

    def collect(self, collectors: Sequence[Collector]) -> list[Any]:
        return list(map(self._collected, collectors))

    def _collected(self, asked: Collector) -> object:
        searcher, passages = self._generation.searcher, self._generation.passages
        if isinstance(asked, PassageFrequencies):
            return (passages.documents(), passages.frequencies(asked.terms)) if passages else (0, [])
        if isinstance(asked, TopPassages):
            return self._passages(passages, asked) if passages else []
        if isinstance(asked, TopDocs):
            return self._page(searcher, asked)
        return searcher.top_terms(asked) if isinstance(asked, TopTerms) else searcher.total_hits(asked.scope)

    def _page(self, searcher: Searcher, asked: TopDocs) -> Page:
        total, best = searcher.top_docs(asked.scope, asked.offset + asked.limit, by_id=asked.by_id)
        scores = dict(best[asked.offset :])
        numbers = list(scores)
        whole = searcher.matching(asked.whole_words, numbers) if asked.whole_words and numbers else scores
        stored = zip(numbers, self._state.get(numbers), strict=True)
        return Page(total, [ScoredDocument(document, scores[n], n not in whole) for n, document in stored])

    def _passages(self, searcher: PassageSearcher, asked: TopPassages) -> list[ScoredPassage]:
        known = {self._state.number(document.id) or 0: document for document in asked.documents}
        found = searcher.top_places(asked.scope, asked.limit, [*known])
        others = list({number for number, _, _ in found} - known.keys())
        known |= zip(others, self._state.get(others), strict=True)
        return [ScoredPassage(known[number], Place.from_text(place), score) for number, place, score in found]

    # For the scan, a document's handle is its number.

    def scan(self, collectors: Sequence[Collector]) -> list[Any]:
        return self._generation.scan.collect(self, collectors)

    def documents(self, columns: Collection[str]) -> Iterator[tuple[int, Document]]:
        return self._state.documents()

    def matches(self, query: Query) -> Iterable[tuple[int, float]]:
        return self._generation.searcher.matches(query)

    def get(self, handles: Sequence[int]) -> list[Document]:
        return self._state.get(handles)
