"""Checks the arguments of `evaluate`, and turns them into what an experiment is run with."""

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from analyzer import model
from analyzer.core import resolve_variant
from analyzer.errors import InputError, UnavailableError, UsageError
from analyzer.files.textfile import StrPath, read_lines
from analyzer.files.userfile import dictionary_lines
from analyzer.morphology.lexicon import LexiconReader
from eval.retrieval.experiment import schema_for
from eval.retrieval.rivals import FunctionSchema, TermsOf, checked_name, imported
from indexing.readers import ReadOptions
from indexing.readers.columns import FIELDS
from indexing.readers.dictionary import read_workbook_dictionary
from indexing.schema.schema import Schema
from indexing.schema.variants import MONGOLIAN_VARIANTS, VARIANTS
from indexing.settings import stated
from qrels.collection import Collection
from qrels.topics import HALVES

Variants = str | Mapping[str, TermsOf] | Iterable[str | Mapping[str, TermsOf]]


def check(what: str, given: str, known: Sequence[str]) -> None:
    if given not in known:
        raise UsageError(f"unknown {what} '{given}'; choose from {', '.join(known)}")


def variants(given: str | Iterable[str]) -> list[str]:
    names = [given] if isinstance(given, str) else list(given)
    if not names:
        raise UsageError("name at least one variant, or all")
    return [resolve_variant(name, (*VARIANTS, "all")) for name in names]


def with_functions(given: Variants) -> tuple[list[str], dict[str, TermsOf]]:
    """All the names in order, and the functions of those that are the caller's own."""
    if not isinstance(given, Iterable):
        raise UsageError('variants are names, or a dict from a name to a function: {"mine": function}')
    items = (
        ["all", given] if isinstance(given, Mapping) else [given] if isinstance(given, str) else list(given)
    )
    names: list[str] = []
    functions: dict[str, TermsOf] = {}
    for item in items or variants([]):
        if not isinstance(item, str | Mapping):
            raise UsageError("a variant is a name, or a dict from a name to a function")
        if isinstance(item, str) and ":" not in item:
            names += variants(item)
            continue
        for name, function in ({item: imported(item)} if isinstance(item, str) else item).items():
            if not callable(function):
                raise UsageError(f"variant '{name}' is no function")
            functions[checked_name(name)] = function
            names.append(name)
    return names, functions


def read_options(
    columns: Mapping[str, str],
    sheet: str | None,
    header: int | str | None,
    encoding: str | None,
    on_bad: Callable[[InputError], None] | None,
    notify: Callable[[str], None],
) -> ReadOptions:
    for field in columns:
        check("field", field, tuple(FIELDS))
    strict = ReadOptions(columns, encoding, sheet, notify=notify, header=header)
    return replace(strict, on_bad=on_bad) if on_bad else strict


def _dictionary_lines(path: StrPath, model_version: int) -> list[str]:
    if os.fspath(path).lower().endswith(".xlsx"):
        return read_workbook_dictionary(path, model_version)
    lines = list(dictionary_lines(read_lines(path)))
    LexiconReader(model.load(model_version)).read(lines, path)  # so that an error names the file
    return [line for _, line in lines]


def analyzer_options(
    model_version: int | None,
    user_dictionary: StrPath | Iterable[str] | None,
    stop_words: bool | Iterable[str] = False,
) -> dict[str, Any]:
    """For every schema. The dictionary is read once, as it may be a pipe or an iterator."""
    version = model.resolve(model_version)
    if isinstance(user_dictionary, str | os.PathLike):
        user_dictionary = _dictionary_lines(user_dictionary, version)
    return stated(model_version=version, user_dictionary=user_dictionary, stop_words=stop_words or None)


def half(collection: Collection, which: str) -> Collection:
    check("half", which, HALVES)
    return collection.half(which)


def schemas(
    asked: Sequence[str],
    functions: Mapping[str, TermsOf],
    collection: Collection,
    analysis: str,
    options: Mapping[str, Any],
    notify: Callable[[str], None],
) -> tuple[dict[str, Schema], list[str]]:
    """Those that can run, by variant, and the variants skipped: only one that came with `all` may be."""
    usable: dict[str, Schema] = {}
    skipped = []
    for variant in dict.fromkeys(
        name for given in asked for name in (MONGOLIAN_VARIANTS if given == "all" else [given])
    ):
        if variant in functions:
            usable[variant] = FunctionSchema(variant, functions[variant], options["model_version"])
            continue
        try:
            usable[variant] = schema_for(variant, collection, analysis, **options)
        except UnavailableError as error:
            if variant in asked:
                raise
            notify(f"Skipped: {error}")
            skipped.append(variant)
    return usable, skipped
