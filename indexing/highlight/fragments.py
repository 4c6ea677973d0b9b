"""Finds where a long text may have some words, by their beginnings and without analysing it."""

import re
from collections.abc import Callable, Iterable, Iterator

from analyzer.text.memo import Memo

REACH = 200  # characters, in which words count as near each other

_LONGEST_WORD = 60
_CACHED_WORDS = 10_000
_ENCODING = "ptcp154"  # one byte for each letter, ө and ү among them
_ALIKE = str.maketrans("өүёйь", "оуеии")
_FOLD = "".join(
    char.lower().translate(_ALIKE) if char.isalnum() else " " for char in bytes(range(256)).decode(_ENCODING)
).encode(_ENCODING)
_V, _C = "[аэиоуыеюя]", "[бвгджзклмнпрстфхцчшщъ]"
# An ending may drop or move a stem's last vowel (ажил, ажлын; боловсрох, боловсорсон), or replace a verb's х.
_FIRM = re.compile(f".*{_V}{_C}(?={_C}*{_V}+{_C}*$)|{_C}*{_V}+(?:(?!х){_C})?")


def _folded(text: str) -> bytes:
    return text.encode(_ENCODING, "replace").translate(_FOLD)


def beginning(term: str) -> bytes:
    """What a term's forms begin with. It is blank for other scripts."""
    word = _folded(term).decode(_ENCODING)
    firm = _FIRM.match(word)
    return (firm[0] if firm else word).encode(_ENCODING)


def outline(text: str) -> bytes:
    """A space, and a byte for each character: a small letter, a digit or a space."""
    return b" " + _folded(text)


class FragmentFinder:
    """`terms_of` analyses a word, to tell a form of a term from another word that begins like it."""

    def __init__(self, terms: Iterable[str], terms_of: Callable[[str], list[str]]) -> None:
        self._beginnings = [(b" " + letters, term) for term in terms if (letters := beginning(term)).strip()]
        self._terms_of = Memo(terms_of, _CACHED_WORDS)

    def places(self, text: str, outlined: bytes, needed: Callable[[], int]) -> Iterator[int]:
        """Where `needed()` of the terms are in reach. A caller raises that as it finds better places."""
        find, count = outlined.find, needed()
        ahead = [(at, letters, term) for letters, term in self._beginnings if (at := find(letters)) >= 0]
        while len(ahead) >= count:
            ahead.sort()
            which, start = 0, ahead[count - 1][0] - REACH
            if ahead[0][0] >= start:
                for which in range(count):
                    at, _, term = ahead[which]
                    if term not in self._terms_of[text[at : at + _LONGEST_WORD].partition(" ")[0]]:
                        break
                else:
                    yield ahead[0][0]
                    which, count = 0, needed()
                start = ahead[which][0] + 1
            _, letters, term = ahead.pop(which)
            if (at := find(letters, start)) >= 0:
                ahead.append((at, letters, term))
