"""An index on Elasticsearch or OpenSearch. Threads may share it."""

import re
from collections.abc import Hashable, Iterable, Iterator, Sequence
from contextlib import nullcontext
from itertools import chain, islice
from urllib.parse import quote

from analyzer.errors import UsageError
from indexing.documents.document import Document, Origin
from indexing.engines.address import Server
from indexing.engines.base import Manifest
from indexing.engines.scan import Scan
from indexing.engines.servers import origins
from indexing.engines.servers.bulk import Entry, additions, deletion
from indexing.engines.servers.catalog import Catalog
from indexing.engines.servers.connection import Connection, StatusError
from indexing.engines.servers.mappings import Json
from indexing.engines.servers.queries import bool_query
from indexing.engines.servers.reader import SEARCH_TYPE, Reader
from indexing.engines.servers.rebuild import Rebuild
from indexing.engines.servers.snapshot import ServerSnapshot
from indexing.engines.servers.source import from_hit, server_id
from indexing.engines.servers.vocabulary import ServerVocabulary
from indexing.engines.servers.writer import Writer
from indexing.query.query import Query
from indexing.schema.schema import Schema

_NAME = re.compile(r"[^\W_][\w.-]{0,99}")  # no wildcard, comma or _all


def _matching(query: Query) -> Json:
    return {"query": bool_query(query, by_plugin=query.by_plugin)}


class ServerEngine:
    shared = keeps_doc_values = True
    connection_type: type[Connection]

    def __init__(self, name: str, server: Server) -> None:
        if not _NAME.fullmatch(name) or name != name.lower():
            raise UsageError(
                f"'{name}' cannot name an index on a server: use lower-case letters, digits, - _ and ."
            )
        self.name = name
        self._connection = self.connection_type(server)
        self._catalog = Catalog(self._connection, name)
        self._reader = Reader(self._connection, name)
        self._scan: Scan | None = None
        # A run of many requests waits for a node to restart, where a search says that it is down.
        patient = self._connection.for_long_runs()
        self._run_catalog, self._run_reader = Catalog(patient, name), Reader(patient, name)

    def manifest(self) -> Manifest | None:
        current = self._catalog.readable()
        return current.manifest if current else None

    def count(self) -> int:
        return self._reader.count() if self._catalog.readable() else 0

    def get(self, name: str) -> Document | None:
        if not self._catalog.readable():
            return None
        (stored,) = self._reader.get([{"_id": server_id(name)}])
        return from_hit(stored) if stored["found"] else None

    def size(self) -> int | None:
        try:
            stats = self._connection.request("GET", f"/{quote(self.name)}/_stats/store")
        except StatusError:  # no index, no privilege, or a serverless project
            return None
        size: int | None = stats["_all"]["primaries"].get("store", {}).get("size_in_bytes")
        return size

    def write_blocked(self) -> bool:
        """Whether writes are refused, as during a reindex or after one that was killed."""
        return self._catalog.write_blocked()

    def find(self, ids: Sequence[str]) -> dict[str, Document]:
        return origins.find(self._run_reader, ids)

    def origins(self, places: Sequence[str]) -> Iterator[tuple[str, Origin]]:
        return origins.within(self._run_catalog, self._run_reader, places)

    def add(
        self,
        documents: Iterable[Document],
        schema: Schema,
        *,
        rebuild: bool = False,
        gone: Iterable[str] = (),
    ) -> int:
        if rebuild:
            self.rebuild(schema)
        elif not self._run_catalog.current():
            self._run_catalog.start(schema)
        writer = Writer(self._run_catalog)
        writer.send(additions(map(Entry, documents), schema))
        gone = iter(gone)
        if first := list(islice(gone, 1)):
            self.delete(chain(first, gone), schema)
        return writer.done

    def delete(self, ids: Iterable[str], schema: Schema) -> list[str]:
        writer = Writer(self._run_catalog)
        writer.send(map(deletion, dict.fromkeys(ids)))
        return writer.absent

    def rebuild(self, schema: Schema) -> int:
        return Rebuild(self._run_catalog, schema).run()

    def snapshot(self) -> nullcontext[ServerSnapshot]:
        return nullcontext(ServerSnapshot(self._catalog, self._reader, self._scan_of))

    def _scan_of(self, version: Hashable) -> Scan:
        scan = self._scan
        if scan is None or scan.version != version:
            scan = self._scan = Scan(version)
        return scan

    def vocabulary(self, schema: Schema) -> ServerVocabulary:
        return ServerVocabulary(self._reader, schema)

    def rank(self, queries: Sequence[Query], limit: int) -> Iterator[dict[str, float]]:
        # Ids come from doc values: reading them from stored fields takes several times as long.
        shape = {"size": limit, "stored_fields": "_none_", "docvalue_fields": ["id"]}
        bodies = [shape | _matching(query) for query in queries]
        for answer in self._run_reader.each(bodies, search_type=SEARCH_TYPE):
            yield {hit["fields"]["id"][0]: hit["_score"] for hit in answer["hits"]["hits"]}

    def drop(self) -> None:
        if current := self._catalog.current():
            self._catalog.remove(current.index)
        for index in self._catalog.unused():
            self._catalog.remove(index)

    def close(self) -> None:
        self._scan = None
        self._connection.close()
