"""Japanese text to morphemes."""

from collections.abc import Iterator

from analyzer.japanese.dictionary import Dictionary, shipped_dictionary
from analyzer.japanese.lattice import Addition, cheapest_path
from analyzer.japanese.morpheme import Morpheme

__all__ = ["JapaneseTokenizer", "Morpheme"]


class JapaneseTokenizer:
    """With every addition off, the tokens are MeCab's. Threads can share one tokenizer."""

    def __init__(
        self,
        *,
        rendaku: bool = True,
        onomatopoeia: bool = True,
        unknown: bool = True,
        w1: float = 1,
        w2: float = 1,
        dictionary: Dictionary | None = None,
    ) -> None:
        self._dictionary = dictionary or shipped_dictionary()
        self._additions: list[Addition] = []

    def stream(self, text: str) -> Iterator[Morpheme]:
        return cheapest_path(self._dictionary, self._additions, text)

    def tokenize(self, text: str) -> list[Morpheme]:
        return list(self.stream(text))
