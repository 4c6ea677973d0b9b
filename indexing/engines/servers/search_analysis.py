"""What an exported index needs to read a query by itself: Latin letters, phrases, synonyms and completion."""

import re
from collections.abc import Iterable, Sequence
from copy import deepcopy

from indexing.engines.servers.mappings import TERMS, TITLE_TERMS, Json, filters_of
from indexing.query.rewrite.synonyms import SynonymRule
from indexing.schema.fields import LEAD, PREFIXES, Field
from indexing.schema.schema import Schema

FIRST_MODEL = 3
PHRASES, SYNONYMS = "mn_phrases", "mn_synonyms"  # analyzers
WORDS = "words"  # The multi-field of each text field that completion searches.

_HTML = {"char_filter": ["mongolian_html"]}


def _chain(*filters: str, tokenizer: str = "mn_words") -> Json:
    return {"tokenizer": tokenizer, "filter": list(filters)}


def _search_chain(field: Field) -> Json:
    """Only the main field is asked for every word of a long text, since a server limits the clauses."""
    if field.shape and field.shape.ask:
        field = field._replace(shape=None)
    words, *shaping = filters_of(field._replace(of_latin=False))
    if field == Field():
        return _chain("mn_restore", words)
    restore = "mn_likeliest" if field.shape and field.shape != PREFIXES else "mn_restore"
    return _chain(restore, words, LEAD.filter, *shaping)


def _line(rule: SynonymRule) -> str:
    typed, searched = (", ".join(re.sub(r"[\\,=#]", r"\\\g<0>", entry) for entry in side) for side in rule)
    return typed if typed == searched else f"{typed} => {searched}"


def added_to(definition: Json, schema: Schema, fields: Sequence[str], rules: Iterable[SynonymRule]) -> Json:
    """A copy of the plugin's `definition` that has search analyzers, and leaves HTML out of its documents."""
    definition = deepcopy(definition)
    analysis, properties = definition["settings"]["analysis"], definition["mappings"]["properties"]
    pinned = {"model_version": schema.model_version}
    restore = {"type": "mongolian_restore", **pinned}
    synonyms = {"type": "mongolian_synonyms", "synonyms": list(map(_line, rules))}
    analysis["tokenizer"]["mn_quoted"] = {"type": "mongolian_quoted", **pinned}
    analysis["filter"] |= {
        "mn_restore": restore,
        "mn_likeliest": restore | {"keep_typed": False},
        "mn_unfinished": restore | {"prefix": True},
        "mn_with_synonyms": analysis["filter"]["mn_lemma"] | synonyms,
    }
    analyzers = analysis["analyzer"]
    for name, field in schema.fields.items():
        analyzers[f"mn_{name}"] |= _HTML
        analyzers[f"mn_{name}_search"] = _search_chain(field)
    analyzers |= {
        PHRASES: _chain("mn_restore", "mn_lemma", "mongolian_phrases", tokenizer="mn_quoted"),
        SYNONYMS: _chain("mn_restore", "mn_lemma", "mn_with_synonyms"),
        f"mn_{WORDS}": _chain() | _HTML,
        f"mn_{WORDS}_search": _chain("mn_unfinished"),
    }
    texts = [properties[name] for name in (*fields, TERMS, TITLE_TERMS) if name in properties]
    for name in fields:
        properties[name]["fields"] = {WORDS: {"type": "text", "analyzer": f"mn_{WORDS}"}}
    for text in texts:
        for mapping in text, *text.get("fields", {}).values():
            mapping["search_analyzer"] = f"{mapping['analyzer']}_search"
    return definition
