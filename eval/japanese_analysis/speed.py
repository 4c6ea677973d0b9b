"""The tokenizer's speed, next to Janome's if that is installed."""

import time
from collections.abc import Callable, Sequence
from importlib.util import find_spec

from analyzer.japanese.dictionary import shipped_dictionary
from analyzer.japanese.tokenizer import JapaneseTokenizer


def _rate(tokenize: Callable[[str], object], sentences: Sequence[str]) -> int:
    start = time.perf_counter()
    for sentence in sentences:
        tokenize(sentence)
    return round(len(sentences) / (time.perf_counter() - start))


def sentences_a_second(sentences: Sequence[str], repeats: int = 2) -> list[dict[str, str | int]]:
    """The first pass, with empty caches, and the best of the later ones. Loading is not timed."""
    uncached = shipped_dictionary().uncached()
    tokenizers: dict[str, Callable[[str], object]] = {
        "all additions": JapaneseTokenizer(dictionary=uncached).tokenize
    }
    if find_spec("janome"):
        from janome.tokenizer import Tokenizer

        janome = Tokenizer()
        tokenizers["Janome"] = lambda sentence: list(janome.tokenize(sentence))
    return [
        {
            "tokenizer": name,
            "first": _rate(tokenize, sentences),
            "again": max(_rate(tokenize, sentences) for _ in range(repeats)),
        }
        for name, tokenize in tokenizers.items()
    ]
