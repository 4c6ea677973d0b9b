"""Variant (e), a table of correct lemmas; with an empty table, variant (a)."""

from collections.abc import Mapping

from analyzer.morphology import Reading
from analyzer.morphology.grammar import Morphemes


class ByTable:
    def __init__(self, lemmas: Mapping[str, str]) -> None:
        self._lemmas = lemmas

    def lemma(self, word: str) -> str:
        return self._lemmas.get(word, word)

    def is_abbreviation(self, word: str) -> bool:
        return False

    def steps(self, word: str) -> list[str]:
        if word in self._lemmas:
            return [f"the gold table gives {self._lemmas[word]}"]
        return ["not in the gold table" if self._lemmas else "this variant strips no ending"]

    def morphemes(self, word: str) -> Morphemes:
        return Morphemes()

    def readings(self, word: str) -> list[Reading]:
        return [(0, self.lemma(word), Morphemes())]
