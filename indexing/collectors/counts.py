"""`Counts`, by an engine's collectors. Each is one round."""

from collections.abc import Iterable, Sequence

from indexing.collectors.base import Collect, Scope, Terms, TopTerms, TotalHits
from indexing.query.query import Query
from indexing.schema import doc_values
from indexing.schema.abbreviations import Abbreviation


class CollectedCounts:
    def __init__(self, collect: Collect) -> None:
        self._collect = collect

    def totals(self, queries: Iterable[Query]) -> list[int]:
        return self._collect([TotalHits(Scope(query)) for query in queries])

    def abbreviations(self, shorts: Sequence[str], limit: int) -> list[Abbreviation]:
        scope = Scope().having(Terms(doc_values.ABBREVIATIONS, shorts))
        (counts,) = self._collect(
            [TopTerms(scope, doc_values.LONG_FORMS, limit, include=f"({'|'.join(shorts)})[=~].*")]
        )
        return [doc_values.abbreviation_in(term) for term, _ in counts]


def counts_by(collect: Collect | None) -> CollectedCounts | None:
    return CollectedCounts(collect) if collect else None
