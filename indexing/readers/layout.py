"""The names of a table's columns, and a guess at its shape where no row has the usual ones."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, islice, zip_longest
from statistics import median
from typing import NamedTuple

from analyzer.errors import InputError
from analyzer.files.encodings import has_undecodable
from analyzer.files.textfile import UNDECODABLE
from indexing.column_names import KNOWN, plain_name
from indexing.readers import columns
from indexing.readers.delimited import Row, Table, span
from indexing.searched import is_text

_SAMPLE = 50  # rows
_LONGEST_NAME = 40
_DIGIT = re.compile(r"\d").search
_COUNTED = re.compile(r"([^\s\d]*)(\d+)").fullmatch


class Layout(NamedTuple):
    header: Row | None
    names: list[str]
    fields: dict[str, str]
    rows: Iterator[Row | InputError]
    main: str | None  # the column that stands in for a text field


def _is_header(first: Sequence[str], rest: Sequence[Sequence[str]]) -> bool:
    """In doubt it is not: a header among the documents does less harm than a document lost."""
    if any(plain_name(cell) in KNOWN for cell in first):
        return True
    under = ([cell for cell in column if cell] for column in zip_longest(*rest, fillvalue=""))
    pairs = [(name, cells) for name, cells in zip(first, under, strict=False) if name and cells]
    if len(pairs) < 2 or max(map(len, first)) > 3 * _LONGEST_NAME:
        return False
    if any(len(name.split()) > 3 and len(name) > 0.8 * median(map(len, cells)) > 15 for name, cells in pairs):
        return False  # a sentence among sentences
    above_numbers = [name for name, cells in pairs if sum(not is_text(c) for c in cells) > 0.8 * len(cells)]
    if any(map(is_text, above_numbers)):
        return True
    if above_numbers or any(map(_DIGIT, first)) or max(map(len, first)) > _LONGEST_NAME:
        return False
    return any(all(map(_DIGIT, cells)) or median(map(len, cells)) > 2 * len(name) for name, cells in pairs)


def _counts_rows(cells: Sequence[str]) -> bool:
    """1, 2, 3 or d1, d2, d3; but not years."""
    found = [one for one in map(_COUNTED, map(columns.plain_id, cells)) if one]
    unique = len(found) == len(cells) == len(set(cells))
    return (
        unique
        and len({one[1] for one in found}) == 1
        and bool(found[0][1] or found[0][2].lstrip("0") in ("", "1"))
    )


def _guessed_header(sample: list[Row]) -> Row | None:
    width = median(map(span, sample))
    start = next(at for at, row in enumerate(sample) if span(row) > width / 2)  # past a title
    for at in (
        (start + 1, start) if not all(sample[start].cells) else (start,)
    ):  # Merged cells may head groups.
        first, *rest = [row.cells for row in sample[at:]] or [[]]
        if _is_header(first, rest):
            return sample[at]
    return None


def _no_table(source: str, first: Row) -> InputError:
    seen = ", ".join(first.cells)[:200]
    cause = f"no known column, such as title or гарчиг, in '{seen}'; use --column text=NAME"
    return InputError(source, first.line, UNDECODABLE if has_undecodable(seen) else cause)


def layout_of(table: Table, source: str, chosen: Mapping[str, str], *, narrowest: int) -> Layout | None:
    """None for an empty table. Without usual names it takes `narrowest` columns to make one."""
    first = list(islice(table.rows, _SAMPLE))
    header, sample = table.header, [row for row in first if isinstance(row, Row)]
    if header is None:
        if not first:
            return None
        if isinstance(first[0], InputError):
            raise first[0]
        width = median(sum(map(bool, row.cells)) for row in sample)
        if width < narrowest or any(
            "\0" in cell.rstrip("\0") or has_undecodable(cell) for cell in sample[0].cells
        ):
            raise _no_table(source, sample[0])
        header = _guessed_header(sample)
    top, after = header or sample[0], header.line if header else 0
    sample = [row for row in sample if row.line > after]
    try:
        names = columns.distinct(header.cells if header else [""] * max(map(span, sample)), chosen)
        if (
            not header
            and names[1:]
            and "id" not in chosen
            and _counts_rows([row.cells[0] for row in sample if span(row) > 1])
        ):
            names[0] = "№"
        fields = columns.match(names, chosen, table=True)
    except ValueError as error:
        raise InputError(source, top.line, str(error)) from error
    main = None
    if not columns.has_text(fields):
        main = columns.wordiest([dict(zip(names, row.cells, strict=False)) for row in sample], fields)
        if main is None:
            raise _no_table(source, top)
    rows = (row for row in first if isinstance(row, InputError) or row.line > after)
    return Layout(header, names, fields, chain(rows, table.rows), main)
