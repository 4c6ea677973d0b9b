"""A sheet of a workbook, whatever its format. Lines count from 1, and columns from 0."""

import datetime
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from indexing.readers.tables.delimited import Row

_ESCAPE = re.compile("_x(00[01][0-9A-F])_")  # how a workbook writes a control character
_FORMAT_PART = re.compile(r'"[^"]*"|\\.|[-0]')
_DIGIT = "\0"  # a digit's place in a mask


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
    masks: dict[tuple[int, int], str] = field(default_factory=dict)  # by line and column; see `masked`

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


def code_mask(number_format: str) -> str:
    """Of a format that makes a code of a number, such as 000, 0000-0000 or "ЗХ-"000. Empty for any other."""
    parts = _FORMAT_PART.findall(number_format)
    if "".join(parts) != number_format or parts[-1:] != ["0"] or parts.count("0") < 2:
        return ""
    return "".join(_DIGIT if part == "0" else part.strip('"').removeprefix("\\") for part in parts)


def masked(text: str, mask: str) -> str:
    """A whole number as its format shows it: 7 as 007. A mask without places for digits is the text."""
    if not mask or not text.isdecimal():
        return text
    if not (places := mask.count(_DIGIT)):
        return mask
    digits = text.zfill(places)
    extra = len(digits) - places + 1  # The first place takes what the others have no room for.
    return mask.replace("%", "%%").replace(_DIGIT, "%s") % (digits[:extra], *digits[extra:])


def margin_text(written: str) -> str:
    """A printed header or footer without Excel's codes for fonts, places and page numbers."""
    plain = re.sub(r'&(&|"[^"]*"|K[0-9A-F+-]{6}|\d+|[A-Z])', lambda m: "&" if m[1] == "&" else " ", written)
    return "" if plain.strip(" /") == "Page" else plain.strip()
