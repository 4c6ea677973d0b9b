"""`index`, `reindex`, `delete` and `info`."""

import argparse
import json
from dataclasses import asdict
from pathlib import Path

from analyzer.terminal.console import printable
from indexing.options import add_read_options, read_settings
from mnsearch import Added, UsageError, model_versions, variants
from mnsearch.cli.options import Commands, add_command, add_index_options, open_index


def index(args: argparse.Namespace) -> None:
    """Add files and folders to an index, replacing documents with the same id."""
    path, options = Path(args.paths[0]), read_settings(args)
    beside = (path if path.is_dir() else path.parent) / "lemmas.tsv"
    if variants.BY_LETTER.get(args.variant, args.variant) == "gold" and not args.lemmas and beside.is_file():
        args.lemmas = beside
    with open_index(args) as opened:
        before = len(opened)

        def report(added: Added) -> None:
            print(f"Indexed {added.documents} documents into {args.index}.")
            if (replaced := before + added.documents - added.removed - len(opened)) > 0:
                print(f"{replaced} of them replaced a document with the same id.")
            if added.unchanged:
                print(f"{added.unchanged} {'files were' if added.unchanged > 1 else 'file was'} unchanged.")
            if added.removed:
                gone = "documents that are" if added.removed > 1 else "document that is"
                print(f"Removed {added.removed} {gone} gone.")

        opened.add(args.paths, **options, sync=args.sync, force=args.force, on_done=report)


def reindex(args: argparse.Namespace) -> None:
    """Build an index anew from its stored documents, while searches go on."""
    with open_index(args) as opened:
        print(f"Rebuilt {args.index} from {opened.reindex()} documents.")


def delete(args: argparse.Namespace) -> None:
    """Delete documents by id."""
    with open_index(args) as opened:
        absent = opened.delete(args.ids)
    print(f"Deleted {len(set(args.ids)) - len(absent)} documents from {args.index}.")
    if absent:
        raise UsageError(f"not in the index: {', '.join(absent)}")


def info(args: argparse.Namespace) -> None:
    """Show an index's documents, variant, model, fields and size."""
    with open_index(args) as opened:
        found = opened.info()
    if args.json:
        print(json.dumps(asdict(found), ensure_ascii=False))
        return
    newest = model_versions()[-1]
    newer = f" (`mnsearch reindex --model-version {newest}` moves it to the newest)"
    lines = {
        "index": f"{printable(found.name)} ({found.engine}, analysis by {found.analysis})",
        "documents": f"{found.documents:,}",
        "variant": found.variant,
        "model": f"{found.model_version}{newer * (found.model_version < newest)}",
        "searches": printable(", ".join(found.search_columns or ["every text column"])),
        "fields": ", ".join(f"{name} × {weight:g}" for name, weight in found.fields.items()),
        "size": "not told by the server" if found.size is None else f"{found.size / 1e6:,.1f} MB",
    }
    if found.write_block:
        lines["writes"] = (
            "blocked, by a reindex that is running or was killed. If none is running, `mnsearch reindex` "
            f'lifts the block, and so does PUT /{found.name}/_settings {{"index.blocks.write": false}}'
        )
    for name, value in lines.items():
        print(f"{name:11}{value}")


def register(commands: Commands) -> None:
    parsers = {
        run.__name__: add_command(commands, run.__name__, run) for run in (index, reindex, delete, info)
    }
    parsers["index"].add_argument(
        "paths", nargs="+", metavar="PATH", help="a folder, or PDF, docx, HTML, text, a table, JSON or TREC"
    )
    parsers["index"].add_argument("--sync", action="store_true", help="remove what is gone from these paths")
    parsers["index"].add_argument(
        "--force", action="store_true", help="with --sync, even if a folder is empty or missing"
    )
    add_read_options(parsers["index"])
    parsers["delete"].add_argument("ids", nargs="+", metavar="ID")
    parsers["info"].add_argument("--json", action="store_true", help="print one JSON object")
    for parser in parsers.values():
        add_index_options(parser)
