"""The one place where users' text files are opened and decoded."""

from collections.abc import Iterator
from contextlib import contextmanager
from io import BufferedIOBase
from itertools import chain
from os import PathLike

from analyzer.errors import InputError

StrPath = str | PathLike[str]

_BLOCK = 1 << 16


def _blocks(stream: BufferedIOBase) -> Iterator[bytes]:
    """Whole lines, as soon as they arrive, without the last line end."""
    waiting: list[bytes] = []
    while block := stream.read1(_BLOCK):
        lines, found, rest = block.rpartition(b"\n")
        if found:
            yield b"".join((*waiting, lines))
            waiting.clear()
        waiting.append(rest)
    if last := b"".join(waiting):
        yield last


def line_batches(stream: BufferedIOBase, source: StrPath) -> Iterator[list[str]]:
    """Lines without their line ends, in batches that never wait for more input."""
    before = 0
    for block in _blocks(stream):
        try:
            text = block.decode("utf-8" if before else "utf-8-sig")
        except UnicodeDecodeError as error:
            line = before + block.count(b"\n", 0, error.start) + 1
            raise InputError(source, line, "not valid UTF-8; save the file as UTF-8") from error
        lines = [line.rstrip("\r") for line in text.split("\n")]
        before += len(lines)
        yield lines


@contextmanager
def open_bytes(path: StrPath) -> Iterator[BufferedIOBase]:
    try:
        stream = open(path, "rb")  # noqa: SIM115
    except OSError as error:
        raise InputError(path, None, f"cannot be read: {error.strerror}") from error
    with stream:
        yield stream


def read_lines(path: StrPath) -> Iterator[tuple[int, str]]:
    """Numbered lines without their line ends."""
    with open_bytes(path) as stream:
        yield from enumerate(chain.from_iterable(line_batches(stream, path)), 1)
