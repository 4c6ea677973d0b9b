"""Orders documents by a column: by its foremost value, then by score, then by id.

No engine of ours sorts by a path of its own and then by score. So the engine names the first keys, and then
ranks the documents that have them. The work grows with the page, and not with the index.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Literal

from indexing.collectors.base import (
    Collect,
    Page,
    Scope,
    ScoredDocument,
    TermCounts,
    Terms,
    TopDocs,
    TopTerms,
    TotalHits,
)
from indexing.collectors.columns import Column
from indexing.documents import sort_keys, values
from indexing.schema import doc_values

_MOST_KEYS = 10_000  # at a time


@dataclass(frozen=True)
class Sort:
    collect: Collect
    column: Column
    descending: bool

    def _first_keys(self, scope: Scope, size: int) -> TermCounts:
        order: Literal["asc", "desc"] = "desc" if self.descending else "asc"
        first = TopTerms(scope, doc_values.keys(self.column.name), min(size, _MOST_KEYS), order)
        if not self.column.has_dates:
            return list(self.collect([first])[0])
        years, others = self.collect(
            [first._replace(include=sort_keys.YEARS), first._replace(exclude=sort_keys.YEARS)]
        )
        merged = sorted(
            years + others, key=lambda one: sort_keys.among_dates(one[0]), reverse=self.descending
        )
        return merged[: first.size]

    def _any_of(self, keys: Sequence[str]) -> Terms:
        return Terms(doc_values.keys(self.column.name), keys)

    def _in_order(self, hits: list[ScoredDocument], keys: Sequence[str]) -> list[ScoredDocument]:
        places = {key: place for place, key in enumerate(keys)}

        def foremost(hit: ScoredDocument) -> int:
            own = map(sort_keys.key_of, values.items(hit.document.value(self.column.name)))
            return min((places.get(key, len(keys)) for key in own), default=len(keys))

        return sorted(hits, key=foremost)

    def _take(self, scope: Scope, keys: Sequence[str], offset: int, limit: int) -> Page:
        """The documents of these keys. Those of all but the last fit the page."""
        *others, last = keys
        ranked = TopDocs(scope.having(self._any_of([last])), offset, limit, by_id=True)
        if not others:
            page: Page = self.collect([ranked])[0]
            return page
        before, after = self.collect(
            [
                ranked._replace(scope=scope.having(self._any_of(others))),
                ranked._replace(scope=ranked.scope.lacking(self._any_of(others))),
            ]
        )
        return Page(before.total + after.total, (self._in_order(before.hits, others) + after.hits)[:limit])

    def page(self, scope: Scope, offset: int, limit: int) -> list[ScoredDocument]:
        """A document with several values counts under each, so one round may not fill the page."""
        hits: list[ScoredDocument] = []
        while room := limit - len(hits):
            counts = self._first_keys(scope, offset + room)
            if not counts:  # What is left has no value.
                return hits + list(self.collect([TopDocs(scope, offset, room, by_id=True)])[0].hits)
            keys, ends = [key for key, _ in counts], list(accumulate(count for _, count in counts))
            if skipped := bisect_right(ends, offset):
                keys = keys[:skipped]
                (passed,) = self.collect([TotalHits(scope.having(self._any_of(keys)))])
            else:
                keys = keys[: 1 if offset else bisect_left(ends, room) + 1]
                passed, taken = self._take(scope, keys, offset, room)
                hits += taken
            scope, offset = scope.lacking(self._any_of(keys)), max(0, offset - passed)
        return hits
