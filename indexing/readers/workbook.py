"""Excel's xlsx."""

import datetime
import re
import tempfile
import warnings
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager
from typing import Any, NamedTuple

from analyzer.errors import InputError, MnsearchError
from analyzer.files import limits
from indexing.readers.delimited import Row
from indexing.readers.formulas import value_of

_ESCAPE = re.compile("_x(00[01][0-9A-F])_")  # how a workbook writes a control character
_NO_VALUE = re.compile(rb"f(?:>| [^<>]*/>)\s*<(?:/(?:\w+:)?c>|(?:\w+:)?v(?: ?/>|></))")
_ROWS_KEPT = 1000
_MOST_TOLD = 5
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


class Sheet(NamedTuple):
    title: str
    visible: bool
    rows: Iterator[Row]


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        value = int(value)
    if isinstance(value, int) and re.fullmatch("0+", cell.number_format or ""):  # 7, shown as 007
        return str(value).zfill(len(cell.number_format))
    if isinstance(value, datetime.datetime):
        return value.isoformat().removesuffix("T00:00:00")
    text = "" if value is None else _ESCAPE.sub(lambda match: chr(int(match[1], 16)), str(value))
    return text.replace("\r\n", "\n").strip()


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


def _saved_rows(sheet: Any, source: str) -> Iterator[Row]:
    with _damage_named(source):
        for number, cells in _rows(sheet, source):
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
        return "is an OpenDocument file; save it as xlsx or docx"
    if "word/document.xml" in names:
        return "is a Word document; only `mnsearch index` reads one, and by its name"
    if "xl/workbook.bin" in names:
        return "is a binary workbook (xlsb); save it as xlsx or CSV"
    return None if "[Content_Types].xml" in names else "is a zip archive, not a workbook; unpack it first"


@contextmanager
def open_workbook(
    blocks: Iterable[bytes], source: str, notify: Callable[[str], None]
) -> Iterator[list[Sheet]]:
    import openpyxl

    warnings.filterwarnings("ignore", module="openpyxl")
    with tempfile.TemporaryFile() as file, ExitStack() as stack:
        file.writelines(blocks)
        with _damage_named(source):
            packed, archive = file.tell(), zipfile.ZipFile(file)
            unpacked = sum(part.file_size for part in archive.infolist())
            cause = limits.too_compressed(packed, unpacked, limits.WORKBOOK_BYTES) or _other_kind(archive)
            if cause:
                raise InputError(source, None, cause)
            book, *written = (
                stack.enter_context(closing(openpyxl.load_workbook(file, read_only=True, data_only=saved)))
                for saved in ([True, False] if _lacks_values(archive) else [True])
            )
        yield [
            Sheet(
                sheet.title,
                sheet.sheet_state == "visible",
                _calculated_rows(sheet, written[0][sheet.title], source, notify)
                if written
                else _saved_rows(sheet, source),
            )
            for sheet in book.worksheets
        ]
