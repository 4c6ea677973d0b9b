"""Index definitions for Elasticsearch and OpenSearch."""

from collections.abc import Sequence
from typing import Any

from indexing.engines.base import Manifest
from indexing.ranking.fields import FORMS, MAIN_FIELD, NUMBERS, PHRASE_FIELDS
from indexing.recipe import Recipe

TERMS = "mnsearch"  # The one field that we add to a document.

Json = dict[str, Any]


def field_path(field: str, *, by_plugin: bool) -> str:
    """Python's terms are fields of an object; the plugin's are multi-fields of one text."""
    return TERMS if by_plugin and field == MAIN_FIELD else f"{TERMS}.{field}"


def _text(field: str, analyzer: str) -> Json:
    return {"type": "text", "analyzer": analyzer} | (
        {} if field in PHRASE_FIELDS else {"index_options": "freqs"}
    )


def python_definition(recipe: Recipe) -> Json:
    fields = {field: _text(field, "whitespace") for field in recipe.fields}
    return {
        "mappings": {"_meta": Manifest.of(recipe).to_json(), "properties": {TERMS: {"properties": fields}}}
    }


def plugin_definition(recipe: Recipe, text_fields: Sequence[str]) -> Json:
    settings = recipe.words.settings
    pinned = {"model_version": recipe.model_version}
    lemma = {"type": "mongolian_lemma", "variant": settings["variant"], **pinned}
    if "user_dictionary" in settings:
        lemma["user_dictionary"] = settings["user_dictionary"]
    if stop_words := settings.get("stop_words"):
        lemma["stopwords"] = ["_mongolian_"] if stop_words is True else stop_words
    chains = {
        name: ["mn_form" if field.as_written else "mn_lemma", *([field.shape.filter] if field.shape else [])]
        for name, field in recipe.fields.items()
    }
    analysis = {
        "tokenizer": {"mn_words": {"type": "mongolian", **pinned}},
        "filter": {"mn_lemma": lemma, "mn_form": lemma | {"keep_form": True}},
        "analyzer": {
            f"mn_{field}": {"tokenizer": "mn_words", "filter": chains[field]} for field in recipe.fields
        },
    }
    parts = {field: _text(field, f"mn_{field}") for field in recipe.fields if field != MAIN_FIELD}
    if NUMBERS in parts:  # A query's 12.1 is not cut to 12.
        parts[NUMBERS]["search_analyzer"] = f"mn_{FORMS}"
    return analysed_definition(analysis, text_fields, parts)


def analysed_definition(analysis: Json, text_fields: Sequence[str], parts: Json) -> Json:
    """Text fields are copied into one, so that BM25 sees the whole document as the embedded engine does."""
    text = {"type": "text", "analyzer": f"mn_{MAIN_FIELD}"}
    properties = {field: text | {"copy_to": TERMS} for field in text_fields}
    whole = text | ({"fields": parts} if parts else {})
    return {"settings": {"analysis": analysis}, "mappings": {"properties": properties | {TERMS: whole}}}
