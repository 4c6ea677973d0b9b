"""Tells the format of a file that is one document: by its content, and failing that by its suffix."""

import re
import zipfile
from contextlib import suppress
from pathlib import Path

from analyzer.files.textfile import read_blocks
from indexing.readers.prose.document import TEXT

WORKBOOK = "workbook"
SUFFIXES = {
    f".{suffix}": kind
    for kind, suffixes in {
        "pdf": "pdf",
        "word": "docx docm dotx dotm",
        "doc": "doc",
        "rtf": "rtf",
        "opendocument": "odt ott fodt odp fodp",
        "slides": "pptx pptm ppsx potx",
        "html": "html htm xhtml",
        "mht": "mht mhtml",
    }.items()
    for suffix in suffixes.split()
}

_STARTS = {
    "pdf": r"%PDF-",
    "rtf": r"\s*\{\\rtf",
    "word": r"\s*<\?xml.{,2000}?<(w:wordDocument|pkg:package)\b",
    "opendocument": r"\s*<\?xml.{,2000}?<office:document\s[^>]*opendocument\.(text|presentation)[\"']",
    "html": r"\s*(<\?xml[^>]*>\s*)?(?><!--.*?-->\s*)*+<(!doctype html|html)\b",
    "mht": r"(?=.{,2000}?^MIME-Version:)[\w-]+:.{,2000}?multipart/related",
}
_FOLDERS = {"word/document": "word", "ppt/presentation": "slides", "xl/workbook": WORKBOOK}
_MEDIA_TYPES = {b".text": "opendocument", b".presentation": "opendocument", b".spreadsheet": WORKBOOK}
_STREAMS = {"WordDocument": "doc", "Workbook": WORKBOOK, "Book": WORKBOOK}


def _of_archive(path: Path) -> str | None:
    with zipfile.ZipFile(path) as archive:
        names = archive.namelist()
        if "mimetype" in names:
            with archive.open("mimetype") as file:
                media_type = file.read(100)
            return next(
                (kind for end, kind in _MEDIA_TYPES.items() if b"opendocument" + end in media_type), None
            )
    return next((kind for start, kind in _FOLDERS.items() for name in names if name.startswith(start)), None)


def _of_compound_file(path: Path) -> str | None:
    import olefile

    with path.open("rb") as file, olefile.OleFileIO(file) as storage:
        return next((kind for stream, kind in _STREAMS.items() if storage.exists(stream)), None)


def kind_of(path: Path, suffix: str) -> str | None:
    """A kind that is one document, or WORKBOOK, or None."""
    by_name = SUFFIXES.get(suffix)
    if by_name and not path.is_file():  # A pipe can be read only once.
        return by_name
    start = next(read_blocks(path), b"")[:16384]
    if start.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        with suppress(Exception):  # The reader will say what is wrong with the file.
            return (_of_archive if start.startswith(b"PK") else _of_compound_file)(path) or by_name
        return by_name
    is_wide = start.startswith((b"\xff\xfe", b"\xfe\xff"))
    text = start.decode("utf-16" if is_wide else "utf-8-sig", "replace")
    for kind, pattern in _STARTS.items():
        if re.match(pattern, text, re.IGNORECASE | re.DOTALL | re.MULTILINE):
            return kind
    if by_name in ("doc", "rtf") and text.strip() and not re.search(r"[\0-\x08]", text):
        return "html" if text.lstrip().startswith("<") else TEXT  # Word opens both under these names.
    return by_name
