"""A document: an id, text fields, and any other columns. A recipe says which of them are searched."""

import json
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from analyzer.errors import UsageError

TEXT_FIELDS = ("title", "text", "summary", "results")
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


@dataclass(frozen=True)
class Document:
    source: dict[str, Any]
    weak_id: bool = False  # The id is a row's number or a file's name, which another source may have too.
    origin: Origin | None = None
    may_count: bool = False  # The id is from a column, such as дугаар, that in some tables only counts rows.

    def of(self, origin: Origin) -> "Document":
        placed = object.__new__(type(self))
        vars(placed).update(vars(self), origin=origin)  # with `stored`, which is slow to make again
        return placed

    @cached_property
    def stored(self) -> bytes:
        return _as_json(self.source).encode()

    @property
    def id(self) -> str:
        return str(self.source["id"])

    @property
    def title(self) -> str:
        return self.source.get("title") or ""

    @property
    def texts(self) -> list[str]:
        """What an experiment searches. Keywords are its queries."""
        return [self.source[field] for field in TEXT_FIELDS if self.source.get(field)]

    def value(self, field: str) -> Any:
        """What filters see of a field: keywords are a list, however they were written."""
        value = self.source.get(field)
        return split_keywords(value) if field == "keywords" and isinstance(value, str) else value

    @property
    def keywords(self) -> list[str]:
        given = self.source.get("keywords") or []
        return split_keywords(given) if isinstance(given, str) else [word for word in given if word.strip()]
