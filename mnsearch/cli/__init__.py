"""The `mnsearch` command. Each command imports what it needs when it runs, so that start-up is quick."""

import argparse
from collections.abc import Sequence

from analyzer.terminal.console import guarded
from mnsearch import __version__
from mnsearch.cli import (
    analysis,
    documents,
    evaluation,
    exports,
    indexes,
    japanese,
    lexicons,
    loanwords,
    searches,
    serving,
)


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="mnsearch", description="Mongolian lemmatization and search.")
    parser.add_argument("--version", action="version", version=f"mnsearch {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for group in (
        analysis,
        documents,
        evaluation,
        exports,
        indexes,
        japanese,
        lexicons,
        loanwords,
        searches,
        serving,
    ):
        group.register(commands)
    args = parser.parse_args(argv)
    return guarded("mnsearch", lambda: args.run(args))
