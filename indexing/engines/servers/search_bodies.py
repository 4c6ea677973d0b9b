"""Searches of an exported index. The user's text stands in them as it is, and the plugin reads it."""

from collections.abc import Sequence

from indexing.engines.servers.mappings import TERMS, Json, field_path
from indexing.engines.servers.search_analysis import PHRASES, SYNONYMS, WORDS
from indexing.schema.fields import MAIN_FIELD
from indexing.schema.schema import Schema

_COMPLETIONS = 300  # of the last word, in each field
_SUGGESTIONS = 8
_SUGGESTED_CHARACTERS = 60
_TITLE_WEIGHT = 3


def search(text: str, schema: Schema, fields: Sequence[str]) -> Json:
    """Any word or synonym matches, every phrase must, and the text `fields` are highlighted."""
    weights = {name: weight for name, weight in schema.weights.items() if name in schema.fields}
    main = weights.pop(MAIN_FIELD, 1.0)
    others = [f"{field_path(name, by_plugin=True)}^{weight:g}" for name, weight in weights.items()]
    should: list[Json] = [{"match": {TERMS: {"query": text, "analyzer": SYNONYMS, "boost": main}}}]
    if others:
        should.append({"multi_match": {"query": text, "type": "most_fields", "fields": others}})
    phrases = {"query": text, "analyzer": PHRASES, "operator": "and", "zero_terms_query": "all"}
    marked = {"multi_match": {"query": text, "analyzer": SYNONYMS, "fields": list(fields)}}
    return {
        "query": {
            "bool": {"should": should, "minimum_should_match": 1, "filter": {"match": {TERMS: phrases}}}
        },
        "highlight": {"fields": {field: {} for field in fields}, "highlight_query": marked},
    }


def suggest(text: str, fields: Sequence[str], title: str) -> Json:
    """The documents in which the typed words go on, each with the words around them."""
    weighted = [f"{field}.{WORDS}" + (f"^{_TITLE_WEIGHT}" if field == title else "") for field in fields]
    begun = {"query": text, "type": "phrase_prefix", "fields": weighted, "max_expansions": _COMPLETIONS}
    return {
        "size": _SUGGESTIONS,
        "_source": [title] if title in fields else False,
        "query": {"multi_match": begun},
        "highlight": {
            "fields": {f"{field}.{WORDS}": {} for field in fields},
            "number_of_fragments": 1,
            "fragment_size": _SUGGESTED_CHARACTERS,
        },
    }
