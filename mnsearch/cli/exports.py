"""`export`."""

import argparse
import json
from pathlib import Path

from analyzer.errors import UsageError
from analyzer.model import newest
from indexing.documents.document import TEXT_FIELDS, title_among
from indexing.engines.servers import mappings
from indexing.engines.servers.queries import bool_query
from indexing.options import add_reading_options, read_options_of
from indexing.schema.schema import Schema
from indexing.schema.variants import VARIANTS
from mnsearch.cli.options import Commands, add_analysis_options, add_command, analysis_settings


def export(args: argparse.Namespace) -> None:
    """Write settings, mappings and a query for your own Elasticsearch or OpenSearch index."""
    from indexing.engines.servers import overrides
    from indexing.readers import read_documents

    fields, settings = args.field or TEXT_FIELDS, analysis_settings(args)
    settings = {"model_version": newest(), "comparable": False} | settings
    if taken := {mappings.TERMS, mappings.TITLE_TERMS}.intersection(fields):
        raise UsageError(f"the field '{min(taken)}' is kept for the terms")
    title = title_among(fields, args.title_field)
    if args.stemmer_override:
        schema = Schema(settings.pop("variant", "learned"), **settings)
        reading = read_options_of(args)
        documents = (document for path in args.stemmer_override for document in read_documents(path, reading))
        texts = (text for document in documents for text in document.texts)
        definition = overrides.definition(schema, texts, fields)
    else:
        schema = Schema(analysis="plugin", **settings)
        definition = mappings.plugin_definition(schema, fields, title)
    query = {"query": bool_query(schema.query(args.query, phrases=True), by_plugin=True)}
    if not args.out:
        print(json.dumps(definition | query, ensure_ascii=False, indent=1))
        return
    args.out.mkdir(parents=True, exist_ok=True)
    for name, body in ("index.json", definition), ("query.json", query):
        (args.out / name).write_text(json.dumps(body, ensure_ascii=False, indent=1) + "\n", "utf-8")
    print(f"Wrote index.json for PUT /NAME and query.json for POST /NAME/_search into {args.out}.")


def register(commands: Commands) -> None:
    parser = add_command(commands, "export", export)
    add = parser.add_argument
    add(
        "--stemmer-override",
        nargs="+",
        metavar="FILE",
        help="use no plugin: list the lemmas of these documents",
    )
    add(
        "--field",
        action="append",
        help=f"a text field of yours; may be repeated; default: {', '.join(TEXT_FIELDS)}",
    )
    add("--title-field", metavar="FIELD", help="which of them is the title, and weighs more; default: title")
    add("--query", default="хууль", help="the text of the example query")
    add(
        "--out",
        type=Path,
        metavar="DIR",
        help="write index.json and query.json here; default: print one object",
    )
    add_reading_options(parser)
    add_analysis_options(parser, VARIANTS, "combined, or learned with --stemmer-override")
