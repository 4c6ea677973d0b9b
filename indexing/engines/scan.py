"""The collectors, for an index that has no doc values: one of an older format, or Pyserini's.

It reads every stored document when a column is first asked for, and again once the index has changed.
"""

import re
import threading
from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable, Iterator, Sequence
from typing import Any, Protocol

from cachetools import LRUCache

from indexing.collectors.base import (
    Between,
    Condition,
    DocumentCollector,
    Missing,
    Page,
    Scope,
    ScoredDocument,
    TermCounts,
    Terms,
    TopDocs,
    TopTerms,
    by_count,
)
from indexing.documents.document import Document
from indexing.query.query import Query
from indexing.schema import doc_values
from indexing.schema.doc_values import Path

_KEPT_COLUMNS = 50
_KEPT_QUERIES = 4  # People try several filters and pages of one query.

Postings = dict[Path, dict[str, list[Any]]]  # the handles that have each term


class Scannable(Protocol):
    """The engine knows each document by a handle: a number or a string."""

    def documents(self, columns: Collection[str]) -> Iterator[tuple[Any, Document]]:
        """Every handle, and its document. Other columns than these may have lost their values."""
        ...

    def matches(self, query: Query) -> Iterable[tuple[Any, float]]:
        """Every handle that matches, and its score."""
        ...

    def get(self, handles: Sequence[Any]) -> Sequence[Document | None]: ...


class Scan:
    """Of one version of an index. Threads that share it take turns."""

    def __init__(self, version: Hashable) -> None:
        self.version, self._turn = version, threading.Lock()
        self._order: dict[Any, str] = {}
        self._names: dict[str, list[Any]] = {}
        self._columns: LRUCache[str, Postings] = LRUCache(_KEPT_COLUMNS)
        self._scores: LRUCache[str, dict[Any, float]] = LRUCache(_KEPT_QUERIES)
        self._source: Scannable

    def collect(self, source: Scannable, collectors: Sequence[Any]) -> list[Any]:
        with self._turn:
            self._source = source
            self._read({column for one in collectors for column in _columns_of(one)})
            return list(map(self._collected, collectors))

    def _read(self, columns: set[str]) -> None:
        new = {column for column in columns if self._columns.get(column) is None}
        if self._order and not new:
            return
        postings: Postings = defaultdict(lambda: defaultdict(list))
        order, make = {}, doc_values.DocValueMaker()
        for handle, document in self._source.documents(new):
            values = make(document, new)
            (order[handle],) = values.pop(doc_values.ORDER)
            for path, terms in values.items():
                for term in terms:
                    postings[path][term].append(handle)
        self._order, self._names = self._order | order, dict(postings[doc_values.NAMES])
        for column in new:
            own = {path: terms for path, terms in postings.items() if path.column == column}
            for path in doc_values.WITH_DATES, doc_values.WITH_LONG_TEXT:
                own[path] = postings[path]
            self._columns[column] = own

    def _postings(self, path: Path, column: str = "") -> dict[str, list[Any]]:
        """A path of no column, such as `WITH_DATES`, is known for the columns that have been read."""
        if path == doc_values.NAMES:
            return self._names
        self._read({column := path.column or column})
        return self._columns[column].get(path, {})

    def _matches(self, query: Query) -> dict[Any, float]:
        if (scores := self._scores.get(key := repr(query))) is None:
            scores = self._scores[key] = dict(self._source.matches(query))
        return scores

    def _meeting(self, condition: Condition) -> Iterable[Any]:
        if isinstance(condition, Query):
            return self._matches(condition)
        if isinstance(condition, Terms):
            return (
                h
                for term in condition.terms
                for h in self._postings(condition.path, doc_values.name_in(term)).get(term, ())
            )
        postings = self._postings(condition.path)
        if isinstance(condition, Between):
            return (
                h
                for term, having in postings.items()
                if condition.low <= term < condition.high
                for h in having
            )
        return self._order.keys() - {handle for having in postings.values() for handle in having}

    def _within(self, scope: Scope) -> set[Any]:
        found = self._order.keys() & self._matches(scope.query) if scope.query else set(self._order)
        for any_of, negated in scope.filters:
            meeting = set().union(*map(self._meeting, any_of))
            found = found - meeting if negated else found & meeting
        return found

    def _collected(self, collector: DocumentCollector) -> int | Page | TermCounts:
        found = self._within(collector.scope)
        if isinstance(collector, TopTerms):
            return self._top_terms(collector, found)
        return self._top_docs(collector, found) if isinstance(collector, TopDocs) else len(found)

    def _top_terms(self, asked: TopTerms, found: set[Any]) -> TermCounts:
        include, exclude = (
            re.compile(p, re.DOTALL).fullmatch for p in (asked.include or ".*", asked.exclude or "(?!)")
        )
        kept = (one for one in self._postings(asked.path).items() if include(one[0]) and not exclude(one[0]))
        counts = [(term, count) for term, having in kept if (count := len(found.intersection(having)))]
        ordered = (
            by_count(counts) if asked.order == "count" else sorted(counts, reverse=asked.order == "desc")
        )
        return ordered[: asked.size]

    def _top_docs(self, asked: TopDocs, found: set[Any]) -> Page:
        scores = self._matches(asked.scope.query) if asked.scope.query else {}
        whole = self._matches(asked.whole_words) if asked.whole_words else found
        ordered = sorted(found, key=lambda handle: (-scores.get(handle, 0.0), self._order[handle]))
        shown = ordered[asked.offset : asked.offset + asked.limit]
        stored = zip(shown, self._source.get(shown), strict=True)
        return Page(
            len(found), [ScoredDocument(d, scores.get(h, 0.0), h not in whole) for h, d in stored if d]
        )


def _columns_of(collector: DocumentCollector) -> Iterator[str]:
    """Those that it is about, so that one reading serves a whole round."""
    for any_of, _ in collector.scope.filters:
        for condition in any_of:
            if isinstance(condition, Terms) and not condition.path.column:
                yield from map(doc_values.name_in, condition.terms)
            elif isinstance(condition, Terms | Between | Missing):
                yield condition.path.column
    if isinstance(collector, TopTerms) and collector.path.column:
        yield collector.path.column
