"""Options that several commands share."""

import argparse
import os
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from analyzer.errors import UsageError
from analyzer.files.encodings import decode, has_undecodable
from analyzer.files.textfile import read_lines
from analyzer.terminal.console import notice
from indexing.options import (
    add_engine_options,
    add_model_option,
    engine_settings,
    read_options_of,
    user_dictionary_of,
)
from indexing.schema.variants import DEFAULT_VARIANT, VARIANTS
from mnsearch import Index

if TYPE_CHECKING:
    Commands: TypeAlias = argparse._SubParsersAction[argparse.ArgumentParser]
else:
    Commands = Any


def argument_text(text: str) -> str:
    """Bytes that the locale could not decode are read as a file's would be."""
    if has_undecodable(text):
        text = "".join(decode([os.fsencode(text)]))
    if has_undecodable(text):
        raise UsageError(
            "the words are not valid UTF-8 or Windows-1251; set your terminal or script to UTF-8"
        )
    return text


def add_command(
    commands: Commands, name: str, run: Callable[[argparse.Namespace], None]
) -> argparse.ArgumentParser:
    """The function's docstring is the command's help."""
    parser = commands.add_parser(name, help=run.__doc__, description=run.__doc__)
    parser.set_defaults(run=run)
    return parser


def add_analysis_options(
    parser: argparse.ArgumentParser, variants: Iterable[str], default: str, model: str = "the newest"
) -> None:
    parser.add_argument("--variant", help=f"{', '.join(variants)}, or a to e; default: {default}")
    add_model_option(parser, model)
    parser.add_argument(
        "--user-dictionary", metavar="FILE", help="your own entries, overrides and protected words"
    )
    parser.add_argument(
        "--stop-words", action=argparse.BooleanOptionalAction, help="leave out the shipped stop words"
    )
    parser.add_argument("--lemmas", metavar="FILE", help="the table of variant gold")


def analysis_settings(args: argparse.Namespace) -> dict[str, Any]:
    """The arguments for `Analyzer` or `Schema` that the user gave."""
    given = {name: getattr(args, name) for name in ("variant", "model_version", "stop_words")}
    given["user_dictionary"] = user_dictionary_of(args)
    settings: dict[str, Any] = {name: value for name, value in given.items() if value is not None}
    if args.lemmas:
        from qrels.gold import read_lemma_table

        settings["lemmas"] = read_lemma_table(args.lemmas)
    return settings


def add_index_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--index", required=True, help="a folder, or on a server a name")
    own = "the index's own, or {} for a new one".format
    add_analysis_options(parser, VARIANTS, own(DEFAULT_VARIANT), own("the newest"))
    parser.add_argument(
        "--search-columns", metavar="A,B", help=f"names, or all text columns; default: {own('all')}"
    )
    add_engine_options(parser)


def open_index(args: argparse.Namespace) -> Index:
    return Index(
        args.index,
        **engine_settings(args),
        **analysis_settings(args),
        analysis=args.analysis,
        search_columns=args.search_columns,
        notify=notice,
    )


def refuse_overwriting(inputs: Iterable[str], *outputs: Path | None) -> None:
    taken = {Path(name).resolve() for name in inputs}
    for path in filter(None, outputs):
        if path.resolve() in taken:
            raise UsageError(f"{path} is already an input or an output: choose another name")
        taken.add(path.resolve())


def corpus_texts(args: argparse.Namespace) -> Iterator[str]:
    """The texts of files of documents, and the lines of any other file."""
    from indexing.readers import formats, read_documents

    for name in args.files:
        if Path(name).is_dir() or formats.extension(name) in formats.DOCUMENT_FILES:
            yield from (
                text for document in read_documents(name, read_options_of(args)) for text in document.texts
            )
        else:
            yield from (line for _, line in read_lines(name))
