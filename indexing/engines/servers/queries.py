"""Queries for Elasticsearch and OpenSearch."""

from indexing.engines.servers.mappings import Json, field_path
from indexing.query.weighted import Query


def bool_query(query: Query, *, by_plugin: bool) -> Json:
    """Only `match` clauses, so no character of the user's text is syntax."""
    should = [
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
    must = [
        {
            "match_phrase": {
                field_path(query.phrase_field, by_plugin=by_plugin): text if by_plugin else " ".join(terms)
            }
        }
        for text, terms in query.phrases.items()
    ]
    return {"bool": {"should": should} | ({"must": must} if must else {})}
