"""Turns a reader's draft into lines, a title and headings.

In a draft, a heading stands between two of Unicode's noncharacters, so that the text of one part can be
put inside another's.
"""

import re
from collections.abc import Iterable

from indexing.readers.prose.extracted import Extracted, first_title, tidy, titled
from indexing.readers.prose.spacing import unspaced
from indexing.readers.sandbox import UnreadableError

HEADING = [chr(0xFDD0 + level) for level in range(10)]  # Level 0 is the document's title.
HEADING_END = "\ufdda"
ONLY_PICTURES = "has pictures and no text; if it is scanned, run OCR on it first"
LOCKED = "is locked with a password; save a copy without one"
_HEADING = re.compile("([\ufdd0-\ufdd9])([^\ufdd0-\ufdda]*)\ufdda?")
_UNSEEN = re.compile("[\ufdd0-\ufdda\xad\0]")


def paragraph(text: str, level: int | None = None, number: str = "") -> str:
    """Its draft. With a level, it is a heading."""
    text = f"{number}\t{text.lstrip()}" if number else text
    return f"\n{text}\n" if level is None else f"\n{HEADING[min(max(level, 0), 9)]}{text}{HEADING_END}\n"


def _lines(draft: str) -> str:
    return tidy(unspaced(_UNSEEN.sub("", draft)))


def _outlined(draft: str) -> tuple[str, list[tuple[int, str]]]:
    before, *pieces = _HEADING.split(draft)
    lines, headings = [_lines(before)], []
    for mark, heading, after in zip(pieces[::3], pieces[1::3], pieces[2::3], strict=True):
        if line := _lines(heading).replace("\n", " "):
            headings.append((HEADING.index(mark), line))
        lines += line, _lines(after)
    return "\n".join(filter(None, lines)), headings


def left_out(objects: int) -> list[str]:
    """The remark on embedded objects, if there are any."""
    count = "an embedded object is" if objects == 1 else f"{objects} embedded objects are"
    return [f"{count} left out; to search one, save it as a file of its own"] * bool(objects)


def finished(
    draft: str | list[str], *titles: str | None, remarks: Iterable[str] = (), has_pictures: bool = False
) -> Extracted:
    """A list has the draft of each page. `titles` come before the first heading's claim."""
    pages = [_outlined(page) for page in ([draft] if isinstance(draft, str) else draft)]
    text, headings = "\f".join(text for text, _ in pages), [one for _, some in pages for one in some]
    remark = "; ".join(dict.fromkeys(remarks)) or None
    if has_pictures and not remark and not text.strip():
        raise UnreadableError(ONLY_PICTURES)
    firsts = (next((line for level, line in headings if level == top), None) for top in (0, 1))
    title = first_title(*(_lines(title) for title in titles if title), *firsts)
    if isinstance(draft, str):
        found = titled(text, title)
        if found.text != text and headings and headings[0][1] == found.title:
            del headings[0]
    else:
        found = Extracted(titled(text.replace("\f", "\n"), title).title, text, len(pages))
    return found._replace(remark=remark, headings=tuple((max(level, 1), line) for level, line in headings))
