"""The records of a table: a spreadsheet, CSV or TSV."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import zip_longest
from pathlib import Path

from analyzer.errors import InputError
from indexing.documents import codes
from indexing.documents.document import TEXT_FIELDS
from indexing.readers import columns
from indexing.readers.generated_ids import made_ids
from indexing.readers.input_file import InputFile
from indexing.readers.records import Item, ReadOptions, Record
from indexing.readers.tables import notices
from indexing.readers.tables.delimited import Row
from indexing.readers.tables.layout import Layout, layout_of
from indexing.readers.tables.merges import MergedValues
from indexing.readers.tables.shape import filled, is_long_number
from indexing.readers.tables.sheets.sheet import Overlay, Sheet
from indexing.schema.searchable import is_text

_COMMENTS = "cell comments"  # the column that a row's comments are stored in
_GIVEN_ID = "original id"  # the column for an id that could not be kept as it was
_MOST_IDS = 200_000  # that are remembered of a text file, which may be endless
_TOTAL = re.compile(r"(нийт|бүгд|дүн|(grand |sub)?total|итого|всего)\b", re.IGNORECASE).match


def _is_rest_of(before: Row, row: Row, width: int) -> bool:
    """A line break in a cell without quotes leaves two short rows, and words where the id should be."""
    split = len(before.cells) < width == len(before.cells) + len(row.cells) - 1
    return split and " " in row.cells[0] and " " not in before.cells[0]


def _rows(layout: Layout, source: str, *, typed: bool) -> Iterator[Row | InputError]:
    """Those that hold a document. In a `typed` file, quotes and line breaks may have gone wrong."""
    before, headers = Row(0, layout.names), [row.cells for row in layout.header.rows] if layout.header else []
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
        elif (
            "id" in layout.fields.values() and headers and (named := columns.named_fields(row.cells))
        ):  # Joined files repeat their header.
            if named != columns.named_fields(headers[0]) and row.cells not in headers:
                raise InputError(source, row.line, "a second header, with other columns; split the file here")
        elif row.cells not in headers:
            yield row
        before = row


class _TableReader:
    """`sheet` goes before the row numbers and made ids of any sheet but a workbook's first table."""

    def __init__(
        self,
        file: InputFile,
        layout: Layout,
        options: ReadOptions,
        source: str,
        overlay: Overlay,
        sheet: str = "",
    ) -> None:
        self._merged, self._comments = MergedValues(overlay.merges), dict(overlay.comments)
        self._last_line = 0  # of the last row that is no aside
        self._layout, self._source, self._typed = layout, source, not file.is_workbook
        self._notify, self._sheet, self._made_id = (
            options.notify,
            f"{sheet}:" if sheet else "",
            made_ids(file.source),
        )
        self._id = next((name for name, field in layout.fields.items() if field == "id"), None)
        self._numbered = columns.numbers_rows(layout.fields, options.columns)
        self._may_repeat = options.for_index and columns.may_repeat(layout.fields, options.columns)
        self._for_index, self._has_repeated = options.for_index, False
        self.ids: set[str] = set()

    def _id_of(self, row: Row, given: str, earlier: set[str]) -> str:
        plain = columns.plain_id(given)
        unsure = self._numbered or self._layout.main or self._may_repeat
        caption = self._layout.header is None and not any(row.cells[1:])
        repeats = unsure and plain in self.ids
        if repeats and not self._has_repeated:
            self._has_repeated = True
            self._notify(
                f"{self._source}, line {row.line}: '{given}' is in '{self._id}' again, "
                "so such rows have the file's name and their line as an id"
            )
        if not self._id or caption or (unsure and not given) or repeats:
            return self._made_id(f"{self._sheet}{row.line}", row.cells)
        if not self._typed or (self._may_repeat and len(self.ids) < _MOST_IDS):
            self.ids.add(plain)
        return self._sheet + plain if self._sheet and (self._numbered or plain in earlier) else given

    def _is_aside(self, row: Row, given: str) -> bool:
        """Whether a row is a total, a heading or a signature, which has no id."""
        width, first = len(self._layout.names), next(filter(None, row.cells))
        if not self._id or not self._layout.header or (given and (given != first or not is_text(given))):
            return False
        if _TOTAL(first) and (not given or " " in given or not re.search(r"\d", given)):
            return not given or sum(map(is_text, row.cells)) == 1
        if self._typed and len(row.cells) < width:
            return False
        if given and filled(row.cells) == 1:
            return " " in given or not re.search(r"\d", given)
        if self._typed and not given:
            return False
        apart = not self._typed and 0 < self._last_line < row.line - 1
        return (apart and (not given or " " in given)) or (not given and filled(row.cells) == 1 < width - 1)

    def _value(self, row: Row, merged: set[int], earlier: set[str]) -> dict[str, str]:
        names, main, key = self._layout.names, self._layout.main, self._id or "id"
        value = {} if self._id else {"id": ""}
        value |= zip_longest(names, row.cells[: len(names)], fillvalue="")
        value |= {f"column {n}": cell for n, cell in enumerate(row.cells, 1) if n > len(names) and cell}
        if comments := self._comments.pop(row.line, None):
            value[_COMMENTS] = "\n".join(filter(None, [value.get(_COMMENTS), *comments]))
        if self._is_aside(row, given := value[key]):
            text = main or next(name for name, field in self._layout.fields.items() if field in TEXT_FIELDS)
            value[text] = f"{given} {value[text]}".strip()
            value[key] = self._made_id(f"{self._sheet}{row.line}", row.cells)
        else:
            shared = self._id and names.index(self._id) in merged
            value[key] = self._id_of(row, f"{given}:{row.line}" if shared else given, earlier)
            self._last_line = row.line
            if value[key] != given and (is_text(given) or (codes.term(given) and not self._numbered)):
                value[_GIVEN_ID] = given
        if main and not value[main] and not any(map(is_text, row.cells)):
            return value | {"text": next(filter(is_long_number, row.cells), "")}
        return value | ({"text": value[main]} if main else {})

    def _is_bare(self, row: Row) -> bool:
        """Whether a row has nothing that a search could find it by."""
        has_code = self._for_index and any(map(is_long_number, row.cells))
        return not (any(map(is_text, row.cells)) or row.line in self._comments or has_code)

    def records(self, earlier: set[str], title: str = "") -> Iterator[Item]:
        """`earlier` are the ids of the sheets before the one with this `title`."""
        renamed = False
        notices.introduce(self._layout, self._source, self._notify)
        for written in _rows(self._layout, self._source, typed=self._typed):
            if isinstance(written, InputError):
                yield written
                continue
            row, merged = self._merged.fill(written)
            if self._layout.main and self._is_bare(row):
                self._notify(f"{self._source}: line {row.line} has no text, and is left out")
                continue
            value = self._value(row, merged, earlier)
            name = value[self._id or "id"]
            if self._sheet and not renamed and (renamed := name.startswith(self._sheet)):
                self._notify(f"{self._source}: to differ from those of another sheet, ids are like '{name}'")
            yield Record(self._source, row.line, value, cells=True, sheet=title)
        notices.stray_comments(self._comments, self._source, self._notify)


