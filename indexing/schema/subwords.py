"""Terms made of parts of words and texts. The plugin's filters of the same names give the same."""

from collections.abc import Sequence

GRAM = 4
PAIR_PREFIX = 3
LEAD = 30


def grams_piece(word: str) -> str:
    padded = f"_{word}_"
    return " ".join([padded[start : start + GRAM] for start in range(max(1, len(padded) - GRAM + 1))]) + " "


def grams(words: Sequence[str]) -> str:
    """хууль → _хуу хуул ууль уль_."""
    return "".join(map(grams_piece, words)).rstrip()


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
