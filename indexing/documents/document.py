"""A document: an id, text fields, and any other columns. A schema says which of them are searched."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from analyzer.errors import UsageError

TEXT_FIELDS = ("title", "text", "summary", "results")
_NOTES, _NOTES_MARK = "mnsearch_notes", "mnsearch-notes/1 "
_as_json = json.JSONEncoder(ensure_ascii=False).encode


def title_among(fields: Sequence[str], named: str | None) -> str:
    """The name of the title, among a user's own text fields. Without one, it is `title`."""
    if named is not None and named not in fields:
        raise UsageError(f"the title '{named}' must be one of the text fields: {', '.join(fields)}")
    return named or "title"


def split_keywords(text: str) -> list[str]:
    """By commas, semicolons or lines; or as a program prints a list: ['a', 'b']."""
    listed = re.fullmatch(r"\s*\[(.*)\]\s*", text, re.DOTALL)
    parts = (part.strip() for part in re.split(r"[;\n]|(?<!\d),|,(?!\d)", listed[1] if listed else text))
    return list(filter(None, (part.strip("'\"") if listed else part for part in parts)))


class Origin(NamedTuple):
    """The file that a document came from. An index keeps this beside the document, and never shows it."""

    place: str
    stamp: str  # of the file, and of the way it was read
    total: int | None = None  # of the documents that it gave; at least the last of them has this


class Notes(NamedTuple):
    """What a reader knew of a document beside its columns. An index stores it, and never shows it."""

    dates: Mapping[str, str] = {}  # by column, what 06/05/2019 was settled as
    table: str = ""  # the name of the file of which it is a row, where that is in Mongolian
    headings: Sequence[tuple[int, str]] = ()  # of its text, each as its level and its line


@dataclass(frozen=True)
class Document:
    source: dict[str, Any]
    weak_id: bool = False  # The id is a row's number or a file's name, which another source may have too.
    origin: Origin | None = None
    may_count: bool = False  # The id is from a column, such as дугаар, that in some tables only counts rows.
    notes: Notes = Notes()  # noqa: RUF009  It is immutable.

    @classmethod
    def from_record(cls, record: dict[str, Any], origin: Origin | None = None) -> "Document":
        """The reverse of `record`, which it uses up."""
        stored = record.get(_NOTES)
        if not (isinstance(stored, str) and stored.startswith(_NOTES_MARK)):
            return cls(record, origin=origin)
        return cls(
            record, origin=origin, notes=Notes(**json.loads(record.pop(_NOTES).removeprefix(_NOTES_MARK)))
        )

    @property
    def record(self) -> dict[str, Any]:
        """What an index stores: the source, and any notes in one string that has a version."""
        if not any(self.notes):
            return self.source
        notes = {name: note for name, note in self.notes._asdict().items() if note}
        return self.source | {_NOTES: _NOTES_MARK + _as_json(notes)}

    def of(self, origin: Origin) -> "Document":
        placed = object.__new__(type(self))
        vars(placed).update(vars(self), origin=origin)  # with `stored`, which is slow to make again
        return placed

    @cached_property
    def stored(self) -> bytes:
        return _as_json(self.record).encode()

    @property
    def id(self) -> str:
        return str(self.source["id"])

    @property
    def title(self) -> str:
        return self.source.get("title") or ""

    @property
    def texts(self) -> list[str]:
        """What an experiment searches. Keywords are its queries."""
        return [self.source[name] for name in TEXT_FIELDS if self.source.get(name)]

    def value(self, column: str) -> Any:
        """What filters see: keywords as a list, however they were written, and a date as it was settled."""
        value = self.notes.dates.get(column) or self.source.get(column)
        return split_keywords(value) if column == "keywords" and isinstance(value, str) else value

    @property
    def keywords(self) -> list[str]:
        given = self.source.get("keywords") or []
        return split_keywords(given) if isinstance(given, str) else [word for word in given if word.strip()]
