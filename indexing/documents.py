"""A document: an id, text fields that are searched, and anything else, which is only stored."""

import json
import re
from dataclasses import dataclass
from functools import cached_property
from typing import Any

TEXT_FIELDS = ("title", "text", "summary", "results")


def split_keywords(text: str) -> list[str]:
    """By commas, semicolons or lines; or as a program prints a list: ['a', 'b']."""
    listed = re.fullmatch(r"\s*\[(.*)\]\s*", text, re.DOTALL)
    parts = (part.strip() for part in re.split(r"[;\n]|(?<!\d),|,(?!\d)", listed[1] if listed else text))
    return list(filter(None, (part.strip("'\"") if listed else part for part in parts)))


@dataclass(frozen=True)
class Document:
    source: dict[str, Any]

    @cached_property
    def stored(self) -> bytes:
        return json.dumps(self.source, ensure_ascii=False).encode()

    @property
    def id(self) -> str:
        return str(self.source["id"])

    @property
    def title(self) -> str:
        return self.source.get("title") or ""

    @property
    def texts(self) -> list[str]:
        """What is indexed. Keywords are not: they are the experiment's queries."""
        return [self.source[field] for field in TEXT_FIELDS if self.source.get(field)]

    @property
    def keywords(self) -> list[str]:
        given = self.source.get("keywords") or []
        return split_keywords(given) if isinstance(given, str) else [word for word in given if word.strip()]
