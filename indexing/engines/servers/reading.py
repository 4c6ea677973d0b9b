"""Reads that are whole or fail. A server answers 200 to a search that only some shards took part in."""

import json
from collections.abc import Generator, Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from urllib.parse import quote

from indexing.engines.base import EngineError
from indexing.engines.servers.connection import Connection, StatusError, reason
from indexing.engines.servers.mappings import Json
from indexing.engines.servers.source import WITHOUT_TERMS, from_hit

# Without it, each shard scores by its own statistics, and the ranking depends on the number of shards.
SEARCH_TYPE = "dfs_query_then_fetch"
_PAGE = 1000  # hits without their documents
_KEEP_SCROLL = "1h"  # A page of the largest documents takes minutes to index.
# No server bounds an answer in bytes, or tells a document's size beforehand.
_MOST_DOCUMENTS = 32
_AIMED_BYTES = 2_000_000


class Reader:
    """Of an index or an alias."""

    def __init__(self, connection: Connection, index: str, preference: str | None = None) -> None:
        self._request, self._preference = connection.request, preference
        self._index, self._path = index, f"/{quote(index)}"

    def whole(self, answer: Json) -> Json:
        if "error" in answer:
            raise EngineError(f"reading {self._index} failed: {reason(answer)}")
        shards = answer["_shards"]
        if shards["failed"] or shards["successful"] < shards["total"]:
            causes = [f" ({reason(failure['reason'])})" for failure in shards.get("failures", [])[:1]]
            raise EngineError(
                f"only {shards['successful']} of the {shards['total']} shards of {self._index} answered"
                f"{''.join(causes)}; see GET /_cluster/health"
            )
        if answer.get("timed_out"):
            raise EngineError(f"the server ran out of time in searching {self._index}")
        return answer

    def search(self, body: Json, **params: str) -> Json:
        params["search_type"] = SEARCH_TYPE
        return self.whole(
            self._request("POST", f"{self._path}/_search", body, preference=self._preference, **params)
        )

    def each(self, bodies: Sequence[Json], **head: str) -> list[Json]:
        """Many searches in one request."""
        lines = "".join(f"{json.dumps(head)}\n{json.dumps(body)}\n" for body in bodies).encode()
        answers = self._request("POST", f"{self._path}/_msearch", lines)["responses"] if bodies else []
        return list(map(self.whole, answers))

    def count(self) -> int:
        return int(self.search({"size": 0, "track_total_hits": True})["hits"]["total"]["value"])

    def refresh(self) -> None:
        """Makes every write visible."""
        self.search({"size": 0})  # For a shard that is offline, a refresh waits a minute and then succeeds.
        shards = self._request("POST", f"{self._path}/_refresh")["_shards"]
        if shards["failed"]:
            causes = (reason(failure["reason"]) for failure in shards.get("failures", [])[:1])
            raise StatusError(f"refreshing {self._index} failed: {''.join(causes)}", 503)

    def scroll(self, body: Json) -> Generator[Json, None, None]:
        """Every hit, without its document. A page is never asked for twice: that would skip one."""
        page = self.search({"size": _PAGE, "_source": False} | body, scroll=_KEEP_SCROLL)
        try:
            while hits := page["hits"]["hits"]:
                yield from hits
                following = {"scroll": _KEEP_SCROLL, "scroll_id": page["_scroll_id"]}
                page = self.whole(self._request("POST", "/_search/scroll", following))
        finally:
            with suppress(EngineError):
                self._request("DELETE", "/_search/scroll", {"scroll_id": page["_scroll_id"]})

    def get(self, hits: list[Json]) -> list[Json]:
        """The stored form of each; `found` is false where there is none."""
        wanted = [
            {"_id": hit["_id"], "_source": WITHOUT_TERMS}
            | ({"routing": hit["_routing"]} if "_routing" in hit else {})
            for hit in hits
        ]
        answer = self._request("POST", f"{self._path}/_mget", {"docs": wanted}, preference=self._preference)
        for stored in answer["docs"]:
            if "error" in stored:
                raise EngineError(f"reading {self._index} failed: {reason(stored)}")
        return list(answer["docs"])

    def with_sources(self, hits: Iterable[Json]) -> Iterator[Json]:
        """The hits that still exist, each with its `_source`. Large documents come a few at a time."""
        hits, size = iter(hits), 1
        while group := list(islice(hits, size)):
            found = [
                hit | stored for hit, stored in zip(group, self.get(group), strict=True) if stored["found"]
            ]
            yield from found
            largest = max((len(from_hit(hit).stored) for hit in found), default=1)
            size = max(1, min(2 * size, _AIMED_BYTES // largest, _MOST_DOCUMENTS))
