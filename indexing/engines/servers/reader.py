"""Reads that are whole or fail. A server answers 200 to a search that only some shards took part in."""

import json
import time
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import closing, suppress
from itertools import islice
from urllib.parse import quote

from indexing.engines.base import EngineError
from indexing.engines.servers import connection
from indexing.engines.servers.connection import (
    PASSING,
    Connection,
    StatusError,
    is_busy,
    is_passing,
    reason,
    says_busy,
)
from indexing.engines.servers.mappings import Json
from indexing.engines.servers.source import WITHOUT_TERMS, from_hit

# Without it, each shard scores by its own statistics, and the ranking depends on the number of shards.
SEARCH_TYPE = "dfs_query_then_fetch"
_PAGE = 1000  # hits without their documents
_KEEP_SCROLL = "1h"  # A page of the largest documents takes minutes to index.
# No server bounds an answer in bytes, or tells a document's size beforehand.
_MOST_DOCUMENTS = 32
_AIMED_BYTES = 2_000_000


def _failure(message: str, part: Json) -> EngineError:
    """For a part of an answer of 200, with the status that it would have had alone, if that may pass."""
    if says_busy(part):
        return StatusError(message, 429)
    if "no_shard_available" in str(part.get("error")):  # as while a node starts
        return StatusError(message, 503)
    return StatusError(message, part["status"]) if part.get("status") in PASSING else EngineError(message)


def _identity(hit: Json) -> str:
    return str(hit["_id"] if "_id" in hit else hit["fields"]["id"][0])


class Reader:
    """Of an index or an alias."""

    def __init__(self, server: Connection, index: str, preference: str | None = None) -> None:
        self._request, self._preference = server.request, preference
        self._patiently = server.patiently
        self._index, self._path = index, f"/{quote(index)}"

    def _successful(self, part: Json) -> Json:
        if "error" in part:
            raise _failure(f"reading {self._index} failed: {reason(part)}", part)
        return part

    def whole(self, answer: Json) -> Json:
        """The answer to a search, unless it lacks something."""
        shards = self._successful(answer)["_shards"]
        if shards["failed"] or shards["successful"] < shards["total"]:
            causes = [f" ({reason(failure['reason'])})" for failure in shards.get("failures", [])[:1]]
            raise _failure(
                f"only {shards['successful']} of the {shards['total']} shards of {self._index} answered"
                f"{''.join(causes)}; see GET /_cluster/health",
                shards,
            )
        if answer.get("timed_out"):
            raise EngineError(f"the server ran out of time in searching {self._index}")
        return answer

    def _post(self, endpoint: str, body: object = None, **params: str | None) -> Json:
        """One try. The caller repeats it, as a part of its answer may call for that too."""
        return dict(self._request("POST", f"{self._path}/{endpoint}", body, None, **params))

    def _search(self, body: Json, **params: str) -> Json:
        return self._post("_search", body, preference=self._preference, search_type=SEARCH_TYPE, **params)

    def search(self, body: Json, **params: str) -> Json:
        """The answer of every shard."""
        return self._patiently(lambda: self.whole(self._search(body, **params)))

    def _gathered(
        self, items: Sequence[Json], ask: Callable[[list[Json]], list[Json]], checked: Callable[[Json], Json]
    ) -> list[Json]:
        """An answer for each item. Only those that the server turned away are asked for again."""
        answers: dict[int, Json] = {}

        def attempt() -> None:
            pending, failure = [at for at in range(len(items)) if at not in answers], None
            for at, answer in zip(pending, ask([items[at] for at in pending]), strict=True):
                try:
                    answers[at] = checked(answer)
                except StatusError as error:
                    failure = error
            if failure:
                raise failure

        if items:
            self._patiently(attempt)
        return [answers[at] for at in range(len(items))]

    def each(self, bodies: Sequence[Json], **head: str) -> list[Json]:
        """Many searches in one request."""

        def ask(some: list[Json]) -> list[Json]:
            lines = "".join(f"{json.dumps(head)}\n{json.dumps(body)}\n" for body in some).encode()
            return list(self._post("_msearch", lines)["responses"])

        return self._gathered(bodies, ask, self.whole)

    def count(self) -> int:
        return int(self.search({"size": 0, "track_total_hits": True})["hits"]["total"]["value"])

    def refresh(self) -> None:
        """Makes every write visible."""
        self._patiently(self.try_refresh)

    def try_refresh(self) -> None:
        """The same in one try, for a run that has failed already."""
        # For a shard that is offline, a refresh waits a minute and then succeeds.
        self.whole(self._search({"size": 0}))
        shards = self._post("_refresh")["_shards"]
        if shards["failed"]:
            causes = (reason(failure["reason"]) for failure in shards.get("failures", [])[:1])
            raise StatusError(f"refreshing {self._index} failed: {''.join(causes)}", 503)

    def scroll(self, body: Json) -> Generator[Json, None, None]:
        """Every hit once, without its document.

        A page that was lost cannot be asked for again, as the server has gone on to the next. The scroll
        then starts anew, and passes over the hits that it has given.
        """
        given: set[str] = set()
        for pause in (*connection.PAUSES, None):
            first = self.search({"size": _PAGE, "_source": False} | body, scroll=_KEEP_SCROLL)
            try:
                with closing(self._hits_from(first)) as hits:
                    for hit in hits:
                        if (name := _identity(hit)) not in given:
                            given.add(name)
                            yield hit
                return
            except EngineError as error:
                forgotten = isinstance(error, StatusError) and error.status == 404  # as by a restart
                if pause is None or not (forgotten or is_passing(error)):
                    raise
                time.sleep(pause)

    def _hits_from(self, page: Json) -> Generator[Json, None, None]:
        left = page["hits"]["total"]["value"]
        try:
            while hits := page["hits"]["hits"]:
                yield from hits
                left -= len(hits)
                following = {"scroll": _KEEP_SCROLL, "scroll_id": page["_scroll_id"]}
                page = self.whole(self._request("POST", "/_search/scroll", following, is_busy))
        finally:
            with suppress(EngineError):
                self._request("DELETE", "/_search/scroll", {"scroll_id": page["_scroll_id"]}, None)
        if left > 0:  # A shard had gone on before the server turned a request away.
            raise EngineError(f"the server left out {left} documents in reading {self._index}; try again")

    def get(self, hits: list[Json]) -> list[Json]:
        """The stored form of each; `found` is false where there is none."""
        wanted = [
            {"_id": hit["_id"], "_source": WITHOUT_TERMS}
            | ({"routing": hit["_routing"]} if "_routing" in hit else {})
            for hit in hits
        ]

        def ask(some: list[Json]) -> list[Json]:
            return list(self._post("_mget", {"docs": some}, preference=self._preference)["docs"])

        return self._gathered(wanted, ask, self._successful)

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
