"""The two syllabaries."""

HIRAGANA = "".join(map(chr, range(ord("ぁ"), ord("ゖ") + 1)))
KATAKANA = "".join(map(chr, range(ord("ァ"), ord("ヶ") + 1)))
VOICED = "がぎぐげござじずぜぞだぢづでどばびぶべぼ"
UNVOICED = "かきくけこさしすせそたちつてとはひふへほ"

_TO_KATAKANA, _TO_HIRAGANA = str.maketrans(HIRAGANA, KATAKANA), str.maketrans(KATAKANA, HIRAGANA)
_IN_KATAKANA_WORDS = frozenset(KATAKANA + "ー")


def to_katakana(text: str) -> str:
    return text.translate(_TO_KATAKANA)


def to_hiragana(text: str) -> str:
    return text.translate(_TO_HIRAGANA)


def katakana_at(text: str, position: int) -> bool:
    return 0 <= position < len(text) and text[position] in _IN_KATAKANA_WORDS
