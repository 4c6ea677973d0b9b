"""The one place where users' text files are opened and decoded."""

from collections.abc import Iterable, Iterator
from os import PathLike

from analyzer.errors import InputError

StrPath = str | PathLike[str]


def decode_lines(stream: Iterable[bytes], source: StrPath) -> Iterator[tuple[int, str]]:
    """Numbered lines without their line ends."""
    for number, raw in enumerate(stream, 1):
        try:
            yield number, raw.decode("utf-8-sig" if number == 1 else "utf-8").rstrip("\r\n")
        except UnicodeDecodeError as error:
            raise InputError(source, number, "not valid UTF-8; save the file as UTF-8") from error


def read_lines(path: StrPath) -> Iterator[tuple[int, str]]:
    try:
        with open(path, "rb") as stream:
            yield from decode_lines(stream, path)
    except OSError as error:
        raise InputError(path, None, f"cannot be read: {error.strerror}") from error
