"""Finds which file each document on a server came from."""

from collections.abc import Iterator, Sequence
from contextlib import closing
from urllib.parse import quote

from indexing.documents.document import Document, Origin
from indexing.documents.places import inside
from indexing.engines.servers.catalog import Catalog
from indexing.engines.servers.mappings import ORIGIN, Json
from indexing.engines.servers.reader import Reader
from indexing.engines.servers.source import PACKED, from_hit, origin_start, server_id

_MOST_CLAUSES = 500


def find(reader: Reader, ids: Sequence[str]) -> dict[str, Document]:
    found = map(from_hit, reader.with_sources({"_id": server_id(name)} for name in ids))
    return {document.id: document for document in found}


def within(catalog: Catalog, reader: Reader, places: Sequence[str]) -> Iterator[tuple[str, Origin]]:
    """An index that the first release made or rebuilt has no mapping for origins, and is read through."""
    reader.refresh()  # A killed run's last documents may not show yet.
    body: Json = {"sort": ["_doc"], "_source": [ORIGIN, PACKED]}
    (mapped,) = catalog.connection.request("GET", f"/{quote(catalog.name)}/_mapping").values()
    if ORIGIN in mapped["mappings"]["properties"] and len(places) <= _MOST_CLAUSES:
        # A server bounds the length of a prefix.
        starts = [{"prefix": {ORIGIN: origin_start(place)[:200]}} for place in places]
        body["query"] = {"bool": {"should": starts}}
    files, folders = set(places), tuple(map(inside, places))
    with closing(reader.scroll(body)) as hits:
        for document in (from_hit({"_source": {}} | hit) for hit in hits):
            if (origin := document.origin) and (origin.place in files or origin.place.startswith(folders)):
                yield document.id, origin
