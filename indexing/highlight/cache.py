"""What is slow to work out of a long text, kept for the next search that finds it."""

from collections.abc import Callable
from threading import Lock
from typing import TypeVar

from cachetools import LRUCache, cached

from indexing.documents.markup import without_markup
from indexing.highlight import fragments

T = TypeVar("T", str, bytes)

_CHARACTERS = 32_000_000  # in each cache
_LONG = 10_000


def _cached(function: Callable[[str], T]) -> Callable[[str], T]:
    return cached(LRUCache(_CHARACTERS, getsizeof=len), key=lambda text: text, lock=Lock())(function)


class TextCache:
    """Of one `Index`. Any number of threads may share it."""

    def __init__(self) -> None:
        self._outline, self._plain = _cached(fragments.outline), _cached(without_markup)

    def without_markup(self, text: str) -> str:
        return without_markup(text) if len(text) < _LONG else self._plain(text)

    def outline(self, text: str) -> bytes:
        return self._outline(text)
