"""The interface that every search engine stands behind."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from analyzer.errors import MnsearchError
from indexing.documents import Document
from indexing.recipe import Query, Recipe

FORMAT = 1


class EngineError(MnsearchError):
    """An index is missing, damaged, busy or not ours, or its engine cannot be reached."""


@dataclass(frozen=True)
class Manifest:
    """What an index records about itself."""

    format: int
    fingerprint: str
    settings: dict[str, Any]

    @classmethod
    def of(cls, recipe: Recipe) -> "Manifest":
        return cls(FORMAT, recipe.fingerprint, recipe.settings)

    @classmethod
    def from_json(cls, stored: dict[str, Any], index: str) -> "Manifest":
        if stored["format"] > FORMAT:
            raise EngineError(
                f"{index} has format {stored['format']}, from a later release; upgrade mongolian-search"
            )
        return cls(
            stored["format"], stored["fingerprint"], {"variant": stored["variant"]} | stored["options"]
        )

    def to_json(self) -> dict[str, Any]:
        options = {name: value for name, value in self.settings.items() if name != "variant"}
        return {
            "format": self.format,
            "variant": self.variant,
            "fingerprint": self.fingerprint,
            "options": options,
        }

    @property
    def variant(self) -> str:
        return str(self.settings["variant"])

    def matches(self, recipe: Recipe) -> bool:
        return (self.format, self.fingerprint) == (FORMAT, recipe.fingerprint)


@dataclass(frozen=True)
class Hit:
    document: Document
    score: float


@dataclass(frozen=True)
class Results:
    total: int
    hits: list[Hit]


class Engine(Protocol):
    """One index on one engine, scored with BM25 (k1 1.2, b 0.75)."""

    name: str
    shared: bool  # Other people search it too, so it is rebuilt only on request.

    def manifest(self) -> Manifest | None:
        """None if the index does not exist yet."""
        ...

    def count(self) -> int:
        """How many documents there are; 0 if the index does not exist yet."""
        ...

    def add(self, documents: Iterable[Document], recipe: Recipe, *, rebuild: bool = False) -> int:
        """Adds or replaces by id, creating the index if need be. Returns how many.

        With `rebuild`, the documents that it already has are indexed anew too.
        """
        ...

    def delete(self, ids: Iterable[str], recipe: Recipe) -> list[str]:
        """Returns the ids that were not there."""
        ...

    def rebuild(self, recipe: Recipe) -> int:
        """Indexes the stored documents anew, while searches go on. Returns how many."""
        ...

    def search(self, query: Query, limit: int, offset: int = 0) -> Results: ...

    def rank(self, queries: Sequence[Query], limit: int) -> Iterator[dict[str, float]]:
        """For experiments: scores by document id, for each query."""
        ...

    def drop(self) -> None:
        """Removes the index, if it exists and is ours."""
        ...

    def close(self) -> None: ...
