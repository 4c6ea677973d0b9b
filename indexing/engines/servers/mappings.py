"""Index definitions for Elasticsearch and OpenSearch."""

from collections.abc import Sequence
from typing import Any

from indexing.engines.base import Manifest
from indexing.schema import sounds
from indexing.schema.fields import CODES, FIELDS, FORMS, LATIN_FILTER, MAIN_FIELD, PHRASE_FIELDS, Field
from indexing.schema.schema import Schema

TERMS = "mnsearch"  # The one field that we add to a document.
TITLE_TERMS = "mnsearch_title"  # With the plugin, the mapping copies the title here.
CODE_TERMS = "mnsearch_codes"  # With the plugin, we send the codes' terms here.
VALUES = "mnsearch_values"  # the doc values
PASSAGES = "mnsearch_passages"
PLACE = f"{PASSAGES}.place"
ORIGIN = "mnsearch_origin"  # The file that a document came from.

_MOST_PASSAGES = 1_000_000  # of one document

Json = dict[str, Any]


def field_path(field: str, *, by_plugin: bool) -> str:
    """Python's terms are fields of an object; the plugin's are multi-fields, but for the title and codes."""
    if by_plugin and (field == CODES or FIELDS[field].of_title):
        return CODE_TERMS if field == CODES else TITLE_TERMS
    return TERMS if by_plugin and field == MAIN_FIELD else f"{TERMS}.{field}"


def _text(field: str, analyzer: str) -> Json:
    return {"type": "text", "analyzer": analyzer} | (
        {} if field in PHRASE_FIELDS else {"index_options": "freqs"}
    )


def python_definition(schema: Schema) -> Json:
    fields = {field: _text(field, "whitespace") for field in schema.field_names}
    return {
        "mappings": {"_meta": Manifest.of(schema).to_json(), "properties": {TERMS: {"properties": fields}}}
    }


def filters_of(field: Field) -> list[str]:
    return [
        "mn_form" if field.as_written else "mn_lemma",
        *([LATIN_FILTER] if field.of_latin else []),
        *(["mn_sound"] if field.by_sound else []),
        *([field.shape.filter] if field.shape else []),
    ]


def plugin_definition(schema: Schema, text_fields: Sequence[str], title: str = "title") -> Json:
    """`title` names the one of `text_fields`, if any, that is the title."""
    settings = schema.words.settings
    pinned = {"model_version": schema.model_version}
    lemma = {"type": "mongolian_lemma", "variant": settings["variant"], **pinned}
    if "user_dictionary" in settings:
        lemma["user_dictionary"] = settings["user_dictionary"]
    if stop_words := settings.get("stop_words"):
        lemma["stopwords"] = ["_mongolian_"] if stop_words is True else stop_words
    filters = {"mn_lemma": lemma, "mn_form": lemma | {"keep_form": True}}
    if any(field.by_sound for field in schema.fields.values()):
        filters["mn_sound"] = {"type": sounds.FILTER, **pinned}
    analysis: Json = {
        "tokenizer": {"mn_words": {"type": "mongolian", **pinned}},
        "filter": filters,
        "analyzer": {
            f"mn_{name}": {"tokenizer": "mn_words", "filter": filters_of(field)}
            for name, field in schema.fields.items()
        },
    }
    parts = {field: _text(field, f"mn_{field}") for field in schema.fields if field != MAIN_FIELD}
    for name, field in schema.fields.items():
        if field.shape and field.shape.ask:  # A query's 12.1 is not cut to 12.
            parts[name]["search_analyzer"] = f"mn_{FORMS if field.as_written else MAIN_FIELD}"
        if field.of_latin:
            chain = {"tokenizer": "mn_words", "filter": filters_of(field._replace(of_latin=False))}
            analysis["analyzer"][f"mn_{name}_search"] = chain
            parts[name]["search_analyzer"] = f"mn_{name}_search"
    titles = parts.pop(schema.title_field or "", None)
    definition = analysed_definition(analysis, text_fields, parts)
    properties = definition["mappings"]["properties"]
    if schema.has_codes:
        properties[CODE_TERMS] = _text(CODES, "whitespace")
    if titles:
        properties[TITLE_TERMS] = titles
        if title in text_fields:
            properties[title]["copy_to"] = [TERMS, TITLE_TERMS]
    return definition


def analysed_definition(analysis: Json, text_fields: Sequence[str], parts: Json) -> Json:
    """Text fields are copied into one, so that BM25 sees the whole document as the embedded engine does."""
    text = {"type": "text", "analyzer": f"mn_{MAIN_FIELD}"}
    properties = {field: text | {"copy_to": TERMS} for field in text_fields}
    whole = text | ({"fields": parts} if parts else {})
    return {"settings": {"analysis": analysis}, "mappings": {"properties": properties | {TERMS: whole}}}


def _unstored(mappings: Json, field: str) -> Json:
    return mappings | {"_source": {"excludes": [*mappings.get("_source", {}).get("excludes", ()), field]}}


def with_doc_values(mappings: Json) -> Json:
    """Each of their fields is mapped when a document first has it.

    They are left out of `_source`, or another program's update would keep those of the old values.
    """
    keyword = {"path_match": f"{VALUES}.*", "mapping": {"type": "keyword"}}
    properties = mappings["properties"] | {VALUES: {"type": "object", "dynamic": True}}
    return _unstored(mappings, VALUES) | {"properties": properties, "dynamic_templates": [{VALUES: keyword}]}


def with_passages(definition: Json, schema: Schema) -> Json:
    """Their terms are left out of `_source`, which a server reads whole for every hit."""
    fields = {field: _text(field, "whitespace") for field in schema.passage_fields}
    nested = {"type": "nested", "properties": fields | {"place": {"type": "keyword", "index": False}}}
    mappings = _unstored(definition["mappings"], PASSAGES)
    mappings["properties"] = mappings["properties"] | {PASSAGES: nested}
    settings = definition.get("settings", {}) | {"mapping.nested_objects.limit": _MOST_PASSAGES}
    return {"settings": settings, "mappings": mappings}
