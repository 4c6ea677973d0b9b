"""The records of a table: a spreadsheet, CSV or TSV."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import zip_longest
from pathlib import Path

from analyzer.errors import InputError
from indexing.readers import columns
from indexing.readers.delimited import Row, with_header
from indexing.readers.layout import Layout, layout_of
from indexing.readers.made_ids import made_ids
from indexing.readers.opened import OpenFile
from indexing.readers.records import Item, Reading, Record
from indexing.readers.workbook import Sheet
from indexing.searched import is_text


def _is_rest_of(before: Row, row: Row, width: int) -> bool:
    """A line break in a cell without quotes leaves two short rows, and words where the id should be."""
    split = len(before.cells) < width == len(before.cells) + len(row.cells) - 1
    return split and " " in row.cells[0] and " " not in before.cells[0]


def _introduce(layout: Layout, source: str, notify: Callable[[str], None]) -> None:
    if layout.header is None:
        notify(
            f"{source} seems to have no header, so its first row is a document and its columns are numbered"
        )
    elif layout.header.line > 1 or layout.main:
        notify(f"{source}: the header is on line {layout.header.line}")
    if layout.main:
        notify(f"{source}: {columns.stand_in(layout.main)}")
    if "id" not in layout.fields.values():
        notify(f"{source} has no id column, so ids are its name and the row; or use --column id=NAME")


def _rows(layout: Layout, source: str, *, typed: bool) -> Iterator[Row | InputError]:
    """Those that hold a document. In a `typed` file, quotes and line breaks may have gone wrong."""
    header = before = layout.header or Row(0, layout.names)
    width, id_first = len(layout.names), layout.fields.get(layout.names[0]) == "id"
    for row in layout.rows:
        if isinstance(row, InputError):
            yield row
            continue
        if typed and layout.header and any(row.cells[width:]):
            cause = f"has {len(row.cells)} cells, and the header {width}; are quotes missing?"
            yield InputError(source, row.line, cause)
        elif typed and id_first and _is_rest_of(before, row, width):
            cause = f"looks like the rest of line {before.line}; a cell with a line break needs quotes"
            yield InputError(source, row.line, cause)
        elif named := columns.named_fields(row.cells):  # Joined files repeat their header.
            if named != columns.named_fields(header.cells):
                raise InputError(source, row.line, "a second header, with other columns; split the file here")
        elif row.cells != header.cells:
            yield row
        before = row


class _Table:
    """`sheet` goes before the row numbers and made ids of any sheet but a workbook's first table."""

    def __init__(
        self, file: OpenFile, layout: Layout, reading: Reading, source: str, sheet: str = ""
    ) -> None:
        self._layout, self._source, self._typed = layout, source, not file.is_workbook
        self._notify, self._sheet, self._made_id = (
            reading.notify,
            f"{sheet}:" if sheet else "",
            made_ids(file.source),
        )
        self._id = next((name for name, field in layout.fields.items() if field == "id"), None)
        self._numbered = columns.numbers_rows(layout.fields, reading.columns)
        self.ids: set[str] = set()  # of a sheet

    def _id_of(self, row: Row, given: str, earlier: set[str]) -> str:
        plain = columns.plain_id(given)
        unsure = self._numbered or self._layout.main
        caption = self._layout.header is None and not any(row.cells[1:])
        if not self._id or caption or (unsure and not given) or (self._layout.main and plain in self.ids):
            return self._made_id(f"{self._sheet}{row.line}", row.cells)
        if not self._typed:
            self.ids.add(plain)
        return self._sheet + plain if self._sheet and (self._numbered or plain in earlier) else given

    def records(self, earlier: set[str]) -> Iterator[Item]:
        """`earlier` are the ids of the sheets before."""
        names, main, renamed = self._layout.names, self._layout.main, False
        _introduce(self._layout, self._source, self._notify)
        for row in _rows(self._layout, self._source, typed=self._typed):
            if isinstance(row, InputError):
                yield row
                continue
            if main and not any(map(is_text, row.cells)):
                self._notify(f"{self._source}: line {row.line} has no text, and is left out")
                continue
            value = {} if self._id else {"id": ""}
            value |= zip_longest(names, row.cells[: len(names)], fillvalue="")
            value |= {f"column {n}": cell for n, cell in enumerate(row.cells, 1) if n > len(names) and cell}
            name = value[self._id or "id"] = self._id_of(row, value[self._id or "id"], earlier)
            if self._sheet and not renamed and (renamed := name.startswith(self._sheet)):
                self._notify(f"{self._source}: to differ from those of another sheet, ids are like '{name}'")
            yield Record(self._source, row.line, value | ({"text": value[main]} if main else {}), cells=True)


def _place(source: str, sheet: str, *, alone: bool) -> str:
    return source if alone else f"{source}, sheet '{sheet}'"


def _layouts(sheets: list[Sheet], source: str, reading: Reading) -> dict[str, Layout | InputError]:
    """Of each sheet that is not empty; for one that is no table, the cause."""
    found: dict[str, Layout | InputError] = {}
    recognise = partial(columns.recognised, chosen=reading.columns)
    for sheet in sheets:
        table, place = with_header(sheet.rows, recognise), _place(source, sheet.title, alone=not sheets[1:])
        narrowest = 2 if sheets[1:] and sheet.title != reading.sheet else 1  # Notes have one column.
        try:
            if layout := layout_of(table, place, reading.columns, narrowest=narrowest):
                found[sheet.title] = layout
        except InputError as error:
            found[sheet.title] = error
    return found


def _workbook_records(file: OpenFile, sheets: list[Sheet], reading: Reading) -> Iterator[Item]:
    for sheet in sheets:
        if not sheet.visible and not reading.sheet:
            reading.notify(
                f"{file.source}: sheet '{sheet.title}' is hidden, and is left out; --sheet reads it"
            )
    found = _layouts([s for s in sheets if s.visible or s.title == reading.sheet], file.source, reading)
    tables = {title: layout for title, layout in found.items() if isinstance(layout, Layout)}
    usual = [title for title, layout in tables.items() if not layout.main]
    order = list(dict.fromkeys([*usual, *tables]))
    # A collection keeps to the sheets with usual names: another may hold its codes or its topics.
    wanted = [reading.sheet] if reading.sheet else order if reading.for_index else usual or order
    for title, layout in found.items():
        if isinstance(layout, InputError) and (title in wanted or not wanted):
            raise layout
        if title not in wanted and not reading.sheet:
            cause = (
                layout
                if isinstance(layout, InputError)
                else f"{file.source}, sheet '{title}': no usual column"
            )
            reading.notify(f"Left out {cause}")
    earlier: set[str] = set()
    for title in filter(tables.__contains__, wanted):
        plain = title == order[0] or (reading.sheet and not reading.for_index)
        source = _place(file.source, title, alone=not order[1:])
        table = _Table(file, tables[title], reading, source, "" if plain else title)
        yield from table.records(earlier)
        earlier |= table.ids


def read_table_records(file: OpenFile, reading: Reading) -> Iterator[Item]:
    if file.is_workbook:
        with file.sheets() as sheets:
            yield from _workbook_records(file, sheets, reading)
        return
    narrowest = 1 if {".csv", ".tsv"}.intersection(Path(file.source.lower()).suffixes) else 2
    with file.table(partial(columns.recognised, chosen=reading.columns)) as table:
        if layout := layout_of(table, file.source, reading.columns, narrowest=narrowest):
            yield from _Table(file, layout, reading, file.source).records(set())
