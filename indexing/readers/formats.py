"""Tells a file's format from its content, and reads its records."""

import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from analyzer.errors import InputError
from analyzer.files import limits
from analyzer.files.textfile import StrPath
from indexing.readers import columns, jsonfile, trec
from indexing.readers.opened import OpenFile
from indexing.readers.records import Item, Reading, Record
from indexing.readers.tables import read_table_records

DOCUMENT_FILES = (".jsonl", ".ndjson", ".json", ".csv", ".tsv", ".xlsx", ".trec")

_TREC = re.compile(r"^\s*<DOC[\s>]", re.IGNORECASE | re.MULTILINE)
_ONE_OBJECT_A_LINE = re.compile(r"\{[^\n]*\}\s*[\r\n]\s*[^\s,\]]")
_TEXT_FILES = (".txt", ".md", ".text", ".trec", ".sgml")
_NOT_DOCUMENTS = ("topics", "queries", "qrels", "lemmas")
_LONGEST_TITLE = 200


def extension(path: StrPath) -> str:
    return Path(str(path).lower().removesuffix(".gz")).suffix


def files_named(folder: Path, *stems: str) -> list[Path]:
    """With any extension that we read."""
    found = (p for p in folder.glob("*") if p.name.lower().split(".")[0] in stems and p.is_file())
    return sorted(p for p in found if extension(p) in (*DOCUMENT_FILES, *_TEXT_FILES, ""))


def find_file(folder: Path, *stems: str) -> Path | None:
    """The one file with any of these names."""
    found = files_named(folder, *stems)
    if len(found) > 1:
        raise InputError(
            folder, None, f"has both {found[0].name} and {found[1].name}; keep one, or name the file"
        )
    return found[0] if found else None


def _file_records(path: StrPath, reading: Reading) -> Iterator[Item]:
    file, kind = OpenFile(path, reading), extension(path)
    if file.is_workbook or kind in (".csv", ".tsv"):
        return read_table_records(file, reading)
    if (
        kind in (".jsonl", ".ndjson") and not re.match(r"\[\s*\{|\{\s*\n", file.start)
    ) or _ONE_OBJECT_A_LINE.match(file.start):
        return jsonfile.read_json_lines(file.lines(), file.source)
    if kind == ".json" or file.start.startswith(("{", "[")):
        return jsonfile.read_json(file.texts, file.source)
    if _TREC.search(file.start):
        return trec.read_tagged(file.lines(), file.source, "DOC")
    return read_table_records(file, reading)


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
        weak_id=True,
    )


def _is_trec(path: Path, reading: Reading) -> bool:
    try:
        return _TREC.match(OpenFile(path, reading).start) is not None
    except InputError:
        return False


def _folder_records(folder: Path, reading: Reading) -> Iterator[Item]:
    for path in sorted(folder.rglob("*")):
        inside = path.relative_to(folder)
        if any(part.startswith(".") for part in inside.parts):
            continue
        if not path.is_file():
            if path.is_symlink():
                reading.notify(f"{path} is a link to a folder or to nothing, and is left out")
        elif inside.parts[0] == "qrels" or str(inside).split(".")[0] in _NOT_DOCUMENTS:
            reading.notify(f"{path} is named as part of a test collection, and is no document")
        elif extension(path) not in _TEXT_FILES and not _is_trec(path, reading):
            reading.notify(f"{path} is not a text file, and is left out")
        else:
            name = Path(str(inside).removesuffix(".gz")).with_suffix("").as_posix()
            try:
                yield from _text_records(path, name, reading)
            except InputError as error:
                yield error


def _is_table(path: Path, reading: Reading) -> bool:
    """Excel saves its tab-separated "Unicode Text" as .txt."""
    recognise = partial(columns.recognised, chosen=reading.columns)
    with OpenFile(path, reading).table(recognise) as (header, _):
        return header is not None and recognise(header.cells) > 1


def records(path: StrPath, reading: Reading) -> Iterator[Item]:
    if not Path(path).is_dir():
        return _file_records(path, reading)
    file = find_file(Path(path), "documents", "corpus")  # our collections, and BEIR's
    if file and (extension(file) not in _TEXT_FILES or _is_table(file, reading)):
        return _file_records(file, reading)
    return _folder_records(Path(path), reading)
