"""An index on a server, for filters. Stored fields are not mapped, so they are read from `_source`."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import closing
from itertools import islice

from indexing.documents import Document
from indexing.engines.base import Matches
from indexing.engines.servers.queries import bool_query
from indexing.engines.servers.reading import Reader
from indexing.engines.servers.source import from_hit, server_id
from indexing.query.weighted import Query

_PAGE = 10_000  # hits without their documents


class ServerView:
    """A document's handle is its id."""

    def __init__(self, reader: Reader, index: str) -> None:
        self._reader = reader
        # Each write gives its document a higher sequence number, and each deletion takes one away.
        writes = {"writes": {"stats": {"field": "_seq_no"}}}
        self.version = index, repr(reader.search({"size": 0, "aggs": writes})["aggregations"])

    def documents(self, fields: Collection[str] | None = None) -> Iterator[tuple[str, Document]]:
        with closing(self._reader.scroll({"sort": ["_doc"]})) as hits:
            for hit in self._reader.with_sources(hits):
                document = from_hit(hit)
                yield document.id, document

    def matches(self, query: Query) -> Matches:
        shape = {"size": _PAGE, "stored_fields": "_none_", "docvalue_fields": ["id"]}
        body = shape | {"query": bool_query(query, by_plugin=query.by_plugin)}
        with closing(self._reader.scroll(body)) as hits:
            while page := list(islice(hits, _PAGE)):
                yield [hit["fields"]["id"][0] for hit in page], [hit["_score"] for hit in page]

    def get(self, handles: Sequence[str]) -> list[Document | None]:
        found = map(from_hit, self._reader.with_sources({"_id": server_id(name)} for name in handles))
        by_id = {document.id: document for document in found}
        return [by_id.get(name) for name in handles]
