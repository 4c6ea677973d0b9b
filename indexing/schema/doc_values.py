"""What an index of format 3 holds of each column, so that the engine can filter, count and sort by it."""

import base64
import hashlib
import json
import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from indexing.documents import sort_keys, values
from indexing.documents.document import TEXT_FIELDS, Document
from indexing.documents.values import Scalar
from indexing.schema.abbreviations import Abbreviation, abbreviations_in

MARK_LENGTH = 8  # A server takes a pattern of 1,000 characters, which must name 100 marks.

_LONGEST_NAME = 2000  # characters. Engines refuse immense terms.
_CACHED_VALUES = 10_000
_LONGEST_CACHED = 40
_CAPITALS, _FIRST_PLACE = "^", ord("!")  # A character for each place follows.
_CAPITAL = re.compile("[A-ZЀ-ЯӨҮ]")
_as_json = json.JSONEncoder(ensure_ascii=False).encode


class Path(NamedTuple):
    """One list of terms in each document. Whatever its column is called, every engine takes its `name`."""

    name: str
    column: str = ""
    is_filtered: bool = True  # Otherwise it is only counted, and needs no inverted index.


def _digest(text: str, size: int) -> bytes:
    return hashlib.blake2b(text.encode(errors="replace"), digest_size=size).digest()


def _path(kind: str, column: str = "") -> Path:
    return Path(_digest(f"{kind} {column}", 6).hex(), column)


ORDER = _path("order")  # the sort key of the id
LENGTH, SHORT = _path("length"), "short"  # A document without passages of its own has this term.
NAMES = _path("names")  # of the document's columns, even blank ones
WITH_DATES = _path("dated")  # of those that have a date
WITH_LONG_TEXT = _path("long")  # of those that have a text that is not counted
ABBREVIATIONS = _path("abbreviations")  # that the text fields define, or that names in them may have
LONG_FORMS = _path("long forms")._replace(is_filtered=False)  # each of those, = or ~, and what it stands for
DocValues = dict[Path, list[str]]


def keys(column: str) -> Path:
    """The sort keys of a column's values."""
    return _path("keys", column)


def spellings(column: str) -> Path:
    """How those values are written: a mark of the key, and then what the key does not tell."""
    return _path("spellings", column)._replace(is_filtered=False)


def as_written(column: str) -> Path:
    """The key of 06/05/2019 as a text, where its column has settled which date it is."""
    return _path("written", column)


def name_term(column: str) -> str:
    """It begins with a letter, or tantivy might take it for a number or a date."""
    return f"n{column[:_LONGEST_NAME]}"


def name_in(term: str) -> str:
    return term[1:]


def mark_of(key: str) -> str:
    """What the terms of a key's spellings begin with."""
    return base64.urlsafe_b64encode(_digest(key, 6)).decode()


def _capitalised(text: str, places: Iterable[int]) -> str:
    letters = list(text)
    for place in places:
        letters[place] = letters[place].upper()
    return "".join(letters)


def _spelling(key: str, item: Scalar) -> str:
    """Most texts differ from their key only in the places of capitals, so a title is not indexed twice."""
    is_whole_in_key = (
        isinstance(item, str) and key[0] == sort_keys.TEXTS and len(item) <= sort_keys.SORTED_LETTERS
    )
    if is_whole_in_key and len(small := values.folded(item)) == len(text := str(item)):
        places = [found.start() for found in _CAPITAL.finditer(text)]
        if _capitalised(small, places) == text:
            return _CAPITALS + "".join([chr(_FIRST_PLACE + place) for place in places])
    return _as_json(item)


def spelt(key: str, spelling: str) -> Scalar:
    """The value as it was written, given its key and a term of `spellings`."""
    rest = spelling.removeprefix(mark_of(key))
    if rest.startswith(_CAPITALS):
        return _capitalised(sort_keys.text_of(key), (ord(place) - _FIRST_PLACE for place in rest[1:]))
    value: Scalar = json.loads(rest)
    return value


def _terms(item: Scalar) -> tuple[str, str | None]:
    """A value's key and its spelling. One that is not counted needs no spelling."""
    key = sort_keys.key_of(item)
    if key.endswith(sort_keys.LONG):
        return key, None
    is_padded = isinstance(item, str) and len(item) > sort_keys.LONGEST_COUNTED
    return key, mark_of(key) + _spelling(key, " ".join(str(item).split()) if is_padded else item)


def abbreviation_in(term: str) -> Abbreviation:
    """Given a term of `LONG_FORMS`."""
    short, sign, long = re.split("([=~])", term, maxsplit=1)
    return Abbreviation(short, long, sign == "=")


def _abbreviations(document: Document) -> DocValues:
    texts = (document.source.get(field) for field in TEXT_FIELDS)
    found = [one for text in texts if isinstance(text, str) for one in abbreviations_in(text)]
    long_forms = [f"{short}{'=' if is_defined else '~'}{long}" for short, long, is_defined in found]
    return {ABBREVIATIONS: [one.short for one in found], LONG_FORMS: long_forms} if found else {}


class DocValueMaker:
    """It remembers the terms of short values, which documents tend to share."""

    def __init__(self, *, abbreviations: bool = False) -> None:
        self._abbreviations = abbreviations
        self._short_terms = lru_cache(_CACHED_VALUES, typed=True)(_terms)
        self._paths = lru_cache(_CACHED_VALUES)(lambda column: (keys(column), spellings(column)))

    def __call__(
        self, document: Document, columns: Iterable[str] | None = None, *, is_short: bool = False
    ) -> DocValues:
        """With `columns`, of those alone. A document `is_short` if the index has no passages of it."""
        found = {ORDER: [sort_keys.of_id(document.id)], NAMES: list(map(name_term, document.source))}
        for column in document.source if columns is None else columns:
            key_path, spelling_path = self._paths(column)
            for item in values.items(document.value(column)):
                is_long = isinstance(item, str) and len(item) > _LONGEST_CACHED
                key, spelling = _terms(item) if is_long else self._short_terms(item)
                found.setdefault(key_path, []).append(key)
                if spelling:
                    found.setdefault(spelling_path, []).append(spelling)
                if not spelling or key[0] == sort_keys.DATES:
                    found.setdefault(WITH_DATES if spelling else WITH_LONG_TEXT, []).append(name_term(column))
            if column in document.notes.dates:
                found[as_written(column)] = [sort_keys.key_of(document.source[column])]
        if is_short:
            found[LENGTH] = [SHORT]
        if self._abbreviations:
            found |= _abbreviations(document)
        return {path: list(dict.fromkeys(terms)) if terms[1:] else terms for path, terms in found.items()}
