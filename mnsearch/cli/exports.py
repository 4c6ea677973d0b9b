"""`export`."""

import argparse
import json
from pathlib import Path

from analyzer.terminal.console import notice
from indexing.options import add_read_options, read_settings
from mnsearch import export, fields, files, variants
from mnsearch.cli.options import (
    Commands,
    add_analysis_options,
    add_command,
    add_synonyms_option,
    analysis_settings,
)


def write(args: argparse.Namespace) -> None:
    """Write settings, mappings and a query for your own Elasticsearch or OpenSearch index."""
    options = read_settings(args) if args.stemmer_override else {}
    documents = (
        document
        for path in args.stemmer_override or ()
        for document in files.read_documents(path, **options, notify=notice)
    )
    bodies = export(
        args.query,
        fields=args.field or fields.TEXT_FIELDS,
        title_field=args.title_field,
        stemmer_override=documents if args.stemmer_override else None,
        synonyms=args.synonyms,
        **analysis_settings(args),
    )
    if not args.out:
        print(json.dumps(bodies["index.json"] | bodies["query.json"], ensure_ascii=False, indent=1))
        return
    args.out.mkdir(parents=True, exist_ok=True)
    for name, body in bodies.items():
        (args.out / name).write_text(json.dumps(body, ensure_ascii=False, indent=1) + "\n", "utf-8")
    searches = " and ".join(name for name in bodies if name != "index.json")
    print(f"Wrote index.json for PUT /NAME and {searches} for POST /NAME/_search into {args.out}.")


def register(commands: Commands) -> None:
    parser = add_command(commands, "export", write)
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
        help=f"a text field of yours; may be repeated; default: {', '.join(fields.TEXT_FIELDS)}",
    )
    add("--title-field", metavar="FIELD", help="which of them is the title, and weighs more; default: title")
    add("--query", default="хууль", help="the text of the example query")
    add(
        "--out",
        type=Path,
        metavar="DIR",
        help="write index.json, query.json and suggest.json here; default: print one object",
    )
    add_synonyms_option(parser)
    add_read_options(parser)
    add_analysis_options(parser, variants.FOR_INDEX, "combined, or learned with --stemmer-override")
