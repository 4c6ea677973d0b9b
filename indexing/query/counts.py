"""What an index with doc values can count, so that a query is expanded only by what it has."""

from collections.abc import Iterable, Sequence
from typing import Protocol

from indexing.query.query import Query
from indexing.schema.abbreviations import Abbreviation


class Counts(Protocol):
    def totals(self, queries: Iterable[Query]) -> list[int]:
        """How many documents match each."""
        ...

    def abbreviations(self, shorts: Sequence[str], limit: int) -> list[Abbreviation]:
        """The commonest long forms that the documents give them."""
        ...
