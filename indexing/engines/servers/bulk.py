"""Sends bulk requests: bounded in bytes, and patient with a busy or restarting server."""

import json
import time
from collections.abc import Iterable, Iterator
from typing import NamedTuple
from urllib.parse import quote

from analyzer.terminal.progress import track
from indexing.documents.document import Document
from indexing.engines.base import EngineError
from indexing.engines.parallel import analysed
from indexing.engines.servers import connection, doc_values
from indexing.engines.servers.connection import PASSING, Connection, StatusError, reason
from indexing.engines.servers.mappings import PASSAGES, TERMS, Json
from indexing.engines.servers.source import for_plugin, server_id, to_source
from indexing.schema.schema import DocumentTerms, Schema

MOST_BYTES = 4_000_000  # One larger document goes alone.


class Entry(NamedTuple):
    document: Document
    routing: str | None = None  # of a document that another program wrote


class Action(NamedTuple):
    id: str
    lines: bytes
    entry: Entry | None = None
    schema: Schema | None = None  # which made the terms


def _lines(*objects: Json) -> bytes:
    return "".join(json.dumps(item, ensure_ascii=False) + "\n" for item in objects).encode()


def deletion(name: str) -> Action:
    return Action(name, _lines({"delete": {"_id": server_id(name)}}))


def addition(entry: Entry, schema: Schema, terms: DocumentTerms | None = None) -> Action:
    """`terms` are the document's, if a worker has made them."""
    document = entry.document
    if terms is None:
        schema.columns.note(document)
        (terms,) = schema.terms_of([document])
    source = for_plugin(document, schema) if schema.by_plugin else to_source(document) | {TERMS: terms.fields}
    source |= doc_values.to_source(terms.doc_values)
    if terms.passages:
        source[PASSAGES] = [own | {"place": place.to_text()} for place, own in terms.passages]
    address = {"_id": server_id(document.id)} | ({"routing": entry.routing} if entry.routing else {})
    return Action(document.id, _lines({"index": address}, source), entry, schema)


def additions(entries: Iterable[Entry], schema: Schema) -> Iterator[Action]:
    if schema.by_plugin:
        return (addition(entry, schema) for entry in track(entries, "documents"))
    with_terms = analysed(((entry, entry.document) for entry in entries), schema)
    return (addition(entry, schema, terms) for entry, terms in with_terms)


def _batches(actions: Iterable[Action]) -> Iterator[list[Action]]:
    batch: list[Action] = []
    size = 0
    for item in actions:
        if batch and size + len(item.lines) > MOST_BYTES:
            yield batch
            batch, size = [], 0
        batch.append(item)
        size += len(item.lines)
    if batch:
        yield batch


class Bulk:
    """Writes through an alias, and never creates an index. Sending an action twice does no harm."""

    def __init__(self, server: Connection, alias: str) -> None:
        self._connection, self._alias = server, alias
        self.done = 0
        self.absent: list[str] = []
        self.rejected: list[str] = []

    def send(self, actions: Iterable[Action]) -> None:
        try:
            for batch in _batches(actions):
                self._deliver(batch)
        except EngineError as error:
            raise EngineError("\n".join((self._stopped(error), *self.rejected))) from error
        if self.rejected:
            summary = f"{self.done} documents arrived and {len(self.rejected)} were rejected:"
            raise EngineError("\n".join((summary, *self.rejected)))

    def _stopped(self, error: EngineError) -> str:
        return str(error)

    def _prepared(self, batch: list[Action]) -> list[Action]:
        """What to send for these actions just now."""
        return batch

    def _suits(self, item: Action, index: str) -> bool:
        """Whether it was right for the index that it reached. If not, it is prepared and sent again."""
        return True

    def _deliver(self, batch: list[Action]) -> None:
        """A request that the server finds too large, for good or for now, is sent in halves."""
        if not self._connection.patiently(lambda: self._attempt(batch)):
            self._deliver(batch[: len(batch) // 2])
            self._deliver(batch[len(batch) // 2 :])

    def _attempt(self, batch: list[Action]) -> bool:
        """Leaves in `batch` what is worth another try. False if the request should be smaller."""
        batch[:] = self._prepared(batch)
        path, lines = f"/{quote(self._alias)}/_bulk", b"".join(item.lines for item in batch)
        try:
            answer = self._connection.request(
                "POST", path, lines, retry=None, require_alias="true", timeout=connection.SHARD_WAIT
            )
        except StatusError as error:
            if error.status in (413, 429) and len(batch) > 1:
                time.sleep(connection.PAUSES[0])
                return False
            if error.status != 413:
                raise
            self.rejected.append(f"  id '{batch[0].id}': larger than the server accepts")
            return True
        again: dict[str, Action] = {}
        cause, stop = "", None
        for item, outcome in zip(batch, answer["items"], strict=True):
            (result,) = outcome.values()
            if "error" in result and (lasting := self._lasting(result)):
                stop = lasting
            elif result["status"] in PASSING or item.id in again or not self._suits(item, result["_index"]):
                # Of two with one id the later must win, so the earlier is not sent again after it.
                self.done += item.id in again
                again[item.id] = item
                cause = reason(result) if "error" in result else cause
            elif "error" in result:
                self.rejected.append(f"  id '{item.id}': {reason(result)}")
            elif result["status"] == 404:
                self.absent.append(item.id)
            else:
                self.done += 1
        if stop:
            raise stop
        batch[:] = again.values()
        if batch:
            raise StatusError(
                f"{self._connection.url} keeps turning documents away, first id '{batch[0].id}': {cause}", 429
            )
        return True

    def _lasting(self, result: Json) -> EngineError | None:
        """A failure that is no fault of the document, and that waiting will not mend."""
        error = str(result["error"])
        if connection.disk_is_full(error):
            return self._connection.full(result)
        if "FORBIDDEN/8/" in error:  # the write block that a rebuild sets
            return EngineError(
                "the index is being rebuilt; wait, or if that was interrupted, run `mnsearch reindex`"
            )
        if "index_not_found_exception" in error:
            return EngineError(f"{self._alias} was removed or replaced meanwhile")
        if "unavailable_shards_exception" in error:
            return EngineError(
                f"a shard of {self._alias} is offline: a node is down, or its disk is full; "
                "see GET /_cluster/allocation/explain"
            )
        if result["status"] == 403:
            return EngineError(f"{self._connection.url} answered 403: {reason(result)}")
        return None
