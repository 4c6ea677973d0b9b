"""Grammar, scoring, and a module for each way of finding a lemma."""

from typing import Protocol

from analyzer.morphology.grammar import Morphemes

Reading = tuple[int, str, Morphemes]  # its cost, the lemma, and the rest


class Strategy(Protocol):
    """Words arrive normalised, of Mongolian letters only, and of bounded length."""

    def lemma(self, word: str) -> str: ...

    def is_abbreviation(self, word: str) -> bool:
        """Whether a short word that was written in capitals, with no hyphenated ending, stays whole."""
        ...

    def steps(self, word: str) -> list[str]:
        """How `lemma` got there, for people."""
        ...

    def morphemes(self, word: str) -> Morphemes:
        """The same, for programs."""
        ...

    def readings(self, word: str) -> list[Reading]:
        """Every way to read the word that the strategy weighs, in any order."""
        ...
