"""Reads one page."""

import re
from contextlib import closing
from typing import Any, NamedTuple

from pypdfium2 import raw

from indexing.readers.prose.extracted import tidy
from indexing.readers.prose.pdf.annotations import annotations
from indexing.readers.prose.pdf.glyphs import fragments
from indexing.readers.prose.pdf.layout import arranged
from indexing.readers.prose.pdf.lines import Line
from indexing.readers.prose.pdf.scans import has_figure, is_scanned

# PDFium puts U+FFFE or U+0002 in place of a hyphen and the line end after it.
_MARKS = str.maketrans({"\ufffe": "-\n", "\x02": "-\n", "\f": "\n", "\r": "\n", "\0": None})
_PRIVATE_WORD = re.compile("[\ue000-\uf8ff]{3}")  # A lone private character is a bullet or an icon.


class Page(NamedTuple):
    """Its lines, what was added to them, and what could not be read."""

    lines: list[Line]
    notes: list[str]
    attached: list[str]
    is_filled: bool = False  # A field has a value.
    is_scanned: bool = False
    is_unmapped: bool = False  # Some glyphs have no Unicode.
    has_figure: bool = False  # beside its text
    unstamped: list[Line] | None = None  # its own lines, where stamps have added others

    @property
    def text(self) -> str:
        """Notes come last."""
        return "\n".join([*(line.text for line in self.lines), *self.notes])


def _paired(line: Line) -> Line:
    """PDFium gives a character beyond U+FFFF as two surrogates."""
    return line._replace(text=line.text.encode("utf-16-le", "surrogatepass").decode("utf-16-le", "ignore"))


def read_page(document: Any, index: int, *, by_position: bool, for_title: bool = False) -> Page:
    """Without `by_position` its text is in the order of drawing, which is several times as fast."""
    with closing(document[index]) as page:
        added = annotations(page, document.formenv)
        unstamped = None
        if added.has_drawn_text:
            if for_title and by_position:
                unstamped = list(map(_paired, arranged(fragments(page)[0], [])))
            raw.FPDFPage_Flatten(page, raw.FLAT_NORMALDISPLAY)
            page.close()
            page = document[index]
        with closing(page):
            if by_position:
                drawn, unmapped = fragments(page)
                lines = list(map(_paired, arranged(drawn, added.fields)))
            else:
                text, unmapped = tidy(page.get_textpage().get_text_range().translate(_MARKS)), 0
                texts = [text, *(field.text for field in added.fields)]
                lines = [Line(text, 10, 0, 0) for text in texts if text]
            scanned = is_scanned(page, lines)
            figure = not scanned and has_figure(page)
    is_unmapped = bool(unmapped) or any(_PRIVATE_WORD.search(line.text) for line in lines)
    return Page(
        lines, added.notes, added.attached, bool(added.fields), scanned, is_unmapped, figure, unstamped
    )
