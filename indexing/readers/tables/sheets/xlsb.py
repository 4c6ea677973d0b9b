"""What calamine omits of an xlsb: merges, comments, text boxes and formats of codes. See [MS-XLSB]."""

import struct
from collections.abc import Iterator
from zipfile import ZipFile

from indexing.readers.tables.sheets.sheet import Merge, Overlay, code_mask, margin_text
from indexing.readers.tables.sheets.xlsx_parts import drawn_texts, related, relationships

WORKBOOK = "xl/workbook.bin"
_SHEET, _MERGE, _MARGINS, _COMMENT, _COMMENT_TEXT = 156, 176, 479, 635, 637
_FORMAT, _STYLE, _CELL_STYLES, _ROW, _NUMBERS = 44, 47, 617, 0, (2, 5, 9)
_STYLES = "xl/styles.bin"
_NO_STRING = b"\xff" * 4


def _number(data: bytes, at: int) -> tuple[int, int]:
    """Seven bits to a byte. Gives the place after it too."""
    value = shift = 0
    while data[at] & 0x80:
        value, shift, at = value | (data[at] & 0x7F) << shift, shift + 7, at + 1
    return value | data[at] << shift, at + 1


def _records(data: bytes, *kinds: int) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(data):
        kind, at = _number(data, at)
        size, at = _number(data, at)
        if kind in kinds:
            yield kind, data[at : at + size]
        at += size


def _string(record: bytes, at: int) -> str:
    (size,) = struct.unpack_from("<I", record, at)
    return record[at + 4 : at + 4 + 2 * size].decode("utf-16-le", "replace")


def _margins(record: bytes) -> Iterator[str]:
    at = 2
    while at + 4 <= len(record):
        text = "" if record.startswith(_NO_STRING, at) else _string(record, at)
        at += 4 + len(text.encode("utf-16-le"))
        yield margin_text(text)


def _code_styles(archive: ZipFile) -> dict[int, str]:
    """The cell styles that make a code of a number, each with its mask."""
    formats, styles = {}, list[bytes]()
    data = archive.read(_STYLES) if _STYLES in archive.namelist() else b""
    for kind, record in _records(data, _FORMAT, _STYLE, _CELL_STYLES):
        if kind == _FORMAT:
            formats[record[:2]] = code_mask(_string(record, 2))
        elif kind == _STYLE:
            styles.append(record[2:4])
        else:  # Those before were named styles.
            styles.clear()
    return {style: mask for style, key in enumerate(styles) if (mask := formats.get(key))}


def _masked_cells(sheet: bytes, masks: dict[int, str]) -> Iterator[tuple[tuple[int, int], str]]:
    line = 0
    for kind, record in _records(sheet, _ROW, *_NUMBERS):
        place = int.from_bytes(record[:4], "little")
        if kind == _ROW:
            line = place + 1
        elif mask := masks.get(int.from_bytes(record[4:7], "little")):
            yield (line, place), mask


def _overlay(archive: ZipFile, sheet: str, masks: dict[int, str]) -> Overlay:
    overlay, row = Overlay(texts=drawn_texts(archive, sheet)), 0
    for kind, record in _records(archive.read(sheet), _MERGE, _MARGINS):
        if kind == _MERGE:
            top, bottom, left, right = struct.unpack_from("<4I", record)
            overlay.merges.append(Merge(top + 1, left, bottom + 1, right))
        else:
            overlay.texts += filter(None, _margins(record))
    if masks:
        overlay.masks.update(_masked_cells(archive.read(sheet), masks))
    for name in related(archive, sheet, "comments"):
        for kind, record in _records(archive.read(name), _COMMENT, _COMMENT_TEXT):
            if kind == _COMMENT:
                (row,) = struct.unpack_from("<I", record, 4)
            else:
                overlay.comment(row + 1, _string(record, 1))
    return overlay


def overlays(archive: ZipFile) -> list[Overlay]:
    """One for each sheet, in their order."""
    parts = {name: target for name, _, target in relationships(archive, WORKBOOK)}
    sheets = (parts.get(_string(record, 8)) for _, record in _records(archive.read(WORKBOOK), _SHEET))
    masks = _code_styles(archive)
    return [_overlay(archive, sheet, masks) if sheet else Overlay() for sheet in sheets]
