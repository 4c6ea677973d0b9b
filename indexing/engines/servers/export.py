"""Request bodies for an index that users keep themselves, on Elasticsearch or OpenSearch."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from analyzer import model
from analyzer.errors import UsageError
from analyzer.files.textfile import StrPath
from indexing.documents.document import TEXT_FIELDS, Document, title_among
from indexing.engines.base import Manifest
from indexing.engines.servers import mappings, search_analysis, search_bodies
from indexing.engines.servers.queries import bool_query
from indexing.query.parser import checked, parse
from indexing.query.rewrite.abbreviations import shipped_rules
from indexing.query.rewrite.synonyms import read_synonyms
from indexing.schema.schema import Schema


def export(
    query: str = "хууль",
    *,
    fields: Sequence[str] = TEXT_FIELDS,
    title_field: str | None = None,
    stemmer_override: Iterable[dict[str, Any]] | None = None,
    variant: str | None = None,
    model_version: int | None = None,
    synonyms: StrPath | Iterable[str] | None = None,
    **options: Any,
) -> Mapping[str, dict[str, Any]]:
    """The files of `mnsearch export` by name: the bodies for PUT /NAME and for POST /NAME/_search.

    `fields` are your text fields, of which `title_field` weighs more. The index needs the plugin, unless
    `stemmer_override` gives documents, whose lemmas it then lists. The variant is by default combined,
    or learned with those documents, and the model the newest. `options` are those of `Analyzer`.
    With the plugin and model 3 or later, the searches take any text in the place of `query`, suggest.json
    completes it, and `synonyms`, a file or lines in Solr's format, join the shipped abbreviations.

    >>> bodies = export("малчин", fields=["body"])
    >>> sorted(bodies), "body" in bodies["index.json"]["mappings"]["properties"]
    (['index.json', 'query.json', 'suggest.json'], True)
    """
    fields = [fields] if isinstance(fields, str) else fields
    if taken := {mappings.TERMS, mappings.TITLE_TERMS}.intersection(fields):
        raise UsageError(f"the field '{min(taken)}' is kept for the terms")
    title = title_among(fields, title_field)
    options |= {"model_version": model.resolve(model_version), "comparable": False}
    reads_queries = stemmer_override is None and options["model_version"] >= search_analysis.FIRST_MODEL
    if synonyms is not None and not reads_queries:
        raise UsageError(
            f"synonyms are exported only for the plugin, from model {search_analysis.FIRST_MODEL}"
        )
    if stemmer_override is None:
        schema = Schema(variant or "combined", analysis="plugin", **options)
        definition = mappings.plugin_definition(schema, fields, title)
        own = {"fields": list(fields), "title": title if title in fields else None}
        definition["mappings"]["_meta"] = Manifest.of(schema).to_json() | own
        if reads_queries:
            rules = [*read_synonyms(() if synonyms is None else synonyms), *shipped_rules()]
            return {
                "index.json": search_analysis.added_to(definition, schema, fields, rules),
                "query.json": search_bodies.search(checked(query), schema, fields),
                "suggest.json": search_bodies.suggest(query, fields, title),
            }
    else:
        from indexing.engines.servers import overrides

        schema = Schema(variant or "learned", **options)
        texts = (text for source in stemmer_override for text in Document(source).texts)
        definition = overrides.definition(schema, texts, fields)
    search = {"query": bool_query(parse(schema, query, phrases=True), by_plugin=True)}
    return {"index.json": definition, "query.json": search}
