"""A PDF's title: the one that it records, or its largest heading."""

import re
from collections import Counter
from itertools import pairwise

from indexing.readers.prose.extracted import LONGEST_TITLE, first_title
from indexing.readers.prose.pdf.lines import Line
from indexing.readers.prose.pdf.scans import is_stamp

PAGES = 3  # that are looked at
_LONGEST_HEADING = 2 * LONGEST_TITLE
_LARGER = 1.05
_LEADING = 2.5  # ems between the lines of a heading, at most
_ADDRESS = re.compile(r"(\w+://|about:|[a-z]:\\).*|.*\.(x?html?|txt|md|jpe?g|png|tiff?)", re.IGNORECASE)
_WORD_START = re.compile(r"\b[^\W\d_]{4}")


def _has_words(text: str) -> bool:
    return sum(map(str.isalpha, text)) > 1 and not is_stamp(text) and bool(first_title(text))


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
    worded = [line for line in lines if _has_words(line.text)]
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


def opening(pages: list[list[Line]]) -> str:
    """The first line that has words, if it is short and more follows; in capitals, with those that go on."""
    lines = [line for page in pages for line in page if _has_words(line.text)]
    if len(lines) < 2 or len(lines[0].text) > LONGEST_TITLE:
        return ""
    block = _block(lines)
    capitals = next((at for at, line in enumerate(block) if not line.text.isupper()), len(block))
    text = _joined(block[:capitals])
    return text if 0 < len(text) <= LONGEST_TITLE else lines[0].text


def settled(recorded: str, heading: str, opening: str, text: str) -> str:
    """A recorded title with no word of the text is left from a template, and yields to the heading."""
    recorded = "" if _ADDRESS.fullmatch(recorded.strip()) else first_title(recorded)
    lowered = text.lower()
    starts = _WORD_START.findall(recorded.lower()[:_LONGEST_HEADING])
    is_true = recorded.lower() in lowered or any(start in lowered for start in starts)
    return (recorded if is_true else "") or heading or recorded or opening
