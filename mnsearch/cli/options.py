"""Options that several commands share."""

import argparse
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypeAlias

if TYPE_CHECKING:
    Commands: TypeAlias = argparse._SubParsersAction[argparse.ArgumentParser]
else:
    Commands = Any


def add_command(
    commands: Commands, name: str, run: Callable[[argparse.Namespace], None]
) -> argparse.ArgumentParser:
    """The function's docstring is the command's help."""
    parser = commands.add_parser(name, help=run.__doc__, description=run.__doc__)
    parser.set_defaults(run=run)
    return parser


def add_analysis_options(parser: argparse.ArgumentParser, variants: tuple[str, ...], default: str) -> None:
    parser.add_argument("--variant", help=f"{', '.join(variants)}, or a to e; default: {default}")
    parser.add_argument("--lemmas", metavar="FILE", help="the table of variant gold")


def analysis_settings(args: argparse.Namespace) -> dict[str, Any]:
    """The arguments for `Analyzer` or `Recipe` that the user gave."""
    settings: dict[str, Any] = {"variant": args.variant} if args.variant else {}
    if args.lemmas:
        from qrels.gold import read_lemma_table

        settings["lemmas"] = read_lemma_table(args.lemmas)
    return settings
