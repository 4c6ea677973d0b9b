"""Long loops pass through `track`. A command line can make that show a progress bar."""

from collections.abc import Callable, Iterable
from typing import Any, TypeVar

T = TypeVar("T")

display: Callable[[Iterable[Any], str], Iterable[Any]] | None = None


def track(items: Iterable[T], unit: str) -> Iterable[T]:
    return display(items, unit) if display else items
