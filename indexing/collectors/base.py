"""The collectors that every engine has, and the documents that each looks at."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal, NamedTuple

from indexing.documents.document import Document
from indexing.query.query import Query
from indexing.query.vocabulary import Term
from indexing.schema.doc_values import Path
from indexing.schema.passage_terms import Place


class Terms(NamedTuple):
    """A document has one of these."""

    path: Path
    terms: Collection[str]


class Between(NamedTuple):
    """A document has a term from `low` up to, but without, `high`."""

    path: Path
    low: str
    high: str


class Missing(NamedTuple):
    """A document has no term."""

    path: Path


Condition = Terms | Between | Missing | Query


class Filter(NamedTuple):
    """A document meets one of the conditions; or if `negated`, none. It adds nothing to a score."""

    any_of: Sequence[Condition]
    negated: bool = False


@dataclass(frozen=True)
class Scope:
    """The documents that match the query, or with None all of them, and that pass every filter."""

    query: Query | None = None
    filters: tuple[Filter, ...] = ()

    def having(self, *any_of: Condition) -> "Scope":
        return replace(self, filters=(*self.filters, Filter(any_of)))

    def lacking(self, *any_of: Condition) -> "Scope":
        return replace(self, filters=(*self.filters, Filter(any_of, negated=True)))


class TotalHits(NamedTuple):
    """Gives how many documents there are."""

    scope: Scope


class TopDocs(NamedTuple):
    """Gives a `Page`, by score. Ties go by id if `by_id` is set, and otherwise as the engine likes."""

    scope: Scope
    offset: int
    limit: int
    by_id: bool = False
    whole_words: Query | None = None  # A hit that does not match this is partial.


class TopTerms(NamedTuple):
    """Gives terms, each with its number of documents: the commonest, the first or the last.

    Equally common terms are in their own order. `include` and `exclude` are regular expressions.
    """

    scope: Scope
    path: Path
    size: int
    order: Literal["count", "asc", "desc"] = "count"
    include: str | None = None
    exclude: str | None = None


class TopPassages(NamedTuple):
    """Gives `ScoredPassage`s of long documents, by score.

    The query is asked of passages, and the filters of their documents. With `documents`, it gives so many
    of each of those.
    """

    scope: Scope
    limit: int
    documents: Sequence[Document] = ()


class PassageFrequencies(NamedTuple):
    """Gives how many passages there are, and how many have each term."""

    terms: Sequence[Term]


DocumentCollector = TotalHits | TopDocs | TopTerms
Collector = DocumentCollector | TopPassages | PassageFrequencies
Collect = Callable[[Sequence[Collector]], list[Any]]  # On a server, one call is one request.
TermCounts = list[tuple[str, int]]


class ScoredDocument(NamedTuple):
    document: Document
    score: float
    partial: bool = False


class ScoredPassage(NamedTuple):
    document: Document
    place: Place
    score: float

    @property
    def text(self) -> str:
        return str(self.document.source[self.place.field][self.place.start : self.place.end])


class Page(NamedTuple):
    total: int
    hits: list[ScoredDocument]


def by_count(counts: TermCounts) -> TermCounts:
    return sorted(counts, key=lambda counted: (-counted[1], counted[0]))
