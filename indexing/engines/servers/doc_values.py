"""Doc values on a server, and filters on them.

A mapped field for each column would run into the limit of 1,000 fields, and one field for all would make
each count read every column. So paths share 512 keyword fields, and each term begins with its path's name.
"""

from collections import defaultdict
from collections.abc import Iterator

from indexing.collectors.base import Between, Condition, Missing, TopTerms
from indexing.engines.servers.mappings import VALUES, Json
from indexing.engines.servers.queries import unscored_query
from indexing.query.query import Query
from indexing.schema import doc_values
from indexing.schema.doc_values import DocValues, Path

ORDER = f"{VALUES}.order"
_FIELDS = 512
_MOST_TERMS = 50_000  # in one clause
_SHARD_TERMS = 2000  # that each shard counts, of which the commonest are taken


def _slot(path: Path) -> str:
    return f"v{int(path.name, 16) % _FIELDS}"


def _field(path: Path) -> str:
    return f"{VALUES}.{_slot(path)}"


def to_source(values: DocValues) -> Json:
    """What to add to a document."""
    fields: dict[str, list[str]] = defaultdict(list)
    for path, terms in values.items():
        if path == doc_values.ORDER:
            fields["order"] = terms
        else:
            fields[_slot(path)] += [path.name + term for term in terms]
    return {VALUES: fields} if fields else {}


def clauses(condition: Condition) -> Iterator[Json]:
    """A document that meets the condition matches one of these."""
    if isinstance(condition, Query):
        yield unscored_query(condition)
        return
    field, start = _field(condition.path), condition.path.name
    if isinstance(condition, Missing):
        yield {"bool": {"must_not": {"prefix": {field: start}}}}
    elif isinstance(condition, Between):
        yield {"range": {field: {"gte": start + condition.low, "lt": start + condition.high}}}
    elif len(terms := [start + term for term in condition.terms]) == 1:
        yield {"term": {field: terms[0]}}  # which a server counts without reading its documents
    else:
        yield from (
            {"terms": {field: terms[at : at + _MOST_TERMS]}} for at in range(0, len(terms), _MOST_TERMS)
        )


def aggregation(asked: TopTerms) -> Json:
    start = asked.path.name
    terms: Json = {
        "field": _field(asked.path),
        "size": asked.size,
        "include": start + (asked.include or ".*"),
    }
    if asked.exclude:
        terms["exclude"] = start + asked.exclude
    if asked.order == "count":
        return {"terms": terms | {"shard_size": max(asked.size, _SHARD_TERMS)}}
    return {"terms": terms | {"order": {"_key": asked.order}}}
