"""Writes to the index in use, which a reindex may replace at any moment with one that has other rules."""

from collections.abc import Iterable
from contextlib import suppress

from indexing.engines.base import EngineError
from indexing.engines.servers.bulk import Action, Bulk, addition
from indexing.engines.servers.catalog import Catalog, Current
from indexing.engines.servers.reader import Reader
from indexing.schema.schema import Schema


class Writer(Bulk):
    """A document counts as written only once it has the terms of the index that it reached."""

    def __init__(self, catalog: Catalog) -> None:
        super().__init__(catalog.connection, catalog.name)
        self._catalog = catalog
        self._known: dict[str, Current | None] = {}  # An index never changes its rules.
        self._schemas: dict[str, Schema] = {}

    def send(self, actions: Iterable[Action]) -> None:
        reader = Reader(self._connection, self._alias)
        try:
            super().send(actions)
        except Exception:
            with suppress(EngineError):  # What did arrive should be found.
                reader.try_refresh()
            raise
        try:
            reader.refresh()
        except EngineError as error:
            raise EngineError(f"{self.done} documents arrived, but {error}") from error

    def _stopped(self, error: EngineError) -> str:
        return f"{error}. {self.done} documents arrived; to go on, run the same command again"

    def _prepared(self, batch: list[Action]) -> list[Action]:
        current = self._catalog.existing()
        self._known[current.index] = current
        return [item if self._suits(item, current.index) else self._anew(item, current) for item in batch]

    def _suits(self, item: Action, index: str) -> bool:
        if item.schema is None:
            return True
        if index not in self._known:
            self._known[index] = self._catalog.current(index)
        reached = self._known[index]
        return reached is not None and reached.manifest.matches(item.schema)

    def _anew(self, item: Action, current: Current) -> Action:
        if current.index not in self._schemas:
            self._schemas[current.index] = Schema(**current.manifest.settings)
        schema = self._schemas[current.index]
        if not current.manifest.matches(schema):
            raise EngineError(f"{self._alias} was rebuilt meanwhile, with rules that this release lacks")
        assert item.entry
        return addition(item.entry, schema)
