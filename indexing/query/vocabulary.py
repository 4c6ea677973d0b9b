"""What an engine tells of its own words, so that a query can be corrected by them."""

from collections.abc import Collection
from typing import NamedTuple, Protocol

Term = tuple[str, str]  # a field, and a term in it
Bigram = tuple[str, str, str]  # a field that keeps positions, and two terms that stand together in it


class WordPattern(NamedTuple):
    """A regular expression for whole words, which means the same to Python and to Lucene."""

    first_letters: str  # with one of which every match begins
    expression: str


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

    def matching(self, patterns: Collection[WordPattern]) -> dict[WordPattern, list[str]]:
        """For each pattern, words that match it."""
        ...

    def following(self, lemma: str, beginnings: Collection[str]) -> list[str]:
        """Words that begin so and may follow the lemma, by the field `pairs`. The likeliest come first."""
        ...

    def bigram_frequencies(self, bigrams: Collection[Bigram]) -> dict[Bigram, int]:
        """How many documents have each."""
        ...
