"""The model file: named sections of lines, gzipped. docs/model.md describes each section."""

import gzip
import hashlib
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from analyzer.errors import InputError

FORMAT = 1
VERSION = 1
PATH = Path(__file__).parent / "models" / f"{VERSION}.model.gz"
BEHAVIOURS = {"drop": 1, "n": 2, "g": 4, "loan": 8}

_HEADER = f"mongolian-search model, format {FORMAT}"

Sections = dict[str, list[str]]


def behaviour_bits(names: Iterable[str]) -> int:
    return sum(BEHAVIOURS[name] for name in set(names))


def dumps(sections: Sections) -> str:
    parts = ("\n".join((f"[{name}]", *lines)) for name, lines in sections.items())
    return "\n".join((_HEADER, *parts)) + "\n"


class Model:
    """Sections are split only when asked for, so a variant pays for what it uses."""

    def __init__(self, text: str, source: str = "model") -> None:
        header, *parts = text.removesuffix("\n").split("\n[")
        if header != _HEADER:
            raise InputError(source, 1, f"expected '{_HEADER}'")
        self._sections = {name: body[1:] for name, _, body in (part.partition("]") for part in parts)}
        self.digest = hashlib.sha256(text.encode()).hexdigest()

    def lines(self, name: str) -> list[str]:
        body = self._sections[name]
        return body.split("\n") if body else []

    def rows(self, name: str) -> list[list[str]]:
        return [line.split("\t") for line in self.lines(name)]

    def mapping(self, name: str) -> dict[str, str]:
        """A section of two columns."""
        cells = self._sections[name].replace("\n", "\t").split("\t")
        return dict(zip(cells[::2], cells[1::2], strict=False))

    def cost(self, name: str) -> int:
        return int(self.mapping("costs")[name])


@cache
def shipped() -> Model:
    return Model(gzip.decompress(PATH.read_bytes()).decode(), PATH.name)
