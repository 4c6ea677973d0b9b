"""Word 97 to 2003, after Microsoft's specification [MS-DOC], whose names the comments use.

The body, notes, headers, comments and text boxes follow one another in one run of characters.
"""

import io
import re
from collections.abc import Iterator
from contextlib import suppress
from struct import unpack_from

import olefile

from analyzer.files import limits
from analyzer.files.encodings import MONGOLIAN_1251
from indexing.readers.prose import field_codes, outline
from indexing.readers.prose.doc_forms import chosen_entry
from indexing.readers.prose.doc_styles import Runs, Styles
from indexing.readers.prose.extracted import Extracted
from indexing.readers.sandbox import UnreadableError

_WORD_97 = 0xA5EC
_ENCRYPTED, _SECOND_TABLE, _HAS_PICTURES = 0x100, 0x200, 0x8
# Places in FibRgFcLcb97.
_STYLES, _CHARACTERS, _PARAGRAPHS, _PIECES, _DRAWINGS, _LISTS, _LIST_USES = 1, 12, 13, 33, 50, 73, 74
_DELETED, _DATA_PLACE = 0x0800, 0x6A03  # sprmCFRMarkDel, sprmCPicLocation
_SIGNS = dict.fromkeys(range(32)) | {9: "\t", 11: "\n", 12: "\n", 14: "\n", 30: "-"}
_MARK = re.compile("([\r\x07\x13\x14\x15])")


