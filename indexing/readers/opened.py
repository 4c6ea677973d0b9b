"""A user's file, opened far enough to tell its format."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain

from analyzer.errors import InputError
from analyzer.files.encodings import decode
from analyzer.files.textfile import WORKBOOK_SIGNATURE, StrPath, read_blocks, source_name, split_lines
from indexing.readers import delimited, workbook
from indexing.readers.delimited import Line, Recogniser, Table
from indexing.readers.records import Reading

_UNSUPPORTED = {
    b"\xd0\xcf\x11\xe0": "an old or encrypted Office file",
    b"%PDF": "a PDF",
    b"BZh9": "bzip2",
    b"\xfd7zX": "xz",
}


class OpenFile:
    """A file that is read once, so that it may be a pipe."""

    def __init__(self, path: StrPath, reading: Reading) -> None:
        self.source, self._reading = source_name(path), reading
        blocks = read_blocks(path)
        first = next(blocks, b"")
        if kind := _UNSUPPORTED.get(first[:4]):
            raise InputError(self.source, None, f"is {kind}; save it as xlsx, CSV or JSON Lines")
        self._blocks = chain([first], blocks)
        self.is_workbook = first.startswith(WORKBOOK_SIGNATURE)
        texts = iter([""]) if self.is_workbook else decode(self._blocks, reading.encoding)
        start = next(texts, "")
        self.start, self.texts = start.lstrip(), chain([start], texts)

    def lines(self) -> Iterator[Line]:
        return enumerate(chain.from_iterable(split_lines(self.texts, self.source)), 1)

    @contextmanager
    def table(self, recognise: Recogniser) -> Iterator[Table]:
        if self.is_workbook:
            with workbook.open_workbook(self._blocks, self.source, recognise, self._reading.sheet) as table:
                yield table
        else:
            yield delimited.read_delimited(self.lines(), self.source, recognise)
