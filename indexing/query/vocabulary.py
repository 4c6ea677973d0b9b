"""What an engine tells of its own words, so that a query can be corrected by them."""

from collections.abc import Collection
from typing import Protocol

Term = tuple[str, str]  # a field, and a term in it


class Vocabulary(Protocol):
    """Words are terms of the field `forms`. A frequency is a number of documents."""

    @property
    def documents(self) -> int: ...

    def frequencies(self, terms: Collection[Term]) -> dict[Term, int]: ...

    def alike(self, words: Collection[str], slipped: Collection[str]) -> dict[str, list[str]]:
        """For each word, Cyrillic ones that have its skeleton, or for `slipped` are one letter from it."""
        ...

    def completions(self, beginnings: Collection[str], limit: int) -> dict[str, int]:
        """The commonest words that have one of the beginnings, with their frequencies."""
        ...
