"""The model file: named sections of lines, gzipped. docs/model.md describes each section."""

import gzip
import hashlib
import re
from collections.abc import Callable, Iterable
from enum import Enum
from functools import cache, cached_property
from pathlib import Path
from typing import TypeVar, cast

from analyzer.errors import InputError, UsageError

FORMAT = 2  # the one that is written; every earlier one is read
FIRST = 1  # What was stored without a model's version was made with this one.
FOLDER = Path(__file__).parent / "models"
BEHAVIOURS = {"drop": 1, "n": 2, "g": 4, "loan": 8}

_HEADERS = {f"mongolian-search model, format {number}": number for number in range(1, FORMAT + 1)}
*_, _HEADER = _HEADERS

_SECTION = re.compile(rb"\n\[([^]\n]*)\]")

T = TypeVar("T")
Sections = dict[str, list[str]]


class Feature(Enum):
    """What a model may be able to do. Each value is the section that makes it able."""

    CAPITALS = "abbreviations"  # Abbreviations in capitals stay whole.
    SOUND_KEYS = "sounds"  # Words in Latin letters are matched by their sound.
    TYPOGRAPHY = "typography"  # The tokenizer reads numbers, capitals and text from PDFs.
    LETTER_MODEL = "letter-grams"  # A new lemma is priced by all its letters, and not by its last four.
    PAPER_RULES = "paper-noun-rules"  # The paper's variants have suffix rules of their own.
    DOUBLETS = "doublets"  # A new noun in a long vowel has one term, with or without н.
    TRADITIONAL_SCRIPT = "traditional-suffixes"  # A word has the same term in both scripts.


def behaviour_bits(names: Iterable[str]) -> int:
    return sum(BEHAVIOURS[name] for name in set(names))


def dumps(sections: Sections, format: int = FORMAT) -> str:
    parts = ("\n".join((f"[{name}]", *lines)) for name, lines in sections.items())
    return "\n".join((list(_HEADERS)[format - 1], *parts)) + "\n"


class Model:
    """Sections are decoded only when asked for, so a variant pays for what it uses."""

    def __init__(self, content: str | bytes, source: str = "model") -> None:
        self._content = content.encode() if isinstance(content, str) else content
        marks = list(_SECTION.finditer(self._content))
        header = self._content[: marks[0].start() if marks else 100].decode(errors="replace").rstrip()
        if header not in _HEADERS:
            raise InputError(source, 1, f"expected '{_HEADER}'")
        self.format = _HEADERS[header]
        ends = [*(mark.start() for mark in marks[1:]), len(self._content) - 1]
        self._sections = {
            mark[1].decode(): slice(mark.end() + 1, end) for mark, end in zip(marks, ends, strict=False)
        }
        self._parts: dict[object, object] = {}

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(self._content).hexdigest()

    def _cells(self, name: str) -> list[str]:
        return self._content[self._sections[name]].replace(b"\n", b"\t").decode().split("\t")

    def supports(self, feature: Feature) -> bool:
        """Whether this model can do that, judged by its content and not by its version."""
        return self.has(feature.value)

    def has(self, name: str) -> bool:
        return name in self._sections

    def lines(self, name: str) -> list[str]:
        body = self._content[self._sections[name]].decode()
        return body.split("\n") if body else []

    def rows(self, name: str) -> list[list[str]]:
        return [line.split("\t") for line in self.lines(name)]

    def mapping(self, name: str) -> dict[str, str]:
        """A section of two columns."""
        cells = self._cells(name)
        return dict(zip(cells[::2], cells[1::2], strict=False))

    def part(self, make: "Callable[[Model], T]") -> T:
        """What `make` builds from this model, built once for all its users."""
        if make not in self._parts:
            self._parts[make] = make(self)
        return cast(T, self._parts[make])

    def numbers(self, name: str) -> dict[str, int]:
        """The same, where the second is a number."""
        cells = self._cells(name)
        return dict(zip(cells[::2], map(int, cells[1::2]), strict=False))

    def changed(self, sections: Sections) -> "Model":
        """A copy with these sections in place of its own."""
        lines = {name: self.lines(name) for name in self._sections} | sections
        return Model(dumps(lines, self.format))

    @cached_property
    def _costs(self) -> dict[str, int]:
        return self.numbers("costs")

    def cost(self, name: str) -> int:
        return self._costs[name]


def path_of(version: int) -> Path:
    return FOLDER / f"{version}.model.gz"


@cache
def versions() -> tuple[int, ...]:
    """Those of this release, oldest first."""
    names = (path.name.removesuffix(".model.gz") for path in FOLDER.glob("*.model.gz"))
    return tuple(sorted(int(name) for name in names if name.isdecimal()))


def newest() -> int:
    return versions()[-1]


def resolve(version: int | None) -> int:
    """None is the newest."""
    if version is None:
        return newest()
    if type(version) is not int or version not in versions():
        later = ", or upgrade mongolian-search" if type(version) is int and version > newest() else ""
        raise UsageError(f"unknown model {version!r}; choose from {', '.join(map(str, versions()))}{later}")
    return version


@cache
def _read(version: int) -> Model:
    path = path_of(version)
    return Model(gzip.decompress(path.read_bytes()), path.name)


def load(version: int | None = None) -> Model:
    return _read(resolve(version))
