"""Reads the product's own tab-separated tables."""

from collections.abc import Iterator
from pathlib import Path

from analyzer.errors import InputError


def read_rows(path: Path) -> Iterator[dict[str, str]]:
    """The rows of a table by column name, with the line number under `line`."""
    header: list[str] = []
    for number, line in enumerate(path.read_text("utf-8").splitlines(), 1):
        if not line or line.startswith("#"):
            continue
        cells = line.split("\t")
        if not header:
            header = cells
        elif len(cells) != len(header):
            raise InputError(path.name, number, f"expected {len(header)} columns, found {len(cells)}")
        else:
            yield dict(zip(header, cells, strict=True), line=str(number))
