"""A user's synonyms, in Solr's format: `машин, автомашин` either way, and `авто => автомашин` one way."""

import os
import re
from collections.abc import Iterable
from typing import NamedTuple

from analyzer.errors import InputError, UsageError
from analyzer.files.textfile import StrPath, read_lines

_COMMA = re.compile(r"(?<!\\),")
_ARROW = re.compile(r"(?<!\\)=>")
_ESCAPE = re.compile(r"\\(.)")
_WORD = re.compile(r"[^\W_]")


class SynonymRule(NamedTuple):
    """A query that has one of `typed` also looks for each of `searched`."""

    typed: tuple[str, ...]
    searched: tuple[str, ...]


def _entries(side: str) -> tuple[str, ...]:
    entries = tuple(" ".join(_ESCAPE.sub(r"\1", entry).split()) for entry in _COMMA.split(side))
    if not all(map(_WORD.search, entries)):
        raise ValueError("an entry has no word; write `a, b` or `a => b`")
    return entries


def _rule(line: str) -> SynonymRule:
    typed, *searched = map(_entries, _ARROW.split(line))
    if searched[1:]:
        raise ValueError("has more than one =>")
    if not searched and not typed[1:]:
        raise ValueError("has one entry; write `a, b` or `a => b`")
    return SynonymRule(typed, searched[0] if searched else typed)


def read_synonyms(given: StrPath | Iterable[str]) -> tuple[SynonymRule, ...]:
    """Of a file, or of its lines."""
    source: StrPath = "synonyms"
    if isinstance(given, str | os.PathLike):
        source, lines = given, list(read_lines(given))
    else:
        lines = list(enumerate(given if isinstance(given, Iterable) else [given], 1))
    if not all(isinstance(line, str) for _, line in lines):
        raise UsageError("synonyms are a file's path, or its lines")
    rules = []
    for number, line in lines:
        if line.strip() and not line.lstrip().startswith("#"):
            try:
                rules.append(_rule(line))
            except ValueError as error:
                raise InputError(source, number, str(error)) from None
    return tuple(rules)
