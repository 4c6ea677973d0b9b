"""CSV and TSV, with the separator and the header found by looking."""

import csv
import re
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, islice, takewhile
from typing import NamedTuple

from analyzer.errors import InputError
from analyzer.files import limits

Line = tuple[int, str]
Recogniser = Callable[[Sequence[str]], int]  # how many cells of a row look like column names

_SAMPLE = 50  # rows
_TITLE_LINES = 10
_BULLET = re.compile(r"\W*|\s*(?:\d+\.)*\w{1,3}[.)]")
csv.field_size_limit(max(csv.field_size_limit(), limits.DOCUMENT_BYTES))


class Row(NamedTuple):
    line: int
    cells: list[str]


class HeadedRows(NamedTuple):
    header: Row | None
    rows: Iterator[Row | InputError]


def span(row: Row) -> int:
    return max(at for at, cell in enumerate(row.cells, 1) if cell)


def follows(row: Row, before: Row) -> bool:
    """Whether no empty line parts two rows. In a text file, a cell's line breaks count as lines."""
    return row.line <= before.line + 1 + sum(cell.count("\n") for cell in before.cells)


def with_header(rows: Iterable[Row | InputError], recognise: Recogniser) -> HeadedRows:
    """For tables with set names, such as qrels. Leaves out empty rows, and what stands above the header."""
    filled = (row for row in rows if isinstance(row, InputError) or any(row.cells))
    first = list(islice(filled, _SAMPLE))
    sound = {at: row for at, row in enumerate(first) if isinstance(row, Row)}
    spans = sorted(map(span, sound.values()))
    best, chosen = (False, 0), None
    for at, row in sound.items():
        cells, found = list(filter(None, row.cells)), recognise(row.cells)
        # A title is one cell, even if that cell reads like a column's name.
        if found and (cells[1:] or span(row) == spans[-1]):
            label = cells[0].endswith(":") and not cells[-1].endswith(":")  # Төслийн нэр:, Ус
            if (not label, found) > best:
                best, chosen = (not label, found), at
        elif chosen is not None and best[0] and span(sound[chosen]) >= spans[len(spans) // 2]:
            break  # This is data, and so is what follows, whatever it says.
    if chosen is None:
        return HeadedRows(None, chain(first, filled))
    return HeadedRows(sound[chosen], chain(first[chosen + 1 :], filled))


def _are_rows(lines: list[Line], separator: str) -> bool:
    """Whether the lines of one record are whole rows, which a stray quotation mark has swallowed."""
    first, *rest = (text.split(separator) for _, text in lines if text.strip())
    if not rest or len(first) < 2 or any(len(cells) != len(first) for cells in rest):
        return False
    if separator == "\t":  # Text has few tabs, but for those in a list.
        return not any(_BULLET.fullmatch(cells[0]) for cells in rest)
    return all(cells[0].isdecimal() for cells in (first, *rest))


def _rows(lines: Iterator[Line], separator: str, source: str) -> Iterator[Row | InputError]:
    again: deque[Line] = deque()
    taken: list[Line] = []
    quoting = True  # Many TSV files quote nothing, and there a quotation mark is text.

    def feed() -> Iterator[str]:
        while (quoting or not taken) and (line := again.popleft() if again else next(lines, None)):
            taken.append(line)
            yield line[1].strip("\ufeff\x1a").replace("\r", " ") + "\n"  # Joined files keep their marks.

    while True:
        taken.clear()
        try:
            cells = next(csv.reader(feed(), delimiter=separator, strict=True, skipinitialspace=True), None)
            if taken[1:] and _are_rows(taken, separator):
                raise csv.Error(f"it takes in the rows up to line {taken[-1][0]}")
        except csv.Error as error:
            again.extendleft(reversed(taken[1:]))
            if separator != "\t":
                cause = (
                    "a cell is too large"
                    if "limit" in str(error)
                    else "a quotation mark is not closed or not doubled"
                )
                yield InputError(source, taken[0][0], f"{cause} ({error})")
                continue
            cells, quoting = taken[0][1].split(separator), quoting and not taken[1:]
        if cells is None:
            return
        yield Row(taken[0][0], [cell.strip() for cell in cells])


def _fit(sample: list[Line], separator: str, recognise: Recogniser) -> tuple[int, int]:
    rows = [
        row.cells for row in _rows(iter(sample), separator, "") if isinstance(row, Row) and len(row.cells) > 1
    ]
    return max(map(recognise, rows), default=0), max(Counter(map(len, rows)).values(), default=0)


def _ends_in_columns(sample: list[Line], separator: str) -> bool:
    """Whether the last rows have the same number of cells, parted as no sentence is: without a space."""
    rows = [row for row in _rows(iter(sample), separator, "") if isinstance(row, Row) and any(row.cells)]
    widths = {len(row.cells) for row in rows[-3:]}
    tight = all(re.search(f"{re.escape(separator)}[^ ]", text) for _, text in sample[-3:] if text)
    return tight and len(widths) == 1 and widths != {1}


def delimited_rows(lines: Iterator[Line], source: str, recognise: Recogniser) -> Iterator[Row | InputError]:
    """Every row, parted by the separator that fits the first ones best."""
    sample = list(islice(lines, _SAMPLE * 4))
    if sample and (declared := re.fullmatch(r'"?sep=([^"])"?[\t,; ]*', sample[0][1], re.IGNORECASE)):
        separator, sample = declared[1], sample[1:]
    else:
        separator = max("\t,;|", key=lambda candidate: _fit(sample, candidate, recognise))
        top = takewhile(lambda line: separator not in line[1], sample[:_TITLE_LINES])
        alone = any(recognise([line.strip('" ')]) for _, line in top)
        if alone and not _fit(sample, separator, recognise)[0] and not _ends_in_columns(sample, separator):
            separator = "\x1f"  # one column, in which any punctuation is text
    return _rows(chain(sample, lines), separator, source)
