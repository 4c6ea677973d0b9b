"""How likely a word in Latin letters is to be meant as it stands."""

import math
import re
from collections import Counter
from functools import cached_property

from analyzer.model import Model

_ENDING = re.compile("(?:'s|'ll|'re|'ve|'d|n't|s|es|d|ed|ing|ly|r|er)")
_LONGEST_ENDING, _SHORTEST_STEM = 3, 3
_INFLECTED, _UNLISTED = 15, 30
_ALPHABET = 27
_SMOOTHING = 6  # A longer context counts for half when it was seen this often.


class English:
    def __init__(self, model: Model) -> None:
        self._costs = model.numbers("english")

    @cached_property
    def _grams(self) -> Counter[str]:
        text = "".join(f"  {word} " for word in self._costs)
        return Counter(text[at : at + length] for length in range(4) for at in range(len(text) - length))

    def _by_letters(self, word: str) -> int:
        text, grams, cost = f"  {word} ", self._grams, 0.0
        for end in range(2, len(text)):
            chance = 1 / _ALPHABET
            for start in end, end - 1, end - 2:
                chance = (grams[text[start : end + 1]] + _SMOOTHING * chance) / (
                    grams[text[start:end]] + _SMOOTHING
                )
            cost -= 10 * math.log(chance)
        return round(cost)

    def cost(self, word: str) -> int:
        """Of meeting this word, in small letters, in English text."""
        if word in self._costs:
            return self._costs[word]
        costs = [_UNLISTED + self._by_letters(word)]
        for cut in range(max(_SHORTEST_STEM - ("'" in word) * 2, len(word) - _LONGEST_ENDING), len(word)):
            if _ENDING.fullmatch(word, cut):
                stems = word[:cut], word[:cut] + "e"
                costs += [self._costs[stem] + _INFLECTED for stem in stems if stem in self._costs]
                costs.append(_UNLISTED + self._by_letters(word[:cut]) + _INFLECTED * (len(word) - cut + 1))
        return min(costs)
