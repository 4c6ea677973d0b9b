"""`search`."""

import argparse
import json
import os
import sys

from analyzer.terminal.console import notice, positive, printable
from mnsearch import Hit, Piece
from mnsearch.cli.options import Commands, add_command, add_index_options, argument_text, open_index


def _shown(pieces: list[Piece]) -> str:
    on, off = (
        ("\x1b[1;31m", "\x1b[0m") if sys.stdout.isatty() and not os.environ.get("NO_COLOR") else ("[", "]")
    )
    return "".join(on + printable(p.text) + off if p.marked else printable(p.text) for p in pieces)


def _print_hit(hit: Hit, *, as_json: bool) -> None:
    title, marked_title, snippet = (
        hit.document.get("title") or "",
        hit.highlights.title,
        hit.highlights.snippet,
    )
    if any(piece.marked for piece in marked_title) and not any(piece.marked for piece in snippet):
        snippet = snippet if sys.stdout.isatty() and not as_json else marked_title  # It must show the match.
    if as_json:
        row = {
            "id": hit.id,
            "score": hit.score,
            "title": title,
            "snippet": "".join(piece.text for piece in snippet),
            "matches": [piece.text for piece in snippet if piece.marked],
            "partial": hit.partial,
        }
        print(json.dumps(row, ensure_ascii=False))
        return
    heading = _shown(marked_title) if sys.stdout.isatty() else printable(title)
    print(f"{hit.score:7.3f}  {printable(hit.id)}  {heading}")
    print(f"{'':9}{'(matches part of a word) ' * hit.partial}{_shown(snippet)}")


def search(args: argparse.Namespace) -> None:
    """Search an index. Words in quotation marks are a phrase."""
    with open_index(args) as index:
        results = index.search(argument_text(" ".join(args.query)), args.limit, stemming=not args.no_stemming)
    for hit in results.hits:
        _print_hit(hit, as_json=args.json)
    if not results.hits and not args.json:
        notice("Nothing found.")


def register(commands: Commands) -> None:
    parser = add_command(commands, "search", search)
    add = parser.add_argument
    add("query", nargs="+", metavar="QUERY", help="put -- before one that begins with -")
    add("--limit", type=positive, default=10, help="default: 10")
    add("--json", action="store_true", help="print JSON Lines")
    add("--no-stemming", action="store_true", help="match exact forms only")
    add_index_options(parser)
