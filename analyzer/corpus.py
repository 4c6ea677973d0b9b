"""Counts the Mongolian words of raw text or word lists."""

from collections import Counter
from collections.abc import Iterable

from analyzer.textfile import StrPath, read_lines
from analyzer.tokenizer import Tokenizer

_LONGEST = 40


def count_words(paths: Iterable[StrPath], tokenizer: Tokenizer) -> Counter[str]:
    words = (token.term for path in paths for _, line in read_lines(path) for token in tokenizer.words(line))
    return Counter(word for word in words if len(word) <= _LONGEST and tokenizer.is_mongolian(word))
