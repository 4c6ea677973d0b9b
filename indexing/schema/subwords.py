"""Terms made of parts of words and texts. The plugin's filters of the same names give the same."""

import re
from collections.abc import Sequence

GRAM = 4
PAIR_PREFIX = 3
LEAD = 30
PREFIX = 3
_PART_STEP = 3
_LATIN = re.compile("[a-z]").search


def grams_piece(word: str) -> str:
    padded = f"_{word}_"
    return " ".join([padded[start : start + GRAM] for start in range(max(1, len(padded) - GRAM + 1))]) + " "


def grams(words: Sequence[str]) -> str:
    """хууль → _хуу хуул ууль уль_."""
    return "".join(map(grams_piece, words)).rstrip()


def _is_number(word: str) -> bool:
    """Part of a number is no sign of the number."""
    return "0" <= word[0] <= "9"


def prefix_piece(word: str) -> str:
    return f"{word if _is_number(word) else word[:PREFIX]} "


def prefixes(words: Sequence[str]) -> str:
    """судалгаа, судлаач → суд."""
    return "".join(map(prefix_piece, words)).rstrip()


def parts_piece(word: str) -> str:
    starts = range(0, max(1, len(word) - GRAM + 1), _PART_STEP)
    return f"{word} " if _is_number(word) else "".join([f"{word[start : start + GRAM]} " for start in starts])


def parts(words: Sequence[str]) -> str:
    """Every third 4-gram, which finds the second half of a compound for a third of the terms."""
    return "".join(map(parts_piece, words)).rstrip()


def is_latin(word: str) -> bool:
    """It has one of the letters a to z."""
    return _LATIN(word) is not None


def lead(words: Sequence[str]) -> str:
    """A text's first words, which tend to name its subject."""
    return " ".join(words[:LEAD])


def finish_lead(words: str) -> str:
    return lead(words.split(maxsplit=LEAD))


def pairs_piece(lemma: str) -> str:
    """It ends one pair and begins the next."""
    return f"{lemma[:PAIR_PREFIX]} {lemma[:PAIR_PREFIX]}_"


def finish_pairs(pieces: str) -> str:
    return pieces[pieces.find(" ") + 1 : max(0, pieces.rfind(" "))]


def pairs(lemmas: Sequence[str]) -> str:
    """усны судалгаа → ус_суд. Short beginnings let a phrase match its derived forms: ус судлал."""
    return finish_pairs("".join(map(pairs_piece, lemmas)))
