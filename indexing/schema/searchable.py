"""Which of a document's columns an index searches, and as what text."""

import os
import re
import unicodedata
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping

from analyzer.errors import UsageError
from indexing.documents import codes
from indexing.documents.column_names import KNOWN, plain_name
from indexing.documents.document import TEXT_FIELDS, Document
from indexing.documents.markup import without_markup
from indexing.documents.values import leaves

ALL = "all"
Choice = str | list[str] | None  # ALL, names, or None for the first release's four fields, as they stand

_NO_TEXT = ("id", "path")
_MOST_NAMED = 30
_LONGEST_NAME = 300  # of a file
_LETTER = re.compile(r"[^\W\d_]")
_FILE_NAME = re.compile(r"([^/\\]+?)\.(?=\d?[a-z])[a-z\d]{1,8}(?:\.gz)?$", re.IGNORECASE)
_TIME_OR_NUMBER = re.compile(r"\d{4}-\d\d-\d\dT[\d:.+-]+Z?|-?[\d.,]+[eE][+-]\d+")


def checked_choice(given: str | Iterable[str]) -> Choice:
    """One string may name several columns, parted by commas."""
    listed = isinstance(given, Iterable) and not isinstance(given, bytes | os.PathLike)
    names = given.split(",") if isinstance(given, str) else list(given) if listed else []
    if not all(isinstance(name, str) for name in names) or not any(map(plain_name, names)):
        raise UsageError(f"the columns to search are names, or {ALL}")
    plain = sorted(set(filter(None, map(plain_name, names))))
    return ALL if plain == [ALL] else plain


def _as_text(value: object) -> str:
    return value if isinstance(value, str) else "; ".join(map(str, leaves(value)))


def is_text(value: object) -> bool:
    return isinstance(value, str) and bool(_LETTER.search(value)) and not _TIME_OR_NUMBER.fullmatch(value)


def text_columns(source: Mapping[str, object]) -> list[str]:
    """The columns that hold words, beside the four text fields."""
    others = (name for name in source if name not in TEXT_FIELDS and name not in _NO_TEXT)
    text = source.get("text")  # It may be the copy of a column.
    return [name for name in others if source[name] != text and any(map(is_text, leaves(source[name])))]


def file_name(path: object) -> str:
    """Without its folders and its suffix. It is empty for what has no suffix, and so names no file."""
    found = _FILE_NAME.search(path[-_LONGEST_NAME:]) if isinstance(path, str) else None
    return unicodedata.normalize("NFC", found[1]) if found else ""  # macOS decomposes й and ё.


def named(names: Iterable[str], source: Mapping[str, object]) -> dict[str, str]:
    """Column → its name among `names`, which may be the one that it had in the user's file."""
    stored = {plain_name(column): column for column in source}
    columns = ((stored.get(plain := plain_name(name)) or KNOWN.get(plain), name) for name in names)
    return {column: name for column, name in columns if column and column in source}


def fields_of(source: Mapping[str, object], wanted: Iterable[str]) -> dict[str, object]:
    """The columns that are asked for: each of `wanted` is a name, names parted by commas, or ALL."""
    names = [name for one in wanted for name in ([one] if one in source else one.split(","))]
    chosen = source if ALL in names or "*" in names else {*names, *named(names, source)}
    return {column: value for column, value in source.items() if column in chosen}


class SearchableColumns:
    """It also notes what the documents on their way into an index have, for `remarks`."""

    def __init__(self, choice: Choice) -> None:
        self.choice = choice
        self._names = choice if isinstance(choice, list) else []
        self._found: set[str] = set()
        self._left_out: dict[str, None] = {}

    @property
    def fields(self) -> list[str]:
        """The text fields that are searched in every document."""
        return [field for field in TEXT_FIELDS if not self._names or field in self._names]

    def texts(self, document: Document, clean: Callable[[str], str] = without_markup) -> dict[str, str]:
        source = document.source
        if not self.choice:
            return {field: source[field] for field in TEXT_FIELDS if source.get(field)}
        others = named(self._names, source) if self._names else text_columns(source)
        columns = [field for field in TEXT_FIELDS if field in others or not self._names] + list(others)
        texts = {name: _as_text(source[name]) for name in columns if name in source}
        if (
            not self._names
            and (name := file_name(source.get("path") or document.notes.table))
            and name != document.title
        ):
            texts["path"] = name
        return {name: plain for name, text in texts.items() if (plain := clean(text))}

    def codes(self, document: Document) -> list[tuple[str, str]]:
        """Each code of the searched columns, as its column and its term. A file's path is none."""
        source = document.source
        columns = named(self._names, source) if self._names else source
        skipped = ("id", "path") if file_name(source.get("path")) else ()
        return list(codes.in_columns({name: source[name] for name in columns if name not in skipped}))

    def codes_as_text(self, document: Document, sought: Collection[str]) -> dict[str, str]:
        """The columns that have one of these codes."""
        found = self.codes(document) if sought else ()
        return {name: _as_text(document.source[name]) for name, code in found if code in sought}

    def note(self, document: Document) -> None:
        if self.choice == ALL:
            return
        source = document.source
        chosen = named(self._names, source)
        self._found.update(chosen.values())
        if len(self._left_out) < _MOST_NAMED:
            read = [None, "", *map(source.get, chosen)]
            unread = [field for field in TEXT_FIELDS if self._names and source.get(field) not in read]
            self._left_out |= {name: None for name in unread + text_columns(source) if name not in chosen}

    def remarks(self, index: str) -> Iterator[str]:
        left_out = ", ".join(self._left_out)
        if (self._found or left_out) and (unknown := [n for n in self._names if n not in self._found]):
            yield f"{index} is set to search {', '.join(unknown)}, but these documents have no such column."
        if left_out:
            yield (
                f"{index} searches only {', '.join(self._names or TEXT_FIELDS)}; stored but not searched: "
                f"{left_out}. `mnsearch reindex --search-columns {ALL}` searches every text column."
            )
