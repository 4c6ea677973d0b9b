"""Finds where a long text may have some words, by their beginnings and without analysing it."""

import re
from collections.abc import Callable, Iterable, Iterator

from indexing.recent import Recent

REACH = 200  # characters, in which words count as near each other

_ENCODING = "ptcp154"  # one byte for each letter, ө and ү among them
_ALIKE = str.maketrans("өүёйь", "оуеии")
_FOLD = "".join(
    char.lower().translate(_ALIKE) if char.isalnum() else " " for char in bytes(range(256)).decode(_ENCODING)
).encode(_ENCODING)
_V, _C = "[аэиоуыеюя]", "[бвгджзклмнпрстфхцчшщъ]"
# An ending may drop or move a stem's last vowel (ажил, ажлын; боловсрох, боловсорсон), or replace a verb's х.
_FIRM = re.compile(f".*{_V}{_C}(?={_C}*{_V}+{_C}*$)|{_C}*{_V}+(?:(?!х){_C})?")
_OUTLINES: Recent[bytes] = Recent(32_000_000)  # characters


def _folded(text: str) -> bytes:
    return text.encode(_ENCODING, "replace").translate(_FOLD)


def beginning(term: str) -> bytes:
    """What a term's forms begin with. It is blank for other scripts."""
    word = _folded(term).decode(_ENCODING)
    firm = _FIRM.match(word)
    return (firm[0] if firm else word).encode(_ENCODING)


def outline(text: str) -> bytes:
    """A space, and a byte for each character: a small letter, a digit or a space."""
    if (made := _OUTLINES.get(text)) is None:
        _OUTLINES.keep(text, made := b" " + _folded(text), len(text))
    return made


def places(text: str, beginnings: Iterable[bytes], needed: Callable[[], int]) -> Iterator[int]:
    """Where `needed()` of the beginnings are in reach. A caller raises that as it finds better places."""
    find = outline(text).find
    ahead = [(-1, b" " + letters) for letters in beginnings if letters.strip()]
    start = 0
    while True:
        moved = [(at if at >= start else find(letters, start), letters) for at, letters in ahead]
        ahead = sorted([found for found in moved if found[0] >= 0])
        if len(ahead) < (count := needed()):
            return
        start = ahead[count - 1][0] - REACH
        if ahead[0][0] >= start:
            yield ahead[0][0]
            start = ahead[0][0] + REACH // 2
