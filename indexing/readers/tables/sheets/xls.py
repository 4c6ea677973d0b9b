"""The comments, text boxes and formats of codes of an xls, which calamine does not give. See [MS-XLS]."""

import struct
from collections.abc import Iterator
from io import BytesIO
from typing import TYPE_CHECKING

from indexing.readers.sandbox import UnreadableError
from indexing.readers.tables.sheets.sheet import Overlay, code_mask, margin_text

if TYPE_CHECKING:
    from olefile import OleFileIO

SIGNATURE = b"\xd0\xcf\x11\xe0"
_BEGIN, _END, _SHEET, _NOTE, _OBJECT, _TEXT, _CONTINUE = 0x809, 0x0A, 0x85, 0x1C, 0x5D, 0x1B6, 0x3C
_MARGINS = (0x14, 0x15)
_CHART_TEXT = 0x100D
_FORMAT, _STYLE, _NUMBERS, _RUN_OF_NUMBERS = 0x41E, 0xE0, (0x203, 0x27E, 0x06), 0xBD
_OTHER_KINDS = {
    "EncryptedPackage": "is locked with a password; save a copy without one",
    "WordDocument": "is a Word document, not a workbook; only `mnsearch index` reads one, named .doc",
    "PowerPoint Document": "is an old PowerPoint file; save it as pptx",
}
_NO_WORKBOOK = "is an old or encrypted Office file, or a damaged one, and holds no workbook"


def _storage(data: bytes) -> "OleFileIO":
    from olefile import OleFileIO  # Text files are read without it.

    return OleFileIO(BytesIO(data))


def check(data: bytes) -> None:
    """Refuses the other files that begin as an xls does."""
    try:
        file = _storage(data)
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


def _code_styles(stream: bytes) -> dict[int, str]:
    """The cell styles that make a code of a number, each with its mask."""
    formats, styles = {}, []
    for kind, record in _records(stream, 0):
        if kind == _FORMAT and record[5:]:
            formats[record[:2]] = code_mask(_string(record[4:]))
        elif kind == _STYLE:
            styles.append(record[2:4])
    return {style: mask for style, key in enumerate(styles) if (mask := formats.get(key))}


def _styled_numbers(kind: int, record: bytes) -> Iterator[tuple[int, int, int]]:
    """The line, the column and the style of each number in a record."""
    if kind in (*_NUMBERS, _RUN_OF_NUMBERS) and len(record) >= 6:
        row, first = struct.unpack_from("<2H", record)
        for column, at in enumerate(range(4, len(record) - 2, 6) if kind == _RUN_OF_NUMBERS else [4], first):
            yield row + 1, column, int.from_bytes(record[at : at + 2], "little")


def _overlay(stream: bytes, start: int, masks: dict[int, str]) -> Overlay:
    overlay, shape, missing = Overlay(), 0, 0
    texts: dict[int, str] = {}
    lines: dict[int, int] = {}
    for kind, record in _records(stream, start):
        for line, column, style in _styled_numbers(kind, record) if masks else ():
            if style in masks:
                overlay.masks[line, column] = masks[style]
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
        elif kind == _CHART_TEXT and record[4:]:
            overlay.texts.append(_string(record[3:]))
    for shape, text in texts.items():
        if shape in lines:
            overlay.comment(lines[shape], text)
        else:
            overlay.texts.append(text)
    return overlay


def overlays(data: bytes) -> list[Overlay]:
    """One for each sheet, in their order; none for a file older than Excel 97."""
    file = _storage(data)
    stream = file.openstream("Workbook").read() if file.exists("Workbook") else b""
    starts = (record[:4] for kind, record in _records(stream, 0) if kind == _SHEET)
    masks = _code_styles(stream)
    return [_overlay(stream, int.from_bytes(start, "little"), masks) for start in starts]
