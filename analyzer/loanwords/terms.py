"""The katakana terms, and the cache of what each method builds from them."""

import hashlib
import io
import re
import unicodedata
import zipfile
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from importlib.metadata import version
from typing import Any, NamedTuple

import numpy as np

from analyzer.errors import InputError
from analyzer.files.cache import cache_folder, write_whole
from analyzer.files.textfile import StrPath, read_lines
from analyzer.loanwords import distance, require, romanize

Arrays = dict[str, Any]

_FORMAT = 1  # Part of each cache file's name. Raise it when code changes what is cached.
_KATAKANA = re.compile("[ァ-ヴ][ァ-ヴー]+").fullmatch


class Term(NamedTuple):
    katakana: str
    latin: str
    rank: int  # 0 for a common word in its usual spelling, 1 in another spelling, 2 for a name or an adverb


class Match(NamedTuple):
    katakana: str
    score: float


def cached(name: str, key: object, build: Callable[[], Arrays]) -> Arrays:
    tables = [path.read_bytes() for path in sorted(romanize.TABLES.iterdir())]
    digest = hashlib.sha256(ascii((_FORMAT, key, tables)).encode()).hexdigest()[:16]
    path = cache_folder() / "loanwords" / f"{name}-{digest}.npz"
    with suppress(OSError, ValueError, EOFError, zipfile.BadZipFile), path.open("rb") as file:
        return dict(np.load(file))
    arrays, content = build(), io.BytesIO()
    np.savez(content, **arrays)
    with suppress(OSError):  # Without a place to keep it, it is only slower.
        write_whole(path, content.getvalue())
    return arrays


def pack(strings: list[str]) -> Any:
    return np.frombuffer("\n".join(strings).encode(), np.uint8)


def unpack(array: Any) -> list[str]:
    return str(array.tobytes(), "utf-8").split("\n")


def _sudachi_ranks() -> dict[str, int]:
    import sudachipy

    ranks: dict[str, int] = {}
    for entry in sudachipy.Dictionary(dict="core").entries():
        if _KATAKANA(surface := entry.surface()):
            kind = entry.part_of_speech()
            common = kind[1] == "普通名詞" or kind[0] == "形状詞"
            rank = int(entry.normalized_form() != surface) if common else 2
            ranks[surface] = min(rank, ranks.get(surface, rank))
    return ranks


def _own_ranks(path: StrPath) -> dict[str, int]:
    ranks = {}
    for number, line in read_lines(path):
        cell = unicodedata.normalize("NFKC", re.split("[\t,;]", line)[0]).strip().strip('"')
        if cell and not cell.startswith("#"):
            if not _KATAKANA(cell.replace("・", "")):
                raise InputError(path, number, f"'{cell[:40]}' is not a katakana word")
            if len(romanize.hepburn(cell)) > distance.WIDTH:
                continue
            ranks[cell] = 0
    if not ranks:
        raise InputError(path, None, "has no katakana words")
    return ranks


class TermList:
    """The user's list, one word a line, or else Sudachi's core dictionary."""

    def __init__(self, path: StrPath | None = None) -> None:
        if path is None:
            require("sudachipy", "sudachidict_core")
        self._own = None if path is None else _own_ranks(path)
        self.key = version("sudachidict-core") if self._own is None else sorted(self._own)

    @cached_property
    def terms(self) -> list[Term]:
        ranks = self._own or _sudachi_ranks()
        terms = (Term(word, romanize.hepburn(word), ranks[word]) for word in sorted(ranks))
        return [term for term in terms if 0 < len(term.latin) <= distance.WIDTH]
