"""Checks the arguments of `evaluate`, and turns them into what an experiment is run with."""

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from analyzer.core import Analyzer, resolve_variant
from analyzer.errors import UnavailableError, UsageError
from analyzer.files.textfile import StrPath
from eval.retrieval.experiment import recipe_for
from indexing.engines import ENGINES, SERVERS, Server
from indexing.ranking.variants import MONGOLIAN_VARIANTS, VARIANTS
from indexing.readers import Reading
from indexing.readers.columns import FIELDS
from indexing.readers.dictionary import read_workbook_dictionary
from indexing.recipe import Recipe
from qrels.collection import Collection
from qrels.topics import HALVES


def _check(what: str, given: str, known: Sequence[str]) -> None:
    if given not in known:
        raise UsageError(f"unknown {what} '{given}'; choose from {', '.join(known)}")


def variants(given: str | Iterable[str]) -> list[str]:
    names = [given] if isinstance(given, str) else list(given)
    if not names:
        raise UsageError("name at least one variant, or all")
    return [resolve_variant(name, (*VARIANTS, "all")) for name in names]


def server(engine: str, **given: StrPath | None) -> Server:
    _check("engine", engine, ENGINES)
    if given["url"] and engine not in SERVERS:
        raise UsageError("--url needs --engine elasticsearch or opensearch")
    found = {name: value or os.environ.get(f"MNSEARCH_{name.upper()}") for name, value in given.items()}
    return Server(**{name: os.fspath(value) for name, value in found.items() if value})


def reading(
    columns: Mapping[str, str],
    sheet: str | None,
    encoding: str | None,
    skip_bad: bool,
    notify: Callable[[str], None],
) -> Reading:
    for field in columns:
        _check("field", field, tuple(FIELDS))
    strict = Reading(columns, encoding, sheet, notify=notify)
    return replace(strict, on_bad=lambda error: notify(f"Skipped {error}")) if skip_bad else strict


def analyzer_options(
    model_version: int | None, user_dictionary: StrPath | Iterable[str] | None
) -> dict[str, Any]:
    """For every recipe. The dictionary is read once, as it may be a pipe or an iterator."""
    if isinstance(user_dictionary, str | os.PathLike) and str(user_dictionary).lower().endswith(".xlsx"):
        user_dictionary = read_workbook_dictionary(user_dictionary)
    options = Analyzer("none", user_dictionary=user_dictionary).settings
    del options["variant"]
    return options


def half(collection: Collection, which: str) -> Collection:
    _check("half", which, HALVES)
    return collection.half(which)


def recipes(
    asked: Sequence[str],
    collection: Collection,
    analysis: str,
    options: Mapping[str, Any],
    notify: Callable[[str], None],
) -> tuple[dict[str, Recipe], list[str]]:
    """Those that can run, by variant, and the variants skipped: only one that came with `all` may be."""
    _check("analysis", analysis, ("python", "plugin"))
    usable, skipped = {}, []
    for variant in dict.fromkeys(
        name for given in asked for name in (MONGOLIAN_VARIANTS if given == "all" else [given])
    ):
        try:
            usable[variant] = recipe_for(variant, collection, analysis, **options)
        except UnavailableError as error:
            if variant in asked:
                raise
            notify(f"Skipped: {error}")
            skipped.append(variant)
    return usable, skipped
