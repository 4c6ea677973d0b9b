"""The records of a table: a spreadsheet, CSV or TSV."""

import zlib
from collections.abc import Callable, Iterator
from itertools import zip_longest
from pathlib import Path

from analyzer.errors import InputError
from analyzer.files.encodings import has_undecodable
from analyzer.files.textfile import UNDECODABLE
from indexing.readers import columns
from indexing.readers.delimited import Row
from indexing.readers.opened import OpenFile
from indexing.readers.records import Item, Reading, Record


def _no_header(source: str, first: Row | InputError) -> InputError:
    if isinstance(first, InputError):
        return first
    seen = ", ".join(first.cells)[:200]
    cause = f"no known column, such as title or гарчиг, in '{seen}'; use --column text=NAME"
    return InputError(source, first.line, UNDECODABLE if has_undecodable(seen) else cause)


def _checksum(text: str) -> str:
    return f"{zlib.crc32(ascii(text).encode()):08x}"


def _made_ids(source: str) -> Callable[[Row], str]:
    """They differ from those of any other file, so that indexing one never replaces another."""
    place = Path(source).resolve()
    if place.is_file():
        prefix = f"{place.name.encode(errors='replace').decode()}-{_checksum(str(place))}"
        return lambda row: f"{prefix}:{row.line}"
    return lambda row: f"piped-{_checksum(str(row.cells))}:{row.line}"


def _is_rest_of(before: Row, row: Row, width: int) -> bool:
    """A line break in a cell without quotes leaves two short rows, and words where the id should be."""
    split = len(before.cells) < width == len(before.cells) + len(row.cells) - 1
    return split and " " in row.cells[0] and " " not in before.cells[0]


def read_table_records(file: OpenFile, reading: Reading) -> Iterator[Item]:
    with file.table(lambda cells: columns.recognised(cells, reading.columns)) as (header, rows):
        if header is None:
            if first := next(rows, None):
                raise _no_header(file.source, first)
            return
        try:
            names = columns.distinct(header.cells, reading.columns)
            fields = columns.match(names, reading.columns, table=True)
        except ValueError as error:
            raise InputError(file.source, header.line, str(error)) from error
        if header.line > 1:
            reading.notify(f"{file.source}: the header is on line {header.line}")
        made_id = None if "id" in fields.values() else _made_ids(file.source)
        if made_id:
            reading.notify(
                f"{file.source} has no id column, so ids are its name and the row; or use --column id=NAME"
            )
        width, before, id_first = len(names), header, fields.get(names[0]) == "id"
        for row in rows:
            if isinstance(row, InputError):
                yield row
                continue
            if any(row.cells[width:]) and not file.is_workbook:
                cause = f"has {len(row.cells)} cells, and the header {width}; are quotes missing?"
                yield InputError(file.source, row.line, cause)
            elif id_first and not file.is_workbook and _is_rest_of(before, row, width):
                cause = f"looks like the rest of line {before.line}; a cell with a line break needs quotes"
                yield InputError(file.source, row.line, cause)
            elif named := columns.named_fields(row.cells):  # Joined files repeat their header.
                if named != columns.named_fields(header.cells):
                    raise InputError(
                        file.source, row.line, "a second header, with other columns; split the file here"
                    )
            elif row.cells != header.cells:
                value = {"id": made_id(row)} if made_id else {}
                value |= zip_longest(names, row.cells[:width], fillvalue="")
                value |= {f"column {n}": cell for n, cell in enumerate(row.cells[width:], width + 1) if cell}
                yield Record(file.source, row.line, value, cells=True)
            before = row
