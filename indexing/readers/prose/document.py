"""Reads a file that is one document."""

import os
from pathlib import Path, PurePath

from analyzer.errors import InputError, UnavailableError
from analyzer.files import limits
from analyzer.files.textfile import read_blocks
from indexing.readers.input_file import InputFile
from indexing.readers.prose.extracted import Extracted, titled
from indexing.readers.prose.extractor import Extractor
from indexing.readers.prose.spacing import unspaced
from indexing.readers.records import ReadOptions, Record
from indexing.readers.sandbox import UnreadableError

TEXT = "text"


def shown_name(path: PurePath) -> str:
    """A name that is not UTF-8 can be stored too."""
    return os.fsencode(path.as_posix()).decode(errors="backslashreplace")


def _too_large(path: Path, most: int) -> InputError:
    return InputError(path, None, f"larger than the limit of {most:,} bytes")


def plain(path: Path, options: ReadOptions) -> Extracted:
    lines, size = [], 0
    for _, line in InputFile(path, options).lines():
        lines.append(line)
        if (size := size + len(line) + 1) > limits.DOCUMENT_BYTES:
            raise _too_large(path, limits.DOCUMENT_BYTES)
    return titled(unspaced("\n".join(lines)))


def _content(path: Path, most: int) -> bytes:
    if path.is_file() and path.stat().st_size > most:
        raise _too_large(path, most)
    data = bytearray()
    for block in read_blocks(path):
        data += block
        if len(data) > most:
            raise _too_large(path, most)
    return bytes(data)


def extracted(path: Path, kind: str, options: ReadOptions, extractor: Extractor) -> Extracted:
    if kind == TEXT:
        return plain(path, options)
    try:
        found = extractor.extract(kind, _content(path, limits.FILE_BYTES[kind]), options.encoding)
    except UnreadableError as error:
        raise InputError(path, None, str(error)) from error
    except UnavailableError:
        if kind == "markdown":
            return plain(path, options)
        raise
    if found.remark or not found.text:
        options.notify(f"{path}: {found.remark or 'has no text'}")
    return found


def record(path: Path, inside: PurePath, kind: str, found: Extracted) -> Record:
    """Text and Markdown are named without their suffix, as the first release named them."""
    if kind in (TEXT, "markdown"):
        inside = PurePath(str(inside).removesuffix(".gz")).with_suffix("")
    value = {"id": shown_name(inside), "title": found.title, "text": found.text}
    return Record(str(path), None, value, weak_id=True)
