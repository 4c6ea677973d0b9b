"""Queries with their judgments, and how the paper derives them from keywords."""

import unicodedata
import zlib
from collections import defaultdict
from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass, replace

from analyzer.model import FIRST, load
from indexing.documents.document import Document

HALVES = ("tuning", "held-out")


@dataclass(frozen=True)
class QuerySet:
    kind: str  # single, set or topics
    queries: dict[str, str]
    judgments: dict[str, dict[str, int]]
    skips_own_id: bool = False  # As in BEIR: a query does not find the document that has its id.

    def only(self, names: Container[str]) -> "QuerySet":
        queries = {name: text for name, text in self.queries.items() if name in names}
        return replace(self, queries=queries, judgments={name: self.judgments[name] for name in queries})

    def half(self, which: str) -> "QuerySet":
        """One of `HALVES`, by a checksum of the query's text."""
        side = HALVES.index(which)
        return self.only(
            {name for name, text in self.queries.items() if zlib.crc32(text.encode()) % 2 == side}
        )


def is_mostly_cyrillic(text: str) -> bool:
    letters = [char for char in text if char.isalpha()]
    return 2 * sum("\u0400" <= char <= "\u04ff" for char in letters) > len(letters)


def _numbered(kind: str, relevant: dict[tuple[str, ...], dict[str, int]]) -> QuerySet:
    names = {f"{kind}-{number:04}": key for number, key in enumerate(sorted(relevant), 1)}
    queries = {name: ", ".join(key) for name, key in names.items()}
    return QuerySet(kind, queries, {name: relevant[key] for name, key in names.items()})


def _spellings(keywords: Iterable[str]) -> dict[str, str]:
    """Each keyword's query. Өвс and євс share one, or each would count the other's documents as wrong."""
    fold = str.maketrans(load(FIRST).mapping("fold"))
    written = {keyword: " ".join(keyword.lower().split()) for keyword in keywords}
    normal = {text: unicodedata.normalize("NFC", text).translate(fold) for text in written.values()}
    chosen: dict[str, str] = {}
    for text in sorted(normal, key=lambda text: (text != normal[text], text)):
        chosen.setdefault(normal[text], text)
    return {keyword: chosen[normal[text]] for keyword, text in written.items()}


def derive(documents: Sequence[Document]) -> list[QuerySet]:
    """Each Mongolian keyword is a query for the documents that have it, and so is each set of them."""
    every = {word for document in documents for word in document.keywords}
    # Keywords in other scripts are translations, unless there are no others.
    queries = _spellings(set(filter(is_mostly_cyrillic, every)) or every)
    single: dict[tuple[str, ...], dict[str, int]] = defaultdict(dict)
    sets: dict[tuple[str, ...], dict[str, int]] = defaultdict(dict)
    for document in documents:
        keywords = {queries[word] for word in document.keywords if word in queries}
        for keyword in keywords:
            single[keyword,][document.id] = 1
        if keywords:
            sets[tuple(sorted(keywords))][document.id] = 1
    return [_numbered("single", single), _numbered("set", sets)] if single else []
