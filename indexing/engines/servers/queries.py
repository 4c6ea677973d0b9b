"""Queries for Elasticsearch and OpenSearch. No character of the user's text is syntax in them."""

from collections import defaultdict

from indexing.engines.servers.mappings import Json, field_path
from indexing.query.query import Query
from indexing.schema.fields import MAIN_FIELD

_MOST_CLAUSES = 1000  # A server may allow only 1,024, and the filter of an alias needs some.
_SLIGHT = 0.001  # the score of a match that is not weighed


def _clause(path: str, terms: str, boost: float = 1.0) -> Json:
    """One term, or several in a row."""
    if " " in terms:
        return {"match_phrase": {path: {"query": terms, "analyzer": "whitespace", "boost": boost}}}
    return {"term": {path: {"value": terms, "boost": boost}}}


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
    clauses.sort(key=lambda clause: (" " not in clause[1], -clause[2]))  # Runs cannot share a clause.
    room = max(0, room - len(query.terms))
    others = defaultdict(list)
    for path, term, _ in clauses[room:]:
        others[path].append(term)
    return [
        *(_clause(*clause) for clause in clauses[:room]),
        *({"terms": {path: terms, "boost": _SLIGHT}} for path, terms in others.items()),
    ]


def _abbreviations(query: Query, *, by_plugin: bool) -> list[Json]:
    match = {"query": query.abbreviations, "analyzer": "whitespace", "boost": query.weights.get(MAIN_FIELD)}
    return [{"match": {field_path(MAIN_FIELD, by_plugin=by_plugin): match}}] if query.abbreviations else []


def _other_spellings(query: Query, *, by_plugin: bool) -> list[Json]:
    return [
        _clause(field_path(field, by_plugin=by_plugin), term, boost)
        for field, term, boost in query.other_clauses()
    ]


def _run(query: Query, terms: list[str], *, by_plugin: bool) -> Json:
    path = field_path(query.phrase_field, by_plugin=by_plugin)
    return {"match_phrase": {path: {"query": " ".join(terms), "analyzer": "whitespace"}}}


def _phrase(query: Query, text: str, *, by_plugin: bool) -> Json:
    def clause(typed: str, terms: list[str]) -> Json:
        path = field_path(query.phrase_field, by_plugin=by_plugin)
        return {"match_phrase": {path: typed if by_plugin else " ".join(terms)}}

    either = [clause(text, query.phrases[text])]
    if text in query.capitals:
        either.append(clause(text.upper(), query.capitals[text]))
    either += [_run(query, run, by_plugin=by_plugin) for run in query.rephrased.get(text, ())]
    path = field_path(query.phrase_field, by_plugin=by_plugin)
    either += [_clause(path, " ".join(run), boost) for run, boost in query.expanded_runs(text)]
    return {"bool": {"should": either}} if either[1:] else either[0]


def _any_term(terms: list[tuple[str, str]], *, by_plugin: bool) -> list[Json]:
    fields, runs = defaultdict(list), []
    for field, term in terms:
        path = field_path(field, by_plugin=by_plugin)
        if " " in term:
            runs.append(_clause(path, term))
        else:
            fields[path].append(term)
    return [*({"terms": {path: own}} for path, own in fields.items()), *runs]


def _conditions(query: Query, *, by_plugin: bool) -> Json:
    groups = [{"bool": {"should": _any_term(group, by_plugin=by_plugin)}} for group in query.required]
    conditions = {
        "filter": groups,
        "must_not": [_run(query, run, by_plugin=by_plugin) for run in query.excluded],
    }
    return {name: clauses for name, clauses in conditions.items() if clauses}


def unscored_query(query: Query) -> Json:
    """Matches what `bool_query` does, with one clause for each field."""
    by_plugin = query.by_plugin
    must = [_phrase(query, text, by_plugin=by_plugin) for text in query.phrases]
    should = _any_term([(field, term) for field, term, _ in query.clauses()], by_plugin=by_plugin)
    return {
        "bool": {"should": should or [{"match_none": {}}], "must": must}
        | _conditions(query, by_plugin=by_plugin)
    }


def bool_query(query: Query, *, by_plugin: bool, taken: int = 0) -> Json:
    """`taken` clauses are needed for filters."""
    room = (
        _MOST_CLAUSES
        - taken
        - len(query.phrases)
        - len(query.capitals)
        - 2 * len(query.required)
        - len(query.excluded)
        - sum(map(len, query.rephrased.values()))
        - sum(map(len, query.expanded_phrases.values()))
        - sum(" " in term for group in query.required for _, term in group)
    )
    own = sum(len(terms.split()) for terms in (*query.terms.values(), query.abbreviations))
    if own + len(query.others) + len(query.codes) + len(query.expansions) <= room:
        should = _whole_fields(query, by_plugin=by_plugin) + _abbreviations(query, by_plugin=by_plugin)
        should += _other_spellings(query, by_plugin=by_plugin)
    else:
        should = _heaviest_terms(query, room, by_plugin=by_plugin)
    must = [_phrase(query, text, by_plugin=by_plugin) for text in query.phrases]
    return {
        "bool": {"should": should}
        | ({"must": must} if must else {})
        | _conditions(query, by_plugin=by_plugin)
    }
