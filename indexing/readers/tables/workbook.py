"""Opens a workbook by its content, and streams the rows of an xlsx."""

import re
import tempfile
import warnings
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from importlib.util import find_spec
from typing import IO, Any

from analyzer.errors import InputError, MnsearchError, UnavailableError
from analyzer.files import limits
from indexing.readers.sandbox import read_apart
from indexing.readers.tables.delimited import Row
from indexing.readers.tables.formulas import value_of
from indexing.readers.tables.sheets import xls, xlsb, xlsx_parts
from indexing.readers.tables.sheets.sheet import Overlay, Sheet, cell_text, code_mask, masked

WHOLE_BYTES = 200_000_000  # of a workbook that is read whole: any but an xlsx

_NO_VALUE = re.compile(rb"f(?:>| [^<>]*/>)\s*<(?:/(?:\w+:)?c>|(?:\w+:)?v(?: ?/>|></))")
_ROWS_KEPT = 1000
_MOST_TOLD = 5
_TOP_LINES = 200  # whose fonts may tell the header
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    AttributeError,
    KeyError,
    ValueError,
    SyntaxError,
    TypeError,
    IndexError,
    EOFError,
    OSError,
)


def _text(cell: Any) -> str:
    text = cell_text(cell.value)
    if cell.data_type == "n" and text.isdecimal():
        with suppress(IndexError):  # The file lacks the cell's style.
            return masked(text, code_mask(cell.number_format or ""))
    return text


@contextmanager
def _damage_named(source: str) -> Iterator[None]:
    try:
        yield
    except MnsearchError:
        raise
    except _DAMAGE as error:
        raise InputError(source, None, f"not a readable xlsx workbook: {error}") from error


def _rows(sheet: Any, source: str) -> Iterator[Any]:
    with _damage_named(source):
        sheet.reset_dimensions()  # Some programs record a wrong size.
        yield from enumerate(sheet.iter_rows(), 1)


def _is_bold(cells: Iterable[Any]) -> bool:
    try:
        return all(cell.font.b for cell in cells if cell.value is not None)
    except IndexError:  # Some programs write no fonts.
        return False


def _saved_rows(sheet: Any, source: str, bold: set[int]) -> Iterator[Row]:
    with _damage_named(source):
        for number, cells in _rows(sheet, source):
            if number <= _TOP_LINES and _is_bold(cells):
                bold.add(number)
            yield Row(number, [_text(cell) for cell in cells])


def _calculated_rows(sheet: Any, written: Any, source: str, notify: Callable[[str], None]) -> Iterator[Row]:
    """`written` is the same sheet with its formulas. One may use what stands above it or in its row."""
    from openpyxl.utils import column_index_from_string

    known: dict[int, list[str | None]] = {}
    failed = 0

    def cell_at(letters: str, row: int) -> str:
        values, at = known[row], column_index_from_string(letters) - 1
        if (value := values[at] if at < len(values) else "") is None:
            raise LookupError(letters)
        return value

    for (number, cells), (_, formulas) in zip(_rows(sheet, source), _rows(written, source), strict=True):
        values = known[number] = [_text(cell) for cell in cells]
        known.pop(number - _ROWS_KEPT, None)
        # A formula whose saved value is an empty text has the type str.
        unsaved = [
            at
            for at, cell in enumerate(cells)
            if cell.value is None and cell.data_type != "str" and formulas[at].data_type == "f"
        ]
        for at in unsaved:
            values[at] = None
        for at in unsaved * 2:  # again, for one that uses a formula to its right
            if values[at] is None:
                values[at] = value_of(str(formulas[at].value), number, cell_at)
        for at in (at for at in unsaved if values[at] is None):
            if (failed := failed + 1) <= _MOST_TOLD:
                notify(
                    f"{source}: cell {formulas[at].coordinate} of sheet '{sheet.title}' has a formula "
                    "with no saved value, and is read as empty; open the file in a spreadsheet and save it"
                )
        yield Row(number, [(value or "").strip() for value in values])
    if failed > _MOST_TOLD:
        notify(f"{source}: sheet '{sheet.title}' has {failed:,} such formulas in all")


def _lacks_values(archive: zipfile.ZipFile) -> bool:
    """Looking first spares most workbooks a second reading."""
    for name in (name for name in archive.namelist() if "worksheets/" in name):
        with archive.open(name) as part:
            tail = b""
            while block := part.read(1 << 20):
                if _NO_VALUE.search(tail + block):
                    return True
                tail = block[-200:]
    return False


