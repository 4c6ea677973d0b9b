"""The index as requests see it: opened once it is there, and safe to use from any thread."""

import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from analyzer.errors import MnsearchError
from indexing.engines.servers.connection import UnreachableError
from indexing.index import Index
from mnsearch.web.problems import Problem

T = TypeVar("T")


class Backend:
    """`notify` gets the cause of a failure, which visitors are not told."""

    def __init__(self, open_index: Callable[[], Index], notify: Callable[[str], None]) -> None:
        self._open, self._notify = open_index, notify
        self._index: Index | None = None
        self._lock = threading.Lock()
        self._thread = ThreadPoolExecutor(1, "index")
        self._last_cause = ""

    def _run(self, work: Callable[[Index], T]) -> T:
        if self._index is None:
            opened = self._open()  # It may wait for a server, so no lock is held.
            with self._lock:
                self._index = self._index or opened
            if self._index is not opened:
                opened.engine.close()
        if self._index.engine.shared:
            return work(self._index)
        # One thread: two must not rebuild an outdated index at once, and a JVM keeps each one that calls it.
        return self._thread.submit(work, self._index).result()

    def check(self) -> None:
        """Raises the engine's own error unless a search works."""
        self._run(lambda index: index.search("хайлт", 1))

    def use(self, work: Callable[[Index], T]) -> T:
        """Raises only `Problem`."""
        try:
            result = self._run(work)
        except Problem:
            raise
        except Exception as error:
            self.report(error)
            raise Problem(self._diagnosis(error)) from error
        self._last_cause = ""
        return result

    def report(self, error: Exception) -> None:
        """Once for each outage, however often a health check meets it."""
        cause = str(error) if isinstance(error, MnsearchError) else f"{type(error).__name__}: {error}"
        if cause != self._last_cause:
            self._last_cause = cause
            self._notify(cause)

    def _diagnosis(self, error: Exception) -> str:
        if isinstance(error, UnreachableError):
            return "engine_unreachable"
        try:
            missing = self._index is not None and self._index.engine.manifest() is None
        except Exception:
            missing = False
        return "no_index" if missing else "engine_failed"

    def close(self) -> None:
        self._thread.shutdown(cancel_futures=True)
        if self._index:
            self._index.engine.close()
