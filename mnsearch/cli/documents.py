"""`show`."""

import argparse
import json

from analyzer.terminal.arguments import argument_text
from mnsearch import Piece, UsageError, fields
from mnsearch.cli.highlights import shown
from mnsearch.cli.options import Commands, add_command, add_index_options, add_synonyms_option, open_index


def _print_text(pieces: list[Piece]) -> None:
    for number, page in enumerate(every := fields.pages(pieces), 1):
        if every[1:]:
            print(f"--- page {number} ---")
        print(shown(page, lines=True).strip())


def show(args: argparse.Namespace) -> None:
    """Print a whole document with its fields."""
    name = argument_text(args.id)
    with open_index(args) as index:
        index.words("")  # A missing index is not a missing document.
        if (document := index.get(name)) is None:
            raise UsageError(f"not in the index: {name}")
        if args.json:
            print(json.dumps(document, ensure_ascii=False))
            return
        columns = index.marked(document, argument_text(args.query))
    texts = {field: columns.pop(field) for field in fields.TEXT_FIELDS[1:] if field in columns}
    for column, pieces in columns.items():
        print(shown([Piece(f"{column}: ", False), *pieces]))
    for field, pieces in texts.items():
        print(f"\n{field}:")
        _print_text(pieces)


def register(commands: Commands) -> None:
    parser = add_command(commands, "show", show)
    parser.add_argument("id", metavar="ID")
    parser.add_argument("--query", default="", metavar="WORDS", help="mark what this search finds")
    parser.add_argument("--json", action="store_true", help="print the stored object")
    add_synonyms_option(parser)
    add_index_options(parser)
