"""The errors that the product raises on purpose. Command lines print them without a traceback."""

from collections.abc import Iterator
from contextlib import contextmanager
from os import PathLike


class MnsearchError(Exception):
    """Something that the user can put right; the message says what."""


class UsageError(MnsearchError, ValueError):
    """An unknown variant, or options that do not go together."""


class UnavailableError(MnsearchError):
    """Something optional is missing: a package, a dictionary or a gold table."""


class InputError(MnsearchError, ValueError):
    """Bad content in a file, with its place: `source`, `line` (None for the whole file) and `cause`."""

    def __init__(self, source: str | PathLike[str], line: int | None, cause: str) -> None:
        super().__init__(source, line, cause)
        self.source, self.line, self.cause = str(source), line, cause

    def __str__(self) -> str:
        place = self.source if self.line is None else f"{self.source}, line {self.line}"
        return f"{place}: {self.cause}"


@contextmanager
def packages_named() -> Iterator[None]:
    """After `pip install --no-deps`, the lemmatizer works and the rest says what to install."""
    try:
        yield
    except ModuleNotFoundError as error:
        raise UnavailableError(
            f"this needs the package '{(error.name or '').partition('.')[0]}', which the full install has: "
            "run `pip install .` in a clone of mongolian-search, without --no-deps"
        ) from error
