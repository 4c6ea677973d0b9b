"""Japanese text as index terms: variant `japanese`."""

import unicodedata
from importlib.metadata import version
from typing import Any

from analyzer.japanese.tokenizer import JapaneseTokenizer
from analyzer.text.tokenizer import LONGEST_TERM, Token

_REVISION = 1  # Raise it when a change to the Japanese analyzer changes any term.
# The dictionary would cut ＡＩ into letters. Offsets stay as they are.
_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}


class JapaneseTerms:
    """Dictionary forms, or without `lemmas` the words as written. Width and case are folded."""

    def __init__(self, *, lemmas: bool = True) -> None:
        self._tokenizer, self._lemmas = JapaneseTokenizer(), lemmas
        self.settings: dict[str, Any] = {"variant": "japanese"}
        self.fingerprint = f"japanese {_REVISION}, ipadic {version('ipadic')}"

    def tokens(self, text: str) -> list[Token]:
        tokens = []
        for morpheme in self._tokenizer.stream(text.translate(_NARROW)):
            folded = unicodedata.normalize("NFKC", morpheme.lemma if self._lemmas else morpheme.surface)
            if term := "".join(filter(str.isalnum, folded.lower()))[:LONGEST_TERM]:
                tokens.append(Token(term, morpheme.start, morpheme.end))
        return tokens

    def terms(self, text: str) -> list[str]:
        return [token.term for token in self.tokens(text)]
