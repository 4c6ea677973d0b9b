"""Tells a page that is a picture of text from one that has its text."""

import re
from itertools import accumulate
from typing import Any

from pypdfium2 import raw

from indexing.readers.prose.pdf.lines import Line

_FEW_CHARACTERS = 600
_STAMP_CHARACTERS = 2000  # A signature may spell out its whole certificate.
_LARGE_STAMP_CHARACTERS = 250
_STAMP_AREA = 0.03  # of the page
_FIGURE_AREA = 0.1  # of the page. A logo or a seal is smaller.
_OUTLINES = 200  # paths, on a page whose letters were turned into curves
_STAMP = re.compile(
    r"(digitally |electronically |\be-?)signed|signed( by|:)|signature (not )?(valid|verified)|docusign"
    r"|scanned (by|with)|camscanner|электронной подписью|хуулбар үнэн"
    r"|(тоон|цахим) гарын үс|гарын үс(эг зур|гээр баталг)|цахимаар (баталг|зур)",
    re.IGNORECASE,
)
_PAGE_NUMBER = re.compile(r"([\W\d_]|page|of|хуудас|нүүр|стр|из)*", re.IGNORECASE)


def is_page_number(text: str) -> bool:
    """Such as 3, - 3 - or Хуудас 3/12."""
    return bool(_PAGE_NUMBER.fullmatch(text))


def is_stamp(text: str) -> bool:
    """Whether it is what programs add to a scan: a signature, their name or a page number."""
    return is_page_number(text) or bool(_STAMP.search(text))


def is_stamp_line(line: Line) -> bool:
    """The same words in large or bold letters are a heading, as of the law on digital signatures."""
    return is_page_number(line.text) or (line.size < 12 and not line.is_bold and is_stamp(line.text))


def _bounds(drawn: Any) -> tuple[float, float, float, float]:
    """On the page, also for what is drawn inside a form."""
    left, bottom, right, top = drawn.get_bounds()
    while drawn := drawn.container:
        left, bottom, right, top = drawn.get_matrix().on_rect(left, bottom, right, top)
    return left, bottom, right, top


def _area(image: Any) -> float:
    left, bottom, right, top = _bounds(image)
    return (right - left) * (top - bottom)


def is_scanned(page: Any, lines: list[Line]) -> bool:
    """Pictures fill it, and it has no more text than a stamp has, and none from OCR."""
    text = "\n".join(line.text for line in lines)
    width, height = page.get_size()
    inked = sum(len(line.text) * line.size**2 / 2 for line in lines if line.angle % 90 == 0)
    is_small = inked <= _STAMP_AREA * width * height
    if is_stamp(text):  # A certificate on a background may mention its signature too.
        is_little = len(text) <= (_STAMP_CHARACTERS if is_small else _LARGE_STAMP_CHARACTERS)
    else:
        is_little = is_small and len(text) <= _FEW_CHARACTERS
    if not is_little:
        return False
    covered, paths = 0.0, 0
    for found in page.get_objects():
        if found.type == raw.FPDF_PAGEOBJ_IMAGE:
            covered += _area(found)
        elif found.type == raw.FPDF_PAGEOBJ_PATH:
            paths += 1
        elif text and raw.FPDFTextObj_GetTextRenderMode(found) == raw.FPDF_TEXTRENDERMODE_INVISIBLE:
            return False
    if not text:
        return covered > 0 or paths > _OUTLINES
    return bool(covered > width * height * (0.25 if is_stamp(text) else 0.5))


def has_figure(page: Any) -> bool:
    """Whether large pictures may hold text. One with text on it is a background, or has had OCR."""
    width, height = page.get_size()
    least = _FIGURE_AREA * width * height
    images = list(page.get_objects([raw.FPDF_PAGEOBJ_IMAGE]))
    if sum(map(_area, images)) < least:
        return False
    boxes = map(_bounds, page.get_objects([raw.FPDF_PAGEOBJ_TEXT]))
    centres = [((left + right) / 2, (bottom + top) / 2) for left, bottom, right, top in boxes]

    def is_bare(image: Any) -> bool:
        left, bottom, right, top = _bounds(image)
        return not any(left < x < right and bottom < y < top for x, y in centres)

    return any(total >= least for total in accumulate(map(_area, filter(is_bare, images))))
