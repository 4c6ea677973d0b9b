"""An index on a server, for one search. Each round of collectors is one request."""

from collections.abc import Callable, Hashable, Sequence
from contextlib import closing
from functools import cached_property
from itertools import islice
from typing import Any

from indexing.collectors.base import (
    Collector,
    Page,
    PassageFrequencies,
    Scope,
    ScoredDocument,
    Terms,
    TopDocs,
    TopPassages,
    TopTerms,
    TotalHits,
)
from indexing.engines.scan import Scan
from indexing.engines.servers import doc_values, passages
from indexing.engines.servers.catalog import Catalog
from indexing.engines.servers.mappings import Json
from indexing.engines.servers.queries import bool_query, unscored_query
from indexing.engines.servers.reader import SEARCH_TYPE, Reader
from indexing.engines.servers.scannable import ServerScannable
from indexing.engines.servers.source import WITHOUT_TERMS, from_hit
from indexing.engines.servers.vocabulary import ServerVocabulary
from indexing.schema.doc_values import NAMES, name_term
from indexing.schema.schema import Schema

_WINDOW = 10_000  # Past this, the servers only scroll.
_WHOLE = "whole"


def _conditions(scope: Scope) -> tuple[list[Json], list[Json]]:
    """The clauses that a document must match, and those that it must not."""
    wanted, unwanted = [], []
    for any_of, negated in scope.filters:
        either = [clause for condition in any_of for clause in doc_values.clauses(condition)]
        if negated:
            unwanted += either
        else:
            wanted.append(
                either[0] if len(either) == 1 else {"bool": {"should": either or {"match_none": {}}}}
            )
    return wanted, unwanted


def _unscored(scope: Scope) -> Json:
    wanted, unwanted = _conditions(scope)
    wanted += [unscored_query(scope.query)] if scope.query else []
    return {"bool": {"filter": wanted or {"match_all": {}}, "must_not": unwanted}}


def _ranked(asked: TopDocs) -> Json:
    query, (wanted, unwanted) = asked.scope.query, _conditions(asked.scope)
    if asked.whole_words:  # It filters nothing, and each hit that matches it says so.
        named = {"bool": {"filter": unscored_query(asked.whole_words), "_name": _WHOLE}}
        wanted.append({"bool": {"should": [{"match_all": {}}, named]}})
    taken = sum(len(any_of) for any_of, _ in asked.scope.filters)
    must = [bool_query(query, by_plugin=query.by_plugin, taken=taken)] if query else []
    body: Json = {
        "query": {"bool": {"must": must, "filter": wanted or {"match_all": {}}, "must_not": unwanted}}
    }
    by_id = {doc_values.ORDER: {"order": "asc", "unmapped_type": "keyword"}}
    return body | ({"sort": ["_score", by_id]} if asked.by_id else {})


def _body(asked: Collector) -> Json:
    if isinstance(asked, PassageFrequencies):
        return passages.frequencies_body(asked)
    if isinstance(asked, TopPassages):
        return passages.body(asked, *_conditions(asked.scope))
    if isinstance(asked, TopDocs):
        start, end = min(asked.offset, _WINDOW), min(asked.offset + asked.limit, _WINDOW)
        page = {"from": start, "size": end - start, "track_total_hits": True, "_source": WITHOUT_TERMS}
        return _ranked(asked) | page
    body = {"query": _unscored(asked.scope), "size": 0, "track_total_hits": isinstance(asked, TotalHits)}
    return body | ({"aggs": {"terms": doc_values.aggregation(asked)}} if isinstance(asked, TopTerms) else {})


class ServerSnapshot:
    """A server keeps no moment for us, and a reindex may move the name at any time: `is_stale` tells."""

    def __init__(self, catalog: Catalog, reader: Reader, scan_of: Callable[[Hashable], Scan]) -> None:
        self._catalog, self._reader, self._scan_of = catalog, reader, scan_of
        self._current = catalog.readable()
        self.manifest = self._current.manifest if self._current else None
        self._answered: set[str] = set()  # the indexes that gave hits

    def is_stale(self) -> bool:
        if self._current and self._answered == {self._current.index}:
            return False
        now = self._catalog.readable()
        return (now and now.manifest) != self.manifest

    def vocabulary(self, schema: Schema) -> ServerVocabulary:
        return ServerVocabulary(self._reader, schema)

    def has_doc_values(self, schema: Schema) -> bool:
        """A document that another program wrote has none."""
        lacking = Scope().lacking(Terms(NAMES, [name_term("id")]))
        return schema.has_doc_values and not self.collect([TotalHits(lacking)])[0]

    def collect(self, collectors: Sequence[Collector]) -> list[Any]:
        scored = any(isinstance(asked, TopDocs | TopPassages) for asked in collectors)
        head = {"search_type": SEARCH_TYPE} if scored else {}
        return list(map(self._collected, collectors, self._reader.each(list(map(_body, collectors)), **head)))

    def _collected(self, asked: Collector, answer: Json) -> object:
        if isinstance(asked, PassageFrequencies):
            return passages.frequencies(answer)
        if isinstance(asked, TopPassages):
            self._answered.update(hit["_index"] for hit in answer["hits"]["hits"])
            return passages.collected(asked, answer["hits"]["hits"])
        if isinstance(asked, TopTerms):
            buckets = answer["aggregations"]["terms"]["buckets"]
            return [(one["key"].removeprefix(asked.path.name), one["doc_count"]) for one in buckets]
        total = answer["hits"]["total"]["value"]
        return (
            Page(total, self._hits(asked, total, answer["hits"]["hits"]))
            if isinstance(asked, TopDocs)
            else total
        )

    def _hits(self, asked: TopDocs, total: int, hits: list[Json]) -> list[ScoredDocument]:
        if (end := min(asked.offset + asked.limit, total)) > max(asked.offset, _WINDOW):
            with closing(self._reader.scroll(_ranked(asked))) as every:
                hits = list(self._reader.with_sources(islice(every, asked.offset, end)))
        self._answered.update(hit["_index"] for hit in hits)
        return [
            ScoredDocument(
                from_hit(hit),
                hit["_score"] or 0.0,
                asked.whole_words is not None and _WHOLE not in hit.get("matched_queries", ()),
            )
            for hit in hits
        ]

    @cached_property
    def _scannable(self) -> ServerScannable:
        current = self._catalog.readable() or self._catalog.existing()
        return ServerScannable(self._reader, current.index, has_id_field=not current.is_exported)

    def scan(self, collectors: Sequence[Collector]) -> list[Any]:
        return self._scan_of(self._scannable.version).collect(self._scannable, collectors)
