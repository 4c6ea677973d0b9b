"""A query as an engine takes it."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass


@dataclass(frozen=True)
class Query:
    """A document scores the sum over the fields of BM25 × weight, and must have every phrase."""

    text: str
    terms: dict[str, str]  # by field, separated by spaces
    weights: dict[str, float]
    phrases: dict[str, list[str]]  # terms, by the phrase's text
    phrase_field: str
    by_plugin: bool = False  # The server analyses the text, as it did the documents.

    def clauses(self) -> Iterator[tuple[str, str, float]]:
        """Field, term and weight."""
        for field, terms in self.terms.items():
            for term, count in Counter(terms.split()).items():
                yield field, term, count * self.weights[field]
