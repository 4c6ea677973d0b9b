"""Finds the nouns that the dictionary lacks, and cuts each out as one token: the method `heuristic`.

The word lattice has already settled function words and inflected words. Each stretch of nouns between them
goes through the bunsetsu lattice, and the nouns of a pseudo-bunsetsu are the unknown word.
"""

import re
from collections.abc import Iterable, Iterator

from analyzer.japanese.bunsetsu import cheapest_bunsetsu
from analyzer.japanese.dictionary import Dictionary
from analyzer.japanese.morpheme import Morpheme, morpheme

# The cost of a boundary between two nouns. They are joined if it is above w2.
UNLIKELY, DOUBTFUL, LIKELY = 2.0, 0.5, 0.0
# A shorter katakana word turns up inside other words by chance: リング in セイリング.
SAFE_LENGTH = 4
_LONGEST_STRETCH = 64

_KATAKANA = "ァ-ヺーヽヾｦ-ﾟ"
_KANJI = "々〆\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003ffff"
_is_katakana = re.compile(f"[{_KATAKANA}]+").fullmatch
_is_kanji = re.compile(f"[{_KANJI}]+").fullmatch
_PARTS = re.compile("[・･゠]|[^・･゠]+")
_DOTS = frozenset("・･゠")
NOUN = ("名詞", "一般", "*", "*", "*", "*", "*")
_SYMBOL = ("記号", "一般", "*", "*", "*", "*", "*")
_GRAMMATICAL = frozenset(("数", "非自立", "代名詞", "接続詞的", "数接続"))
# 戦|後, 林|氏: these go with any noun.
_FREE_SUFFIXES = frozenset(("副詞可能", "人名"))
_FREE_ENDINGS = frozenset("側達等的毎様")
_FREE_PREFIXES = frozenset("当本同各両全約現元前旧故")  # 当|駅


def _is_piece(token: Morpheme) -> bool:
    if token.origin not in ("dictionary", "unknown") or token.features[1] in _GRAMMATICAL:
        return False
    if _is_katakana(token.surface):
        return True
    return bool(_is_kanji(token.surface)) and (
        token.pos in ("名詞", "接頭詞") or token.origin == "unknown" or token.surface == "々"
    )


def _katakana_boundary(left: Morpheme, right: Morpheme) -> float:
    shorter = min(left, right, key=lambda piece: len(piece.surface))
    if left.origin == right.origin == "unknown":
        return UNLIKELY
    if len(shorter.surface) >= SAFE_LENGTH:
        return LIKELY
    if "unknown" in (left.origin, right.origin) or right.end - left.start <= 5 or len(shorter.surface) == 1:
        return UNLIKELY
    return UNLIKELY if len(shorter.surface) == 2 and shorter.features[1] == "固有名詞" else DOUBTFUL


def _kanji_boundary(left: Morpheme, right: Morpheme) -> float:
    if right.features[1] == "接尾" and right.features[2] in _FREE_SUFFIXES:
        return LIKELY
    if right.surface in _FREE_ENDINGS or (left.pos == "接頭詞" and left.surface in _FREE_PREFIXES):
        return LIKELY
    if len(left.surface) > 1 and len(right.surface) > 1:
        return DOUBTFUL if "unknown" in (left.origin, right.origin) else LIKELY
    if right.surface == "々" or (
        len(left.surface) > 1 and left.origin == "unknown" and right.features[1] != "接尾"
    ):
        return UNLIKELY
    if left.features[1] == "接尾":  # 研究|者|数
        return LIKELY
    if len(left.surface) == len(right.surface) or (right.origin == "unknown"):
        return UNLIKELY  # a kanji is rarely a word by itself next to another: 加群
    return DOUBTFUL  # 誕生|日


def _boundary(left: Morpheme, right: Morpheme) -> float:
    return (_katakana_boundary if _is_katakana(left.surface) else _kanji_boundary)(left, right)


def cut_at_dots(dictionary: Dictionary, text: str, tokens: Iterable[Morpheme]) -> Iterator[Morpheme]:
    """MeCab counts the middle dot as katakana, and so guesses that デン・ハーグ is one word."""
    for token in tokens:
        if token.origin != "unknown" or _DOTS.isdisjoint(token.surface):
            yield token
            continue
        for part in _PARTS.finditer(text, token.start, token.end):
            start, end = part.span()
            pos, guess = ("記号", _SYMBOL) if part[0] in _DOTS else ("名詞", NOUN)
            yield _known(dictionary, text, start, end, pos) or morpheme(text, start, end, "unknown", guess)


def _known(dictionary: Dictionary, text: str, start: int, end: int, pos: str = "名詞") -> Morpheme | None:
    entries = [e for e in dictionary.find(text[start:end]) or () if e.features[0] == pos]
    if not entries:
        return None
    return morpheme(text, start, end, "dictionary", min(entries, key=lambda entry: entry.cost).features)


class UnknownWords:
    def __init__(self, dictionary: Dictionary, w1: float, w2: float) -> None:
        self._dictionary, self._w1, self._w2 = dictionary, w1, w2

    def revise(self, text: str, tokens: Iterable[Morpheme]) -> Iterator[Morpheme]:
        stretch: list[Morpheme] = []
        for token in cut_at_dots(self._dictionary, text, tokens):
            is_piece = _is_piece(token)
            if stretch and not (
                is_piece
                and token.start == stretch[-1].end
                and bool(_is_katakana(token.surface)) == bool(_is_katakana(stretch[-1].surface))
                and len(stretch) < _LONGEST_STRETCH
            ):
                yield from self._words(text, stretch)
                stretch = []
            if is_piece:
                stretch.append(token)
            else:
                yield token
        yield from self._words(text, stretch)

    def _inside(self, text: str, guess: Morpheme) -> Iterator[Morpheme]:
        """A known noun at either end of a guess, and the rest: レガシーキャリア has キャリア."""
        for cut in range(guess.start + SAFE_LENGTH, guess.end - SAFE_LENGTH + 1):
            head, tail = (
                _known(self._dictionary, text, guess.start, cut),
                _known(self._dictionary, text, cut, guess.end),
            )
            if (head or tail) and text[cut] not in "ーッンァィゥェォャュョ":
                yield head or morpheme(text, guess.start, cut, "unknown", NOUN)
                yield tail or morpheme(text, cut, guess.end, "unknown", NOUN)

    def _words(self, text: str, stretch: list[Morpheme]) -> list[Morpheme]:
        pieces = list(stretch)
        for token in stretch:
            if token.origin == "unknown" and _is_katakana(token.surface):
                pieces += self._inside(text, token)
        if len(pieces) < 2:
            return stretch
        return [
            group[0] if len(group) == 1 else self._joined(text, group[0].start, group[-1].end)
            for group in cheapest_bunsetsu(pieces, self._w1, self._w2, _boundary)
        ]

    def _joined(self, text: str, start: int, end: int) -> Morpheme:
        return _known(self._dictionary, text, start, end) or morpheme(text, start, end, "unknown", NOUN)
