"""The characters of a page, gathered into fragments: glyphs that are drawn in turn, and touch."""

import math
import re
import unicodedata
from collections.abc import Iterator
from ctypes import byref, c_double, c_float, create_string_buffer
from dataclasses import dataclass
from typing import Any

from pypdfium2 import raw

# Distances are in ems, which are multiples of the font's size.
WORD_GAP = 0.13
_KERNING = 0.3  # within one string, in which PDFium sees no space
_LETTER = 0.42  # A space that is drawn farther off has left room for a letter of another font.
_BORROWED = "өүӨҮ"  # from a fallback font, whose letters may be smaller and stand higher
_NO_WIDTH = 0.02  # points
_SKEW = 5  # degrees, as in the text that OCR lays over a scan
# PDFium puts U+0002 or U+FFFE in place of a hyphen at a line's end.
_HYPHENS = (0x2, 0xFFFE)
_BOLD = re.compile(rb"bold|black|heavy", re.IGNORECASE).search


@dataclass(slots=True)
class Fragment:
    """A word or a part of one. Its coordinates are turned so that it runs from left to right."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    angle: int = 0
    order: int = 0  # of drawing
    sweep: int = 0  # shared by the fragments that are drawn in turn along one line
    is_bold: bool = False
    ends_word: bool = False  # a space is drawn after it
    space_left: float = -math.inf  # where that space stands


def _style(textpage: Any, index: int) -> tuple[float, int, float, float]:
    """The size on the page, and the direction of writing with its cosine and sine."""
    matrix = raw.FS_MATRIX()
    raw.FPDFText_GetMatrix(textpage, index, matrix)
    size = raw.FPDFText_GetFontSize(textpage, index) or 1
    degrees = math.degrees(math.atan2(matrix.b * size, matrix.a * size))
    square = round(degrees / 90) * 90
    angle = (square if abs(degrees - square) < _SKEW else round(degrees)) % 360
    size = abs(size) * math.hypot(matrix.c, matrix.d) or 1
    return size, angle, math.cos(math.radians(angle)), math.sin(math.radians(angle))


def _is_bold(textpage: Any, index: int) -> bool:
    """By the font's name, since few files record a true weight."""
    name = create_string_buffer(128)
    raw.FPDFText_GetFontInfo(textpage, index, name, len(name), None)
    return bool(_BOLD(name.value))


def _runs_otherwise(last: Fragment, character: str, right: float, baseline: float) -> bool:
    """Whether it continues a word that runs leftwards, or down the page."""
    if abs(baseline - last.baseline) < WORD_GAP * last.size:
        return unicodedata.bidirectional(character) in ("R", "AL") and abs(right - last.left) < last.size / 4
    is_below = abs(right - last.right) < last.size / 2 and baseline < last.baseline
    return is_below and unicodedata.east_asian_width(character) in "WF"


def _drawn(textpage: Any) -> tuple[list[Fragment], int]:
    """This loop runs for every character of a file, so it calls as little as it can."""
    found: list[Fragment] = []
    x, y, box = c_double(), c_double(), raw.FS_RECTF()
    to_x, to_y, to_box = byref(x), byref(y), byref(box)
    last: Fragment | None = None
    source, is_parted, is_bold, unmapped = None, False, False, 0
    size, angle, cos, sin, before = 1.0, 0, 1.0, 0.0, 0.0
    for index in range(raw.FPDFText_CountChars(textpage)):
        code = raw.FPDFText_GetUnicode(textpage, index)
        is_unmapped = raw.FPDFText_HasUnicodeMapError(textpage, index) == 1
        character = "-" if code in _HYPHENS else chr(min(code, 0x10FFFF))
        if character.isspace():
            is_parted = True
            if last and not raw.FPDFText_IsGenerated(textpage, index):
                raw.FPDFText_GetCharOrigin(textpage, index, to_x, to_y)
                along, across = x.value * cos + y.value * sin, y.value * cos - x.value * sin
                is_near = math.hypot(along - last.right, across - last.baseline) < _LETTER * size
                if is_near and not last.ends_word:
                    last.ends_word, last.space_left = True, along
            continue
        unmapped += is_unmapped or code == 0xFFFD
        if code < 0x20 and character != "-":
            continue
        string = bytes(raw.FPDFText_GetTextObject(textpage, index))
        if not (is_same := string == source):
            source = string
            size, angle, cos, sin = _style(textpage, index)
            is_bold = _is_bold(textpage, index)
        raw.FPDFText_GetCharOrigin(textpage, index, to_x, to_y)
        raw.FPDFText_GetLooseCharBox(textpage, index, to_box)
        if angle:
            left, baseline = x.value * cos + y.value * sin, y.value * cos - x.value * sin
            right = (box.left + box.right) * cos + (box.top + box.bottom) * sin - left
        else:
            left, right, baseline = x.value, box.right, y.value
        if right - left > 5 * size and not is_same:  # A Type 3 font has units of its own.
            size = 2 * (right - left)
        if last and not last.ends_word and last.angle == angle:
            near = WORD_GAP * size
            is_level = -near < baseline - last.baseline < near
            if is_level and not is_same and abs(left - before) < near / 2 and character == last.text[-1]:
                continue  # drawn twice, to look bold
            reach = _KERNING * size if is_same and not is_parted else near
            if is_level and before - near < left < last.right + reach:
                if not is_same and not last.text.strip(_BORROWED):  # A word takes after its main font.
                    last.size, last.is_bold = size, is_bold
                last.text += character
                last.right, before, is_parted = max(right, last.right), left, False
                continue
            if is_same and not is_parted and _runs_otherwise(last, character, right, baseline):
                last.text += character
                last.left = min(left, last.left)
                continue
        last = Fragment(character, left, max(left, right), baseline, size, angle, index, is_bold=is_bold)
        found.append(last)
        before, is_parted = left, False
    return found, unmapped


