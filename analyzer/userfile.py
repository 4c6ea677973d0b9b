"""Reads a user dictionary that may have been through a spreadsheet."""

import re
from collections.abc import Iterator

from analyzer.textfile import StrPath, read_lines

_CELL_BREAK = re.compile(r"[\t,;]")
_HEADERS = {
    "word",
    "form",
    "lemma",
    "class",
    "behaviour",
    "behavior",
    "cost",
    "үг",
    "хэлбэр",
    "лемм",
    "аймаг",
}
_HEADER_WITHIN = 10  # lines


def _cells(line: str) -> list[str]:
    cells = (cell.strip().strip('"').strip() for cell in _CELL_BREAK.split(line.partition("#")[0]))
    return [cell for cell in cells if cell]


def _is_header(cells: list[str]) -> bool:
    names = {cell.lower() for cell in cells}
    return len(names) > 1 and names <= _HEADERS


def dictionary_lines(path: StrPath) -> Iterator[tuple[int, str]]:
    """The file's lines in the plain format. Two columns of words are a form and its lemma."""
    lines = list(read_lines(path))
    header = next((number for number, line in lines[:_HEADER_WITHIN] if _is_header(_cells(line))), 0)
    for number, line in lines:
        cells = _cells(line)
        if line.lstrip('"').startswith("#"):
            yield number, line.lstrip('"')
        elif number > header and not line.lower().lstrip('"').startswith("sep="):
            pair = len(cells) == 2 and not cells[1].isascii() and "=>" not in line
            yield number, (" => " if pair else " ").join(cells)
