"""Prints the quality tables of the docs, and checks or rewrites the docs' copies."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from analyzer.errors import MnsearchError
from analyzer.terminal.console import guarded, notice
from eval.published import pages, registry
from eval.published.cells import computed, markdown


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m eval.results", description=__doc__)
    add = parser.add_argument
    add("names", nargs="*", metavar="TABLE", help="default: all")
    add("--root", type=Path, default=Path(), metavar="DIR", help="the clone with the docs; default: here")
    add("--strict", action="store_true", help="fail if data or a package is missing, rather than skip")
    task = parser.add_mutually_exclusive_group().add_argument
    task("--list", action="store_true", help="only name the tables")
    task("--check", action="store_true", help="fail if a figure in the docs differs")
    task("--write", action="store_true", help="rewrite the tables in the docs")
    return parser


def _command(args: argparse.Namespace) -> None:
    makers = registry.select(args.names)
    if args.list:
        print(*makers, sep="\n")
        return
    if args.check or args.write:
        pages.require(args.root, makers, registry.makers())
    differing, lacking = 0, list[str]()
    for name, make in makers.items():
        rows, causes = computed(make)
        for cause in causes:
            notice(f"Skipped {'part of ' if rows else ''}{name}" + ("" if cause in lacking else f": {cause}"))
        lacking += causes
        if not rows:
            continue
        if args.check:
            differences = pages.differences(args.root, name, rows)
            differing += len(differences)
            print(*differences or [f"{name}: as in the docs"], sep="\n", flush=True)
        elif args.write:
            changed = pages.rewrite(args.root, name, rows)
            print(f"{name}: {', '.join(f'rewrote {path}' for path in changed) or 'unchanged'}", flush=True)
        else:
            print(f"## {name}\n", *markdown(rows), "", sep="\n", flush=True)
    if differing:
        raise MnsearchError(f"differences from the docs: {differing}. If they are meant, run with --write")
    if lacking and args.strict:
        raise MnsearchError("not every figure could be computed")


def main(argv: Sequence[str] | None = None) -> int:
    args = _parser().parse_args(argv)
    return guarded("eval.results", lambda: _command(args))


if __name__ == "__main__":
    sys.exit(main())
