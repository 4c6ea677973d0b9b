"""PDF: the text of each page in reading order, with a form feed between pages."""

import re
import time
from collections import defaultdict
from contextlib import closing
from typing import Any

import pypdfium2
from pypdfium2 import raw

from analyzer.files import limits
from indexing.readers.prose.extracted import Extracted
from indexing.readers.prose.pdf import titles
from indexing.readers.prose.pdf.annotations import file_name
from indexing.readers.prose.pdf.hyphens import rejoined
from indexing.readers.prose.pdf.lines import Line
from indexing.readers.prose.pdf.pages import read_page
from indexing.readers.prose.pdf.scans import is_stamp
from indexing.readers.sandbox import UnreadableError

_NAMED = 20  # pages or files, in a remark
_ORDERING_SHARE = 0.6  # of the time that a file may take
_OCR = "`ocrmypdf -l mon --redo-ocr`"
_SCANNED = f"scanned, and cannot be searched without OCR: run {_OCR}"
_UNMAPPED = "set partly in glyphs that have no Unicode: to search those, run `ocrmypdf -l mon --force-ocr`"
_FIGURE = f"partly pictures, and any text in those is left out: to search it, run {_OCR}"
_DAMAGED = "damaged, and left out"
_HURRIED = "read in the order of drawing for lack of time, which can break words: split the file"
_XFA = "has an XFA form, whose own text is left out: print it to a new PDF"


def _opened(data: bytes) -> Any:
    try:
        document = pypdfium2.PdfDocument(data)
    except pypdfium2.PdfiumError as error:
        if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
            raise UnreadableError("is locked with a password; save a copy without one") from error
        raise UnreadableError("is damaged, or is not a PDF") from error
    document.init_forms()
    return document


def _named(names: list[str]) -> str:
    return ", ".join(names[:_NAMED]) + ", …" * (len(names) > _NAMED)


def _listed(pages: list[int]) -> str:
    named = _named(list(map(str, pages)))
    return f"pages {named} are" if pages[1:] else f"page {named} is"


def _unread(document: Any, attached: list[str]) -> list[str]:
    """Remarks on what the file holds beside its pages."""
    listed = (
        file_name(raw.FPDFDoc_GetAttachment(document, at)) for at in range(document.count_attachments())
    )
    names = list(dict.fromkeys([*listed, *attached]))
    remarks = [f"its attachments are left out ({_named(names)}): save them, and index them"] * bool(names)
    return remarks + [_XFA] * (
        document.get_formtype() in (raw.FORMTYPE_XFA_FULL, raw.FORMTYPE_XFA_FOREGROUND)
    )


def _are_stamps(texts: list[str]) -> bool:
    """Whether each page has a known stamp, or the same words as all the others."""
    is_repeated = len(texts) > 1 and len({re.sub(r"\d+", "", text) for text in texts}) == 1
    return is_repeated or all(map(is_stamp, texts))


def extract(data: bytes, encoding: str | None) -> Extracted:
    """The remark names every part that was left out."""
    texts: list[str] = []
    attached: list[str] = []
    first: list[list[Line]] = []
    faults: defaultdict[str, list[int]] = defaultdict(list)
    size, is_written_on = 0, False
    deadline = time.monotonic() + _ORDERING_SHARE * limits.READING_SECONDS
    with closing(_opened(data)) as document:
        if len(document) > limits.PDF_PAGES:
            raise UnreadableError(f"has more than the limit of {limits.PDF_PAGES:,} pages")
        for number in range(1, len(document) + 1):
            has_time = time.monotonic() < deadline
            try:
                page = read_page(
                    document, number - 1, by_position=has_time, for_title=len(first) < titles.PAGES
                )
            except pypdfium2.PdfiumError:
                texts.append("")
                faults[_DAMAGED].append(number)
                continue
            texts.append(page.text)
            attached += page.attached
            is_written_on |= page.is_filled or bool(page.notes)
            for fault, has in (
                (_SCANNED, page.is_scanned),
                (_UNMAPPED, page.is_unmapped),
                (_FIGURE, page.has_figure),
                (_HURRIED, not has_time),
            ):
                if has:
                    faults[fault].append(number)
            if len(first) < titles.PAGES and (candidates := titles.candidates(page)):
                first.append(candidates)
            if (size := size + len(texts[-1])) > limits.DOCUMENT_BYTES:
                raise UnreadableError(f"has more text than the limit of {limits.DOCUMENT_BYTES:,} bytes")
        recorded, unread = document.get_metadata_value("Title"), _unread(document, attached)
    if not size:
        empty = f"has no text; if it is scanned, run {_OCR} on it first"
        raise UnreadableError(
            "; ".join(["is damaged: no page has text" if _DAMAGED in faults else empty, *unread])
        )
    scanned = set(faults.get(_SCANNED, ()))
    is_scan = all(number in scanned for number, text in enumerate(texts, 1) if text)
    if is_scan and not is_written_on and _are_stamps(list(filter(None, texts))):
        raise UnreadableError(
            "; ".join([f"is scanned, and has no text but a stamp; run {_OCR} on it first", *unread])
        )
    remarks = [f"{_listed(pages)} {fault}" for fault, pages in faults.items()] + unread
    text = rejoined("\f".join(texts))
    heading, opening = (" ".join(rejoined(find(first)).split()) for find in (titles.heading, titles.opening))
    title = titles.settled(recorded, heading, opening, text)
    return Extracted(title, text, len(texts), "; ".join(remarks) or None)
