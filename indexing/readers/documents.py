"""Makes checked documents of the records of any format."""

import os
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import closing
from dataclasses import replace
from functools import lru_cache, partial
from os import PathLike
from typing import Any

from analyzer.errors import InputError
from analyzer.files import limits
from analyzer.files.textfile import UNDECODABLE, StrPath, source_name
from indexing.documents.document import TEXT_FIELDS, Document, Notes, split_keywords
from indexing.readers import columns, formats, objects
from indexing.readers.dates import DateOrders, Placed
from indexing.readers.duplicate_ids import DuplicateIds
from indexing.readers.generated_ids import made_ids
from indexing.readers.mojibake import Repairs
from indexing.readers.records import Item, ReadOptions, Record
from indexing.schema.searchable import is_text, text_columns

_MOST_TOLD = 50  # columns; JSON may bring new ones with every document
_VAGUE_IDS = ("дугаар", "код", "code")
_CYRILLIC = re.compile("[а-яА-Я]").search  # A name such as export.csv says nothing of its rows.
_UNNAMED_SHEET = re.compile(r"(лист|хуудас|хүснэгт) ?\d*", re.IGNORECASE).fullmatch
_ROUNDED = re.compile(r"\d([.,]\d+)?[eE]\+\d\d")


def _id(value: object, *, cell: bool) -> str:
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e15:
        value = int(value)
    if isinstance(value, bool) or not isinstance(value, str | int) or not (name := str(value).strip()):
        raise ValueError(
            "'id' is missing, or is not a string or a whole number; --column id=NAME takes another"
        )
    if cell and _ROUNDED.fullmatch(name):
        raise ValueError(f"a spreadsheet has rounded the id to {name}; format that column as text")
    return columns.plain_id(name) if cell else name


def _text(field: str, value: object) -> str | None:
    if isinstance(value, str | None):
        return value
    if isinstance(value, list) and all(isinstance(part, str) for part in value):
        return "\n".join(value)
    if isinstance(value, int | float) and not isinstance(value, bool):
        return str(value)
    raise ValueError(f"'{field}' must be a string")


def _keywords(value: object) -> list[str]:
    if isinstance(value, str | None):
        return split_keywords(value or "")
    if isinstance(value, list) and all(isinstance(word, str | int | float | None) for word in value):
        return [str(word) for word in value if word is not None]
    raise ValueError("'keywords' must be a list of strings, or one string")


def _source(value: dict[str, Any], fields: dict[str, str], *, cells: bool) -> dict[str, Any]:
    # A column that lost its name to another keeps its value under a new one.
    source = {
        fields.get(name) or (f"original {name}" if name in columns.FIELDS else name): v
        for name, v in value.items()
    }
    source["id"] = _id(source.get("id"), cell=cells)
    for field in TEXT_FIELDS:
        if field in source:
            source[field] = _text(field, source[field])
    return source


def _document(
    source: dict[str, Any], *, cells: bool, weak_id: bool, may_count: bool, notes: Notes
) -> Document:
    if "keywords" in source:
        source["keywords"] = _keywords(source["keywords"])
    document = Document(source, weak_id, may_count=may_count, notes=notes)
    try:
        size = len(document.stored)
    except UnicodeEncodeError as error:
        raise ValueError(f"has half of a surrogate pair, or is {UNDECODABLE}, or use --encoding") from error
    if size > limits.DOCUMENT_BYTES:
        raise ValueError(f"has {size:,} bytes; the limit for a document is {limits.DOCUMENT_BYTES:,}")
    if cells and not document.texts and not text_columns(source):
        raise ValueError("the row has no text")
    return document


def _notes(file: str, sheet: str) -> Notes:
    """The names by which a row is found too: its file's and its sheet's, as one file name."""
    name = file if _CYRILLIC(file) else ""
    if file and _CYRILLIC(sheet) and not _UNNAMED_SHEET(sheet):
        name = f"{sheet}, {name}" if name else f"{sheet}.xlsx"
    return Notes(table=name)


