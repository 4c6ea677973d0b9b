"""Queries for Elasticsearch and OpenSearch. No character of the user's text is syntax in them."""

from collections import defaultdict

from indexing.engines.servers.mappings import Json, field_path
from indexing.query.weighted import Query

_MOST_CLAUSES = 1000  # A server may allow only 1,024, and the filter of an alias needs some.
_SLIGHT = 0.001  # the score of a match that is not weighed


def _whole_fields(query: Query, *, by_plugin: bool) -> list[Json]:
    return [
        {
            "match": {
                field_path(field, by_plugin=by_plugin): {
                    "query": query.text if by_plugin else terms,
                    "boost": query.weights[field],
                }
            }
        }
        for field, terms in query.terms.items()
    ]


def _heaviest_terms(query: Query, room: int, *, by_plugin: bool) -> list[Json]:
    """A clause for each of the heaviest terms. The others share one for each field, and so still match."""
    clauses = [
        (field_path(field, by_plugin=by_plugin), term, boost) for field, term, boost in query.clauses()
    ]
    clauses.sort(key=lambda clause: -clause[2])
    room = max(0, room - len(query.terms))
    others = defaultdict(list)
    for path, term, _ in clauses[room:]:
        others[path].append(term)
    return [
        *({"term": {path: {"value": term, "boost": boost}}} for path, term, boost in clauses[:room]),
        *({"terms": {path: terms, "boost": _SLIGHT}} for path, terms in others.items()),
    ]


def bool_query(query: Query, *, by_plugin: bool) -> Json:
    room = _MOST_CLAUSES - len(query.phrases)
    if sum(len(terms.split()) for terms in query.terms.values()) <= room:
        should = _whole_fields(query, by_plugin=by_plugin)
    else:
        should = _heaviest_terms(query, room, by_plugin=by_plugin)
    must = [
        {
            "match_phrase": {
                field_path(query.phrase_field, by_plugin=by_plugin): text if by_plugin else " ".join(terms)
            }
        }
        for text, terms in query.phrases.items()
    ]
    return {"bool": {"should": should} | ({"must": must} if must else {})}
