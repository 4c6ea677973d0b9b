"""Joins words that were typed with a space after each letter, as in Т О Г Т О О Л."""

import re
import unicodedata
from itertools import pairwise

from indexing.readers.prose.word_breaks import is_common, with_breaks

_MARK = "[\u0300-\u036f]*+"
# With the Latin-1 signs that old Mongolian fonts draw as Cyrillic.
_CAPITAL, _SMALL = f"[A-ZА-ЯЁӨҮЄЇѲÀ-ß¨ª¯]{_MARK}", f"[a-zа-яёөүєїѳà-ÿ¸º¿]{_MARK}"
_SPACE = "[ \t\xa0\u2002-\u200a\u202f]"
_ALONE = r"(?![\w\u0300-\u036f])"
_NO_INITIAL = r"(?!\. ?[A-ZА-ЯЁӨҮ]|[/-]\d)"  # nor the letter of a number, such as А/12
# Where the spacing alone leaves doubt: before what may be a name, or where the typist missed a space.
_DOUBTFUL = re.compile(
    rf"(?<![\w\u0300-\u036f./-])[А-ЯЁӨҮ]{{1,2}}(?:[ \xa0]{{1,3}}[А-ЯЁӨҮ]{{1,2}}{_ALONE}(?![/-]\d)){{2,24}}+"
)
_RUN = re.compile(
    rf"(?<![\w\u0300-\u036f])(?<!\w[-'’])(?:{_CAPITAL}(?:{_SPACE}++{_CAPITAL}{_ALONE}{_NO_INITIAL})++"
    rf"|(?:{_CAPITAL}|{_SMALL})(?:{_SPACE}++{_SMALL}{_ALONE}"
    rf"|{_SPACE}{{2,}}+{_CAPITAL}(?={_SPACE}{_SMALL}{_ALONE}))++)"
)
_GAP = re.compile(f"({_SPACE}+)")
_VOWELS = frozenset("аэиоуөүяеёюыєїѳaeiouy")
_RUSSIAN_WORDS = frozenset("авикосуя")
_LOOK_CYRILLIC = frozenset("abcehkmoptxy")
_ALPHABETS = "абвгдеёжзийклмноөпрстуүфхцчшщъыьэюя", "abcdefghijklmnopqrstuvwxyz"


def _may_be_word(word: str) -> bool:
    """Lists of letters have no vowel, or only vowels, or follow the alphabet."""
    letters = word.lower()
    if not letters.isascii() and any(map(str.isascii, set(letters) - _LOOK_CYRILLIC)):
        return False
    for alphabet in _ALPHABETS:
        if all(a in alphabet and 0 < alphabet.find(b) - alphabet.find(a) <= 2 for a, b in pairwise(letters)):
            return False
    return 0 < sum(letter in _VOWELS for letter in letters) < len(letters)


def _is_word(word: str, is_line: bool) -> bool:
    if re.fullmatch("[¨-ÿ]+", word):
        word = word.encode("latin-1").decode("cp1251")
    if not word.isupper() and set(word.lower()) <= _RUSSIAN_WORDS:
        return False
    shortest = 3 if word.isupper() and is_line else 4
    return len(word) >= shortest + word.isascii() and _may_be_word(word)


def _joined(run: re.Match[str]) -> str:
    first, *rest = _GAP.split(run[0])
    gaps = rest[::2]
    narrowest = min((gap for gap in gaps if "\t" not in gap), key=len, default="")
    words = [first]
    for gap, letter in zip(gaps, rest[1::2], strict=True):
        if len(gap) == len(narrowest) and "\t" not in gap:
            words[-1] += letter
        else:
            words.append(letter)
    before, after = run.string[max(0, run.start() - 40) : run.start()], run.string[run.end() : run.end() + 40]
    is_line = not any(map(str.isalpha, re.split("[\n\f]", before)[-1] + re.split("[\n\f]", after)[0]))
    if any(_is_word(unicodedata.normalize("NFC", word), is_line) for word in words):
        return " ".join(words) if words[1:] else with_breaks(words[0])
    return run[0]


def _if_common(run: re.Match[str]) -> str:
    pieces = run[0].split()
    word = "".join(pieces)
    is_spaced = len(word) - len(pieces) <= (len(word) > 4)
    before_name = re.match(r"\. ?[А-ЯЁӨҮ]", run.string[run.end() : run.end() + 3])
    if not is_spaced or not (before_name or len(word) > 4) or not is_common(word):
        return run[0]
    if before_name and len(word) > 4 and is_common(word[:-1]):  # Д А Р Г А Д.Бат
        return run[0]
    parts = ["".join(part.split()) for part in re.split(r"\s\s+", run[0])]
    return run[0] if parts[1:] and all(map(is_common, parts)) else word


def unspaced(text: str) -> str:
    """A wider gap or a tab parts two such words. Initials and lists of letters stay as they are."""
    return _RUN.sub(_joined, _DOUBTFUL.sub(_if_common, text))
