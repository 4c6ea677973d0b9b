"""Sends bulk requests: bounded in bytes, and patient with a busy or restarting server."""

import json
import time
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple, TypeVar

from indexing.engines.base import EngineError
from indexing.engines.servers.connection import Connection, StatusError, UnreachableError, reason

T = TypeVar("T")

MOST_BYTES = 4_000_000  # One larger document goes alone.
PAUSES = (0.25, 0.5, 1, 2, 4, 8, 8, 8, 8, 8, 8, 8)  # seconds; long enough for a node to restart
_PASSING = (429, 502, 503, 504)


class Action(NamedTuple):
    id: str
    lines: bytes


def action(verb: str, name: str, source: dict[str, Any] | None = None) -> Action:
    objects = [{verb: {"_id": name}}, *([] if source is None else [source])]
    return Action(name, "".join(json.dumps(item, ensure_ascii=False) + "\n" for item in objects).encode())


def patiently(request: Callable[[], T]) -> T:
    for pause in PAUSES:
        try:
            return request()
        except (UnreachableError, StatusError) as error:
            if isinstance(error, StatusError) and error.status not in _PASSING:
                raise
            time.sleep(pause)
    return request()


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
    """Actions carry their ids, so sending one twice does no harm."""

    def __init__(self, connection: Connection, index: str) -> None:
        self._connection, self._path = connection, f"/{index}/_bulk"
        self.done = 0
        self.absent: list[str] = []
        self.rejected: list[str] = []

    def send(self, actions: Iterable[Action]) -> None:
        try:
            for batch in _batches(actions):
                self._deliver(batch)
        except EngineError as error:
            stopped = f"{error}. {self.done} documents arrived; to go on, run the same command again"
            raise EngineError("\n".join((stopped, *self.rejected))) from error
        if self.rejected:
            summary = f"{self.done} documents arrived and {len(self.rejected)} were rejected:"
            raise EngineError("\n".join((summary, *self.rejected)))

    def _deliver(self, batch: list[Action]) -> None:
        """A request that the server finds too large, for good or for now, is sent in halves."""
        if not patiently(lambda: self._attempt(batch)):
            self._deliver(batch[: len(batch) // 2])
            self._deliver(batch[len(batch) // 2 :])

    def _attempt(self, batch: list[Action]) -> bool:
        """Leaves in `batch` what is worth another try. False if the request should be smaller."""
        try:
            answer = self._connection.request("POST", self._path, b"".join(item.lines for item in batch))
        except StatusError as error:
            if error.status in (413, 429) and len(batch) > 1:
                time.sleep(PAUSES[0])
                return False
            if error.status != 413:
                raise
            self.rejected.append(f"  id '{batch[0].id}': larger than the server accepts")
            return True
        again, cause = [], ""
        for item, outcome in zip(batch, answer["items"], strict=True):
            (result,) = outcome.values()
            if result["status"] in _PASSING:
                again.append(item)
                cause = reason(result)
            elif "FORBIDDEN/8/" in str(result.get("error")):  # the write block that a rebuild sets
                raise EngineError(
                    "the index is being rebuilt; wait, or if that was interrupted, run `mnsearch reindex`"
                )
            elif "error" in result:
                self.rejected.append(f"  id '{item.id}': {reason(result)}")
            elif result["status"] == 404:
                self.absent.append(item.id)
            else:
                self.done += 1
        batch[:] = again
        if again:
            raise StatusError(
                f"{self._connection.url} keeps turning documents away, first id '{again[0].id}': {cause}", 429
            )
        return True