def _pieces(table: bytes) -> Iterator[tuple[int, int, int]]:
    """Of each piece in the Clx: where it starts and ends in the stream, and the bytes of a character."""
    place = 0
    while table[place] == 1:
        place += 3 + unpack_from("<H", table, place + 1)[0]
    count = (unpack_from("<I", table, place + 1)[0] - 4) // 12
    bounds = unpack_from(f"<{count + 1}I", table, place + 5)
    if bounds[-1] > 2 * limits.DOCUMENT_BYTES:
        raise UnreadableError(f"has more text than the limit of {limits.DOCUMENT_BYTES:,} bytes")
    for number in range(count):
        (start,) = unpack_from("<I", table, place + 5 + 4 * (count + 1) + 8 * number + 2)
        start, width = ((start & 0x3FFFFFFF) // 2, 1) if start & 0x40000000 else (start, 2)
        yield start, start + width * (bounds[number + 1] - bounds[number]), width


def _spans(stream: bytes, pieces: bytes, characters: Runs) -> Iterator[tuple[str, int]]:
    """Text and the marks between, each with its place in the stream. Deleted text is left out."""
    deleted = characters.having(_DELETED)
    for first, last, width in _pieces(pieces):
        if last > len(stream):
            raise UnreadableError("is damaged: it is cut short")
        gaps = [(max(first, start), min(last, end)) for start, end in deleted if start < last and first < end]
        for end, following in [*gaps, (last, last)]:
            encoding, place = "utf-16-le" if width == 2 else "cp1252", first
            for text in _MARK.split(stream[first:end].decode(encoding, "replace")):
                yield text, place
                place += len(text.encode(encoding, "replace"))
            first = following


def _with_entries(
    spans: Iterator[tuple[str, int]], characters: Runs, data: bytes
) -> Iterator[tuple[str, int]]:
    """After the end of each form's list, the entry that it shows, unless the file has that as its result."""
    entry = ""
    for text, place in spans:
        if "FORMDROPDOWN" in text and "\x01" in text:
            # The character is the last of the instruction, and takes one byte or two.
            places = (place + width * text.index("\x01") for width in (2, 1))
            starts = (characters.value_at(at, _DATA_PLACE) for at in places)
            entry = next((chosen_entry(data, start) for start in starts if start is not None), "")
        yield text, place
        if entry and text in (entry, "\x15"):
            yield entry * (text != entry), place
            entry = ""


def _text(line: list[str]) -> str:
    return field_codes.resolved("".join(line).translate(_SIGNS))


def _draft(spans: Iterator[tuple[str, int]], paragraphs: Runs, styles: Styles) -> str:
    parts, line = [], list[str]()
    fields: list[bool] = []  # for each that is open, whether its instruction is still going on
    for text, place in spans:
        if text == "\x13":
            fields.append(True)
            line.append(field_codes.BEGIN)
        elif text in ("\x14", "\x15"):
            fields[-1:] = [False] if fields and text == "\x14" else []
        elif text in ("\r", "\x07"):
            number, level = styles.of_paragraph(paragraphs.at(place))
            parts.append(outline.paragraph(_text(line), level, number))
            line, fields = [], [False] * len(fields)  # A broken field hides no more than its paragraph.
        elif not any(fields):
            line.append(text)
        elif not any(fields[:-1]):
            line.append(field_codes.marked(text))
    return "".join([*parts, _text(line)])


def _word_art(drawings: bytes) -> Iterator[str]:
    """The property gtextUNICODE of each shape, in an OfficeArtFOPT."""
    for found in re.finditer(b"(?s)(..)\x0b\xf0....", drawings):
        head, place = int.from_bytes(found[1], "little"), found.end()
        data = place + 6 * (head >> 4)
        if head & 15 == 3 and data <= len(drawings):
            for entry in range(place, data, 6):
                name, size = unpack_from("<HI", drawings, entry)
                if name & 0xBFFF == 0x80C0:
                    yield drawings[data : data + size].decode("utf-16-le", "ignore")
                data += size if name & 0x8000 else 0


def _has_lists(stream: bytes) -> bool:
    """Looking first spares reading the pictures, which are in the same stream as the lists' entries."""
    return any("FORMDROPDOWN".encode(encoding) in stream for encoding in ("ascii", "utf-16-le"))


def _title(storage: olefile.OleFileIO) -> str | None:
    with suppress(OSError, LookupError, AttributeError, UnicodeError):
        properties = storage.getproperties("\x05SummaryInformation")
        title, page = properties[2], properties[1] % 0x10000
        if isinstance(title, bytes):
            title = title.decode({65001: "utf-8", 1200: "utf-16-le"}.get(page, f"cp{page}"))
        title = title.translate(MONGOLIAN_1251)
        return None if "?" in title else str(title)  # The code page lacked some of its letters.
    return None


def extract(data: bytes, encoding: str | None) -> Extracted:
    """The text and the title."""
    with olefile.OleFileIO(io.BytesIO(data)) as storage:
        if storage.exists("EncryptedPackage"):
            raise UnreadableError(outline.LOCKED)
        if not storage.exists("WordDocument"):
            raise UnreadableError("is an Office file, but not a Word document")
        stream = storage.openstream("WordDocument").read()
        version, flags = unpack_from("<H8xH", stream)
        if flags & _ENCRYPTED:
            raise UnreadableError(outline.LOCKED)
        if version != _WORD_97:
            raise UnreadableError("is from Word 95 or earlier; save it as docx")
        table = storage.openstream("1Table" if flags & _SECOND_TABLE else "0Table").read()
        forms = storage.openstream("Data").read() if storage.exists("Data") and _has_lists(stream) else b""
        objects = len({path[1] for path in storage.listdir() if path[0] == "ObjectPool" and path[2:]})
        title = _title(storage)

    def structure(number: int, *, open_ended: bool = False) -> bytes:
        start, size = unpack_from("<II", stream, 154 + 8 * number)
        return bytes(table[start : None if size and open_ended else start + size])

    styles = Styles(structure(_STYLES), structure(_LISTS, open_ended=True), structure(_LIST_USES))
    characters = Runs(stream, structure(_CHARACTERS), of_paragraphs=False)
    spans = _with_entries(_spans(stream, structure(_PIECES), characters), characters, forms)
    draft = _draft(spans, Runs(stream, structure(_PARAGRAPHS), of_paragraphs=True), styles)
    draft = "\n".join([draft, *dict.fromkeys(_word_art(structure(_DRAWINGS)))])
    has_pictures = bool(flags & _HAS_PICTURES)
    return outline.finished(draft, title, remarks=outline.left_out(objects), has_pictures=has_pictures)