def _other_kind(archive: zipfile.ZipFile) -> str | None:
    """Other files are zips too."""
    names = set(archive.namelist())
    if {"mimetype", "content.xml"} <= names:
        with archive.open("mimetype") as kind:
            is_sheet = b"spreadsheet" in kind.read(100)
        return None if is_sheet else "is an OpenDocument file, but no spreadsheet"
    if "ppt/presentation.xml" in names:
        return "is a presentation; only `mnsearch index` reads one, and by its name"
    if "word/document.xml" in names:
        return "is a Word document; only `mnsearch index` reads one, and by its name"
    return None if "[Content_Types].xml" in names else "is a zip archive, not a workbook; unpack it first"


def _whole(blocks: Iterable[bytes], source: str) -> bytes:
    data = bytearray()
    for block in blocks:
        data += block
        if len(data) > WHOLE_BYTES:
            raise InputError(source, None, f"larger than the limit of {WHOLE_BYTES:,} bytes; save it as xlsx")
    return bytes(data)


def markup_sheets(texts: Iterable[str], source: str) -> list[Sheet]:
    """Of HTML or XML under a workbook's name."""
    data = _whole((text.encode(errors="surrogateescape") for text in texts), source)
    return list(read_apart(f"{__package__}.sheets.markup", data, source))


def _calamine_sheets(file: IO[bytes], source: str) -> list[Sheet]:
    if not all(map(find_spec, ("python_calamine", "olefile"))):
        raise UnavailableError(
            f"{source}: xls, xlsb and ods need the extra `documents`: "
            "run `pip install '.[documents]'` in the clone, or save the file as xlsx"
        )
    file.seek(0)
    data = _whole(iter(lambda: file.read(1 << 20), b""), source)
    return list(read_apart(f"{__package__}.sheets.calamine", data, source))


def _overlay(archive: zipfile.ZipFile, sheet: Any, source: str, notify: Callable[[str], None]) -> Overlay:
    try:
        return xlsx_parts.overlay_of(archive, sheet._worksheet_path)
    except _DAMAGE as error:
        notify(f"{source}: the comments, drawings and merges of sheet '{sheet.title}' are left out: {error}")
        return Overlay()


def _xlsx_sheets(
    file: IO[bytes], source: str, notify: Callable[[str], None], stack: ExitStack
) -> list[Sheet]:
    import openpyxl

    warnings.filterwarnings("ignore", module="openpyxl")
    if xlsx_parts.is_strict(archive := zipfile.ZipFile(file)):
        file = stack.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
        xlsx_parts.write_transitional(archive, file)
        archive = zipfile.ZipFile(file)
    book, *written = (
        stack.enter_context(closing(openpyxl.load_workbook(file, read_only=True, data_only=saved)))
        for saved in ([True, False] if _lacks_values(archive) else [True])
    )
    for chart in book.chartsheets:
        notify(f"{source}: sheet '{chart.title}' is a chart, and is left out")
    sheets = []
    for sheet in book.worksheets:
        overlay = _overlay(archive, sheet, source, notify)
        rows = (
            _calculated_rows(sheet, written[0][sheet.title], source, notify)
            if written
            else _saved_rows(sheet, source, overlay.bold)
        )
        sheets.append(Sheet(sheet.title, sheet.sheet_state == "visible", rows, overlay))
    return sheets


def _by_either_reader(
    file: IO[bytes], source: str, notify: Callable[[str], None], stack: ExitStack
) -> list[Sheet]:
    """openpyxl refuses a whole file for a style that it does not know, or a chart that is missing."""
    try:
        with _damage_named(source):
            return _xlsx_sheets(file, source, notify, stack)
    except InputError:
        with suppress(InputError, UnavailableError):
            sheets = _calamine_sheets(file, source)
            if any(sheet.rows for sheet in sheets):
                notify(f"{source}: a part such as its styles is faulty, so number formats are not read")
                return sheets
        raise


def _is_xlsx(file: IO[bytes], source: str) -> bool:
    """Refuses a zip that is no workbook, or unpacks to too much."""
    packed = file.tell()
    file.seek(0)
    if file.read(4) == xls.SIGNATURE:
        return False
    archive = zipfile.ZipFile(file)
    unpacked = sum(part.file_size for part in archive.infolist())
    if cause := limits.too_compressed(packed, unpacked, limits.WORKBOOK_BYTES) or _other_kind(archive):
        raise InputError(source, None, cause)
    return {"content.xml", xlsb.WORKBOOK}.isdisjoint(archive.namelist())


@contextmanager
def open_workbook(
    blocks: Iterable[bytes], source: str, notify: Callable[[str], None]
) -> Iterator[list[Sheet]]:
    """The sheets of an xlsx, xlsm, xls, xlsb or ods."""
    with tempfile.TemporaryFile() as file, ExitStack() as stack:
        file.writelines(blocks)
        with _damage_named(source):
            is_xlsx = _is_xlsx(file, source)
        yield _by_either_reader(file, source, notify, stack) if is_xlsx else _calamine_sheets(file, source)
