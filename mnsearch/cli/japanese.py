"""`japanese tokens` and `patterns`."""

import argparse
import json
import sys
from collections.abc import Callable, Iterable, Sequence
from itertools import islice
from typing import Any

from mnsearch import files
from mnsearch.cli.options import Commands, add_command

_Row = dict[str, Any]
_ADDITIONS = {
    "rendaku": "voiced second parts of compounds",
    "onomatopoeia": "mimetic words",
    "unknown": "nouns that the dictionary lacks",
}
# A line can hold millions of tokens, so they are printed this many at a time.
_BATCH = 1000


def _cell(value: object) -> str:
    if isinstance(value, list):
        return " ".join(f"{part['start']}-{part['end']}" for part in value)
    return str(value)


def _print_table(line: int, rows: Iterable[_Row]) -> None:
    from eval.tables import OutputTable, plain

    rows = iter(rows)
    while batch := list(islice(rows, _BATCH)):
        names = list(dict.fromkeys(name for row in batch for name in row))
        cells = [[str(line), *(_cell(row.get(name, "")) for name in names)] for row in batch]
        print(plain(OutputTable(["line", *names], cells)))


def _print_json(_: int, rows: Iterable[_Row]) -> None:
    rows, comma = iter(rows), ""
    print("[", end="")
    while batch := list(islice(rows, _BATCH)):
        print(comma + json.dumps(batch, ensure_ascii=False)[1:-1], end="")
        comma = ", "
    print("]")


def _each_line(args: argparse.Namespace, analyse: Callable[[str], Iterable[_Row]]) -> None:
    as_table = args.format == "table" if args.format else sys.stdout.isatty()
    show, number = _print_table if as_table else _print_json, 0
    for lines in files.read_line_batches(args.file, legacy="cp932", encoding=args.encoding):
        for line in lines:
            number += 1
            show(number, analyse(line))
        sys.stdout.flush()


def tokens(args: argparse.Namespace) -> None:
    """For each line of Japanese, print its tokens: a JSON array, or on a terminal a table."""
    from mnsearch import japanese

    tokenizer = japanese.JapaneseTokenizer(
        **{name: getattr(args, name) for name in (*_ADDITIONS, "unknown_method", "w1", "w2")}
    )
    names = ("start", "end", "surface", "lemma", "pos", "origin")
    _each_line(args, lambda line: (dict(zip(names, t, strict=False)) for t in tokenizer.stream(line)))


def _parts(parts: Sequence[tuple[int, int]]) -> _Row:
    return {"parts": [{"start": start, "end": end} for start, end in parts]} if len(parts) > 1 else {}


def patterns(args: argparse.Namespace) -> None:
    """For each line of Japanese, print its sentence patterns: a JSON array, or on a terminal a table."""
    from mnsearch import japanese

    matcher = japanese.PatternMatcher(args.rules)
    _each_line(
        args,
        lambda line: (
            {"start": m.start, "end": m.end, "name": m.name, "gloss": m.gloss} | _parts(m.parts)
            for m in matcher.find(line)
        ),
    )


def register(commands: Commands) -> None:
    group = commands.add_parser("japanese", help="Find the words and sentence patterns of Japanese text.")
    subcommands = group.add_subparsers(required=True, metavar="COMMAND")
    for run in (tokens, patterns):
        add = add_command(subcommands, run.__name__, run).add_argument
        add("file", nargs="?", default="-", metavar="FILE", help="default: standard input")
        add("--encoding", metavar="NAME", help="default: UTF-8, UTF-16 or Shift_JIS, told from the bytes")
        add("--format", choices=("json", "table"), help="default: a table on a terminal, or else json")
        if run is patterns:
            add("--rules", action="append", default=[], metavar="FILE", help="your own rules; repeatable")
            continue
        for name, what in _ADDITIONS.items():
            add(f"--no-{name}", dest=name, action="store_false", help=f"do not look for {what}")
        add(
            "--unknown-method",
            choices=("heuristic", "paper"),
            default="heuristic",
            help="how unknown nouns are found; paper is Ishikawa, Ito and Makino's; default: heuristic",
        )
        add("--w1", type=float, default=1, metavar="COST", help="of a bunsetsu of known words; default: 1")
        add("--w2", type=float, default=1, metavar="COST", help="of joining two bunsetsu; default: 1")
