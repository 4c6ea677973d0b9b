"""Reads a user dictionary that may have been through a spreadsheet."""

import re
from collections.abc import Iterable, Iterator

_CELL_BREAK = re.compile(r"[\t,;]")
_WHOLE = re.compile(r"^(\d+)\.0$")  # a cost that has been through a column of floats
_LEMMA, _CLASS = ("lemma", "лемм"), ("class", "аймаг")
_HEADERS = {*_LEMMA, *_CLASS, "word", "form", "behaviour", "behavior", "cost", "үг", "хэлбэр"}
_HEADER_WITHIN = 10  # lines


def _cells(line: str) -> list[str]:
    cells = (cell.strip().strip('"').strip() for cell in _CELL_BREAK.split(line.partition("#")[0]))
    return [_WHOLE.sub(r"\1", cell) for cell in cells if cell]


def _is_header(cells: list[str]) -> bool:
    return len(set(cells)) > 1 and set(cells) <= _HEADERS


def dictionary_lines(saved: Iterable[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    """A file's lines in the plain format. Two columns of words are a form and its lemma."""
    lines = list(saved)
    headers = ((number, _cells(line.lower())) for number, line in lines[:_HEADER_WITHIN])
    header, names = next((found for found in headers if _is_header(found[1])), (0, ["form", "lemma"]))
    for number, line in lines:
        cells = _cells(line)
        if line.lstrip('"').startswith("#"):
            yield number, line.lstrip('"')
        elif number > header and not line.lower().lstrip('"').startswith("sep="):
            if len(cells) == 2 and not cells[1].isascii() and "=>" not in line and names[1] not in _CLASS:
                yield number, " => ".join(reversed(cells) if names[0] in _LEMMA else cells)
            else:
                yield number, " ".join(cells)
