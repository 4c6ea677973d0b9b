"""What the adapters have in common."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from mnsearch import Passage, UnavailableError


class MissingExtraError(UnavailableError, ImportError):
    """An import fails as any other would, and says what to install."""


@contextmanager
def needing(extra: str) -> Iterator[None]:
    try:
        yield
    except ModuleNotFoundError as error:
        raise MissingExtraError(
            f"this needs {error.name}: run `pip install '.[{extra}]'` in the clone"
        ) from error


def passage_id(passage: Passage) -> str:
    return f"{passage.id}#{passage.field}:{passage.start}-{passage.end}"


def metadata_of(passage: Passage) -> dict[str, Any]:
    """`id` is that of its document."""
    names = "id", "title", "heading", "page", "field", "start", "end", "score"
    return {name: getattr(passage, name) for name in names}
