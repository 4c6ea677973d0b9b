"""Counts the Mongolian words of raw text or word lists."""

from collections import Counter
from collections.abc import Iterable

from analyzer.text.tokenizer import Tokenizer

_LONGEST = 40


def count_words(texts: Iterable[str], tokenizer: Tokenizer) -> Counter[str]:
    words = (token.term for text in texts for token in tokenizer.words(text))
    return Counter(word for word in words if len(word) <= _LONGEST and tokenizer.is_mongolian(word))
