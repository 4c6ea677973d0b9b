"""Proposes mimetic words as adverbs: ほいほい, ひょっこり, しょんぼり (Sasano and Kurohashi, section 4.3)."""

import re

from analyzer.japanese.dictionary import ADVERB, ADVERB_BEFORE_PARTICLE, Dictionary, Entry, Lookup
from analyzer.japanese.kana import HIRAGANA, KATAKANA, VOICED, katakana_at, to_hiragana, to_katakana

COST_PER_SOUND = 1400  # of the part that is said twice
RI_COST = 6500
VOICED_DISCOUNT = 500
PALATAL_DISCOUNT = 500
KATAKANA_DISCOUNT = 500
# バーバーショップ is one word, and so are most katakana runs.
INSIDE_KATAKANA_SURCHARGE = 4000

_SMALL = "ぁぃぅぇぉゃゅょゎ"
_FULL = "".join(kana for kana in HIRAGANA if kana not in _SMALL + "っんをゕゖ")
_REPEATED = [f"([{_FULL}][{HIRAGANA}ー]{{{more}}})\\1" for more in (1, 2, 3)]
_RI = f"[{_FULL}][{_SMALL}]?[っん][{_FULL}][{_SMALL}]?り"
_SHAPES = {
    katakana: [re.compile(to_katakana(shape) if katakana else shape).match for shape in (*_REPEATED, _RI)]
    for katakana in (False, True)
}
_may_start = re.compile(r"(.{2,4})\1|..?[っんッン]..?[りリ]").match
_has_voiced = re.compile(f"[{VOICED}ぱぴぷぺぽゔ]").search
_has_palatal = re.compile("[ゃゅょ]").search
_ADVERBS = {ADVERB: "一般", ADVERB_BEFORE_PARTICLE: "助詞類接続"}


def _cost(found: re.Match[str]) -> int:
    word, text = to_hiragana(found[0]), found.string
    sounds = sum(kana not in _SMALL for kana in word) // 2
    cost = COST_PER_SOUND * sounds if found.lastindex else RI_COST
    cost -= VOICED_DISCOUNT * bool(_has_voiced(word)) + PALATAL_DISCOUNT * bool(_has_palatal(word))
    if word != found[0]:
        inside = katakana_at(text, found.start() - 1) + katakana_at(text, found.end())
        cost += INSIDE_KATAKANA_SURCHARGE * inside - KATAKANA_DISCOUNT
    return cost


class Onomatopoeia:
    initials = frozenset(_FULL + to_katakana(_FULL))

    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary

    def propose(self, text: str, start: int) -> list[Lookup]:
        if not _may_start(text, start):
            return []
        return [
            (found.end(), self._entries(found[0], _cost(found)))
            for shape in _SHAPES[text[start] in KATAKANA]
            if (found := shape(text, start)) and not self._is_grammar(found[0])
        ]

    def _is_grammar(self, word: str) -> bool:
        if word.endswith(("ったり", "んだり")):  # よんだり
            return any(e.features[5] == "連用タ接続" for e in self._dictionary.find(word[:-2]) or ())
        return len(set(word)) == 1 and word[0] in HIRAGANA  # すもももももも

    def _entries(self, word: str, cost: int) -> list[Entry]:
        listed = self._dictionary.find(word) or ()
        # いろいろ and ばっかり stay what the dictionary says they are.
        if any(
            entry.features[0] not in ("動詞", "形容詞") and entry.features[1] != "固有名詞"
            for entry in listed
        ):
            saving = min(entry.cost for entry in listed) - cost
            return [entry._replace(cost=entry.cost - saving) for entry in listed if saving > 0]
        reading = to_katakana(word)
        return [
            Entry(
                self._dictionary.rows[context],
                context,
                cost,
                "onomatopoeia",
                ("副詞", kind, "*", "*", "*", "*", word, reading, reading),
            )
            for context, kind in _ADVERBS.items()
        ]
