"""Passages on a server are nested in their document, so that every write and deletion carries them along."""

from typing import Any

from indexing.collectors.base import PassageFrequencies, ScoredPassage, TopPassages
from indexing.engines.servers.mappings import PASSAGES, PLACE, TERMS, Json
from indexing.engines.servers.queries import bool_query
from indexing.engines.servers.source import WITHOUT_TERMS, from_hit, server_id
from indexing.schema.passage_terms import Place

_MOST_OF_A_DOCUMENT = 100  # the servers' limit on inner hits
_MOST_DOCUMENTS = 10_000


def _of_passages(clause: Any) -> Any:
    """The same clause on the passages' fields. Only a field's name is ever a key."""
    if isinstance(clause, list):
        return list(map(_of_passages, clause))
    if not isinstance(clause, dict):
        return clause
    return {
        PASSAGES + key.removeprefix(TERMS) if key.startswith(f"{TERMS}.") else key: _of_passages(inner)
        for key, inner in clause.items()
    }


def body(asked: TopPassages, wanted: list[Json], unwanted: list[Json]) -> Json:
    """The best passages are among those of as many best documents. `wanted` and `unwanted` are filters."""
    assert asked.scope.query
    inner = {"size": min(asked.limit, _MOST_OF_A_DOCUMENT), "_source": False, "docvalue_fields": [PLACE]}
    query = _of_passages(bool_query(asked.scope.query, by_plugin=False, taken=len(wanted) + len(unwanted)))
    nested = {"nested": {"path": PASSAGES, "query": query, "score_mode": "max", "inner_hits": inner}}
    if asked.documents:
        wanted = [*wanted, {"ids": {"values": [server_id(document.id) for document in asked.documents]}}]
    return {
        "query": {"bool": {"must": nested, "filter": wanted, "must_not": unwanted}},
        "size": min(len(asked.documents) or asked.limit, _MOST_DOCUMENTS),
        "track_total_hits": False,
        "_source": False if asked.documents else WITHOUT_TERMS,
    }


def collected(asked: TopPassages, hits: list[Json]) -> list[ScoredPassage]:
    known = {server_id(document.id): document for document in asked.documents}
    found = []
    for hit in hits:
        document = known.get(hit["_id"]) or from_hit(hit)
        for inner in hit["inner_hits"][PASSAGES]["hits"]["hits"]:
            place = Place.from_text(inner["fields"][PLACE][0])
            if place.end <= len(
                document.source.get(place.field) or ""
            ):  # or it was replaced since it was found
                found.append(ScoredPassage(document, place, inner["_score"]))
    return found if known else sorted(found, key=lambda one: -one.score)[: asked.limit]


def frequencies_body(asked: PassageFrequencies) -> Json:
    terms = [{"term": {f"{PASSAGES}.{field}": term}} for field, term in asked.terms]
    having = {"having": {"filters": {"filters": terms}}} if terms else {}
    return {"size": 0, "aggs": {"passages": {"nested": {"path": PASSAGES}, "aggs": having}}}


def frequencies(answer: Json) -> tuple[int, list[int]]:
    found = answer["aggregations"]["passages"]
    return found["doc_count"], [bucket["doc_count"] for bucket in found.get("having", {}).get("buckets", ())]
