"""Japanese text to morphemes."""

import math
from collections.abc import Iterator

from analyzer.errors import UsageError
from analyzer.japanese.dictionary import Dictionary, shipped_dictionary
from analyzer.japanese.ishikawa.detection import PseudoBunsetsu
from analyzer.japanese.lattice import Addition, cheapest_path
from analyzer.japanese.morpheme import Morpheme
from analyzer.japanese.onomatopoeia import Onomatopoeia
from analyzer.japanese.rendaku import Rendaku
from analyzer.japanese.unknown import UnknownWords

__all__ = ["JapaneseTokenizer", "Morpheme"]

UNKNOWN_METHODS: dict[str, type[UnknownWords | PseudoBunsetsu]] = {
    "heuristic": UnknownWords,
    "paper": PseudoBunsetsu,
}


class JapaneseTokenizer:
    """Cuts Japanese text into morphemes. Threads can share one tokenizer.

    `rendaku`, `onomatopoeia` and `unknown` each add words that the dictionary lacks; with all three
    off, the tokens are MeCab's. `unknown_method` is heuristic or paper, and `w1` and `w2` are its weights.
    """

    def __init__(
        self,
        *,
        rendaku: bool = True,
        onomatopoeia: bool = True,
        unknown: bool = True,
        unknown_method: str = "heuristic",
        w1: float = 1,
        w2: float = 1,
        dictionary: Dictionary | None = None,
    ) -> None:
        if unknown_method not in UNKNOWN_METHODS:
            raise UsageError(f"unknown_method must be {' or '.join(UNKNOWN_METHODS)}, not {unknown_method!r}")
        if unknown and not (math.isfinite(w1) and math.isfinite(w2)):
            raise UsageError("w1 and w2 must be finite numbers")
        self._dictionary = dictionary or shipped_dictionary()
        self._additions: list[Addition] = []
        if rendaku:
            self._additions.append(Rendaku(self._dictionary))
        if onomatopoeia:
            self._additions.append(Onomatopoeia(self._dictionary))
        self._unknown = UNKNOWN_METHODS[unknown_method](self._dictionary, w1, w2) if unknown else None

    def stream(self, text: str) -> Iterator[Morpheme]:
        """As `tokenize`, without holding a long line's tokens in memory."""
        tokens = cheapest_path(self._dictionary, self._additions, text)
        return self._unknown.revise(text, tokens) if self._unknown else tokens

    def tokenize(self, text: str) -> list[Morpheme]:
        """The morphemes of a text, in order."""
        return list(self.stream(text))