def _swept(fragments: list[Fragment]) -> Iterator[Fragment]:
    """Puts superscripts, subscripts and drop capitals on the baseline of their line."""
    last, level = None, 0.0
    for fragment in fragments:
        own, fragment.sweep = fragment.baseline, fragment.order
        if last and last.angle == fragment.angle:
            rise, size = own - level, max(last.size, fragment.size)
            touches = -size / 3 < fragment.left - last.right < size / 2
            is_initial = len(last.text) == 1 and last.text.isupper() and last.size > 2 * fragment.size
            if touches and is_initial and 0 < rise < last.size and fragment.text[0].isalpha():
                last.baseline, last.size, last.right = own, fragment.size, fragment.left
            elif touches and fragment.size < 0.9 * last.size and 0.1 < abs(rise) / size < 0.6:
                # A footnote's mark is no part of its word, nor is the 1 of 12¹. The 2 of м² is.
                is_mark = rise > 0 and fragment.text[0] not in _BORROWED
                last.ends_word |= is_mark and not (last.text.isalpha() and len(last.text) <= 2)
                fragment.baseline, fragment.size, fragment.sweep = last.baseline, last.size, last.sweep
                own = level
            elif abs(rise) < 0.3 * min(last.size, fragment.size):
                fragment.sweep = last.sweep
                if touches:
                    fragment.baseline = last.baseline
        if last:
            yield last
        last, level = fragment, own
    if last:
        yield last


def _widen_blanks(page: Any) -> None:
    """PDFium skips a string with no width, such as a lone ө that this machine has no font for.

    An outline gives it one.
    """
    left, bottom, right, top = c_float(), c_float(), c_float(), c_float()
    waiting = [raw.FPDFPage_GetObject(page, at) for at in range(raw.FPDFPage_CountObjects(page))]
    while waiting:
        kind = raw.FPDFPageObj_GetType(found := waiting.pop())
        if kind == raw.FPDF_PAGEOBJ_FORM:
            waiting += [
                raw.FPDFFormObj_GetObject(found, at) for at in range(raw.FPDFFormObj_CountObjects(found))
            ]
        elif kind == raw.FPDF_PAGEOBJ_TEXT:
            raw.FPDFPageObj_GetBounds(found, left, bottom, right, top)
            if right.value - left.value < _NO_WIDTH and not raw.FPDFFont_GetIsEmbedded(
                raw.FPDFTextObj_GetFont(found)
            ):
                raw.FPDFTextObj_SetTextRenderMode(found, raw.FPDF_TEXTRENDERMODE_STROKE)
                raw.FPDFPageObj_SetStrokeWidth(found, 1)
                raw.FPDFPageObj_Transform(found, 1, 0, 0, 1, 0, 0)


def fragments(page: Any) -> tuple[list[Fragment], int]:
    """In the order of drawing, with the number of glyphs for which the file names no character."""
    _widen_blanks(page.raw)
    textpage = page.get_textpage()
    try:
        found, unmapped = _drawn(textpage.raw)
    finally:
        textpage.close()
    return list(_swept(found)), unmapped
