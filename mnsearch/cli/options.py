"""Options that several commands share."""

import argparse
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any, TypeAlias

from analyzer.terminal.console import notice
from indexing.options import (
    add_engine_options,
    add_model_option,
    engine_settings,
    user_dictionary_of,
)
from mnsearch import files, variants

if TYPE_CHECKING:
    from mnsearch import Index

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


def add_analysis_options(
    parser: argparse.ArgumentParser, names: Iterable[str], default: str, model: str = "the newest"
) -> None:
    parser.add_argument("--variant", help=f"{', '.join(names)}, or a to e; default: {default}")
    add_model_option(parser, model)
    parser.add_argument(
        "--user-dictionary", metavar="FILE", help="your own entries, overrides and protected words"
    )
    parser.add_argument(
        "--stop-words", action=argparse.BooleanOptionalAction, help="leave out the shipped stop words"
    )
    parser.add_argument("--lemmas", metavar="FILE", help="the table of variant gold")


def analysis_settings(args: argparse.Namespace) -> dict[str, Any]:
    """The arguments for `Analyzer`, `Index` or `export` that the user gave."""
    given = {name: getattr(args, name) for name in ("variant", "model_version", "stop_words")}
    given["user_dictionary"] = user_dictionary_of(args)
    settings: dict[str, Any] = {name: value for name, value in given.items() if value is not None}
    if args.lemmas:
        settings["lemmas"] = files.read_lemma_table(args.lemmas)
    return settings


def add_index_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--index", required=True, help="a folder, or on a server a name")
    own = "the index's own, or {} for a new one".format
    add_analysis_options(parser, variants.FOR_INDEX, own(variants.INDEX_DEFAULT), own("the newest"))
    parser.add_argument(
        "--search-columns", metavar="A,B", help=f"names, or all text columns; default: {own('all')}"
    )
    add_engine_options(parser)


def add_synonyms_option(parser: argparse.ArgumentParser) -> None:
    """For the commands that take a query."""
    parser.add_argument("--synonyms", metavar="FILE", help="your own synonyms, in Solr's format")


def open_index(args: argparse.Namespace) -> "Index":
    from mnsearch import Index

    return Index(
        args.index,
        **engine_settings(args),
        **analysis_settings(args),
        analysis=args.analysis,
        search_columns=args.search_columns,
        notify=notice,
        synonyms=getattr(args, "synonyms", None),
    )
