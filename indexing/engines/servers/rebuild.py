"""Replaces the index in use with a new one. The old one stays until the new one is proven whole.

There is no lock to outlive a killed run. Of several runs at once the first to finish takes the name, which
the others then cannot; so only a run that has finished deletes an index that it did not make.
"""

import time
from collections.abc import Iterator
from contextlib import closing, suppress
from urllib.parse import quote

from indexing.engines.base import EngineError
from indexing.engines.servers.bulk import Bulk, Entry, additions
from indexing.engines.servers.catalog import LAYOUT, Catalog, filling, has_write_block
from indexing.engines.servers.connection import StatusError
from indexing.engines.servers.mappings import Json
from indexing.engines.servers.reader import Reader
from indexing.engines.servers.source import from_hit
from indexing.schema.schema import Schema

GRACE_SECONDS = 1.0  # for searches that began on the old index


class Rebuild:
    def __init__(self, catalog: Catalog, schema: Schema) -> None:
        self._catalog, self._schema, self._name = catalog, schema, catalog.name
        self._request = catalog.connection.request
        self._old = catalog.existing().index
        self._source = self._reader(self._old)

    def run(self) -> int:
        """Returns how many documents there are."""
        self._source.count()  # With a shard offline, stop before anything is changed.
        settings = self._state()["settings"]["index"]
        new = self._catalog.create(
            self._schema, {name: settings[name] for name in LAYOUT if name in settings}
        )
        undo = True
        try:
            frozen = self._freeze()
            count = self._copy(new, frozen["count"])
            outrun, aliases = self._catalog.unused(), self._state()["aliases"]
            if self._name not in aliases or self._freeze() != frozen:
                raise EngineError("the index changed while it was copied; run `mnsearch reindex` again")
            undo = False  # With no answer the name may yet move, and then the new index must be there.
            try:
                self._catalog.publish(new, aliases, self._old)
            except EngineError as error:
                if undo := isinstance(error, StatusError) and error.status < 500:
                    raise
                raise EngineError(f"{error}. Nothing is lost; run `mnsearch reindex` again") from error
        except BaseException as error:
            overtaken = self._overtaken()
            if overtaken != new and (undo or overtaken):
                with suppress(EngineError):
                    self._undo(new)
            if not isinstance(error, EngineError) or overtaken == new:
                raise
            if overtaken:
                raise EngineError(
                    f"another reindex of {self._name} finished first; nothing is lost"
                ) from error
            raise EngineError(f"{self._name} was not rebuilt: {error}") from error
        self._retire(frozen)
        for index in outrun.keys() - {new, self._old}:
            self._catalog.remove(index)
        return count

    def _reader(self, index: str) -> Reader:
        return Reader(self._catalog.connection, index, self._catalog.connection.freshest)

    def _state(self) -> Json:
        return dict(self._request("GET", f"/{quote(self._old)}")[self._old])

    def _freeze(self) -> Json:
        """Stops writes to the old index, and sums up its contents so that any later write would show."""
        # Unlike the setting index.blocks.write, this waits for the writes that are under way.
        answer = self._request("PUT", f"/{quote(self._old)}/_block/write")
        if not answer["acknowledged"] or not all(index.get("blocked") for index in answer["indices"]):
            raise EngineError("the server could not stop the writes on every shard")
        self._source.refresh()
        stats = {"writes": {"stats": {"field": "_seq_no"}}}
        found = self._source.search({"size": 0, "track_total_hits": True, "aggs": stats})
        writes = found["aggregations"]["writes"]
        return {"count": found["hits"]["total"]["value"], "last": writes["max"], "sum": writes["sum"]}

    def _entries(self, hits: Iterator[Json]) -> Iterator[Entry]:
        for hit in self._source.with_sources(hits):
            document = from_hit(hit)
            if not self._schema.by_plugin and not all(isinstance(text, str) for text in document.texts):
                raise EngineError(f"a text field of document '{document.id}' is not a string")
            yield Entry(document, hit.get("_routing"))

    def _copy(self, new: str, expected: int) -> int:
        with closing(self._source.scroll({"sort": ["_doc"]})) as hits:
            Bulk(self._catalog.connection, filling(new)).send(additions(self._entries(hits), self._schema))
        copy = self._reader(new)
        copy.refresh()
        if (count := copy.count()) != expected:
            raise EngineError(f"the new index holds {count} of {expected} documents")
        return count

    def _overtaken(self) -> str | None:
        """The index that has the name now, if that is known not to be the old one."""
        with suppress(EngineError):
            if (index := self._catalog.existing().index) != self._old:
                return index
        return None

    def _undo(self, new: str) -> None:
        self._catalog.remove(new)
        # Another run may rely on the block. An index that has one itself was in use once, and is no run's.
        if all(map(has_write_block, self._catalog.unused().values())) and not self._overtaken():
            self._request("PUT", f"/{quote(self._old)}/_settings", {"index.blocks.write": None})

    def _retire(self, frozen: Json) -> None:
        time.sleep(GRACE_SECONDS)
        try:
            unchanged = self._freeze() == frozen
        except StatusError as error:
            if error.status == 404:  # A later run has removed it.
                return
            raise
        if not unchanged:  # Somebody lifted the block in the instant before the name moved.
            self._request("PUT", f"/{quote(self._old)}/_alias/{quote(self._old)}-kept")
            raise EngineError(
                f"{self._name} was rebuilt, but its write block was lifted meanwhile, and the last writes "
                f"are only in {self._old}, which is kept"
            )
        self._catalog.remove(self._old)
