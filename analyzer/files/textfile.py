"""The one place where users' files are opened, unpacked, decoded and cut into lines."""

import gzip
import sys
import zlib
from collections.abc import Iterable, Iterator
from contextlib import nullcontext
from io import BufferedReader
from itertools import chain
from os import PathLike
from typing import cast

from analyzer.errors import InputError
from analyzer.files import limits
from analyzer.files.encodings import decode, has_undecodable

StrPath = str | PathLike[str]

STANDARD_INPUT = "-"
UNDECODABLE = "not valid UTF-8, UTF-16 or Windows-1251; save the file as UTF-8"
WORKBOOK_SIGNATURE = b"PK\x03\x04"
_BLOCK = 1 << 16


def source_name(path: StrPath) -> str:
    return "standard input" if path == STANDARD_INPUT else str(path)


class _Counted:
    def __init__(self, stream: BufferedReader) -> None:
        self._stream, self.count = stream, 0

    def read(self, size: int = -1, /) -> bytes:
        block = self._stream.read(size)
        self.count += len(block)
        return block

    def seek(self, offset: int, /) -> int:
        return self._stream.seek(offset)


def _gunzipped(stream: BufferedReader, source: str) -> Iterator[bytes]:
    packed, unpacked = _Counted(stream), 0
    try:
        with gzip.GzipFile(fileobj=packed, mode="rb") as file:
            while block := file.read(_BLOCK):
                unpacked += len(block)
                if cause := limits.too_compressed(packed.count, unpacked, limits.DECOMPRESSED_BYTES):
                    raise InputError(source, None, cause)
                yield block
    except (EOFError, zlib.error, gzip.BadGzipFile) as error:
        raise InputError(source, None, f"damaged or cut-off gzip file: {error}") from error


def read_blocks(path: StrPath) -> Iterator[bytes]:
    """The bytes of a file or of standard input as soon as they arrive, unpacked if they are gzip."""
    try:
        piped = path == STANDARD_INPUT
        with nullcontext(cast(BufferedReader, sys.stdin.buffer)) if piped else open(path, "rb") as stream:
            if stream.peek(2).startswith(b"\x1f\x8b"):
                yield from _gunzipped(stream, source_name(path))
            else:
                yield from iter(lambda: stream.read1(_BLOCK), b"")
    except OSError as error:
        raise InputError(source_name(path), None, f"cannot be read: {error.strerror}") from error


def split_lines(texts: Iterable[str], source: str) -> Iterator[list[str]]:
    """Lines without their line ends, in batches that never wait for more input."""
    waiting: list[str] = []
    size, before, line_end = 0, 0, ""
    for text in texts:
        if not line_end and ("\n" in text or "\r" in text[:-1]):
            # Old Mac files end lines with CR, and may have LF inside a cell.
            line_end = "\r" if text.count("\r") - text.count("\r\n") > text.count("\n") else "\n"
        whole, found, rest = text.rpartition(line_end or "\n")
        if found:
            lines = [line.rstrip("\r") for line in "".join((*waiting, whole)).split(line_end)]
            waiting, size, before = [], 0, before + len(lines)
            yield lines
        waiting.append(rest)
        size += len(rest)
        if size > limits.LINE_CHARACTERS:
            raise InputError(
                source, before + 1, f"longer than the limit of {limits.LINE_CHARACTERS:,} characters"
            )
    if last := "".join(waiting):
        yield [last.rstrip("\r")]


def line_batches(path: StrPath, legacy: str = "cp1251", encoding: str | None = None) -> Iterator[list[str]]:
    """Stops at the first line that cannot be decoded."""
    before, source = 0, source_name(path)
    for lines in split_lines(decode(read_blocks(path), encoding, legacy), source):
        if not before and lines[0].startswith(WORKBOOK_SIGNATURE.decode()):
            raise InputError(source, None, "is a workbook or another zip file; save it as text or CSV")
        if has_undecodable("".join(lines)):
            good = next(number for number, line in enumerate(lines) if has_undecodable(line))
            cause = UNDECODABLE if legacy == "cp1251" else f"not valid UTF-8, UTF-16 or {legacy}"
            raise InputError(source, before + good + 1, f"not valid {encoding}" if encoding else cause)
        before += len(lines)
        yield lines


def read_lines(path: StrPath) -> Iterator[tuple[int, str]]:
    """Numbered lines without their line ends."""
    return enumerate(chain.from_iterable(line_batches(path)), 1)