def _place(source: str, sheet: str, *, alone: bool) -> str:
    return source if alone else f"{source}, sheet '{sheet}'"


def _layouts(sheets: list[Sheet], source: str, options: ReadOptions) -> dict[str, Layout | InputError]:
    """Of each sheet that is not empty; for one that is no table, the cause."""
    found: dict[str, Layout | InputError] = {}
    for sheet in sheets:
        place = _place(source, sheet.title, alone=not sheets[1:])
        notices.outside_cells(sheet.overlay.texts, place, options.notify)
        try:
            if layout := layout_of(sheet.rows, place, options, sheet.overlay):
                found[sheet.title] = layout
            else:
                notices.stray_comments(sheet.overlay.comments, place, options.notify)
        except InputError as error:
            found[sheet.title] = error
    if options.sheet or not any(isinstance(one, Layout) and not one.doubt for one in found.values()):
        return found
    return {title: (isinstance(one, Layout) and one.doubt) or one for title, one in found.items()}


def _workbook_records(file: InputFile, sheets: list[Sheet], options: ReadOptions) -> Iterator[Item]:
    for sheet in sheets:
        if not sheet.visible and not options.sheet:
            options.notify(
                f"{file.source}: sheet '{sheet.title}' is hidden, and is left out; --sheet reads it"
            )
    found = _layouts([s for s in sheets if s.visible or s.title == options.sheet], file.source, options)
    overlays = {sheet.title: sheet.overlay for sheet in sheets}
    tables = {title: layout for title, layout in found.items() if isinstance(layout, Layout)}
    usual = [title for title, layout in tables.items() if not layout.main]
    order = list(dict.fromkeys([*usual, *tables]))
    # A collection keeps to the sheets with usual names: another may hold its codes or its topics.
    wanted = [options.sheet] if options.sheet else order if options.for_index else usual or order
    for title, layout in found.items():
        if isinstance(layout, InputError) and (title in wanted or not wanted):
            raise layout
        if title not in wanted and not options.sheet:
            cause = (
                layout
                if isinstance(layout, InputError)
                else f"{file.source}, sheet '{title}': no usual column"
            )
            options.notify(f"Left out {cause}")
    earlier: set[str] = set()
    for title in filter(tables.__contains__, wanted):
        plain = title == order[0] or (options.sheet and not options.for_index)
        source = _place(file.source, title, alone=not order[1:])
        table = _TableReader(file, tables[title], options, source, overlays[title], "" if plain else title)
        yield from table.records(earlier, title)
        earlier |= table.ids


def read_table_records(file: InputFile, options: ReadOptions) -> Iterator[Item]:
    if file.is_workbook:
        with file.sheets() as sheets:
            yield from _workbook_records(file, sheets, options)
        return
    rows = file.rows(partial(columns.recognised, chosen=options.columns))
    if layout := layout_of(rows, file.source, options, Overlay()):
        if layout.doubt and {".csv", ".tsv"}.isdisjoint(Path(file.source.lower()).suffixes):
            raise layout.doubt
        yield from _TableReader(file, layout, options, file.source, Overlay()).records(set())
