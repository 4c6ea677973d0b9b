"""PDF: the text of each page, with a form feed between pages."""

import re
from contextlib import closing
from functools import cache
from typing import Any

import pypdfium2
from pypdfium2 import raw

from analyzer import model
from analyzer.core import Analyzer
from analyzer.files import limits
from indexing.readers.prose.extracted import Extracted, UnreadableError, first_title, tidy, titled

_STAMP = 40  # characters: a page number, or the name of a scanner's program
_PAGES_NAMED = 20
# pdfium puts U+FFFE or U+0002 in place of a hyphen and the line end after it.
_MARKS = str.maketrans({"\ufffe": "-\n", "\x02": "-\n", "\f": "\n", "\r": "\n", "\0": None})
_BROKEN = re.compile(r"(?<!\w)([^\W\d_]+)([-\u2010\xad])([\n\f])([^\W\d_]+)([^\w\s-]*) ?")


@cache
def _analyzer() -> Analyzer:
    return Analyzer("learned", model_version=model.newest())


def _mended(found: re.Match[str]) -> str:
    """бай-⏎гууллага loses its hyphen, and физик-⏎хими keeps it. The word stays on its first page."""
    first, hyphen, end, second, after = found.groups()
    if hyphen == "\xad":
        is_one = True
    elif (first + second).isascii():
        is_one = second.islower() and not first.isupper()
    else:
        whole = f"{first}-\n{second}"
        is_one = [(t.start, t.end) for t in _analyzer().tokens(whole)] == [(0, len(whole))]
        is_one &= not (first.isupper() and second.islower())  # УИХ-ын
    following = found.string[found.end() : found.end() + 1]
    at_gap = following in "\n\f" or found[0].endswith(" ")
    return f"{first}{'' if is_one else '-'}{second}{after}{end if end == chr(12) or at_gap else ''}"


def _is_scanned(page: Any, text: str) -> bool:
    if len(text) > _STAMP:
        return False
    width, height = page.get_size()
    boxes = [image.get_bounds() for image in page.get_objects([raw.FPDF_PAGEOBJ_IMAGE])]
    covered = sum((right - left) * (top - bottom) for left, bottom, right, top in boxes)
    return bool(covered > width * height / 2 if text else boxes)


def _opened(data: bytes) -> Any:
    try:
        return pypdfium2.PdfDocument(data)
    except pypdfium2.PdfiumError as error:
        if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
            raise UnreadableError("is locked with a password; save a copy without one") from error
        raise UnreadableError("is damaged, or is not a PDF") from error


def _listed(pages: list[int]) -> str:
    named = ", ".join(map(str, pages[:_PAGES_NAMED])) + ", …" * (len(pages) > _PAGES_NAMED)
    return f"pages {named} are" if pages[1:] else f"page {named} is"


def extract(data: bytes, encoding: str | None) -> Extracted:
    texts: list[str] = []
    scanned, damaged, size = [], [], 0
    with closing(_opened(data)) as document:
        if len(document) > limits.PDF_PAGES:
            raise UnreadableError(f"has more than the limit of {limits.PDF_PAGES:,} pages")
        for number in range(1, len(document) + 1):
            try:
                with closing(document[number - 1]) as page:
                    text = tidy(page.get_textpage().get_text_range().translate(_MARKS))
                    scanned += [number] * _is_scanned(page, text)
            except pypdfium2.PdfiumError:
                text = ""
                damaged.append(number)
            texts.append(text)
            if (size := size + len(text)) > limits.DOCUMENT_BYTES:
                raise UnreadableError(f"has more text than the limit of {limits.DOCUMENT_BYTES:,} bytes")
        recorded = document.get_metadata_value("Title")
    if not size:
        raise UnreadableError(
            "is damaged: no page has text"
            if damaged
            else "has no text; if it is scanned, run OCR on it first"
        )
    remarks = [f"{_listed(scanned)} scanned, and cannot be searched without OCR"] * bool(scanned)
    remarks += [f"{_listed(damaged)} damaged, and left out"] * bool(damaged)
    text = _BROKEN.sub(_mended, "\f".join(texts)).replace("\xad", "").replace("\n\n", "\n")
    title = first_title(recorded, titled(text.replace("\f", "\n")).title)
    return Extracted(title, text, len(texts), "; ".join(remarks) or None)
