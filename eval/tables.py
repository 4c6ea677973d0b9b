"""Tables as plain text, Markdown, LaTeX and CSV, with text escaped for each. It needs no pandas."""

import csv
import io
import math
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from analyzer.errors import UsageError
from analyzer.terminal.console import printable


class Number(NamedTuple):
    """A number that people read as `text`. CSV gets the value in full."""

    value: float
    text: str


Cell = str | int | float | Number | None
Rows = Iterable[Sequence[Cell]]


class OutputTable(NamedTuple):
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    notes: Sequence[str] = ()

    def numeric(self) -> list[bool]:
        """For each column, whether it holds no text."""
        return [not any(isinstance(row[i], str) for row in self.rows) for i in range(len(self.header))]


_MARKDOWN_SYNTAX = re.compile(r"[\\`*_\[\]|~$]")
_MARKDOWN_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})
_LATEX = str.maketrans(
    {char: "\\" + char for char in "&%$#_{}"}
    # At the start of a row, [ and * would be read as part of the \\ that ends the row before.
    | {char: "{" + char + "}" for char in "[]*"}
    | {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"}
    | {"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "Δ": r"$\Delta$"}
)


def _is_missing(cell: Cell) -> bool:
    return cell is None or (isinstance(cell, float) and math.isnan(cell))


def shown(cell: Cell) -> str:
    """A cell as one line of text."""
    return "" if _is_missing(cell) else printable(cell.text if isinstance(cell, Number) else str(cell))


def of_records(records: Sequence[Mapping[Any, Cell]], decimals: int) -> OutputTable:
    """Records with the same keys, for people to read: fractions rounded, and a dash for what is missing."""

    def rounded(cell: Cell) -> Cell:
        if _is_missing(cell):
            return Number(math.nan, "-")
        return Number(cell, f"{cell:.{decimals}f}") if isinstance(cell, float) else cell

    return OutputTable(list(records[0]), [[rounded(cell) for cell in record.values()] for record in records])


def _csv_cell(cell: Cell) -> Cell:
    if isinstance(cell, str):
        is_formula = cell.startswith(("\t", "\r")) or cell.lstrip().startswith(("=", "+", "-", "@"))
        return "'" + cell if is_formula else cell
    value = cell.value if isinstance(cell, Number) else cell
    return None if _is_missing(value) else value


def csv_text(header: Sequence[str], rows: Rows) -> str:
    """Text that a spreadsheet would run as a formula gets an apostrophe. Numbers stay numbers."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(_csv_cell, header))
    writer.writerows(map(_csv_cell, row) for row in rows)
    return text.getvalue()


def _aligned(
    table: OutputTable, escape: Callable[[Cell], str], row: tuple[str, str, str], rule: Sequence[str] = ()
) -> list[str]:
    """The header, any rule and the rows: text on the left, numbers on the right.

    `row` is what stands before, between and after the cells.
    """
    from tabulate import DataRow, TableFormat, tabulate

    header, *rows = ([escape(cell) for cell in cells] for cells in (table.header, *table.rows))
    # As a row, the header gets no padding beyond that of its column.
    return tabulate(
        [header, rule, *rows] if rule else [header, *rows],
        tablefmt=TableFormat(None, None, None, None, None, DataRow(*row), 0, None),
        colalign=["right" if numeric else "left" for numeric in table.numeric()],
        disable_numparse=True,
        preserve_whitespace=True,
    ).split("\n")


def _lines(lines: Iterable[str]) -> str:
    return "".join(line.rstrip() + "\n" for line in lines)


def plain(table: OutputTable) -> str:
    return _lines([*_aligned(table, shown, ("", "  ", "")), *map(shown, table.notes)])


def _markdown_cell(cell: Cell) -> str:
    return _MARKDOWN_SYNTAX.sub(r"\\\g<0>", shown(cell)).translate(_MARKDOWN_ENTITIES)


def _markdown(table: OutputTable) -> str:
    marks = ["--:" if numeric else "---" for numeric in table.numeric()]
    header, rule, *rows = _aligned(table, _markdown_cell, ("| ", " | ", " |"), marks)
    lines = [header, re.sub(r"(?<!\|) (?!\|)", "-", rule), *rows]
    return _lines([*lines, *("\n" + _markdown_cell(note) for note in table.notes)])


def _latex_cell(cell: Cell) -> str:
    text = shown(cell).translate(_LATEX)
    # In text, -- would be set as a dash; in a number, a hyphen is too short for a minus.
    return re.sub("-(?=-)", "-{}", text) if isinstance(cell, str) else re.sub("^-", "$-$", text)


def _latex(table: OutputTable) -> str:
    header, *rows = _aligned(table, _latex_cell, ("", " & ", r" \\"))
    columns = "".join("r" if numeric else "l" for numeric in table.numeric())
    body = [r"\hline", header, r"\hline", *rows, r"\hline"]
    comments = ["% " + shown(note) for note in table.notes]
    return _lines([*comments, rf"\begin{{tabular}}{{{columns}}}", *body, r"\end{tabular}"])


FORMATS: dict[str, Callable[[OutputTable], str]] = {
    "text": plain,
    "markdown": _markdown,
    "latex": _latex,
    "csv": lambda table: csv_text(table.header, table.rows),
}
_EXTENSIONS = {".md": "markdown", ".tex": "latex", ".csv": "csv"}


def format_of(path: Path) -> str:
    if path.suffix.lower() not in _EXTENSIONS:
        raise UsageError(f"{path}: the name of a table must end in one of {', '.join(_EXTENSIONS)}")
    return _EXTENSIONS[path.suffix.lower()]


def write(path: Path, table: OutputTable) -> None:
    """The extension chooses the format. Excel reads CSV as UTF-8 only after a byte-order mark."""
    name = format_of(path)
    encoding = "utf-8-sig" if name == "csv" else "utf-8"
    path.write_bytes(FORMATS[name](table).encode(encoding, "backslashreplace"))
