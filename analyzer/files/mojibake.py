"""Restores Cyrillic text that was read in the wrong encoding, where no letter is in doubt."""

import re

from analyzer.files.encodings import MONGOLIAN_1251

NOT_ASCII = re.compile("[^\0-\x7f]+")  # A repair puts one such run in the place of another.
# What the second byte of a letter in UTF-8 is read as.
AFTER_LEAD_1252 = "[\x80-\xbfŒœŠšŸŽžƒˆ˜–—‘-„†-•…‰‹›€™]"
AFTER_LEAD_1251 = "[\x98\xa0-\xbb\u0401-\u040f\u0451-\u045fҐґ–—‘-„†-•…‰‹›€№™]"
# A word of Windows-1251, read as Latin-1. By themselves, º and ¿ are an old font's ө and ү.
ACCENTED_WORD = "(?<![A-Za-zЀ-ӿÀ-ÿ¨ª¯¸º¿])(?=[¨ª¯¸º¿]*+[À-ÿ])[À-ÿ¨ª¯¸º¿]{%d,}+(?![A-Za-zЀ-ӿ])"

_MOST_TIMES = 3
_CYRILLIC = re.compile("[А-яӨөҮү]")
_ACCENTED = re.compile("[À-ÿ]")
_ONLY_IN_LATIN_1 = re.compile("[\x80\x82-\x8c\x8e\x91-\x9c\x9e\x9f]")


def _bytes_of(encoding: str) -> dict[str, int]:
    """Programs pass on a byte that the code page lacks as it is."""
    return {bytes([byte]).decode(encoding, "ignore") or chr(byte): byte for byte in range(128, 256)}


_LATIN = _bytes_of("latin-1") | _bytes_of("cp1252")
# The sign of each misreading, its bytes, and what shows that a run has lost one.
_MISREADINGS = [
    (re.compile(f"(?:[ÂÃÐÑÒÓ]{AFTER_LEAD_1252}){{2}}"), _LATIN, re.compile("[ÃÐÑÒÓ]")),
    (
        re.compile(f"(?:[РСТУГВ]{AFTER_LEAD_1251}){{2}}"),
        _bytes_of("cp1251"),
        re.compile(f"[РС](?![ёЁєї»”…№]){AFTER_LEAD_1251}|^Р$"),
    ),
]


def _as_utf8(text: str, table: dict[str, int], lost: re.Pattern[str]) -> str:
    """Raises ValueError if some bytes did not survive."""

    def restored(run: re.Match[str]) -> str:
        try:
            return bytes(table[char] for char in run[0]).decode()
        except (KeyError, UnicodeDecodeError):
            if lost.search(run[0]):
                raise ValueError from None
            return run[0]

    if _ONLY_IN_LATIN_1.search(text):  # There х and Р end in what passes for a space, and is trimmed.
        text += {"Ñ": "\x85", "Ð": "\xa0"}.get(text[-1], "")
    return NOT_ASCII.sub(restored, text)


def _as_1251(text: str) -> str:
    words = re.findall(ACCENTED_WORD % 2, text)
    letters = sum(map(len, words))
    telling = letters > 0.4 * len(text) or any(len(set(word)) > 3 for word in words)
    if not telling or 2 * letters <= len(_ACCENTED.findall(text)):  # as in French
        return text
    pattern = ACCENTED_WORD % 2 if _CYRILLIC.search(text) else f"{ACCENTED_WORD % 1}|¹(?= ?[0-9])"
    return re.sub(
        pattern, lambda word: word[0].encode("latin-1").decode("cp1251").translate(MONGOLIAN_1251), text
    )


def repaired(text: str) -> str:
    """The text as it was written, or else as it is."""
    mended = text
    try:
        for _ in range(_MOST_TIMES):
            before = mended
            for sign, table, lost in _MISREADINGS:
                mended = _as_utf8(mended, table, lost) if sign.search(mended) else mended
            if mended == before:
                break
    except ValueError:
        return text
    mended = _as_1251(mended) if _ACCENTED.search(mended) else mended
    return mended if mended == text or _CYRILLIC.search(mended) else text
