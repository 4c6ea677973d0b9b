"""xls, xlsb, ods, and an xlsx that openpyxl refuses. python-calamine reads their cells."""

from io import BytesIO
from zipfile import ZipFile

import python_calamine

from indexing.readers.sandbox import UnreadableError
from indexing.readers.tables.delimited import Row, span
from indexing.readers.tables.sheets import ods, xls, xlsb, xlsx_parts
from indexing.readers.tables.sheets.sheet import Merge, Overlay, Sheet, cell_text, masked

_LOCKED = "is locked with a password; save a copy without one"


def _overlays(data: bytes) -> list[Overlay]:
    if data.startswith(xls.SIGNATURE):
        return xls.overlays(data)
    archive = ZipFile(BytesIO(data))
    if "content.xml" in archive.namelist():
        return ods.overlays(archive)
    return xlsb.overlays(archive) if xlsb.WORKBOOK in archive.namelist() else xlsx_parts.overlays(archive)


def read(data: bytes) -> list[Sheet]:
    """Every sheet, with its rows in a list."""
    if data.startswith(xls.SIGNATURE):
        xls.check(data)
    try:
        book = python_calamine.CalamineWorkbook.from_filelike(BytesIO(data))
    except python_calamine.PasswordError as error:
        raise UnreadableError(_LOCKED) from error
    sheets, overlays = [], dict(enumerate(_overlays(data)))
    for at, about in enumerate(book.sheets_metadata):
        overlay, rows = overlays.get(at, Overlay()), []
        if about.typ == python_calamine.SheetTypeEnum.WorkSheet:
            sheet = book.get_sheet_by_index(at)
            for line, values in enumerate(sheet.to_python(skip_empty_area=False), 1):
                if any(cells := list(map(cell_text, values))):
                    if overlay.masks:
                        cells = [
                            masked(text, overlay.masks.get((line, n), "")) for n, text in enumerate(cells)
                        ]
                    rows.append(Row(line, cells[: span(Row(line, cells))]))
            for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
                overlay.merges.append(Merge(top + 1, left, bottom + 1, right))
        visible = about.visible == python_calamine.SheetVisibleEnum.Visible
        sheets.append(Sheet(about.name, visible, rows, overlay))
    return sheets
