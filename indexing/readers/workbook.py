"""Excel's xlsx."""

import datetime
import re
import tempfile
import warnings
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from typing import Any

from analyzer.errors import InputError, MnsearchError
from analyzer.files import limits
from indexing.readers.delimited import Recogniser, Row, Table, with_header

_ESCAPE = re.compile("_x(00[01][0-9A-F])_")  # how a workbook writes a control character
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


def _rows(sheet: Any, source: str) -> Iterator[Row]:
    with _damage_named(source):
        sheet.reset_dimensions()  # Some programs record a wrong size.
        for number, cells in enumerate(sheet.iter_rows(), 1):
            yield Row(number, [_text(cell) for cell in cells])


def _other_kind(archive: zipfile.ZipFile) -> str | None:
    """Other files are zips too."""
    names = set(archive.namelist())
    if {"mimetype", "content.xml"} <= names:
        return "is an OpenDocument file; save it as xlsx or CSV"
    if "word/document.xml" in names:
        return "is a Word document; save it as plain text, and index its folder"
    if "xl/workbook.bin" in names:
        return "is a binary workbook (xlsb); save it as xlsx or CSV"
    return None if "[Content_Types].xml" in names else "is a zip archive, not a workbook; unpack it first"


@contextmanager
def open_workbook(
    blocks: Iterable[bytes], source: str, recognise: Recogniser, sheet: str | None
) -> Iterator[Table]:
    """The named sheet, or the only one that has a header."""
    import openpyxl

    warnings.filterwarnings("ignore", module="openpyxl")
    with tempfile.TemporaryFile() as file:
        file.writelines(blocks)
        with _damage_named(source):
            packed, archive = file.tell(), zipfile.ZipFile(file)
            unpacked = sum(part.file_size for part in archive.infolist())
            cause = limits.too_compressed(packed, unpacked, limits.WORKBOOK_BYTES) or _other_kind(archive)
            if cause:
                raise InputError(source, None, cause)
            book = openpyxl.load_workbook(file, read_only=True, data_only=True)
        with closing(book):
            sheets = [
                s for s in book.worksheets if s.title == sheet or (not sheet and s.sheet_state == "visible")
            ]
            if not sheets:
                raise InputError(
                    source, None, f"has no sheet '{sheet}'; its sheets are {', '.join(book.sheetnames)}"
                )
            tables = {s.title: with_header(_rows(s, source), recognise) for s in sheets}
            headed = [title for title, table in tables.items() if table.header]
            if len(headed) > 1:
                raise InputError(
                    source, None, f"the sheets {', '.join(headed)} all hold a table; choose with --sheet"
                )
            yield tables[headed[0] if headed else sheets[0].title]
