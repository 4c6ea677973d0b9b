"""Tells a file's format from its content, and reads its records."""

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain
from pathlib import Path

from analyzer import limits
from analyzer.encodings import decode, has_undecodable
from analyzer.errors import InputError
from analyzer.textfile import UNDECODABLE, StrPath, read_blocks, source_name, split_lines
from indexing.readers import columns, delimited, jsonfile, trec, workbook
from indexing.readers.delimited import Line, Recogniser, Table
from indexing.readers.records import Item, Reading, Record

_UNSUPPORTED = {
    b"\xd0\xcf\x11\xe0": "an old or encrypted Office file",
    b"%PDF": "a PDF",
    b"BZh9": "bzip2",
    b"\xfd7zX": "xz",
}
_TREC = re.compile(r"^\s*<DOC[\s>]", re.IGNORECASE | re.MULTILINE)
_ONE_OBJECT_A_LINE = re.compile(r"\{[^\n]*\}\s*[\r\n]\s*\S")
_TEXT_FILES = (".txt", ".md", ".text", ".trec", ".sgml")
_NOT_DOCUMENTS = ("topics", "queries", "qrels", "lemmas")
_LONGEST_TITLE = 200


def extension(path: StrPath) -> str:
    return Path(str(path).lower().removesuffix(".gz")).suffix


def find_file(folder: Path, *stems: str) -> Path | None:
    """The file with one of these names, whatever its extension."""
    found = sorted(p for p in folder.iterdir() if p.is_file() and p.name.lower().split(".")[0] in stems)
    found = [
        p for p in found if extension(p) in (".jsonl", ".json", ".csv", ".tsv", ".xlsx", *_TEXT_FILES, "")
    ]
    if len(found) > 1:
        raise InputError(
            folder, None, f"has both {found[0].name} and {found[1].name}; keep one, or name the file"
        )
    return found[0] if found else None


class OpenFile:
    """A file that is read once, so that it may be a pipe."""

    def __init__(self, path: StrPath, reading: Reading) -> None:
        self.source, self._reading = source_name(path), reading
        blocks = read_blocks(path)
        first = next(blocks, b"")
        if kind := _UNSUPPORTED.get(first[:4]):
            raise InputError(self.source, None, f"is {kind}; save it as xlsx, CSV or JSON Lines")
        self._blocks = chain([first], blocks)
        self.is_workbook = first.startswith(workbook.SIGNATURE)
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


def _table_records(file: OpenFile, reading: Reading) -> Iterator[Item]:
    with file.table(lambda cells: columns.recognised(cells, reading.columns)) as (header, rows):
        if header is None:
            if isinstance(first := next(rows, None), InputError):
                raise first
            if first:
                seen = ", ".join(first.cells)[:200]
                cause = f"no known column, such as title or гарчиг, in '{seen}'; use --column text=NAME"
                raise InputError(file.source, first.line, UNDECODABLE if has_undecodable(seen) else cause)
            return
        names = [name or f"column {number}" for number, name in enumerate(header.cells, 1)]
        try:
            if twice := [name for name, count in Counter(names).items() if count > 1]:
                raise ValueError(f"two columns are named '{twice[0]}'")
            fields = columns.match(names, reading.columns, table=True)
        except ValueError as error:
            raise InputError(file.source, header.line, str(error)) from error
        place, numbered = Path(file.source).resolve(), "id" not in fields.values()
        if numbered:
            reading.notify(
                f"{file.source} has no id column, so ids are its name and the row; or use --column id=NAME"
            )
        for row in rows:
            if isinstance(row, InputError):
                yield row
            elif any(row.cells[len(names) :]) and not file.is_workbook:
                cause = f"has {len(row.cells)} cells, and the header {len(names)}; are quotes missing?"
                yield InputError(file.source, row.line, cause)
            elif row.cells != header.cells:  # Joined files repeat their header.
                value = dict(zip(names, chain(row.cells, [""] * len(names)), strict=False))
                value |= {
                    f"column {n}": cell for n, cell in enumerate(row.cells, 1) if cell and n > len(names)
                }
                made = (
                    {reading.columns.get("id", "id"): f"{place.parent.name}/{place.name}:{row.line}"}
                    if numbered
                    else {}
                )
                yield Record(file.source, row.line, made | value, cells=True)


def _file_records(path: StrPath, reading: Reading) -> Iterator[Item]:
    file, kind = OpenFile(path, reading), extension(path)
    if file.is_workbook or kind in (".csv", ".tsv"):
        return _table_records(file, reading)
    if (
        kind in (".jsonl", ".ndjson") and not re.match(r"\[\s*\{|\{\s*\n", file.start)
    ) or _ONE_OBJECT_A_LINE.match(file.start):
        return jsonfile.read_json_lines(file.lines(), file.source)
    if kind == ".json" or file.start.startswith(("{", "[")):
        return jsonfile.read_json(file.texts, file.source)
    if _TREC.search(file.start):
        return trec.read_tagged(file.lines(), file.source, "DOC")
    return _table_records(file, reading)


def _text_records(path: Path, name: str, reading: Reading) -> Iterator[Item]:
    """One document, whose first line is its title if it is short and more follows."""
    file = OpenFile(path, reading)
    if _TREC.match(file.start):
        yield from trec.read_tagged(file.lines(), file.source, "DOC")
        return
    lines, size = [], 0
    for _, line in file.lines():
        lines.append(line)
        if (size := size + len(line) + 1) > limits.DOCUMENT_BYTES:
            raise InputError(path, None, f"larger than the limit of {limits.DOCUMENT_BYTES:,} bytes")
    text = "\n".join(lines).strip()
    title, _, rest = text.partition("\n")
    titled = rest and len(title) <= _LONGEST_TITLE
    yield Record(
        str(path),
        None,
        {"id": name, "title": title.strip() if titled else "", "text": rest.strip() if titled else text},
    )


def _folder_records(folder: Path, reading: Reading) -> Iterator[Item]:
    for path in sorted(folder.rglob("*")):
        inside = path.relative_to(folder)
        hidden = (
            any(part.startswith(".") for part in inside.parts)
            or inside.parts[0].split(".")[0] in _NOT_DOCUMENTS
        )
        if hidden or not path.is_file():
            continue
        if extension(path) not in _TEXT_FILES:
            reading.notify(f"{path} is not a text file, and is left out")
            continue
        try:
            yield from _text_records(
                path, Path(str(inside).removesuffix(".gz")).with_suffix("").as_posix(), reading
            )
        except InputError as error:
            yield error


def records(path: StrPath, reading: Reading) -> Iterator[Item]:
    if not Path(path).is_dir():
        return _file_records(path, reading)
    file = find_file(Path(path), "documents", "corpus")  # our collections, and BEIR's
    if file and extension(file) not in _TEXT_FILES:
        return _file_records(file, reading)
    return _folder_records(Path(path), reading)
