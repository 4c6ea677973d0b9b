"""Reads a user dictionary that may have been through a spreadsheet."""

import csv
import re
from collections.abc import Iterable, Iterator

_CELL_BREAK = re.compile(r"[\t,;]")
_WHOLE = re.compile(r"^(\d+)\.0$")  # a cost that has been through a column of floats
_LEMMA, _CLASS = ("lemma", "лемм"), ("class", "аймаг")
_BEHAVIOUR = ("behaviour", "behaviours", "behavior", "behaviors")
_HEADERS = {*_LEMMA, *_CLASS, *_BEHAVIOUR, "word", "form", "cost", "үг", "хэлбэр"}
_HEADER_WITHIN = 10  # lines


def _cells(line: str) -> list[str]:
    cells = (cell.strip().strip('"').strip() for cell in _CELL_BREAK.split(line.partition("#")[0]))
    return [_WHOLE.sub(r"\1", cell) for cell in cells if cell]


def _is_header(line: str) -> bool:
    return len(_HEADERS.intersection(_cells(line.lower()))) > 1


def _known_columns(lines: list[tuple[int, str]], header: str) -> Iterator[tuple[int, str]]:
    """Leaves out columns such as a note or a row number."""
    separator = max("\t;,", key=header.count)

    def split(line: str) -> list[str]:
        return next(csv.reader([line[: csv.field_size_limit()].replace("\r", " ")], delimiter=separator))

    other = {at for at, name in enumerate(split(header.lower())) if name.strip(' "') not in {*_HEADERS, ""}}
    for number, line in lines:
        if other and separator in line and not line.startswith("#"):
            line = "\t".join(cell for at, cell in enumerate(split(line)) if at not in other)
        yield number, line


def dictionary_lines(saved: Iterable[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    """A file's lines in the plain format. Two columns of words are a form and its lemma."""
    lines = list(saved)
    top, header = next((found for found in lines[:_HEADER_WITHIN] if _is_header(found[1])), (0, "form,lemma"))
    names = [name for name in _cells(header.lower()) if name in _HEADERS]
    for number, line in _known_columns(lines, header):
        cells = _cells(line)
        if line.lstrip('"').startswith("#"):
            yield number, line.lstrip('"')
        elif number > top and not line.lower().lstrip('"').startswith("sep="):
            if len(cells) == 2 and not cells[1].isascii() and "=>" not in line and names[1] not in _CLASS:
                yield number, " => ".join(reversed(cells) if names[0] in _LEMMA else cells)
            else:
                yield number, " ".join(cells)