class _Converter:
    def __init__(self, source: str, options: ReadOptions, seen: DuplicateIds) -> None:
        name = os.fsencode(os.path.basename(source)).decode(errors="replace")
        self._notes = lru_cache(maxsize=1)(partial(_notes, name if options.for_index else ""))
        self._options, self._seen = options, seen
        self._match = lru_cache(maxsize=1000)(partial(columns.match, chosen=options.columns))
        self._may_count = lru_cache(maxsize=1000)(self._has_vague_id)
        self._told: set[str] = set()
        self._made_ids = lru_cache(maxsize=1)(made_ids)
        self._with_ids: str | None = None  # the last file that gave an id
        self._without_ids: Counter[str] = Counter()
        self._main: str | None = None
        self.repairs = Repairs(options.notify, options.cyrillic_only)

    def _has_vague_id(self, names: tuple[str, ...], *, table: bool) -> bool:
        fields = self._match(names, table=table)
        return any(field == "id" and columns.plain_name(name) in _VAGUE_IDS for name, field in fields.items())

    def _made_id(self, record: Record) -> dict[str, str]:
        """Only in a file that has given none: where others have one, its lack is a mistake."""
        source = record.source
        if source in (objects.SOURCE, self._with_ids) or "id" in self._options.columns:
            return {}
        if source not in self._without_ids:
            self._options.notify(
                f"{source} has no ids, so they are its name and a count; or use --column id=NAME"
            )
        self._without_ids[source] += 1
        return {"id": self._made_ids(source)(self._without_ids[source], record.value)}

    def _stand_in(self, record: Record, value: dict[str, Any], fields: dict[str, str]) -> dict[str, Any]:
        if not is_text(value.get(self._main or "")):
            main = (
                None if self._options.columns.keys() & set(TEXT_FIELDS) else columns.wordiest([value], fields)
            )
            if main is None:
                raise ValueError(
                    f"none of the text fields {', '.join(TEXT_FIELDS)} is among {', '.join(value)[:300]}; "
                    "name one with --column text=NAME"
                )
            if self._main is None:
                self._options.notify(f"{record.source}: {columns.stand_in(main)}")
            self._main = main
        return {"text": value[self._main or ""]}

    def _completed(self, record: Record, value: dict[str, Any]) -> dict[str, Any]:
        """With an id and a text field."""
        fields = self._match(tuple(value), table=record.cells)
        if not columns.has_text(fields):
            value = value | self._stand_in(record, value, fields)
        if "id" not in fields.values():
            return self._made_id(record) | value
        self._with_ids = record.source
        return value

    def __call__(self, record: Record) -> Document:
        if not isinstance(record.value, dict):
            raise ValueError("expected an object with an id and text fields")
        value = self._completed(record, record.value)
        names = tuple(value)
        fields = self._match(names, table=record.cells)
        if not self._told.issuperset(names) and len(self._told) < _MOST_TOLD:
            self._told.update(names)
            if record.cells or not set(names) <= set(columns.FIELDS):
                taken = columns.describe(names, fields, for_index=self._options.for_index)
                self._options.notify(f"{record.source}: {taken}")
        weak_id = record.weak_id or (record.cells and columns.numbers_rows(fields, self._options.columns))
        source = _source(value, fields, cells=record.cells)
        self.repairs.apply(source, record)
        may_count = "id" not in self._options.columns and self._may_count(names, table=record.cells)
        notes = self._notes(record.sheet)
        document = _document(source, cells=record.cells, weak_id=weak_id, may_count=may_count, notes=notes)
        self._seen.add(document.id, record.line)
        return document


def _converted(items: Iterable[Item], source: str, options: ReadOptions) -> Iterator[Document]:
    placed = _placed(items, source, options)
    return DateOrders(source, options.notify).settle(placed) if options.for_index else (d for _, d in placed)


def _placed(items: Iterable[Item], source: str, options: ReadOptions) -> Iterator[Placed]:
    with closing(DuplicateIds()) as seen:
        convert = _Converter(source, options, seen)
        for number, item in enumerate(items, 1):
            if isinstance(item, InputError):
                options.on_bad(item)
                continue
            try:
                document = convert(item)
            except ValueError as error:
                place = "" if item.line or item.source != source else f"document {number}: "
                options.on_bad(InputError(item.source, item.line, f"{place}{error}"))
            else:
                yield item.line, document
        convert.repairs.sum_up(source)


def read_documents(path: StrPath, options: ReadOptions | None = None) -> Iterator[Document]:
    """Streams the documents of a file or a folder. A bad one goes to `options.on_bad`."""
    options, source, found = options or ReadOptions(), source_name(path), False
    for document in _converted(formats.records(path, options), source, options):
        found = True
        yield document
    if not found:
        raise InputError(source, None, "has no documents")


def take_documents(given: object, options: ReadOptions) -> Iterator[Document]:
    """The same for a path, dictionaries or a DataFrame, on their way into an index."""
    options = replace(options, for_index=True)
    if isinstance(given, str | PathLike):
        return read_documents(given, options)
    return _converted(objects.records(given), objects.SOURCE, options)


def documents_of(items: Iterable[Item], source: str, options: ReadOptions) -> Iterator[Document]:
    """The same for records that are already being read. There may be none."""
    return _converted(items, source, options)
