"""`index`, `reindex`, `delete` and `search`."""

import argparse
import json
import os
import sys
from collections import deque
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from analyzer.core import ALIASES
from analyzer.errors import UsageError
from analyzer.files.encodings import has_undecodable
from analyzer.terminal.console import notice, positive, printable
from analyzer.terminal.progress import track
from indexing.engines.base import Hit
from indexing.options import add_reading_options, reading_of
from mnsearch.cli.options import Commands, add_command, add_index_options, argument_text, open_index

if TYPE_CHECKING:
    from indexing.snippets import Highlighter, Piece


def index(args: argparse.Namespace) -> None:
    """Add documents to an index, replacing those with the same id."""
    from indexing.readers import read_documents

    path, reading = Path(args.file), reading_of(args)
    beside = (path if path.is_dir() else path.parent) / "lemmas.tsv"
    if ALIASES.get(args.variant, args.variant) == "gold" and not args.lemmas and beside.is_file():
        args.lemmas = beside
    opened = open_index(args)
    if opened.engine.shared and not args.skip_bad and (path.is_file() or path.is_dir()):
        # A server cannot take back what it has been sent, so a bad row must show before that.
        deque(track(read_documents(path, replace(reading, notify=lambda _: None)), "checked"), maxlen=0)
    before = opened.engine.count()
    count = opened.add(read_documents(args.file, reading))
    replaced = before + count - opened.engine.count()
    print(f"Indexed {count} documents into {args.index}.")
    if replaced > 0:
        print(f"{replaced} of them replaced a document with the same id.")


def reindex(args: argparse.Namespace) -> None:
    """Build an index anew from its stored documents, while searches go on."""
    print(f"Rebuilt {args.index} from {open_index(args).rebuild()} documents.")


def delete(args: argparse.Namespace) -> None:
    """Delete documents by id."""
    if has_undecodable("".join(args.ids)):
        raise UsageError("an id is not valid UTF-8")
    absent = open_index(args).delete(args.ids)
    print(f"Deleted {len(set(args.ids)) - len(absent)} documents from {args.index}.")
    if absent:
        raise UsageError(f"not in the index: {', '.join(absent)}")


def _shown(pieces: "list[Piece]") -> str:
    on, off = (
        ("\x1b[1;31m", "\x1b[0m") if sys.stdout.isatty() and not os.environ.get("NO_COLOR") else ("[", "]")
    )
    return "".join(on + printable(text) + off if marked else printable(text) for text, marked in pieces)


def _print_hit(hit: Hit, highlighter: "Highlighter", *, as_json: bool) -> None:
    document = hit.document
    title, snippet = highlighter.marked(document.title), highlighter.snippet(document)
    if any(piece.marked for piece in title) and not any(piece.marked for piece in snippet):
        snippet = snippet if sys.stdout.isatty() and not as_json else title  # It must show the match.
    partial = highlighter.is_partial(document)
    if as_json:
        row = {
            "id": document.id,
            "score": hit.score,
            "title": document.title,
            "snippet": "".join(piece.text for piece in snippet),
            "matches": [piece.text for piece in snippet if piece.marked],
            "partial": partial,
        }
        print(json.dumps(row, ensure_ascii=False))
        return
    heading = _shown(title) if sys.stdout.isatty() else printable(document.title)
    print(f"{hit.score:7.3f}  {printable(document.id)}  {heading}")
    print(f"{'':9}{'(matches part of a word) ' * partial}{_shown(snippet)}")


def search(args: argparse.Namespace) -> None:
    """Search an index. Words in quotation marks are a phrase."""
    from indexing.snippets import Highlighter

    opened, query, stemming = open_index(args), argument_text(" ".join(args.query)), not args.no_stemming
    results = opened.search(query, args.limit, stemming=stemming)
    highlighter = Highlighter(opened.current_recipe(), query, stemming=stemming)
    for hit in results.hits:
        _print_hit(hit, highlighter, as_json=args.json)
    if not results.hits and not args.json:
        notice("Nothing found.")


def register(commands: Commands) -> None:
    parsers = {
        run.__name__: add_command(commands, run.__name__, run) for run in (index, reindex, delete, search)
    }
    parsers["index"].add_argument(
        "file", metavar="FILE", help="JSON Lines, JSON, CSV, TSV, xlsx, TREC or a folder"
    )
    add_reading_options(parsers["index"])
    parsers["search"].add_argument(
        "query", nargs="+", metavar="QUERY", help="put -- before one that begins with -"
    )
    parsers["search"].add_argument("--limit", type=positive, default=10, help="default: 10")
    parsers["search"].add_argument("--json", action="store_true", help="print JSON Lines")
    parsers["search"].add_argument("--no-stemming", action="store_true", help="match exact forms only")
    parsers["delete"].add_argument("ids", nargs="+", metavar="ID")
    for parser in parsers.values():
        add_index_options(parser)
