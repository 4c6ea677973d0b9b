"""`search`."""

import argparse
import json
import sys
from dataclasses import asdict
from typing import Any

from analyzer.terminal.arguments import argument_text
from analyzer.terminal.console import notice, positive, printable
from mnsearch import Hit, Results, fields, parse_filters
from mnsearch.cli.highlights import shown
from mnsearch.cli.options import Commands, add_command, add_index_options, open_index


def _print_hit(hit: Hit, searched_for: str | None, wanted: list[str], *, as_json: bool) -> None:
    title, marked_title, snippet = (
        hit.document.get("title") or "",
        hit.highlights.title,
        hit.highlights.snippet,
    )
    if any(piece.marked for piece in marked_title) and not any(piece.marked for piece in snippet):
        snippet = snippet if sys.stdout.isatty() and not as_json else marked_title  # It must show the match.
    chosen = fields.fields_of(hit.document, wanted)
    if as_json:
        row = {
            "id": hit.id,
            "score": hit.score,
            "title": title,
            "snippet": "".join(piece.text for piece in snippet),
            "matches": [piece.text for piece in snippet if piece.marked],
            "partial": hit.partial,
        }
        row |= {name: v for name, v in (("page", hit.page), ("searched_for", searched_for)) if v}
        row |= {"fields": chosen} if wanted else {}
        print(json.dumps(row, ensure_ascii=False))
        return
    heading = shown(marked_title) if sys.stdout.isatty() else printable(title)
    print(f"{hit.score:7.3f}  {printable(hit.id)}  {heading}" + (f"  (page {hit.page})" if hit.page else ""))
    print(f"{'':9}{'(matches part of a word) ' * hit.partial}{shown(snippet)}")
    for name, value in chosen.items():
        print(f"{'':9}{printable(f'{name}: {fields.text_of(value)}')}")


def _introduce(results: Results) -> None:
    """On standard error, so that a program reads nothing but hits."""
    if results.searched_for:
        notice(f"Searched for {results.searched_for}; --literal takes the query as it was typed.")
    if results.partial_total:
        whole = results.total - results.partial_total
        notice(
            f"Found {whole:,} with a whole word of the query, and {results.partial_total:,} with part of one."
        )
    elif results.total and sys.stdout.isatty():
        notice(f"Found {results.total:,}.")


def _print_counts(results: Results, *, as_json: bool) -> None:
    """After the hits. In JSON they are one line, which has no `id`."""
    if as_json:
        facets = {field: list(map(asdict, counts)) for field, counts in results.facets.items()}
        row = {"facets": facets, "total": results.total, "partial_total": results.partial_total}
        print(json.dumps(row, ensure_ascii=False))
        return
    for field, counts in results.facets.items():
        print(f"\n{printable(field)}:")
        for one in counts:
            value = one.value if isinstance(one.value, str) else json.dumps(one.value)
            print(f"{one.count:7,}  {printable(value)}")


def search(args: argparse.Namespace) -> None:
    """Search an index. Words in quotation marks are a phrase."""
    if not (args.query or args.filter or args.facet or args.sort):
        args.refuse("give a QUERY, or --filter, --facet or --sort")
    filters = parse_filters(map(argument_text, args.filter))
    with open_index(args) as index:
        results = index.search(
            argument_text(" ".join(args.query)),
            args.limit,
            stemming=not args.no_stemming,
            literal=args.literal,
            prefix=args.prefix,
            all_words=args.all_words,
            exclude=map(argument_text, args.exclude),
            filters=filters,
            facets=map(argument_text, args.facet),
            sort=args.sort and argument_text(args.sort),
        )
    if results.warning:
        notice(results.warning)
    if not args.json:
        _introduce(results)
    for hit in results.hits:
        _print_hit(hit, results.searched_for, list(map(argument_text, args.fields)), as_json=args.json)
    if args.facet:
        _print_counts(results, as_json=args.json)
    if not results.hits and not args.json:
        notice("Nothing found.")


def register(commands: Commands) -> None:
    parser = add_command(commands, "search", search)
    add = parser.add_argument
    parser.set_defaults(refuse=parser.error)
    add("query", nargs="*", metavar="QUERY", help="put -- before one that begins with -")
    add("--limit", type=positive, default=10, help="default: 10")
    add("--json", action="store_true", help="print JSON Lines")
    add("--no-stemming", action="store_true", help="match exact forms only")
    add("--literal", action="store_true", help="do not read Latin letters as Cyrillic, or mend spelling")
    add("--prefix", action="store_true", help="the last word may be unfinished")
    add("--all-words", action="store_true", help="a hit must have every word")
    add("--exclude", action="append", default=[], metavar="WORD", help="a hit must lack it; may be repeated")
    repeated: dict[str, Any] = {"action": "append", "default": []}
    add("--filter", **repeated, help="year=2019, year=2015..2019 or 'date>=2019-05'; may be repeated")
    add("--facet", **repeated, metavar="FIELD", help="count the matches by its values; may be repeated")
    add("--fields", **repeated, metavar="A,B", help="print these stored fields of each hit, or all")
    add("--sort", metavar="FIELD", help="order by it; FIELD:desc or --sort=-FIELD descends")
    add_index_options(parser)
