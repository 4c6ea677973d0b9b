"""An index on a server, for the scan, which reads its columns from `_source`."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import closing
from dataclasses import replace

from indexing.documents.document import TEXT_FIELDS, Document
from indexing.engines.servers.queries import bool_query
from indexing.engines.servers.reader import Reader
from indexing.engines.servers.source import WITHOUT_TERMS, from_hit, server_id
from indexing.query.query import Query

_PAGE = 10_000  # hits without their documents
_SAMPLE = 32
_MOST_DOCUMENTS = 1000
_AIMED_BYTES = 2_000_000


class ServerScannable:
    """A document's handle is its id."""

    def __init__(self, reader: Reader, index: str, *, has_id_field: bool = True) -> None:
        self._reader, self._has_id_field = reader, has_id_field
        # Each write gives its document a higher sequence number, and each deletion takes one away.
        writes = {"writes": {"stats": {"field": "_seq_no"}}}
        self.version = index, repr(reader.search({"size": 0, "aggs": writes})["aggregations"])

    def _sample(self) -> list[Document]:
        body = {"size": _SAMPLE, "_source": False, "query": {"function_score": {"random_score": {}}}}
        return list(map(from_hit, self._reader.with_sources(self._reader.search(body)["hits"]["hits"])))

    def documents(self, columns: Collection[str]) -> Iterator[tuple[str, Document]]:
        """No server bounds a page in bytes. A sample tells which texts to leave there, and what is left."""
        sample = [document.source for document in self._sample()]
        left = {
            name: None for source in sample for name in source if name in TEXT_FIELDS and name not in columns
        }
        largest = max((len(Document(source | left).stored) for source in sample), default=1)
        size = max(1, min(_MOST_DOCUMENTS, _AIMED_BYTES // largest))
        body = {"size": size, "sort": ["_doc"], "_source": {"excludes": [*WITHOUT_TERMS["excludes"], *left]}}
        with closing(self._reader.scroll(body)) as hits:
            for document in map(from_hit, hits):
                yield document.id, replace(document, source=left | document.source)

    def matches(self, query: Query) -> Iterator[tuple[str, float]]:
        shape = (
            {"stored_fields": "_none_", "docvalue_fields": ["id"]}
            if self._has_id_field
            else {"_source": False}
        )
        body = {**shape, "size": _PAGE, "query": bool_query(query, by_plugin=query.by_plugin)}
        with closing(self._reader.scroll(body)) as hits:
            yield from ((hit.get("_id") or hit["fields"]["id"][0], hit["_score"]) for hit in hits)

    def get(self, handles: Sequence[str]) -> list[Document | None]:
        found = map(from_hit, self._reader.with_sources({"_id": server_id(name)} for name in handles))
        by_id = {document.id: document for document in found}
        return [by_id.get(name) for name in handles]
