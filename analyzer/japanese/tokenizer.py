"""Japanese text to morphemes."""

from collections.abc import Iterator

from analyzer.japanese.dictionary import Dictionary, shipped_dictionary
from analyzer.japanese.lattice import Addition, cheapest_path
from analyzer.japanese.morpheme import Morpheme
from analyzer.japanese.onomatopoeia import Onomatopoeia
from analyzer.japanese.rendaku import Rendaku
from analyzer.japanese.unknown import UnknownWords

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
        if rendaku:
            self._additions.append(Rendaku(self._dictionary))
        if onomatopoeia:
            self._additions.append(Onomatopoeia(self._dictionary))
        self._unknown = UnknownWords(self._dictionary, w1, w2) if unknown else None

    def stream(self, text: str) -> Iterator[Morpheme]:
        """As `tokenize`, without holding a long line's tokens in memory."""
        tokens = cheapest_path(self._dictionary, self._additions, text)
        return self._unknown.revise(text, tokens) if self._unknown else tokens

    def tokenize(self, text: str) -> list[Morpheme]:
        return list(self.stream(text))
