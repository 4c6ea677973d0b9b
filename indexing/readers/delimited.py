"""CSV and TSV, with the separator and the header found by looking."""

import csv
import re
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

from analyzer import limits
from analyzer.errors import InputError

Line = tuple[int, str]
Recogniser = Callable[[Sequence[str]], int]  # how many cells of a row look like column names

_SAMPLE = 50  # rows
csv.field_size_limit(max(csv.field_size_limit(), limits.DOCUMENT_BYTES))


class Row(NamedTuple):
    line: int
    cells: list[str]


class Table(NamedTuple):
    header: Row | None
    rows: Iterator[Row | InputError]


def with_header(rows: Iterable[Row | InputError], recognise: Recogniser) -> Table:
    """Leaves out empty rows, and whatever stands above the header."""
    filled = (row for row in rows if isinstance(row, InputError) or any(row.cells))
    first = list(islice(filled, _SAMPLE))
    width = max((sum(map(bool, row.cells)) for row in first if isinstance(row, Row)), default=0)
    best, header = 0, Table(None, chain(first, filled))
    for at, row in enumerate(first):
        size = sum(map(bool, row.cells)) if isinstance(row, Row) else 0
        # A title is one cell, even if that cell reads like a column's name.
        if isinstance(row, Row) and size >= min(2, width) and (found := recognise(row.cells)) > best:
            best, header = found, Table(row, chain(first[at + 1 :], filled))
            if size == width:  # What follows is data, whatever it says.
                break
    return header


def _rows(lines: Iterator[Line], separator: str, source: str) -> Iterator[Row | InputError]:
    again: deque[Line] = deque()
    taken: list[Line] = []

    def feed() -> Iterator[str]:
        while line := again.popleft() if again else next(lines, None):
            taken.append(line)
            yield line[1].replace("\r", " ") + "\n"

    while True:
        taken.clear()
        try:
            cells = next(csv.reader(feed(), delimiter=separator, strict=True, skipinitialspace=True), None)
            if separator == "\t" and any("\t" in cell and "\n" in cell for cell in cells or []):
                raise csv.Error("a stray quotation mark has swallowed rows")
        except csv.Error as error:
            again.extendleft(reversed(taken[1:]))
            if separator != "\t":  # Many TSV files quote nothing, and there a quotation mark is text.
                cause = (
                    "a cell is too large"
                    if "limit" in str(error)
                    else "a quotation mark is not closed or not doubled"
                )
                yield InputError(source, taken[0][0], f"{cause} ({error})")
                continue
            cells = taken[0][1].split(separator)
        if cells is None:
            return
        yield Row(taken[0][0], [cell.strip() for cell in cells])


def _fit(sample: list[Line], separator: str, recognise: Recogniser) -> tuple[int, int]:
    rows = [
        row.cells for row in _rows(iter(sample), separator, "") if isinstance(row, Row) and len(row.cells) > 1
    ]
    return max(map(recognise, rows), default=0), max(Counter(map(len, rows)).values(), default=0)


def read_delimited(lines: Iterator[Line], source: str, recognise: Recogniser) -> Table:
    sample = list(islice(lines, _SAMPLE * 4))
    if sample and (declared := re.fullmatch(r'"?sep=([^"])"?[\t,; ]*', sample[0][1], re.IGNORECASE)):
        separator, sample = declared[1], sample[1:]
    else:
        separator = max("\t,;|", key=lambda candidate: _fit(sample, candidate, recognise))
        first = next((line.strip('" ') for _, line in sample if line.strip()), "")
        if recognise([first]) and not _fit(sample, separator, recognise)[0]:
            separator = "\x1f"  # one column, in which any punctuation is text
    return with_header(_rows(chain(sample, lines), separator, source), recognise)
