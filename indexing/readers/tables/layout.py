"""Parts a table into what stands above its header, the names of its columns, and its rows."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from statistics import median
from typing import NamedTuple

from analyzer.errors import InputError
from analyzer.files.encodings import has_undecodable
from analyzer.files.textfile import UNDECODABLE
from indexing.readers import columns
from indexing.readers.records import ReadOptions
from indexing.readers.tables.delimited import Row, span
from indexing.readers.tables.header import SAMPLE, find_header, header_at
from indexing.readers.tables.shape import filled, is_long_number
from indexing.readers.tables.sheets.sheet import Overlay
from indexing.readers.tables.tiers import Header, numbers_columns

_COUNTED = re.compile(r"([^\s\d]*)(\d+)").fullmatch


class Layout(NamedTuple):
    """A table, ready to be read."""

    above: list[Row | InputError]
    header: Header | None
    names: list[str]
    fields: dict[str, str]
    rows: Iterator[Row | InputError]
    main: str | None  # the column that stands in for a text field
    doubt: InputError | None  # for one column without a usual name, which may be notes and no table


def _counts_rows(cells: Sequence[str]) -> bool:
    """1, 2, 3 or d1, d2, d3; but not years."""
    found = [one for one in map(_COUNTED, map(columns.plain_id, cells)) if one]
    unique = len(found) == len(cells) == len(set(cells))
    return (
        unique
        and len({one[1] for one in found}) == 1
        and bool(found[0][1] or found[0][2].lstrip("0") in ("", "1"))
    )


def _no_table(source: str, first: Row) -> InputError:
    seen = ", ".join(first.cells)[:200]
    cause = f"no known column, such as title or гарчиг, in '{seen}'; use --column text=NAME"
    return InputError(source, first.line, UNDECODABLE if has_undecodable(seen) else cause)


def _first_rows(rows: Iterator[Row | InputError], line: int) -> list[Row | InputError]:
    """Those before a line, and a sample from there on."""
    first = []
    for row in rows:
        first.append(row)
        if (row.line or 0) >= line:
            break
    return [*first, *islice(rows, SAMPLE)]


def _header(sample: list[Row], overlay: Overlay, source: str, options: ReadOptions) -> Header | None:
    if options.header is None:
        return find_header(sample, overlay, options.columns)
    if options.header == "none":
        return None
    for at, row in enumerate(sample):
        if row.line == options.header:
            return header_at(sample, at, overlay.merges)
    raise InputError(source, int(options.header), "no row begins here, so it cannot be the header")


def _names(header: Header | None, sample: list[Row], options: ReadOptions) -> list[str]:
    names = columns.distinct(header.names if header else [""] * max(map(span, sample)), options.columns)
    if not header and names[1:] and "id" not in options.columns:
        firsts = [row.cells[0] for row in sample if span(row) > 1]
        names[0] = "№" if _counts_rows(firsts) else names[0]
    return names


def _of_long_numbers(names: list[str], fields: dict[str, str], sample: list[Row]) -> str | None:
    """The first column of barcodes or the like that is no field."""
    for at, name in enumerate(names):
        count = sum(is_long_number(cell) for row in sample for cell in row.cells[at : at + 1])
        if name not in fields and 2 * count > len(sample):
            return name
    return None


def layout_of(
    given: Iterable[Row | InputError], source: str, options: ReadOptions, overlay: Overlay
) -> Layout | None:
    """None for an empty table."""
    rows = (row for row in given if isinstance(row, InputError) or any(row.cells))
    if not (first := _first_rows(rows, options.header if isinstance(options.header, int) else 0)):
        return None
    sample = [row for row in first if isinstance(row, Row)]
    header = _header(sample, overlay, source, options)
    if header is None and isinstance(first[0], InputError):
        raise first[0]
    top, after, doubt = header.rows[0] if header else sample[0], header.rows[-1].line if header else 0, None
    if options.header is None and not (header and columns.recognised(header.names, options.columns)):
        if any("\0" in cell.rstrip("\0") or has_undecodable(cell) for cell in sample[0].cells):
            raise _no_table(source, sample[0])
        if not header and median(filled(row.cells) for row in sample) < 2:
            doubt = _no_table(source, sample[0])
    sample = [row for row in sample if row.line > after]
    if header and sample[1:] and numbers_columns(sample[0]):
        header.rows.append(sample.pop(0))
        after = header.rows[-1].line
    try:
        names = _names(header, sample, options)
        fields = columns.match(names, options.columns, table=True)
    except ValueError as error:
        raise InputError(source, top.line, str(error)) from error
    main = None
    if not columns.has_text(fields):
        main = columns.wordiest([dict(zip(names, row.cells, strict=False)) for row in sample], fields)
        if main is None and options.for_index:
            main = _of_long_numbers(names, fields, sample)
        if main is None:
            raise _no_table(source, top)
    above = [row for row in first if header and (row.line or 0) < top.line]
    body = (row for row in first if (row.line or 0) > after)
    return Layout(above, header, names, fields, chain(body, rows), main, doubt)
