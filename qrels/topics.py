"""Queries with their judgments: read from TREC files, or derived from keywords as the paper does."""

import zlib
from collections import defaultdict
from collections.abc import Container, Iterable
from dataclasses import dataclass
from pathlib import Path

from analyzer.errors import InputError
from analyzer.textfile import read_lines
from indexing.documents import Document

HALVES = ("tuning", "held-out")


@dataclass(frozen=True)
class QuerySet:
    kind: str  # single, set or topics
    queries: dict[str, str]
    judgments: dict[str, dict[str, int]]

    def only(self, names: Container[str]) -> "QuerySet":
        queries = {name: text for name, text in self.queries.items() if name in names}
        return QuerySet(self.kind, queries, {name: self.judgments[name] for name in queries})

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


def derive(documents: Iterable[Document]) -> list[QuerySet]:
    """Each Mongolian keyword is a query for the documents that have it, and so is each set of them."""
    single: dict[tuple[str, ...], dict[str, int]] = defaultdict(dict)
    sets: dict[tuple[str, ...], dict[str, int]] = defaultdict(dict)
    for document in documents:
        keywords = {" ".join(word.lower().split()) for word in document.keywords if is_mostly_cyrillic(word)}
        for keyword in keywords:
            single[keyword,][document.id] = 1
        if keywords:
            sets[tuple(sorted(keywords))][document.id] = 1
    return [_numbered("single", single), _numbered("set", sets)] if single else []


def _read_queries(path: Path) -> dict[str, str]:
    queries: dict[str, str] = {}
    for number, line in read_lines(path):
        if not line.strip():
            continue
        name, _, text = (part.strip() for part in line.partition("\t"))
        if not name or not text:
            raise InputError(path, number, "expected an id, a tab and a query")
        if name in queries:
            raise InputError(path, number, f"duplicate topic id '{name}'")
        queries[name] = text
    return queries


def read_topics(topics: Path, qrels: Path, documents: Container[str]) -> tuple[QuerySet, int]:
    """The topics that have a relevant document, and how many have none."""
    queries = _read_queries(topics)
    judgments: dict[str, dict[str, int]] = defaultdict(dict)
    for number, line in read_lines(qrels):
        if not line.strip():
            continue
        try:
            topic, _, document, grade = line.split()
            judgments[topic][document] = int(grade)
        except ValueError as error:
            raise InputError(
                qrels, number, "expected a topic, 0, a document and a whole-number grade"
            ) from error
        if topic not in queries:
            raise InputError(qrels, number, f"unknown topic '{topic}': it is not in {topics.name}")
        if document not in documents:
            raise InputError(qrels, number, f"unknown document '{document}'")
    judged = {name for name, grades in judgments.items() if max(grades.values()) > 0}
    if not judged:
        raise InputError(qrels, None, "judges no document relevant")
    return QuerySet("topics", queries, judgments).only(judged), len(queries) - len(judged)
