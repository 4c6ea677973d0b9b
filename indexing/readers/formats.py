"""Tells a file's format, and reads its records."""

import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from analyzer.errors import InputError
from analyzer.files.textfile import StrPath
from indexing.readers import columns, folders, jsonfile, trec
from indexing.readers.input_file import InputFile
from indexing.readers.prose import document, signatures
from indexing.readers.records import Item, ReadOptions
from indexing.readers.tabular import read_table_records

DOCUMENT_FILES = (
    ".jsonl",
    ".ndjson",
    ".json",
    ".csv",
    ".tsv",
    ".xlsx",
    ".xlsm",
    ".xls",
    ".xlsb",
    ".ods",
    ".trec",
)
RECORDS = "records"  # the kind of a file that holds any number of documents

_TREC = re.compile(r"^\s*<DOC[\s>]", re.IGNORECASE | re.MULTILINE)
_ONE_OBJECT_A_LINE = re.compile(r"\{[^\n]*\}\s*[\r\n]\s*[^\s,\]]")
_JSON = re.compile(r'\[\s*\{|\{\s*"')
_MARKDOWN = (".md", ".markdown")
_TEXT_FILES = (".txt", ".text", ".trec", ".sgml", *_MARKDOWN)
_NOT_DOCUMENTS = ("topics", "queries", "qrels", "lemmas")
_COLLECTIONS = ("documents", "corpus")  # ours, and BEIR's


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


def file_records(path: StrPath, options: ReadOptions) -> Iterator[Item]:
    file, kind = InputFile(path, options), extension(path)
    if file.is_workbook or kind in (".csv", ".tsv"):
        return read_table_records(file, options)
    if (
        kind in (".jsonl", ".ndjson") and not re.match(r"\[\s*\{|\{\s*\n", file.start)
    ) or _ONE_OBJECT_A_LINE.match(file.start):
        return jsonfile.read_json_lines(file.lines(), file.source)
    if kind == ".json" or file.start.startswith(("{", "[")):
        return jsonfile.read_json(file.texts, file.source)
    if _TREC.search(file.start):
        return trec.read_tagged(file.lines(), file.source, "DOC")
    return read_table_records(file, options)


def has_records(path: Path) -> bool:
    return extension(path) in DOCUMENT_FILES


def _is_table(path: Path, options: ReadOptions, *, named: bool = False) -> bool:
    """Excel saves its tab-separated "Unicode Text" as .txt. One known column is a header only on line 1."""
    recognise = partial(columns.recognised, chosen=options.columns)
    try:
        with InputFile(path, options).table(recognise) as (header, _):
            return header is not None and recognise(header.cells) > (not named or header.line > 1)
    except InputError:
        return False


def _start(path: Path, options: ReadOptions) -> str:
    try:
        return InputFile(path, options).start
    except InputError:
        return ""


def kind_of(path: Path, options: ReadOptions, *, named: bool) -> str | None:
    """RECORDS, or the kind of a file that is one document. In a folder, None for any other file."""
    suffix = extension(path)
    if has_records(path) and suffix != ".trec":
        return RECORDS
    kind = signatures.kind_of(path, suffix)
    if kind == signatures.WORKBOOK:
        return RECORDS if named or suffix in signatures.SUFFIXES else None
    if kind and not (kind in ("html", "mht") and suffix in _TEXT_FILES):
        return kind
    is_text, start = suffix in _TEXT_FILES, _start(path, options)
    if _TREC.match(start):
        return RECORDS
    if named and (
        not is_text or _JSON.match(start) or _TREC.search(start) or options.columns or options.header
    ):
        return RECORDS
    if suffix in _MARKDOWN:
        return "markdown"
    may_be_table = is_text and (named or path.name.lower().split(".")[0] in _COLLECTIONS)
    if may_be_table and _is_table(path, options, named=named):
        return RECORDS
    return document.TEXT if is_text else None


def serves_a_collection(path: Path, folder: Path, options: ReadOptions) -> bool:
    """Topics, qrels and lemmas are no documents, and the user is told so."""
    if extension(path) in signatures.SUFFIXES:
        return False
    beside = path.name.split(".")[0] in _NOT_DOCUMENTS and (
        path.parent == folder or files_named(path.parent, *_COLLECTIONS)
    )
    if serves := bool(beside or path.relative_to(folder).parts[0] == "qrels"):
        options.notify(f"{path} is named as part of a test collection, and is no document")
    return serves


def _folder_records(folder: Path, options: ReadOptions) -> Iterator[Item]:
    """An experiment's documents: text files, and TREC files of any name."""
    for path in folders.walk(folder, options.notify):
        try:
            if isinstance(path, InputError):
                yield path
            elif serves_a_collection(path, folder, options):
                continue
            elif _TREC.match(_start(path, options)):
                file = InputFile(path, options)
                yield from trec.read_tagged(file.lines(), file.source, "DOC")
            elif extension(path) in _TEXT_FILES:
                yield document.record(
                    path, path.relative_to(folder), document.TEXT, document.plain(path, options)
                )
            else:
                options.notify(f"{path} is not a text file, and is left out")
        except InputError as error:
            yield error


def records(path: StrPath, options: ReadOptions) -> Iterator[Item]:
    """Of a file, or of a test collection's folder."""
    if not Path(path).is_dir():
        return file_records(path, options)
    file = find_file(Path(path), *_COLLECTIONS)
    if file and (extension(file) not in _TEXT_FILES or _is_table(file, options)):
        return file_records(file, options)
    return _folder_records(Path(path), options)
