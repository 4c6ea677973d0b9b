"""A table as rows of Markdown cells, the first of them its header."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from analyzer.errors import UnavailableError, packages_named

# A function is a cell that is skipped by itself when its data or package is missing.
Cell = str | Callable[[], str]
Rows = Sequence[Sequence[Cell]]
Maker = Callable[[], Rows]
Computed = Sequence[Sequence[str | None]]  # None is a skipped cell.

SKIPPED = "n/a"
_Value = TypeVar("_Value")


def percent(value: float) -> str:
    return f"{value:.1f}"


def fraction(value: float) -> str:
    return f"{value:.3f}".removeprefix("0")


def computed(make: Maker) -> tuple[Computed, list[str]]:
    """The rows, or none if the whole table is skipped, and the causes of whatever is skipped."""
    causes: dict[str, None] = {}

    def attempt(compute: Callable[[], _Value]) -> _Value | None:
        try:
            with packages_named():
                return compute()
        except UnavailableError as error:
            causes[str(error)] = None
            return None

    rows = [[cell if isinstance(cell, str) else attempt(cell) for cell in row] for row in attempt(make) or ()]
    return rows, list(causes)


def markdown(rows: Computed) -> list[str]:
    def line(row: Sequence[str | None]) -> str:
        cells = (SKIPPED if cell is None else cell for cell in row)
        return "|" + "".join(f" {cell} |" if cell else " |" for cell in cells)

    return [line(rows[0]), "|" + "---|" * len(rows[0]), *map(line, rows[1:])]
