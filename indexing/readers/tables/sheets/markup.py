"""What web applications export under the name xls: HTML tables, or the XML of Excel 2003."""

import re
from html.parser import HTMLParser
from xml.etree.ElementTree import Element, fromstring

from indexing.readers.sandbox import UnreadableError
from indexing.readers.tables.delimited import Row
from indexing.readers.tables.sheets.sheet import Merge, Overlay, Sheet

_SPREADSHEET = "{urn:schemas-microsoft-com:office:spreadsheet}"
_UNSEEN = ("script", "style", "title", "xml")
_BREAKS = ("br", "p", "div", "li", "h1", "h2", "h3", "caption", "table", "tr", "td", "th")
_WIDEST = 16_384  # columns, as in Excel


def _span(written: str | None) -> int:
    return min(max(int(written), 1), _WIDEST) if written and written.isdecimal() else 1


def _lines(text: str) -> list[str]:
    return list(filter(None, (" ".join(line.split()) for line in text.split("\n"))))


class _HtmlTable:
    def __init__(self) -> None:
        self.rows: list[Row] = []
        self.overlay = Overlay()
        self.in_cell = False
        self._reach: dict[int, int] = {}  # column → the last line that a cell above covers

    def start_row(self) -> None:
        self.rows.append(Row(len(self.rows) + 1, []))
        self.in_cell = False

    def start_cell(self, down: int, across: int) -> None:
        if not self.rows:
            self.start_row()
        line, cells = self.rows[-1]
        while self._reach.get(len(cells), 0) >= line:
            cells.append("")
        if down > 1 or across > 1:
            self.overlay.merges.append(Merge(line, len(cells), line + down - 1, len(cells) + across - 1))
            self._reach |= dict.fromkeys(range(len(cells), len(cells) + across), line + down - 1)
        cells.append("")
        self.in_cell = True


class _Page(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.tables: list[_HtmlTable] = []
        self.outside: list[str] = []
        self._open: list[_HtmlTable] = []
        self._unseen = False

    def _write(self, text: str) -> None:
        if self._open and self._open[-1].in_cell:
            self._open[-1].rows[-1].cells[-1] += text
        else:
            self.outside.append(text)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._unseen = tag in _UNSEEN or (self._unseen and tag not in ("body", "table"))
        if tag in _BREAKS:
            self._write("\n")
        if tag == "table":
            self._open.append(_HtmlTable())
            self.tables.append(self._open[-1])
        elif self._open and tag == "tr":
            self._open[-1].start_row()
        elif self._open and tag in ("td", "th"):
            self._open[-1].start_cell(_span(dict(attrs).get("rowspan")), _span(dict(attrs).get("colspan")))
            if tag == "th":
                self._open[-1].overlay.bold.add(len(self._open[-1].rows))

    def handle_endtag(self, tag: str) -> None:
        self._unseen = self._unseen and tag not in _UNSEEN
        if self._open and tag == "table":
            self._open.pop()
        elif self._open and tag in ("td", "th", "tr"):
            self._open[-1].in_cell = False
        elif tag in _BREAKS:
            self._write("\n")

    def handle_data(self, data: str) -> None:
        if not self._unseen:
            self._write(re.sub(r"\s+", " ", data))


def _html(text: str) -> list[Sheet]:
    page = _Page()
    page.feed(text)
    page.close()
    if not page.tables:
        raise UnreadableError("is HTML or XML without a table; save it as xlsx, or name a web page .html")
    page.tables[0].overlay.texts += _lines("".join(page.outside))
    return [
        Sheet(
            f"table {number}",
            True,
            [Row(line, ["\n".join(_lines(cell)) for cell in cells]) for line, cells in table.rows],
            table.overlay,
        )
        for number, table in enumerate(page.tables, 1)
    ]


def _number(element: Element, name: str, default: int) -> int:
    return int(element.get(_SPREADSHEET + name, default))


def _data(element: Element, path: str) -> str:
    return "".join(text for data in element.iterfind(path) for text in data.itertext()).strip()


def _worksheet(sheet: Element) -> Sheet:
    rows, overlay, line = [], Overlay(), 0
    for row in sheet.iterfind("{*}Table/{*}Row"):
        line, left = _number(row, "Index", line + 1), 0
        cells: list[str] = []
        for cell in row.iterfind("{*}Cell"):
            left = _number(cell, "Index", left + 1) - 1
            cells += [""] * (left - len(cells))
            cells.append(re.sub(r"(?<=\d)(T00:00:00)\.000$", "", _data(cell, "{*}Data")))
            down, across = _number(cell, "MergeDown", 0), _number(cell, "MergeAcross", 0)
            if down or across:
                overlay.merges.append(Merge(line, left, line + down, left + across))
            overlay.comment(line, _data(cell, "{*}Comment/{*}Data"))
            left += across + 1
        rows.append(Row(line, cells))
        line += _number(row, "Span", 0)
    visible = "Hidden" not in _data(sheet, "{*}WorksheetOptions/{*}Visible")
    return Sheet(sheet.get(f"{_SPREADSHEET}Name", ""), visible, rows, overlay)


def read(data: bytes) -> list[Sheet]:
    """From UTF-8, whatever the file declares."""
    text = data.decode(errors="surrogateescape").lstrip()
    if re.search(r"<(\w+:)?Workbook\b", text[:2000]) and "<html" not in text[:2000].lower():
        return list(map(_worksheet, fromstring(text).iterfind("{*}Worksheet")))
    return _html(text)
