"""One spelling for the many ways in which a visible word is typed.

Inside the model a letter is one ASCII character: ᠬᠠᠤᠯᠢ is qauli.
O and U are ö and ü, N is ng, S is š, c is č.
"""

import re

ROMAN = "aeiouOUEnNbpqgmlsStdcjyrwfkKCzhZLXY"
SCRIPT = "".join(
    map(chr, range(0x1820, 0x1820 + len(ROMAN)))
)  # Todo's and Manchu's own letters follow these.
CONTROLS = "\u180a\u180b\u180c\u180d\u180e\u180f\u200c\u200d"  # They change a letter's shape, and no word.

is_traditional = re.compile(f"[{SCRIPT}]+").fullmatch

_TO_ROMAN = str.maketrans(SCRIPT, ROMAN, CONTROLS)
_TO_SCRIPT = str.maketrans(ROMAN, SCRIPT)
_ALIKE = str.maketrans("eoOUdgyEK", "auuutqiwk")
_DIPHTHONG = re.compile("(?<=[aeouOU])[yi]i")
_VOWELS = "aeiouOUE"
_DOUBLED = re.compile("ii+")


def letters_of(word: str) -> str:
    """The exact letters. ᠰᠠᠢᠨ, ᠰᠠᠶᠢᠨ and ᠰᠠᠢᠢᠨ all give sain."""
    return _DIPHTHONG.sub("i", word.translate(_TO_ROMAN))


def folded(letters: str) -> str:
    """With one letter for those that look alike."""
    return letters.translate(_ALIKE)


def key_of(letters: str) -> str:
    return _DOUBLED.sub("i", folded(letters))


def in_script(letters: str) -> str:
    return letters.translate(_TO_SCRIPT)


def differences(typed: str, listed: str) -> int:
    """Of two spellings with one key. Up to the first vowel they count thrice, as there they mostly show."""
    if len(typed) != len(listed):
        return 1
    first = next((at for at, letter in enumerate(listed) if letter in _VOWELS), 0)
    return sum(3 if at <= first else 1 for at in range(len(typed)) if typed[at] != listed[at])
