"""Scores `mnsearch cyrillic`: on simulated typing of any Cyrillic text, or on text that was really typed."""

import argparse
import json
import sys
from collections.abc import Sequence
from itertools import islice

from analyzer.errors import InputError, UsageError
from analyzer.terminal.console import guarded, notice
from eval.tables import Cell, of_records, plain
from eval.typed import accuracy
from qrels.datasets import resolve


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m eval.cyrillic", description=__doc__)
    add = parser.add_argument
    add("file", metavar="FILE", help="Cyrillic text, a file of documents, or a collection's folder or name")
    add("--pairs", action="store_true", help="each line is a text as typed, a tab, and the same as meant")
    add("--seed", type=int, default=0, metavar="N", help="of the simulated typing; default: 0")
    add("--sentences", type=int, metavar="N", help="only the first N")
    add("--errors", action="store_true", help="list the errors too")
    add("--json", action="store_true", help="print the table, or with --errors the errors, as JSON")
    return parser


def _command(args: argparse.Namespace) -> None:
    if args.sentences is not None and args.sentences < 1:
        raise UsageError("--sentences must be at least 1")
    file = resolve(args.file, notice)
    pairs = accuracy.given(file) if args.pairs else accuracy.simulated(file, args.seed)
    counts, right, wrong = accuracy.tally(islice(pairs, args.sentences))
    if not counts:
        raise InputError(file, None, "has no words")
    if not args.pairs:
        notice(f"The typing is simulated, with seed {args.seed}.")
    table: list[dict[str, Cell]] = [
        {"words": kind, "count": counts[kind], "right %": 100 * right[kind] / counts[kind]}
        for kind in accuracy.KINDS
        if counts[kind]
    ]
    errors: list[dict[str, Cell]] = [
        {"typed": a, "meant": b, "restored": c, "count": n} for (a, b, c), n in wrong.most_common()
    ]
    if args.json:
        print(json.dumps(errors if args.errors else table, indent=1, ensure_ascii=False))
        return
    print(plain(of_records(table, decimals=1)), end="")
    if args.errors and errors:
        print("\n" + plain(of_records(errors, decimals=1)), end="")


def main(argv: Sequence[str] | None = None) -> int:
    args = _parser().parse_args(argv)
    return guarded("eval.cyrillic", lambda: _command(args))


if __name__ == "__main__":
    sys.exit(main())
