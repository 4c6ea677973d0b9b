"""What a table's columns hold, against which a row is judged to be a record or a header."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from itertools import zip_longest
from statistics import median
from typing import NamedTuple

from indexing.documents.column_names import KNOWN, plain_name
from indexing.readers.tables.delimited import Row
from indexing.schema.searchable import is_text

WORDS, CODE, NUMBER, YEAR, DATE = "words", "code", "number", "year", "date"
_YEAR = re.compile(r"(19|20)\d\d").fullmatch
_DATE = re.compile(r"\d{4}[-./]\d\d?[-./]\d\d?(\b|T)|\d\d?[-./]\d\d?[-./]\d{4}\b").match
_CODE = re.compile(r"\S*\d\S*").fullmatch
_MISSING = ("n/a", "#n/a", "na", "nan", "null", "none", "-", "–", "—", "байхгүй", "тодорхойгүй")
_LONG = 40  # characters
_LONG_NUMBER = 8  # digits


def kind_of(cell: str) -> str | None:
    """None for a cell that is empty, or says that it is."""
    if not cell or cell.lower() in _MISSING:
        return None
    return WORDS if len(cell) > _LONG else _short_kind(cell)


@lru_cache(maxsize=10_000)
def _short_kind(cell: str) -> str:
    if plain_name(cell) in KNOWN:
        return WORDS
    if is_text(cell):
        return CODE if _CODE(cell) else WORDS
    if not any(map(str.isdigit, cell)):
        return WORDS
    return YEAR if _YEAR(cell) else DATE if _DATE(cell) else NUMBER


def filled(cells: Sequence[str]) -> int:
    """How many cells are not empty."""
    return sum(map(bool, cells))


def is_long_number(cell: str) -> bool:
    """Whether a cell is a barcode, a phone number or the like, by which a row without words is sought."""
    return len(cell) >= _LONG_NUMBER and cell.isdecimal()


def is_label(cells: Sequence[str]) -> bool:
    """Whether a row is a line of a form, such as `Төслийн нэр:, Ус`."""
    ends = [cell.endswith(":") for cell in cells if cell]
    return len(ends) > 1 and ends[0] and not ends[-1]


class ColumnSample(NamedTuple):
    """The filled cells of a column, and the kind that four in five of them have."""

    cells: list[str]
    kind: str | None

    def differs(self, cell: str) -> bool:
        """Whether a cell is of another kind."""
        own = kind_of(cell)
        if own is None or self.kind is None or own == self.kind:
            return False
        return {own, self.kind} not in ({YEAR, NUMBER}, {CODE, NUMBER}) and (own, self.kind) != (CODE, WORDS)

    def is_named_by(self, cell: str) -> bool:
        """Whether a cell is words above numbers, dates or codes."""
        return self.differs(cell) and kind_of(cell) == WORDS

    def dwarfs(self, cell: str) -> bool:
        """Whether a cell is far shorter than any of these long texts."""
        return bool(cell and self.cells[2:]) and min(map(len, self.cells)) > max(_LONG, 3 * len(cell))


def _column(cells: list[str]) -> ColumnSample:
    kinds = Counter(filter(None, map(kind_of, cells)))
    if kinds[NUMBER]:
        kinds[NUMBER] += kinds.pop(YEAR, 0)
    return ColumnSample(
        cells, next((kind for kind, n in kinds.items() if n and n >= 0.8 * kinds.total()), None)
    )


class Shape:
    """Of some rows. Those of one cell, such as headings and signatures, do not count beside wider ones."""

    def __init__(self, rows: Sequence[Row]) -> None:
        wide = [row.cells for row in rows if filled(row.cells) > 1]
        self.rows = wide if 3 * len(wide) >= len(rows) else [row.cells for row in rows]
        self.columns = [_column(list(filter(None, cells))) for cells in zip_longest(*self.rows, fillvalue="")]
        self.used = [at for at, column in enumerate(self.columns) if 5 * len(column.cells) >= len(self.rows)]
        self.width = median(map(filled, self.rows)) if self.rows else 0

    def pairs(self, cells: Sequence[str]) -> list[tuple[str, ColumnSample]]:
        """Each filled cell of a row, with its column if that is not empty."""
        return [(cell, one) for cell, one in zip(cells, self.columns, strict=False) if cell and one.cells]

    def fits(self, cells: Sequence[str]) -> bool:
        """Whether a row could be one of these."""
        pairs = self.pairs(cells)
        if is_label(cells) or len(pairs) < 0.75 * self.width or filled(cells) > 2 * len(pairs):
            return False
        return not any(column.differs(cell) or column.dwarfs(cell) for cell, column in pairs)

    def coverage(self, names: Sequence[str]) -> float:
        """The share of the columns in use that have a name."""
        return sum(any(names[at : at + 1]) for at in self.used) / len(self.used) if self.used else 1.0
