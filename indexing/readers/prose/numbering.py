"""The numbers that a word processor puts before the items of a list. Formats have Word's names."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from string import ascii_lowercase
from typing import NamedTuple

# How HTML and OpenDocument name a format: by its first number.
SAMPLES = {
    "a": "lowerLetter",
    "A": "upperLetter",
    "i": "lowerRoman",
    "I": "upperRoman",
    "а": "russianLower",
    "А": "russianUpper",
    "01": "decimalZero",
    "": "decimal",
}
_LARGEST = 32_767  # Word's own
_RUSSIAN = "абвгдежзиклмнопрстуфхцчшщыэюя"
_ALPHABETS = {
    "lowerLetter": ascii_lowercase,
    "upperLetter": ascii_lowercase.upper(),
    "russianLower": _RUSSIAN,
    "russianUpper": _RUSSIAN.upper(),
    "chicago": "*†‡§",
}
_ROMAN = {1000: "M", 900: "CM", 500: "D", 400: "CD", 100: "C", 90: "XC", 50: "L", 40: "XL"}
_ROMAN |= {10: "X", 9: "IX", 5: "V", 4: "IV", 1: "I"}
_PATTERNS = {
    "none": "",
    "bullet": "",
    "decimalZero": "{:02}",
    "hex": "{:X}",
    "numberInDash": "- {} -",
    "decimalEnclosedParen": "({})",
    "decimalEnclosedFullstop": "{}.",
}
_UNITS = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen"
_UNITS += " sixteen seventeen eighteen nineteen"
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_ORDINALS = {"one": "first", "two": "second", "three": "third", "ve": "fth", "eight": "eighth"}
_ORDINALS |= {"nine": "ninth", "y": "ieth", "": "th"}


def integer(text: str | None, default: int) -> int:
    """Of an attribute that may be missing or wrong."""
    return int(text) if text and re.fullmatch(r"\s*-?\d{1,9}\s*", text) else default


def _roman(number: int) -> str:
    letters = ""
    for value, sign in _ROMAN.items():
        count, number = divmod(number, value)
        letters += sign * count
    return letters


def _cardinal(number: int) -> str:
    if number < 20:
        return _UNITS.split()[number]
    if number < 100:
        return _TENS.split()[number // 10 - 2] + f"-{_cardinal(number % 10)}" * bool(number % 10)
    size, name = (100, "hundred") if number < 1000 else (1000, "thousand")
    return f"{_cardinal(number // size)} {name}" + f" {_cardinal(number % size)}" * bool(number % size)


def spelled(number: int, form: str) -> str:
    """Words are English. A format of another script gives digits."""
    if form.startswith("00"):  # Word's custom formats: "001, 002, 003, ..."
        return str(number).zfill(len(form.partition(",")[0]))
    if form in _PATTERNS or not 0 <= number <= _LARGEST:
        return _PATTERNS.get(form, "{}").format(number)
    if number and (alphabet := _ALPHABETS.get(form)):
        rounds, place = divmod(number - 1, len(alphabet))
        return alphabet[place] * (rounds + 1)
    if number and form.endswith("Roman"):
        return _roman(number) if form == "upperRoman" else _roman(number).lower()
    if form == "ordinal":
        ending = {1: "st", 2: "nd", 3: "rd"}.get(0 if 10 < number % 100 < 14 else number % 10, "th")
        return f"{number}{ending}"
    if form in ("cardinalText", "ordinalText"):
        words = _cardinal(number)
        if form == "ordinalText":
            end = next(filter(words.endswith, _ORDINALS))
            words = words.removesuffix(end) + _ORDINALS[end]
        return words.capitalize()
    return str(number)


class Level(NamedTuple):
    """How a list numbers its items of one depth."""

    pattern: str  # "%1.%2." has the counts of the first two levels.
    form: str = "decimal"
    start: int = 1
    is_legal: bool = False  # All its counts are in digits.
    restarted_by: int = 9  # so many of the top levels


@dataclass
class Numbering:
    """One use of a list. Those that go on from one another share their `counts`."""

    levels: Mapping[int, Level]
    counts: dict[int, int] = field(default_factory=dict)
    restarts: dict[int, int] = field(default_factory=dict)  # the count of a level's next item

    def next(self, depth: int) -> str:
        """Counts an item, and gives its number. A bullet gives nothing."""
        if not (level := self.levels.get(depth)):
            return ""
        for other, rule in self.levels.items():
            if other < depth and (other not in self.counts or other in self.restarts):
                self.counts[other] = self.restarts.pop(other, rule.start)
            elif depth < other and depth < rule.restarted_by:
                self.counts.pop(other, None)
        self.counts[depth] = self.restarts.pop(depth, self.counts.get(depth, level.start - 1) + 1)

        def count(found: re.Match[str]) -> str:
            rule = self.levels.get(shown := int(found[1]) - 1, level)
            form = "decimal" if level.is_legal and rule.form != "decimalZero" else rule.form
            return spelled(self.counts.get(shown, rule.start), form)

        return "" if level.form == "bullet" else re.sub("%([1-9])", count, level.pattern)
