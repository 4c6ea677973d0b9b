"""A user's file, opened far enough to tell its format."""

import re
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from itertools import chain

from analyzer.errors import InputError
from analyzer.files.encodings import decode
from analyzer.files.textfile import WORKBOOK_SIGNATURE, StrPath, read_blocks, source_name, split_lines
from indexing.readers.records import ReadOptions
from indexing.readers.tables import delimited, workbook
from indexing.readers.tables.delimited import HeadedRows, Line, Recogniser, Row, with_header
from indexing.readers.tables.sheets import xls
from indexing.readers.tables.sheets.sheet import Sheet

_UNSUPPORTED = {
    b"{\\rt": "RTF; only `mnsearch index` reads it, named .rtf",
    b"%PDF": "a PDF; only `mnsearch index` reads one, and by its name",
    b"BZh9": "bzip2; unpack it first",
    b"\xfd7zX": "xz; unpack it first",
}
_WORKBOOK_NAME = re.compile(r"\.(xls[xmb]?|ods)(\.gz)?$", re.IGNORECASE).search
_MARKUP = re.compile(
    r"<(?:[?!]|(?:html|head|body|meta|style|div|table|workbook|h\d|p|form)\b)", re.IGNORECASE
).match


class InputFile:
    """A file that is read once, so that it may be a pipe."""

    def __init__(self, path: StrPath, options: ReadOptions) -> None:
        self.source, self._options = source_name(path), options
        blocks = read_blocks(path)
        first = next(blocks, b"")
        if kind := _UNSUPPORTED.get(first[:4]):
            raise InputError(self.source, None, f"is {kind}")
        self._blocks = chain([first], blocks)
        self.is_workbook = first.startswith((WORKBOOK_SIGNATURE, xls.SIGNATURE))
        texts = iter([""]) if self.is_workbook else decode(self._blocks, options.encoding)
        start = next(texts, "")
        self.start, self.texts = start.lstrip(), chain([start], texts)
        self._is_markup = bool(_WORKBOOK_NAME(self.source) and _MARKUP(self.start))
        self.is_workbook |= self._is_markup
        if _WORKBOOK_NAME(self.source) and self.start.startswith("MIME-Version:"):
            raise InputError(self.source, None, "is a web archive (MHTML); save it as xlsx")

    def lines(self) -> Iterator[Line]:
        if self.is_workbook:
            raise InputError(
                self.source, None, "is an Office file or a zip, not text; give it its own suffix"
            )
        return enumerate(chain.from_iterable(split_lines(self.texts, self.source)), 1)

    @contextmanager
    def sheets(self) -> Iterator[list[Sheet]]:
        with (
            nullcontext(workbook.markup_sheets(self.texts, self.source))
            if self._is_markup
            else workbook.open_workbook(self._blocks, self.source, self._options.notify)
        ) as sheets:
            titles, wanted = [sheet.title for sheet in sheets], self._options.sheet
            if wanted and wanted not in titles:
                raise InputError(
                    self.source, None, f"has no sheet '{wanted}'; its sheets are {', '.join(titles)}"
                )
            if not wanted and not any(sheet.visible for sheet in sheets):
                raise InputError(self.source, None, "has no visible sheet")
            yield sheets

    def rows(self, recognise: Recogniser) -> Iterator[Row | InputError]:
        """Of a file that is no workbook."""
        return delimited.delimited_rows(self.lines(), self.source, recognise)

    @contextmanager
    def table(self, recognise: Recogniser) -> Iterator[HeadedRows]:
        """Of a workbook, the named sheet or the only one that has a header."""
        if not self.is_workbook:
            yield with_header(self.rows(recognise), recognise)
            return
        with self.sheets() as sheets:
            wanted = self._options.sheet
            chosen = [sheet for sheet in sheets if (sheet.title == wanted if wanted else sheet.visible)]
            tables = {sheet.title: with_header(sheet.rows, recognise) for sheet in chosen}
            headed = [title for title, table in tables.items() if table.header]
            if len(headed) > 1:
                raise InputError(
                    self.source, None, f"the sheets {', '.join(headed)} all hold a table; keep one"
                )
            yield tables[headed[0] if headed else chosen[0].title]
