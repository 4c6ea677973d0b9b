"""What openpyxl does not give when it streams an xlsx: merged cells, comments, drawings and Strict files."""

import posixpath
import re
from collections.abc import Iterator
from html import unescape
from typing import IO, Any
from zipfile import ZIP_DEFLATED, ZipFile

from indexing.readers.tables.sheets.sheet import Merge, Overlay, margin_text

PART_BYTES = 50_000_000  # of the comments or the drawings of one sheet, which are read whole

_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]{1,3})(\d+):([A-Z]{1,3})(\d+)""")
_MARGINS = re.compile(rb"(?:odd|even|first)(?:Header|Footer)(?: [^<>/]*)?>([^<]+)")
_STRICT = re.compile(rb"""(?<=["'])http://purl\.oclc\.org/ooxml/(\w+)/""")


def _blocks(archive: ZipFile, name: str) -> Iterator[bytes]:
    """Each is cut before a tag."""
    with archive.open(name) as part:
        rest = b""
        while block := part.read(1 << 20):
            cut = block.rfind(b"<")
            cut = cut if cut >= 0 else len(block)
            yield rest + block[:cut]
            rest = block[cut:]
        yield rest


def is_strict(archive: ZipFile) -> bool:
    """Whether it is Strict Open XML, which differs in its namespaces."""
    books = (name for name in archive.namelist() if name.endswith("workbook.xml"))
    return any(_STRICT.search(block) for name in books for block in _blocks(archive, name))


def write_transitional(archive: ZipFile, file: IO[bytes]) -> None:
    """Copies a Strict workbook with the usual namespaces."""
    with ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1) as copy:
        for name in dict.fromkeys(archive.namelist()):
            with copy.open(name, "w", force_zip64=True) as part:
                for block in _blocks(archive, name):
                    part.write(_STRICT.sub(rb"http://schemas.openxmlformats.org/\1/2006/", block))


def parsed(archive: ZipFile, name: str) -> Any:
    """The root of a part."""
    from openpyxl.xml import functions

    if archive.getinfo(name).file_size > PART_BYTES:
        raise ValueError(f"{name} is larger than the limit of {PART_BYTES:,} bytes")
    return functions.fromstring(archive.read(name))  # type: ignore[attr-defined,unused-ignore]


def relationships(archive: ZipFile, name: str) -> Iterator[tuple[str, str, str]]:
    """The id, kind and name of each part that this one refers to, if it is there."""
    folder, base = posixpath.split(name)
    if (listing := f"{folder}/_rels/{base}.rels") in archive.NameToInfo:
        for one in parsed(archive, listing):
            target = posixpath.normpath(posixpath.join(folder, one.get("Target", ""))).lstrip("/")
            if target in archive.NameToInfo:
                yield one.get("Id"), one.get("Type", "").rpartition("/")[2], target


def related(archive: ZipFile, name: str, *kinds: str) -> list[str]:
    """The parts of these kinds that a part refers to."""
    return [target for _, kind, target in relationships(archive, name) if kind in kinds]


def _runs(element: Any) -> str:
    return "".join(run.text or "" for run in element.iterfind(".//{*}t"))


def drawn_texts(archive: ZipFile, sheet: str) -> list[str]:
    """Of a sheet's text boxes, shapes, charts and diagrams."""
    drawings = related(archive, sheet, "drawing")
    inner = [part for name in drawings for part in related(archive, name, "chart", "diagramData")]
    paragraphs = (p for name in (*drawings, *inner) for p in parsed(archive, name).iterfind(".//{*}p"))
    return list(dict.fromkeys(filter(None, map(_runs, paragraphs))))


def _comments(archive: ZipFile, sheet: str) -> Iterator[tuple[str, str]]:
    threaded = set()
    for name in related(archive, sheet, "threadedComment"):
        for comment in parsed(archive, name).iterfind("{*}threadedComment"):
            threaded.add(comment.get("ref"))
            yield comment.get("ref", ""), comment.findtext("{*}text") or ""
    for name in related(archive, sheet, "comments"):
        for comment in parsed(archive, name).iterfind(".//{*}comment"):
            if comment.get("ref") not in threaded:  # Excel repeats a thread here, for its older versions.
                yield comment.get("ref", ""), _runs(comment)


def overlay_of(archive: ZipFile, sheet: str) -> Overlay:
    """Of the sheet in the part of this name."""
    from openpyxl.utils import column_index_from_string

    overlay = Overlay(texts=drawn_texts(archive, sheet))
    for block in _blocks(archive, sheet):
        for first, top, last, bottom in _MERGE.findall(block):
            left, right = (column_index_from_string(letters.decode()) - 1 for letters in (first, last))
            overlay.merges.append(Merge(int(top), left, int(bottom), right))
        if b"Header" in block or b"Footer" in block:
            written = (unescape(text.decode(errors="replace")) for text in _MARGINS.findall(block))
            overlay.texts += filter(None, map(margin_text, written))
    for cell, text in _comments(archive, sheet):
        overlay.comment(int(line[0]) if (line := re.search(r"\d+", cell)) else 0, text)
    return overlay


def overlays(archive: ZipFile) -> list[Overlay]:
    """One for each sheet, in their order."""
    book = next(name for name in archive.namelist() if name.endswith("workbook.xml"))
    parts = {name: target for name, _, target in relationships(archive, book)}
    links = (
        next((link for key, link in sheet.items() if key.endswith("}id")), "")
        for sheet in parsed(archive, book).iterfind("{*}sheets/{*}sheet")
    )
    return [overlay_of(archive, parts[link]) if link in parts else Overlay() for link in links]
