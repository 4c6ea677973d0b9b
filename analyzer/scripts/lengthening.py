"""Letters that are drawn out for feeling, as in баярлалааа and goyoooo."""

import re
from itertools import islice, product

from analyzer.model import Model
from analyzer.scripts.edit_costs import LONGEST, PLAIN
from analyzer.scripts.transliteration import UNSEEN, Transliterator

_RUN = re.compile(r"([^\W\d_])\1{2,}")
_VOWEL = re.compile("[aeiouyvаеёиоөуүыэюя]", re.IGNORECASE)
_MOST = 8
_LONGEST_ABBREVIATION = 5


def shortenings(word: str) -> list[str]:
    """With each run of three letters or more as two, or as one. СССР and www have none."""
    if (word.isupper() and len(word) <= _LONGEST_ABBREVIATION) or not _VOWEL.search(word):
        return []
    parts = _RUN.split(word.lower())
    if not parts[1:] or not word.lower().strip(parts[1]):
        return []
    choices = ((part * 2, part) if at % 2 else (part,) for at, part in enumerate(parts))
    return [short for short in map("".join, islice(product(*choices), _MOST)) if len(short) <= LONGEST]


def shortened(word: str, model: Model) -> str | None:
    """The likeliest shortening that spells a word of the lexicon, in small letters of the same script."""
    costs = {}
    for short in shortenings(word):
        words = model.part(Transliterator)
        readings = (
            words.readings(short, 1) if re.search("[a-z]", short) else [(short, words.word_cost(short))]
        )
        for meant, cost in readings:
            own = words.word_cost(meant)
            if (words.is_listed(meant) or own <= UNSEEN) and cost - own <= 2 * PLAIN:
                costs[short] = cost
    return min(costs, key=costs.__getitem__, default=None)
