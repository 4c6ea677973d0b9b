"""A document: an id, text fields that are searched, and anything else, which is only stored."""

import re
from dataclasses import dataclass
from typing import Any

TEXT_FIELDS = ("title", "text", "summary", "results")


@dataclass(frozen=True)
class Document:
    source: dict[str, Any]

    @classmethod
    def checked(cls, record: object) -> "Document":
        """Raises ValueError with the cause, to which the caller adds the place."""
        if not isinstance(record, dict):
            raise ValueError("expected an object with an id and text fields")
        name = record.get("id")
        if isinstance(name, bool) or not isinstance(name, str | int) or not str(name).strip():
            raise ValueError("'id' is missing, or is not a string or a whole number")
        for field in TEXT_FIELDS:
            if not isinstance(record.get(field), str | None):
                raise ValueError(f"'{field}' must be a string")
        if not any(field in record for field in TEXT_FIELDS):
            raise ValueError(f"has none of the text fields {', '.join(TEXT_FIELDS)}")
        keywords = record.get("keywords")
        if not isinstance(keywords, str | None) and not (
            isinstance(keywords, list) and all(isinstance(keyword, str) for keyword in keywords)
        ):
            raise ValueError("'keywords' must be a list of strings, or one string")
        return cls(record | {"id": str(name).strip()})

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
        parts = re.split("[,;]", given) if isinstance(given, str) else given
        return [keyword.strip() for keyword in parts if keyword.strip()]
