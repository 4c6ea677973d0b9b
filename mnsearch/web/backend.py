"""The index as requests see it: opened once it is there, and failing only with a `Problem`."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from mnsearch import Index, MnsearchError, NoExactFormsError, NoIndexError, NoPassagesError, UnreachableError
from mnsearch.web.problems import Problem
from mnsearch.web.visibility import Visibility

_PROBLEMS = {UnreachableError: "engine_unreachable", NoIndexError: "no_index"}
TRIAL_QUERY = "хайлт"


class Backend:
    """`notify` gets the cause of a failure, which visitors are not told."""

    def __init__(
        self,
        open_index: Callable[[], Index],
        notify: Callable[[str], None],
        visibility: Visibility | None = None,
    ) -> None:
        self.visibility = visibility or Visibility()
        self._open, self._notify = open_index, notify
        self._index: Index | None = None
        self._lock = threading.Lock()
        self._last_cause = ""

    def _opened(self) -> Index:
        if self._index is None:
            opened = self._open()  # It may wait for a server, so no lock is held.
            with self._lock:
                if self._index is None:
                    self._index = opened
            if self._index is not opened:
                opened.close()
        return self._index

    def check(self) -> None:
        """Raises the engine's own error unless a search works."""
        self._opened().search(TRIAL_QUERY, 1)

    @contextmanager
    def index(self) -> Iterator[Index]:
        try:
            yield self._opened()
        except Problem:
            raise
        except NoExactFormsError as error:
            raise Problem("no_exact_forms") from error
        except NoPassagesError as error:
            raise Problem("no_passages") from error
        except Exception as error:
            self.report(error)
            codes = (code for kind, code in _PROBLEMS.items() if isinstance(error, kind))
            raise Problem(next(codes, "engine_failed")) from error
        self._last_cause = ""

    def report(self, error: Exception) -> None:
        """Once for each outage, however often a health check meets it."""
        cause = str(error) if isinstance(error, MnsearchError) else f"{type(error).__name__}: {error}"
        if cause != self._last_cause:
            self._last_cause = cause
            self._notify(cause)

    def close(self) -> None:
        if self._index is not None:
            self._index.close()
            self._index = None
