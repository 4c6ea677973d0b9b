"""Reads one generation of tantivy's files."""

import json
from collections.abc import Collection, Iterator, Sequence
from math import isclose
from pathlib import Path
from typing import Any, cast

import tantivy

from indexing.collectors.base import Scope, TermCounts, TopTerms, by_count
from indexing.engines.tantivy.queries import NUMBER, ORDER, Queries, field_of, unscored
from indexing.query.query import Query
from indexing.query.vocabulary import Term
from indexing.schema.fields import FORMS

PLACE = "place"  # of a passage
_PART = 200_000  # matches at a time, each of which is several objects in Python
_TIES = 2000  # hits past a page that are read in case they tie with its last
_COUNTED_TERMS = 2000  # of each segment. Past these, the commonest terms are counted again.


class Searcher:
    def __init__(self, folder: Path) -> None:
        index = tantivy.Index.open(str(folder))
        index.config_reader("manual")
        self._queries, self._searcher = Queries(index), index.searcher()
        # The term dictionary counts deleted documents until their segment is merged.
        segments = json.loads((folder / "meta.json").read_bytes())["segments"]
        self._has_deleted = any(segment.get("deletes") for segment in segments)

    def _search(self, query: tantivy.Query, limit: int, **how: Any) -> tuple[int, list[tuple[int, Any]]]:
        """How many match, and the first numbers with their scores."""
        room = max(1, min(limit, self._searcher.num_docs))  # tantivy allocates for the limit.
        found = self._searcher.search(query, room, **how)
        hits = found.hits[:limit]
        numbers = cast(list[int], self._searcher.fast_field_values(NUMBER, [address for _, address in hits]))
        total: int = found.count  # type: ignore[attr-defined]  # missing from tantivy's stubs
        return total, [(number, score) for number, (score, _) in zip(numbers, hits, strict=True)]

    # The term dictionary

    def documents(self) -> int:
        return self._searcher.num_docs

    def frequencies(self, terms: Collection[Term]) -> list[int]:
        return [self._frequency(*term) for term in terms]

    def _frequency(self, field: str, term: str) -> int:
        count = self._searcher.doc_freq(field, term)
        return self._search(self._queries.run(field, [term]), 0)[0] if count and self._has_deleted else count

    def forms(self, beginning: str) -> list[tuple[str, int]]:
        living = tantivy.Query.all_query() if self._has_deleted else None
        return [found for found in self._searcher.terms_with_prefix(FORMS, beginning, living) if found[1]]

    # Documents

    def total_hits(self, scope: Scope) -> int:
        return self._search(unscored(self._queries.of_scope(scope)), 0)[0]

    def top_docs(
        self, scope: Scope, limit: int, *, by_id: bool = False
    ) -> tuple[int, list[tuple[int, float]]]:
        query = self._queries.of_scope(scope)
        if not (by_id and limit):
            return self._search(query, limit)
        if scope.query is None:
            total, numbers = self._by_id(query, limit)
            return total, [(number, 0.0) for number in numbers]
        total, hits = self._search(query, limit + _TIES)
        least = hits[:limit][-1][1] if hits else 0
        scores = {number: score for number, score in hits if score >= least}
        if total > len(hits) == len(scores):
            scores = {number: score for number, score in hits if score > least}
            scores |= dict.fromkeys(self._first_ties(query, least, limit - len(scores)), least)
        _, numbers = self._by_id(self._queries.of_numbers([*scores]), len(scores))
        return total, [(n, scores[n]) for n in sorted(numbers, key=lambda n: -scores[n])[:limit]]

    def _by_id(self, query: tantivy.Query, limit: int, offset: int = 0) -> tuple[int, list[int]]:
        total, hits = self._search(query, limit, offset=offset, order_by_field=ORDER, order=tantivy.Order.Asc)
        return total, [number for number, _ in hits]

    def _first_ties(self, query: tantivy.Query, score: float, wanted: int) -> list[int]:
        """Where thousands have this score, going through the matches by id soon meets enough of them."""
        ties: list[int] = []
        offset = 0
        while len(ties) < wanted and (numbers := self._by_id(query, 5 * _TIES, offset)[1]):
            scores = dict(self._search(self._queries.among(query, numbers), len(numbers))[1])
            ties += [number for number in numbers if isclose(scores[number], score, rel_tol=1e-6)]
            offset += len(numbers)
        return ties[:wanted]

    def matching(self, query: Query, numbers: Sequence[int]) -> set[int]:
        among = self._queries.among(unscored(self._queries.of_query(query)), numbers)
        return {number for number, _ in self._search(among, len(numbers), count=False)[1]}

    def matches(self, query: Query) -> Iterator[tuple[int, float]]:
        built = self._queries.of_query(query)
        _, last = self._search(tantivy.Query.all_query(), 1, order_by_field=NUMBER)
        for first in range(0, last[0][0] + 1 if last else 0, _PART):
            yield from self._search(self._queries.numbered(built, first, first + _PART), _PART, count=False)[
                1
            ]

    def top_places(
        self, scope: Scope, limit: int, numbers: Sequence[int] = ()
    ) -> list[tuple[int, str, float]]:
        """In the index of passages."""
        query, room = self._queries.of_scope(scope), max(1, min(limit, self._searcher.num_docs))
        queries = [self._queries.among(query, [number]) for number in numbers] or [query]
        hits = [hit for one in queries for hit in self._searcher.search(one, room, count=False).hits[:limit]]
        owners = cast(list[int], self._searcher.fast_field_values(NUMBER, [address for _, address in hits]))
        return [
            (n, self._searcher.doc(address)[PLACE][0], score)
            for n, (score, address) in zip(owners, hits, strict=True)
        ]

    # Doc values

    def top_terms(self, asked: TopTerms) -> TermCounts:
        query = self._queries.of_scope(asked.scope)
        chosen = {"field": field_of(asked.path), "include": asked.include, "exclude": asked.exclude}

        def counted(size: int, **how: Any) -> tuple[TermCounts, bool]:
            """Also whether these are all."""
            terms = {name: value for name, value in (chosen | how).items() if value}
            body = {"terms": terms | {"size": size, "segment_size": size}}
            found = self._searcher.aggregate(query, {"terms": body})["terms"]
            return [(one["key"], one["doc_count"]) for one in found["buckets"]], not found[
                "sum_other_doc_count"
            ]

        if asked.order != "count":
            return counted(asked.size, order={"_key": asked.order})[0]
        counts, are_all = counted(max(asked.size, _COUNTED_TERMS))
        if not are_all and asked.size < _COUNTED_TERMS:
            # A segment gives only its own commonest terms, and any of those that are equally common.
            likely = {term for term, _ in counts + counted(asked.size, order={"_key": "asc"})[0]}
            counts, _ = counted(len(likely), include=[*likely], exclude=None)
        return by_count(counts)[: asked.size]
