"""The model file: named sections of lines, gzipped. docs/model.md describes each section."""

import gzip
import hashlib
from collections.abc import Callable, Iterable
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

T = TypeVar("T")
Sections = dict[str, list[str]]


def behaviour_bits(names: Iterable[str]) -> int:
    return sum(BEHAVIOURS[name] for name in set(names))


def dumps(sections: Sections, format: int = FORMAT) -> str:
    parts = ("\n".join((f"[{name}]", *lines)) for name, lines in sections.items())
    return "\n".join((list(_HEADERS)[format - 1], *parts)) + "\n"


class Model:
    """Sections are split only when asked for, so a variant pays for what it uses."""

    def __init__(self, text: str, source: str = "model") -> None:
        header, *parts = text.removesuffix("\n").split("\n[")
        if header not in _HEADERS:
            raise InputError(source, 1, f"expected '{_HEADER}'")
        self.format = _HEADERS[header]
        self._sections = {name: body[1:] for name, _, body in (part.partition("]") for part in parts)}
        self._parts: dict[object, object] = {}
        self._text = text

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(self._text.encode()).hexdigest()

    def has(self, name: str) -> bool:
        return name in self._sections

    def lines(self, name: str) -> list[str]:
        body = self._sections[name]
        return body.split("\n") if body else []

    def rows(self, name: str) -> list[list[str]]:
        return [line.split("\t") for line in self.lines(name)]

    def mapping(self, name: str) -> dict[str, str]:
        """A section of two columns."""
        cells = self._sections[name].replace("\n", "\t").split("\t")
        return dict(zip(cells[::2], cells[1::2], strict=False))

    def part(self, make: "Callable[[Model], T]") -> T:
        """What `make` builds from this model, built once for all its users."""
        if make not in self._parts:
            self._parts[make] = make(self)
        return cast(T, self._parts[make])

    def numbers(self, name: str) -> dict[str, int]:
        """The same, where the second is a number."""
        cells = self._sections[name].replace("\n", "\t").split("\t")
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
    return Model(gzip.decompress(path.read_bytes()).decode(), path.name)


def load(version: int | None = None) -> Model:
    return _read(resolve(version))
