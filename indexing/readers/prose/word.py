"""Word's docx: the body with its tables and text boxes, then notes, headers and footers."""

import io
import re
import zipfile
from collections.abc import Iterator
from typing import Any

from docx.oxml.parser import parse_xml
from docx.package import Package

from analyzer.files import limits
from indexing.readers.prose.extracted import Extracted, UnreadableError, first_title, tidy, titled

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_PARTS = ("footnotes", "endnotes", "comments", "header", "footer", "diagramData")
_SIGNS = {"tab": " ", "ptab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_UNSEEN = ("del", "moveFrom", "pPr", "rPr")


def _name(element: Any) -> str:
    return str(element.tag).rpartition("}")[2]


def _texts(element: Any) -> Iterator[str]:
    name = _name(element)
    if name == "t":
        yield element.text or ""
    elif name in _SIGNS:
        yield _SIGNS[name]
    elif name not in _UNSEEN:
        yield "\n" * (name == "p")
        # A text box is there twice, the second time for older programs.
        for child in element[-1:] if name == "AlternateContent" else element:
            yield from _texts(child)
        yield "\n" * (name == "p")


def _text(element: Any) -> str:
    return tidy("".join(_texts(element)))


def _styled(body: Any, style: str) -> str | None:
    for mark in body.iterfind(".//{*}p/{*}pPr/{*}pStyle"):
        if style in mark.attrib.values():
            return _text(mark.getparent().getparent())
    return None


def _check(data: bytes) -> None:
    if data.startswith(_OLD_OFFICE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise UnreadableError("is locked with a password; save a copy without one")
        raise UnreadableError("is locked with a password, or in Word's old format; save it as plain docx")
    parts = zipfile.ZipFile(io.BytesIO(data)).infolist()
    markup = sum(part.file_size for part in parts if part.filename.endswith((".xml", ".rels")))
    if markup > limits.WORD_XML_BYTES:
        raise UnreadableError(f"unpacks to more than the limit of {limits.WORD_XML_BYTES // 10**6} MB of XML")
    if cause := limits.too_compressed(len(data), sum(p.file_size for p in parts), limits.WORKBOOK_BYTES):
        raise UnreadableError(cause)


def extract(data: bytes, encoding: str | None) -> Extracted:
    _check(data)
    try:
        package = Package.open(io.BytesIO(data))
        main = package.main_document_part
        body = main.element if hasattr(main, "element") else parse_xml(main.blob)
        if _name(body) != "document":
            raise UnreadableError("is an Office file, but not a Word document")
        links = [link for link in main.rels.values() if not link.is_external]
        others = [
            _text(parse_xml(link.target_part.blob))
            for kind in _PARTS
            for link in links
            if link.reltype.endswith(f"/{kind}")
        ]
    except SyntaxError as error:
        if re.search("depth|nest", str(error), re.IGNORECASE):
            raise UnreadableError(f"nested deeper than the limit of {limits.WORD_DEPTH} levels") from error
        raise
    text = "\n".join([_text(body), *filter(None, dict.fromkeys(others))])
    if not text.strip() and any(link.reltype.endswith("/image") for link in links):
        raise UnreadableError("has pictures and no text; if it is scanned, run OCR on it first")
    title = first_title(package.core_properties.title, _styled(body, "Title"), _styled(body, "Heading1"))
    return titled(text, title)
