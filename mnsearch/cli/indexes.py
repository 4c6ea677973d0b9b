"""`index`, `reindex` and `search`."""

import argparse
import json
from pathlib import Path
from typing import TYPE_CHECKING

from analyzer.core import ALIASES
from eval.console import notice, positive
from eval.options import add_engine_options, server_of
from indexing.engines import open_engine
from indexing.recipe import DEFAULT_VARIANT, VARIANTS
from mnsearch.cli.options import Commands, add_analysis_options, add_command, analysis_settings

if TYPE_CHECKING:
    from indexing.index import Index


def _open(args: argparse.Namespace) -> "Index":
    from indexing.index import Index

    settings = analysis_settings(args) | ({"analysis": args.analysis} if args.analysis else {})
    return Index(open_engine(args.engine, args.index, server_of(args)), settings, notice)


def index(args: argparse.Namespace) -> None:
    """Add documents to an index, replacing those with the same id."""
    from indexing.readers import read_documents

    beside = Path(args.file).with_name("lemmas.tsv")
    if ALIASES.get(args.variant, args.variant) == "gold" and not args.lemmas and beside.is_file():
        args.lemmas = beside
    print(f"Indexed {_open(args).add(read_documents(args.file))} documents into {args.index}.")


def reindex(args: argparse.Namespace) -> None:
    """Build an index anew from its stored documents, while searches go on."""
    print(f"Rebuilt {args.index} from {_open(args).rebuild()} documents.")


def search(args: argparse.Namespace) -> None:
    """Search an index."""
    results = _open(args).search(args.query, args.limit)
    for hit in results.hits:
        document = hit.document
        if args.json:
            print(
                json.dumps(
                    {"id": document.id, "score": hit.score, "title": document.title}, ensure_ascii=False
                )
            )
        else:
            print(f"{hit.score:7.3f}  {document.id}  {' '.join(document.title.split())}")
    if not results.hits and not args.json:
        notice("Nothing found.")


def register(commands: Commands) -> None:
    parsers = {run.__name__: add_command(commands, run.__name__, run) for run in (index, reindex, search)}
    parsers["index"].add_argument("file", metavar="FILE", help="JSON Lines")
    parsers["search"].add_argument("query", metavar="QUERY")
    parsers["search"].add_argument("--limit", type=positive, default=10, help="default: 10")
    parsers["search"].add_argument("--json", action="store_true", help="print JSON Lines")
    for parser in parsers.values():
        parser.add_argument("--index", required=True, help="a folder, or on a server a name")
        add_engine_options(parser)
        add_analysis_options(parser, VARIANTS, f"the index's own, or {DEFAULT_VARIANT} for a new one")
