"""Command-line options for this package's engines, models and readers, shared by every command line."""

import argparse
from typing import TYPE_CHECKING, Any

from analyzer.errors import UsageError
from analyzer.terminal.console import notice, positive
from indexing.engines import DEFAULT_ENGINE, DEFAULT_URL, ENGINES

if TYPE_CHECKING:
    from indexing.readers import ReadOptions

_SERVER_OPTIONS = {
    "url": f"default: {DEFAULT_URL}",
    "user": "default: elastic, or admin on OpenSearch",
    "password": "safer in the environment, where other users cannot list it",
    "api_key": "in place of a user and password",
    "ca_file": "certificates to trust in place of the system's",
}


def add_engine_options(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("engine")
    group.add_argument("--engine", choices=ENGINES, default=DEFAULT_ENGINE, help=f"default: {DEFAULT_ENGINE}")
    group.add_argument(
        "--analysis", choices=("python", "plugin"), help="who makes the terms; default: python"
    )
    for name, text in _SERVER_OPTIONS.items():
        group.add_argument("--" + name.replace("_", "-"), help=f"or $MNSEARCH_{name.upper()}; {text}")


def engine_settings(args: argparse.Namespace) -> dict[str, Any]:
    """The arguments for `Index` and `evaluate`."""
    return {name: getattr(args, name) for name in ("engine", *_SERVER_OPTIONS)}


def add_model_option(parser: argparse.ArgumentParser, default: str = "the newest") -> None:
    parser.add_argument(
        "--model-version",
        type=positive,
        metavar="N",
        help=f"a model, whose terms never change; default: {default}",
    )


def user_dictionary_of(args: argparse.Namespace) -> str | list[str] | None:
    path: str | None = args.user_dictionary
    if path and path.lower().endswith(".xlsx"):
        from indexing.readers.dictionary import read_workbook_dictionary

        return read_workbook_dictionary(path, args.model_version)
    return path


def add_read_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("reading documents").add_argument
    add(
        "--column",
        action="append",
        metavar="FIELD=NAME",
        help="take a column as id, title, text, summary, results or keywords",
    )
    add("--sheet", help="the sheet of a workbook")
    add(
        "--header",
        type=lambda given: int(given) if given.isdecimal() else given.lower(),
        metavar="N|none",
        help="the line of a table's header; default: found by looking",
    )
    add("--encoding", help="default: UTF-8, UTF-16 or Windows-1251, whichever the file is")
    add("--skip-bad", action="store_true", help="list bad rows and go on")


def read_settings(args: argparse.Namespace) -> dict[str, Any]:
    """The arguments for `Index.add`, `read_documents` and `evaluate`."""
    from indexing.readers import columns

    chosen: dict[str, str] = {}
    for given in args.column or []:
        field, _, name = (part.strip() for part in given.partition("="))
        if field not in columns.FIELDS or not name or field in chosen:
            raise UsageError(
                f"--column {given}: expected FIELD=NAME, once for any of {', '.join(columns.FIELDS)}"
            )
        chosen[field] = name
    on_bad = (lambda error: notice(f"Skipped {error}")) if args.skip_bad else None
    return {"columns": chosen, "on_bad": on_bad} | {
        name: getattr(args, name) for name in ("encoding", "sheet", "header")
    }


def read_options_of(args: argparse.Namespace) -> "ReadOptions":
    """The same for the readers themselves."""
    from indexing.readers import ReadOptions

    given = {name: value for name, value in read_settings(args).items() if value is not None}
    return ReadOptions(**given, notify=notice)
