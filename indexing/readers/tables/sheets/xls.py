"""The comments and text boxes of an xls, which calamine does not give. See [MS-XLS]."""

import struct
from collections.abc import Iterator
from io import BytesIO

import olefile

from indexing.readers.sandbox import UnreadableError
from indexing.readers.tables.sheets.sheet import Overlay, margin_text

SIGNATURE = b"\xd0\xcf\x11\xe0"
_BEGIN, _END, _SHEET, _NOTE, _OBJECT, _TEXT, _CONTINUE = 0x809, 0x0A, 0x85, 0x1C, 0x5D, 0x1B6, 0x3C
_MARGINS = (0x14, 0x15)
_OTHER_KINDS = {
    "EncryptedPackage": "is locked with a password; save a copy without one",
    "WordDocument": "is a Word document, not a workbook; only `mnsearch index` reads one, named .doc",
    "PowerPoint Document": "is an old PowerPoint file; save it as pptx",
}
_NO_WORKBOOK = "is an old or encrypted Office file, or a damaged one, and holds no workbook"


def check(data: bytes) -> None:
    """Refuses the other files that begin as an xls does."""
    try:
        file = olefile.OleFileIO(BytesIO(data))
    except (OSError, ValueError) as error:
        raise UnreadableError(_NO_WORKBOOK) from error
    if not (file.exists("Workbook") or file.exists("Book")):
        raise UnreadableError(
            next((_OTHER_KINDS[name] for name in _OTHER_KINDS if file.exists(name)), _NO_WORKBOOK)
        )


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Of the sheet that begins here, with its charts."""
    depth = 0
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<2H", stream, at)
        yield kind, stream[at + 4 : at + 4 + size]
        at, depth = at + 4 + size, depth + (kind == _BEGIN) - (kind == _END)
        if depth <= 0:
            return


def _string(flagged: bytes) -> str:
    return flagged[1:].decode("utf-16-le" if flagged[0] & 1 else "latin-1", "replace")


def _overlay(stream: bytes, start: int) -> Overlay:
    overlay, shape, missing = Overlay(), 0, 0
    texts: dict[int, str] = {}
    lines: dict[int, int] = {}
    for kind, record in _records(stream, start):
        if kind == _OBJECT and len(record) >= 8:
            (shape,) = struct.unpack_from("<H", record, 6)
        elif kind == _TEXT and len(record) >= 12:
            (missing,) = struct.unpack_from("<H", record, 10)
        elif kind == _CONTINUE and missing > 0 and record:
            texts[shape] = texts.get(shape, "") + _string(record)
            missing -= (len(record) - 1) >> (record[0] & 1)
        elif kind == _NOTE and len(record) >= 8:
            row, noted = struct.unpack_from("<H4xH", record)
            lines[noted] = row + 1
        elif kind in _MARGINS and record[3:] and (text := margin_text(_string(record[2:]))):
            overlay.texts.append(text)
    for shape, text in texts.items():
        if shape in lines:
            overlay.comment(lines[shape], text)
        else:
            overlay.texts.append(text)
    return overlay


def overlays(data: bytes) -> list[Overlay]:
    """One for each sheet, in their order; none for a file older than Excel 97."""
    file = olefile.OleFileIO(BytesIO(data))
    stream = file.openstream("Workbook").read() if file.exists("Workbook") else b""
    starts = (record[:4] for kind, record in _records(stream, 0) if kind == _SHEET)
    return [_overlay(stream, int.from_bytes(start, "little")) for start in starts]
