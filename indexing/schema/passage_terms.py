"""What an index of format 3 holds of a long document's passages.

A passage is indexed as a small document: its heading and its document's title are its title, and the line
that introduces its list is a text. A short document has no entries, and is cut when it is found.
"""

import json
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from indexing.documents import passages
from indexing.documents.document import Document
from indexing.documents.markup import without_markup
from indexing.documents.passages import Cut

LONG = 4000  # characters of searched text


class Place(NamedTuple):
    """Where a passage is in its document."""

    field: str
    start: int
    end: int
    heading: str
    page: int | None

    def to_text(self) -> str:
        return json.dumps(self, ensure_ascii=False)

    @classmethod
    def from_text(cls, stored: str) -> "Place":
        return cls(*json.loads(stored))


class PassageText(NamedTuple):
    place: Place
    texts: list[str]  # the first is the title
    labels: list[str]  # terms of the field `codes`


def begins_term(label: str) -> str:
    """Of the passage in which a clause, an article or a chapter begins."""
    return f"at:{label.replace(' ', '-')}"


def within_term(label: str) -> str:
    """Of every passage that has a part of it."""
    return f"in:{label.replace(' ', '-')}"


def is_long(searched: Mapping[str, str]) -> bool:
    return sum(map(len, searched.values())) > LONG


def _cuts(document: Document, searched: Mapping[str, str]) -> Iterator[tuple[str, Cut]]:
    """The title is ranked with every passage, and is one itself only if it is long or there is no other."""
    texts = {name: text for name in searched if isinstance(text := document.source.get(name), str)}
    bodies = {
        n: text for n, text in texts.items() if n != "path" and (n != "title" or text[passages.LONGEST :])
    }
    for name, text in (bodies or texts).items():
        for cut in passages.cut(text, document.notes.headings if name == "text" else ()):
            yield name, cut


def passages_of(document: Document, searched: Mapping[str, str]) -> Iterator[PassageText]:
    """`searched` has the text of each searched column."""
    title = searched.get("title", "")[: passages.LONGEST // 4]
    for name, cut in _cuts(document, searched):
        page = 1 if document.source.get("pages") == 1 and "path" in document.source else cut.page
        body = without_markup(document.source[name][cut.start : cut.end])
        yield PassageText(
            Place(name, cut.start, cut.end, cut.heading, page),
            [f"{title}\n{cut.heading}", without_markup(cut.introduction), body],
            [*map(begins_term, cut.labels), *map(within_term, cut.within)],
        )
