"""The words and the output files that a command's arguments name."""

import os
import sys
from collections.abc import Iterable
from pathlib import Path

from analyzer.errors import UsageError
from analyzer.files.cache import write_whole
from analyzer.files.encodings import decode, has_undecodable


def argument_text(text: str) -> str:
    """Bytes that the locale could not decode are read as a file's would be."""
    if has_undecodable(text):
        text = "".join(decode([os.fsencode(text)]))
    if has_undecodable(text):
        raise UsageError(
            "the words are not valid UTF-8 or Windows-1251; set your terminal or script to UTF-8"
        )
    return text


def refuse_overwriting(inputs: Iterable[str], *outputs: Path | None) -> None:
    """Raises `UsageError` if an output is also an input, or another output."""
    taken = {Path(name).resolve() for name in inputs}
    for path in filter(None, outputs):
        if path.resolve() in taken:
            raise UsageError(f"{path} is already an input or an output: choose another name")
        taken.add(path.resolve())


def write_output(path: Path | None, text: str) -> None:
    """Writes UTF-8 to a file, whole or not at all, or without one to standard output."""
    if path:
        write_whole(path, text.encode())
    else:
        sys.stdout.buffer.write(text.encode())
