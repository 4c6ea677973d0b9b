"""Terms made of parts of words and texts. The plugin's filters of the same names give the same."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

GRAM = 4
PAIR_PREFIX = 3
LEAD = 30


@lru_cache(maxsize=20_000)
def _word_grams(word: str) -> str:
    padded = f"_{word}_"
    return " ".join(padded[start : start + GRAM] for start in range(max(1, len(padded) - GRAM + 1)))


def grams(words: Sequence[str]) -> str:
    """хууль → _хуу хуул ууль уль_."""
    return " ".join(map(_word_grams, words))


def lead(words: Sequence[str]) -> str:
    """A text's first words, which tend to name its subject."""
    return " ".join(words[:LEAD])


def pairs(lemmas: Sequence[str]) -> str:
    """усны судалгаа → ус_суд. Short beginnings let a phrase match its derived forms: ус судлал."""
    return " ".join(map("_".join, pairwise(lemma[:PAIR_PREFIX] for lemma in lemmas)))
