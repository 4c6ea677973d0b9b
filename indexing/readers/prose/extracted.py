"""What the reader of each format gives, and how a title is settled."""

import re
from typing import NamedTuple

LONGEST_TITLE = 200
_BEFORE_SUFFIX = re.compile(r"(?<=\S)\u202f(?=[\u1820-\u1842])")
# What programs record when the author gave none.
_NO_TITLE = re.compile(
    r"(untitled|unknown|no title|(word )?document|документ|без имени|powerpoint presentation|slide)?[\W\d_]*"
    r"|microsoft (word|excel|powerpoint) - .*|.*\.(docx?|pdf|rtf|odt|xlsx?|pptx?|indd|cdr|dvi|tmp)",
    re.IGNORECASE,
)


class Extracted(NamedTuple):
    title: str
    text: str
    pages: int | None = None
    remark: str | None = None  # on a part that could not be read
    headings: tuple[tuple[int, str], ...] = ()  # in order: the level, from 1, and the line in `text`


def _single_spaced(text: str) -> str:
    """In the traditional script, U+202F joins a suffix and shapes its letters, so there it stays."""
    parts = _BEFORE_SUFFIX.split(text) if "\u202f" in text else [text]
    return "\u202f".join(" ".join(part.split()) for part in parts)


def first_title(*candidates: str | None) -> str:
    plain = (_single_spaced(candidate) for candidate in candidates if candidate)
    return next((title for title in plain if not _NO_TITLE.fullmatch(title)), "")


def titled(text: str, title: str = "") -> Extracted:
    """Without a title, a short first line is one if more follows. The text does not repeat it."""
    first, _, rest = text.strip().partition("\n")
    if rest and (first.strip() == title or (not title and len(first) <= LONGEST_TITLE)):
        return Extracted(first.strip(), rest.strip())
    return Extracted(title, text.strip())


def tidy(text: str) -> str:
    """Single spaces, and no empty lines."""
    return "\n".join(filter(None, map(_single_spaced, text.split("\n"))))
