"""What an index answers, as plain data: it can be pickled, and `dataclasses.asdict` makes it fit for JSON."""

from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Piece:
    """A run of a document's text. It is not HTML: escape it."""

    text: str
    marked: bool


@dataclass(frozen=True)
class Highlights:
    """A hit's title and its best piece of text, with the matches marked."""

    title: list[Piece] = field(default_factory=list)
    snippet: list[Piece] = field(default_factory=list)


@dataclass(frozen=True)
class Passage:
    """A part of a document that may answer a question. Its `text` is `index.get(id)[field][start:end]`."""

    id: str
    field: str
    start: int
    end: int
    heading: str  # of its chapter and its article, or the like; empty if it is under none
    page: int | None  # on which it begins, in a text with pages
    score: float
    text: str
    title: str  # of its document
    highlights: list[Piece]  # the text without markup, with the matches marked
    partial: bool = False  # Neither it nor its heading has a word of the query whole.


@dataclass(frozen=True)
class Hit:
    """A document that a search found, as it is stored."""

    id: str
    score: float
    document: dict[str, Any]
    partial: bool  # It has parts of the query's words, and none of them whole.
    highlights: Highlights
    page: int | None = None  # of the snippet's first match, in a text with pages
    passages: list[Passage] = field(default_factory=list)  # the best of a long document

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__.update({"passages": []} | state)  # Earlier releases pickled none.


@dataclass(frozen=True)
class Word:
    """A word of a text, with its term and its offsets."""

    word: str
    lemma: str | None  # None for a stop word
    start: int
    end: int


@dataclass(frozen=True)
class Phrase:
    """Words in quotation marks, and the terms that must stand together."""

    text: str
    lemmas: list[str]


@dataclass(frozen=True)
class Count:
    """A value of a column, and how many matches have it."""

    value: str | int | float | bool  # as most documents write it
    count: int


@dataclass(frozen=True)
class Results:
    """One page of hits, and what the search tells of all of them."""

    total: int
    partial_total: int  # how many of them match only part of a word
    hits: list[Hit]
    words: list[Word]  # how the query was analysed
    phrases: list[Phrase]
    searched_for: str | None = None  # the query as it was read, where that is not as it was typed
    facets: dict[str, list[Count]] = field(default_factory=dict)  # by field, the commonest value first
    warning: str | None = None  # of damage to the query that could not be repaired
    also_searched: list[str] = field(default_factory=list)  # other spellings and synonyms of its words

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__.update({"facets": {}, "also_searched": []} | state)  # Earlier releases pickled none.


@dataclass(frozen=True)
class Added:
    """What one run of `Index.add` did."""

    documents: int
    unchanged: int  # files of a folder that were not read again
    removed: int  # documents, by `sync`


@dataclass(frozen=True)
class IndexInfo:
    """What an index holds, and how it was made."""

    name: str
    engine: str
    documents: int
    variant: str
    model_version: int
    fields: dict[str, float]  # the weight of each in the ranking
    analysis: str
    size: int | None  # bytes
    format: int
    fingerprint: str
    search_columns: list[str] | None = None  # None for every text column
    write_block: bool = False  # on a server: writes are refused, as after a reindex that was killed
