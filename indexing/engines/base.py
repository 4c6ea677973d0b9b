"""The interface that every search engine stands behind."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import Any, Protocol

from analyzer import model
from analyzer.errors import MnsearchError
from indexing.collectors.base import Collector
from indexing.documents.document import Document, Origin
from indexing.query.query import Query
from indexing.query.vocabulary import Vocabulary
from indexing.schema.fields import FIELDS
from indexing.schema.schema import Schema
from indexing.schema.variants import VARIANTS

FORMAT = 3


class EngineError(MnsearchError):
    """An index is missing, damaged, busy or not ours, or its engine cannot be reached."""


class NoIndexError(EngineError):
    """The index has not been made yet."""

    @classmethod
    def at(cls, name: object) -> "NoIndexError":
        """The error for this folder or name."""
        return cls(f"no index at {name}; make one with `mnsearch index`")


@dataclass(frozen=True)
class Manifest:
    """What an index records about itself.

    Format 1 implies model 1, its ranking and its four text fields. An index that has those is still written
    in it, so that the first release can share it. A release refuses a later format, and never rebuilds it.
    """

    format: int
    fingerprint: str
    settings: dict[str, Any]

    @classmethod
    def of(cls, schema: Schema) -> "Manifest":
        first = schema.model_version == model.FIRST and schema.weights == schema.declared.weights(model.FIRST)
        is_shared = first and not schema.columns.choice
        return cls(1 if is_shared else schema.index_format, schema.fingerprint, schema.settings)

    @classmethod
    def from_json(cls, stored: dict[str, Any], index: str) -> "Manifest":
        def later(what: str) -> EngineError:
            return EngineError(f"{index} has {what}, from a later release; upgrade mongolian-search")

        if stored["format"] > FORMAT:
            raise later(f"format {stored['format']}")
        if (version := stored.get("model_version", model.FIRST)) not in model.versions():
            raise later(f"model {version}")
        if (variant := stored["variant"]) not in VARIANTS:
            raise later(f"variant {variant}")
        weights = stored.get("weights") or VARIANTS[variant].weights(version)
        if unknown := weights.keys() - FIELDS.keys():
            raise later(f"the field {min(unknown)}")
        own = {"variant": variant, "model_version": version, "weights": weights}
        return cls(stored["format"], stored["fingerprint"], own | stored["options"])

    def to_json(self) -> dict[str, Any]:
        options = dict(self.settings)
        own = {name: options.pop(name) for name in ("variant", "model_version", "weights")}
        return {"format": self.format, **own, "fingerprint": self.fingerprint, "options": options}

    @property
    def variant(self) -> str:
        return str(self.settings["variant"])

    def matches(self, schema: Schema) -> bool:
        """Whether the index holds the terms that `schema` makes."""
        return self.fingerprint == schema.fingerprint


class ReplacedError(Exception):
    """A writer has removed the files of a snapshot. The next snapshot has their successors."""


class Snapshot(Protocol):
    """An index as one search sees it."""

    manifest: Manifest | None  # None if the index does not exist yet

    def vocabulary(self, schema: Schema) -> Vocabulary: ...

    def collect(self, collectors: Sequence[Collector]) -> list[Any]:
        """What each gives. Those that name a path need `has_doc_values`."""
        ...

    def has_doc_values(self, schema: Schema) -> bool: ...

    def scan(self, collectors: Sequence[Collector]) -> list[Any]:
        """The same as `collect`, by reading every stored document."""
        ...

    def is_stale(self) -> bool:
        """Whether the answers may have come from an index that was rebuilt with other rules meanwhile."""
        ...


class Engine(Protocol):
    """One index on one engine, scored with BM25 (k1 1.2, b 0.75). Any thread may search it."""

    name: str
    keeps_doc_values: bool  # in an index of a format that has them
    shared: bool  # Other people search it too, so it is rebuilt only on request.

    def manifest(self) -> Manifest | None:
        """None if the index does not exist yet."""
        ...

    def count(self) -> int:
        """How many documents there are; 0 if the index does not exist yet."""
        ...

    def size(self) -> int | None:
        """In bytes, without replicas; None if the engine does not tell."""
        ...

    def write_blocked(self) -> bool:
        """Whether a server refuses writes to the index, as it does after a reindex that was killed."""
        return False

    def get(self, name: str) -> Document | None: ...

    def find(self, ids: Sequence[str]) -> dict[str, Document]:
        """Those that exist, each with its origin."""
        ...

    def origins(self, places: Sequence[str]) -> Iterator[tuple[str, Origin]]:
        """The id and origin of each document that came from these files, or from inside these folders.

        The folder "" has every file.
        """
        ...

    def add(
        self,
        documents: Iterable[Document],
        schema: Schema,
        *,
        rebuild: bool = False,
        gone: Iterable[str] = (),
    ) -> int:
        """Adds or replaces by id, creating the index if need be. Returns how many.

        With `rebuild`, the documents that it already has are indexed anew too. The ids in `gone` are read
        after the documents, and deleted.
        """
        ...

    def delete(self, ids: Iterable[str], schema: Schema) -> list[str]:
        """Returns the ids that were not there."""
        ...

    def rebuild(self, schema: Schema) -> int:
        """Indexes the stored documents anew, while searches go on. Returns how many."""
        ...

    def snapshot(self) -> AbstractContextManager[Snapshot]: ...

    def vocabulary(self, schema: Schema) -> Vocabulary:
        """For experiments: the words that the index has now."""
        ...

    def rank(self, queries: Sequence[Query], limit: int) -> Iterator[dict[str, float]]:
        """For experiments: scores by document id, for each query."""
        ...

    def drop(self) -> None:
        """Removes the index, if it exists and is ours."""
        ...

    def close(self) -> None: ...
