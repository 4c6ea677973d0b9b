"""A PDF's title: the one that it records, or its largest heading."""

import re
from collections import Counter
from itertools import pairwise, takewhile

from indexing.readers.prose.extracted import LONGEST_TITLE, first_title
from indexing.readers.prose.pdf.lines import Line
from indexing.readers.prose.pdf.pages import Page
from indexing.readers.prose.pdf.scans import is_stamp, is_stamp_line

PAGES = 3  # that are looked at
_LONGEST_HEADING = 2 * LONGEST_TITLE
_LARGER = 1.05
_LEADING = 3  # ems between the lines of a heading, at most
_COVER_SIZE = 16  # points. Smaller words on a picture that fills the page are a stamp.
_TOP_LINES = 12  # among which a heading of the body's size is looked for
_ADDRESS = re.compile(r"(\w+://|about:|[a-z]:\\).*|.*\.(x?html?|txt|md|jpe?g|png|tiff?)", re.IGNORECASE)
_PART = re.compile(r"(\d{1,2}|[IVX]+|нэг) ?[.)]|(\d+ ?|нэг)д[уү]г[аэ]{2}р (зүйл|бүлэг)", re.IGNORECASE).match
_WORD_START = re.compile(r"\b[^\W\d_]{4}")


def _is_watermark(line: Line, lines: list[Line]) -> bool:
    """Whether it is drawn across lines of much smaller text, far from the top."""
    crossed = (
        one
        for one in lines
        if 3 * one.size < line.size and 0 < one.baseline - line.baseline < 0.7 * line.size
    )
    return len({one.baseline for one in crossed}) > 1 and sum(o.baseline > line.baseline for o in lines) > 8


def candidates(page: Page) -> list[Line]:
    """The lines of a page that may be its title, or show the size of its body."""
    lines = page.lines if page.unstamped is None else page.unstamped
    if page.is_scanned and (is_stamp(page.text) or all(line.size < _COVER_SIZE for line in lines)):
        return []
    return [line for line in lines if line.size < 2 * _COVER_SIZE or not _is_watermark(line, lines)]


def _has_words(line: Line) -> bool:
    return sum(map(str.isalpha, line.text)) > 1 and not is_stamp_line(line) and bool(first_title(line.text))


def _block(lines: list[Line]) -> list[Line]:
    """The first line, and those of its size that follow it closely."""
    found = lines[:1]
    for line, after in pairwise(lines):
        is_alike = 1 / _LARGER < after.size / line.size < _LARGER
        if not is_alike or not 0 < line.baseline - after.baseline < _LEADING * line.size:
            break
        found.append(after)
    return found


def _joined(lines: list[Line]) -> str:
    return "\n".join(line.text for line in lines)


def heading(pages: list[list[Line]]) -> str:
    """The largest text of the first page, if it is larger than the body. It keeps its line ends."""
    sizes: Counter[float] = Counter()
    for page in pages:
        for line in page:
            sizes[line.size] += len(line.text)
    lines = [line for line in pages[0] if line.angle == pages[0][0].angle] if pages else []
    worded = [line for line in lines if _has_words(line)]
    if not worded:
        return ""
    largest = max(line.size for line in worded)
    start = next(at for at, line in enumerate(lines) if line.size * _LARGER > largest and line in worded)
    while start and len(_block(lines[start - 1 : start + 1])) == 2:  # A year may open it.
        start -= 1
    text = _joined(_block(lines[start:]))
    body = sizes.most_common(1)[0][0]
    # On a page with little else, the heading is the commonest size.
    is_alone = sizes[largest] <= len(text) and any(size * _LARGER < largest for size in sizes)
    return text if (largest > body * _LARGER or is_alone) and len(text) <= _LONGEST_HEADING else ""


def _bold_heading(lines: list[Line]) -> str:
    """Official papers set everything in one size. A numbered line heads only a part."""
    start = next((at for at, line in enumerate(lines[:_TOP_LINES]) if line.is_bold), None)
    if start is None or 2 * sum(line.is_bold for line in lines) > len(lines):
        return ""
    block = list(takewhile(lambda line: line.is_bold and not _PART(line.text), _block(lines[start:])))
    return text if len(text := _joined(block)) <= LONGEST_TITLE else ""


def opening(pages: list[list[Line]]) -> str:
    """The first bold lines near the top, or else a short first line, with any that go on in capitals."""
    lines = [line for page in pages for line in page if _has_words(line)]
    if len(lines) < 2 or len(lines[0].text) > LONGEST_TITLE:
        return ""
    if bold := _bold_heading(lines):
        return bold
    block = _block(lines)
    capitals = next((at for at, line in enumerate(block) if not line.text.isupper()), len(block))
    text = _joined(block[:capitals])
    return text if 0 < len(text) <= LONGEST_TITLE else lines[0].text


def settled(recorded: str, heading: str, opening: str, text: str) -> str:
    """A recorded title whose words the text mostly lacks is a template's, and yields to the heading."""
    recorded = "" if _ADDRESS.fullmatch(recorded.strip()) else first_title(recorded)
    lowered = text.lower()
    starts = _WORD_START.findall(recorded.lower()[:_LONGEST_HEADING])
    is_true = recorded.lower() in lowered or 2 * sum(start in lowered for start in starts) >= len(starts) > 0
    return (recorded if is_true else "") or heading or recorded or opening
