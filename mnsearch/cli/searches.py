"""`search`."""

import argparse
import json
import sys
from dataclasses import asdict
from typing import Any

from analyzer.terminal.arguments import argument_text
from analyzer.terminal.console import notice, positive, printable
from mnsearch import Hit, Index, Passage, Results, fields, parse_filters
from mnsearch.cli.highlights import shown
from mnsearch.cli.options import Commands, add_command, add_index_options, add_synonyms_option, open_index

_OF_PASSAGE = ("id", "field", "start", "end", "heading", "page", "score", "text", "title")


def _print_fields(chosen: dict[str, Any]) -> None:
    for name, value in chosen.items():
        print(f"{'':9}{printable(f'{name}: {fields.text_of(value)}')}")


def _print_passage(passage: Passage, chosen: dict[str, Any] | None, *, as_json: bool) -> None:
    if as_json:
        row = {name: getattr(passage, name) for name in _OF_PASSAGE}
        print(json.dumps(row | ({} if chosen is None else {"fields": chosen}), ensure_ascii=False))
        return
    page = f"  (page {passage.page})" if passage.page else ""
    print(f"{passage.score:7.3f}  {printable(passage.id)}  {printable(passage.title)}{page}")
    if not passage.text.startswith(passage.heading):
        print(f"{'':9}{printable(passage.heading)}")
    text = "(matches part of a word) " * passage.partial + shown(passage.highlights, lines=True)
    for line in filter(str.strip, text.split("\n")):
        print(f"{'':9}{line}")
    _print_fields(chosen or {})


def _print_hit(hit: Hit, results: Results, wanted: list[str], *, as_json: bool) -> None:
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
        told = {
            "page": hit.page,
            "searched_for": results.searched_for,
            "also_searched": results.also_searched,
        }
        row |= {name: value for name, value in told.items() if value}
        row |= {"fields": chosen} if wanted else {}
        print(json.dumps(row, ensure_ascii=False))
        return
    heading = shown(marked_title) if sys.stdout.isatty() else printable(title)
    print(f"{hit.score:7.3f}  {printable(hit.id)}  {heading}" + (f"  (page {hit.page})" if hit.page else ""))
    print(f"{'':9}{'(matches part of a word) ' * hit.partial}{shown(snippet)}")
    _print_fields(chosen)


def _tell_what_was_searched(results: Results) -> None:
    if results.searched_for:
        notice(f"Searched for {results.searched_for}; --literal takes the query as it was typed.")
    if results.also_searched:
        notice(f"Also searched for {', '.join(results.also_searched)}.")


def _introduce(results: Results) -> None:
    """On standard error, so that a program reads nothing but hits."""
    _tell_what_was_searched(results)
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


def _search_passages(index: Index, query: str, asked: dict[str, Any], args: argparse.Namespace) -> None:
    passages = index.passages(query, args.limit or 5, **asked)
    if args.whole_words:
        passages = [passage for passage in passages if not passage.partial] or passages
    reading = index.search(query, 0, **asked)
    if reading.warning:
        notice(reading.warning)
    if not args.json:
        _tell_what_was_searched(reading)
    wanted = list(map(argument_text, args.fields))
    for passage in passages:
        chosen = fields.fields_of(index.get(passage.id) or {}, wanted) if wanted else None
        _print_passage(passage, chosen, as_json=args.json)
    if not passages and not args.json:
        notice("Nothing found.")


def search(args: argparse.Namespace) -> None:
    """Search an index. Words in quotation marks are a phrase."""
    if args.passages and (args.facet or args.sort or not args.query):
        args.refuse("--passages needs a QUERY, and takes neither --facet nor --sort")
    if not (args.query or args.filter or args.facet or args.sort):
        args.refuse("give a QUERY, or --filter, --facet or --sort")
    query = argument_text(" ".join(args.query))
    asked: dict[str, Any] = {
        "stemming": not args.no_stemming,
        "literal": args.literal,
        "prefix": args.prefix,
        "all_words": args.all_words,
        "exclude": list(map(argument_text, args.exclude)),
        "filters": parse_filters(map(argument_text, args.filter)),
    }
    with open_index(args) as index:
        if args.passages:
            _search_passages(index, query, asked, args)
            return
        results = index.search(
            query,
            args.limit or 10,
            **asked,
            partial=not args.whole_words,
            facets=map(argument_text, args.facet),
            sort=args.sort and argument_text(args.sort),
        )
    if results.warning:
        notice(results.warning)
    if not args.json:
        _introduce(results)
    for hit in results.hits:
        _print_hit(hit, results, list(map(argument_text, args.fields)), as_json=args.json)
    if args.facet:
        _print_counts(results, as_json=args.json)
    if not results.hits and not args.json:
        notice("Nothing found.")


def register(commands: Commands) -> None:
    parser = add_command(commands, "search", search)
    add = parser.add_argument
    parser.set_defaults(refuse=parser.error)
    add("query", nargs="*", metavar="QUERY", help="put -- before one that begins with -")
    add("--limit", type=positive, help="default: 10, or 5 passages")
    add("--passages", action="store_true", help="print the passages that answer best, not documents")
    add(
        "--whole-words",
        action="store_true",
        help="leave out hits that share only letters, if there are others",
    )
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
    add_synonyms_option(parser)
    add_index_options(parser)
