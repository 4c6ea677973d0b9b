"""Gives one spelling to words that look the same in Latin and in Cyrillic. English never changes."""

import re

from analyzer.model import Model
from analyzer.text.typography import Typography, any_of

_ROMAN = re.compile("(?=.)(?:xl|l?x{0,3})(?:ix|iv|v?i{0,3})").fullmatch
_LONGEST = 12  # of a numeral or a code
_DIGITS = "0123456789"


class Lookalikes:
    def __init__(self, model: Model) -> None:
        table, (alphabet,) = model.part(Typography), model.lines("alphabet")
        self._alphabet = frozenset(alphabet + alphabet.upper())
        numerals = table["numeral"] | table["maybe-numeral"]
        self.numeral_letters = frozenset("".join(numerals) + "".join(numerals).upper())
        self._to_numeral, self._doubtful = str.maketrans(numerals), table["maybe-numeral"].keys()
        self._twins, self._to_latin = table["twin"], str.maketrans(table["twin"])
        self._code_letters = frozenset([*self._twins, *self._twins.values(), *_DIGITS])
        self._measures, self._respelt = table["measure"], table["respelt"]
        self._cyrillic = {char: to for char, to in model.mapping("lookalikes").items() if char.isupper()}
        self._before_name = re.compile(rf"\.{any_of(alphabet.upper())}").match
        self._label = re.compile(rf"(?<=[0-9]/)|.(?:/|{table.any_of('hyphen')})[0-9]").match
        # The words of Mongolian letters alone that `spell` changes wherever they stand.
        self.numerals = frozenset(c * n for c in table["numeral"] if c in alphabet for n in (2, 3))

    def numeral(self, word: str) -> str | None:
        """The Roman numeral that a normalised word could be."""
        latin = word[:_LONGEST].translate(self._to_numeral)
        return latin if _ROMAN(latin) else None

    def spell(self, word: str, text: str, start: int, end: int) -> str:
        """`word` is the normalised form of this span."""
        if len(word) == 1:
            if word in self._twins and self._label(text, start):  # А/231
                return self._twins[word]
            is_initial = text[start] in self._cyrillic and self._before_name(text, end)  # C.Зориг
            return self._cyrillic[text[start]] if is_initial else word
        if len(word) > _LONGEST:
            return word
        if word[0] in self.numeral_letters and (numeral := self.numeral(word)):
            sure = self._doubtful.isdisjoint(word) or not self._alphabet.issuperset(text[start:end])
            return numeral if sure else word
        if self._code_letters.issuperset(word) and not word.isalpha() and word not in self._measures:  # СО2
            return word.translate(self._to_latin)
        return self._respelt.get(word, word)
