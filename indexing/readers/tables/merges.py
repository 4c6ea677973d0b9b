"""Gives a value that is merged down to each of its rows."""

from collections.abc import Iterable

from indexing.readers.tables.delimited import Row
from indexing.readers.tables.sheets.sheet import Merge


class MergedValues:
    """Takes a table's rows in their order."""

    def __init__(self, merges: Iterable[Merge]) -> None:
        self._waiting = sorted((merge for merge in merges if merge.bottom > merge.top), reverse=True)
        self._open: dict[int, tuple[int, str]] = {}  # column → its last line, and the value

    def fill(self, row: Row) -> tuple[Row, set[int]]:
        """The row with the values from above, and the columns that got one."""
        above = {at: value for at, (bottom, value) in self._open.items() if bottom >= row.line}
        while self._waiting and self._waiting[-1].top <= row.line:
            top, left, bottom, _ = self._waiting.pop()
            if top == row.line and any(row.cells[left : left + 1]):
                self._open[left] = bottom, row.cells[left]
        if not above:
            return row, set()
        cells = row.cells + [""] * (max(above) + 1 - len(row.cells))
        taken = {at for at in above if cells[at] in ("", above[at])}
        return Row(row.line, [above[at] if at in taken else cell for at, cell in enumerate(cells)]), taken
