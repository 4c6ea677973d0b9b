"""A sheet of a workbook, whatever its format. Lines count from 1, and columns from 0."""

import datetime
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from indexing.readers.tables.delimited import Row

_ESCAPE = re.compile("_x(00[01][0-9A-F])_")  # how a workbook writes a control character


class Merge(NamedTuple):
    """Merged cells, with both ends included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Overlay:
    """What lies over a sheet's cells."""

    merges: list[Merge] = field(default_factory=list)
    comments: dict[int, list[str]] = field(default_factory=dict)  # by line
    texts: list[str] = field(default_factory=list)  # of text boxes, charts and the printed page's margins
    bold: set[int] = field(default_factory=set)  # lines at the top, known once they are read
    digits: dict[tuple[int, int], int] = field(default_factory=dict)  # by line and column; see `padded`

    def comment(self, line: int, text: str) -> None:
        """Adds one, unless it is empty."""
        if text := cell_text(text):
            self.comments.setdefault(line, []).append(text)


class Sheet(NamedTuple):
    """Its rows may be read only once."""

    title: str
    visible: bool
    rows: Iterable[Row]
    overlay: Overlay


def cell_text(value: object) -> str:
    """Whole numbers have no decimals, and dates are ISO 8601."""
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        value = int(value)
    if isinstance(value, datetime.datetime):
        return value.isoformat().removesuffix("T00:00:00")
    text = "" if value is None else _ESCAPE.sub(lambda match: chr(int(match[1], 16)), str(value))
    return text.replace("\r\n", "\n").strip()


def least_digits(number_format: str) -> int:
    """3 for the format 000, and 0 for any that adds no zeros."""
    return len(number_format) if re.fullmatch("00+", number_format) else 0


def padded(text: str, digits: int) -> str:
    """A whole number as its format shows it: 7 as 007."""
    return text.zfill(digits) if text.isdecimal() else text


def margin_text(written: str) -> str:
    """A printed header or footer without Excel's codes for fonts, places and page numbers."""
    plain = re.sub(r'&(&|"[^"]*"|K[0-9A-F+-]{6}|\d+|[A-Z])', lambda m: "&" if m[1] == "&" else " ", written)
    return "" if plain.strip(" /") == "Page" else plain.strip()
