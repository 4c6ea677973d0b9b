"""The `mnsearch` command. Each command imports what it needs when it runs, so that start-up is quick."""

import argparse
import sys
from collections.abc import Sequence
from importlib import import_module

from analyzer.terminal.console import guarded
from mnsearch import __version__

_GROUPS = "analysis documents evaluation exports indexes japanese lexicons loanwords searches serving"
_ANALYSIS = (
    "lemmatize",
    "analyze",
    "inflect",
    "explain",
    "cyrillic",
)  # These start without the others' imports.


def main(argv: Sequence[str] | None = None) -> int:
    argv = sys.argv[1:] if argv is None else argv
    parser = argparse.ArgumentParser(prog="mnsearch", description="Mongolian lemmatization and search.")
    parser.add_argument("--version", action="version", version=f"mnsearch {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for group in ["analysis"] if argv and argv[0] in _ANALYSIS else _GROUPS.split():
        import_module(f"{__name__}.{group}").register(commands)
    args = parser.parse_args(argv)
    return guarded("mnsearch", lambda: args.run(args))
