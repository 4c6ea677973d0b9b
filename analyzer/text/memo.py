"""A bounded cache that is read at the speed of a dict, and needs no lock."""

from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

T = TypeVar("T")

_LONGEST_KEY = 64


class Memo(dict[str, T]):
    def __init__(self, compute: Callable[[str], T], size: int) -> None:
        self._compute, self._size = compute, size

    def __missing__(self, key: str) -> T:
        value = self._compute(key)
        if len(key) <= _LONGEST_KEY:
            if len(self) >= self._size:
                # The newest third goes: frequent words come early in any text.
                with suppress(KeyError):  # Other threads may be doing the same.
                    while len(self) > self._size * 2 // 3:
                        self.popitem()
            self[key] = value
        return value
