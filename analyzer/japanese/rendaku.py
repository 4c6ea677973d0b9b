"""Finds a voiced word under its unvoiced entry: 掘りごたつ has こたつ (Sasano and Kurohashi, section 3.3).

The paper's dictionary lists each word's kana spellings, and ipadic does not: words are found by reading.
"""

import re
from array import array
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from operator import eq

from analyzer.japanese.dictionary import COMMON_NOUN, Dictionary, Entry, Features, Lookup, Words
from analyzer.japanese.kana import (
    HIRAGANA,
    KATAKANA,
    UNVOICED,
    VOICED,
    katakana_at,
    to_hiragana,
    to_katakana,
)

# なわばしご, ふんじばる, れいでがみ
LYMAN_EXCEPTIONS = ("はしご", "しばる", "てがみ")

# Added to the entry's cost, so that a word that is voiced of itself wins: くろごま has no こま.
SURCHARGE = {"名詞": 2000, "動詞": 2000, "形容詞": 2000}
# A word that is common in kanji is not common in kana.
LOWEST_COST = 5000
# A long match is rarely chance.
DISCOUNT_PER_KANA = 1500
VERB_AS_NOUN_COST = 7000
# ぢ and づ may be written じ and ず, as in いなずま, but those more often come from し and す.
RESPELT_SURCHARGE = 1500
_FORBIDDEN = 1 << 30

_UNVOICED = dict(zip(VOICED, UNVOICED, strict=True)) | {"じ": "しち", "ず": "すつ"}
_KANA_RUN = re.compile(f"[{HIRAGANA}]{{2,12}}|[{KATAKANA}]{{2,12}}")
_has_voiced = re.compile(f"[{VOICED}]").search
_has_katakana = re.compile(f"[{KATAKANA}]").search
_COMMON_NOUNS = ("一般", "サ変接続", "形容動詞語幹", "副詞可能")


def _can_be_voiced(features: Features) -> bool:
    if features[0] == "名詞":
        return features[1] in _COMMON_NOUNS
    # する is voiced only in words that ipadic has: 信ずる.
    return features[0] in ("動詞", "形容詞") and features[1] == "自立" and not features[4].startswith("サ変")


def _can_precede(features: Features) -> bool:
    """Nouns, which in ipadic include nominal suffixes, and continuative verbs."""
    if features[0] == "名詞":
        return features[1] not in ("非自立", "代名詞", "特殊")
    return features[:2] == ("動詞", "自立") and features[5] == "連用形"


@cache
def _index(words: Words) -> tuple[dict[str, list[int]], frozenset[int]]:
    """The numbers of entries by reading, and the contexts that a voiced word can follow."""
    kinds, initials = words.kinds(), to_katakana(UNVOICED)
    numbers = defaultdict(list)
    for number, reading in words.readings({right for right in kinds if _can_be_voiced(kinds[right])}):
        if len(reading) > 1 and reading[0] in initials:
            numbers[reading].append(number)
    return dict(numbers), frozenset(right for right in kinds if _can_precede(kinds[right]))


class Rendaku:
    initials = frozenset(VOICED + to_katakana(VOICED))

    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary
        self._numbers, self._preceding = _index(dictionary.words)
        self._rows: dict[int, Sequence[int]] = {}
        self._entries = lru_cache(50_000)(self._look_up)

    def propose(self, text: str, start: int) -> list[Lookup]:
        run = _KANA_RUN.match(text, start)
        if not run or not start or text[start - 1].isspace():
            return []
        ends: Sequence[int] = range(start + 2, run.end() + 1)
        if katakana_at(text, start):
            # Part of a katakana run is more likely part of a name: バシラン has no ハシ.
            if katakana_at(text, start - 1) or katakana_at(text, run.end()):
                return []
            ends = [run.end()]
        return [(end, entries) for end in ends if (entries := self._entries(text[start:end]))]

    def _look_up(self, voiced: str) -> tuple[Entry, ...]:
        listed = {e.features[0] for e in self._dictionary.find(voiced) or () if _can_be_voiced(e.features)}
        discount = 0 if self._reads_as_clause(voiced) else DISCOUNT_PER_KANA * min(len(voiced) - 2, 2)
        cheapest: dict[int, Entry] = {}
        for respelt, initial in enumerate(_UNVOICED[to_hiragana(voiced[0])]):
            for entry in self._unvoiced(initial + to_hiragana(voiced[1:])):
                pos = entry.features[0]
                if pos in listed or (katakana_at(voiced, 0) and pos != "名詞"):
                    continue
                cost = max(entry.cost, LOWEST_COST) + SURCHARGE[pos] - discount
                cost += RESPELT_SURCHARGE * respelt
                features = entry.features
                if katakana_at(voiced, 0):
                    features = (*features[:6], to_katakana(features[6]), *features[7:])
                if entry.right not in cheapest or cost < cheapest[entry.right].cost:
                    cheapest[entry.right] = Entry(self._row(entry), entry.right, cost, "rendaku", features)
        return tuple(cheapest.values())

    def _reads_as_clause(self, voiced: str) -> bool:
        """A particle and a whole predicate, as in 水がたまる, which has no かたまる."""
        if voiced[0] not in "がで" or len(voiced) < 4:
            return False
        return any(e.features[0] in ("動詞", "形容詞") for e in self._dictionary.find(voiced[1:]) or ())

    def _unvoiced(self, kana: str) -> Iterator[Entry]:
        """The words that are read so and can be voiced, with their base forms in hiragana."""
        for number in self._numbers.get(to_katakana(kana), ()):
            entry = self._dictionary.words.entry(number)
            features = entry.features
            if _has_katakana(features[6]):  # a loanword: 女性バイヤー has no ハイヤー
                continue
            base = kana if features[0] == "名詞" else self._base_in_kana(features)
            if (_has_voiced(base) or _has_voiced(kana)) and base not in LYMAN_EXCEPTIONS:
                continue
            yield entry._replace(features=(*features[:6], base, *features[7:]))
            if features[0] == "動詞" and features[5] == "連用形":  # 寝がえり: かえり is a noun here
                noun = ("名詞", "一般", "*", "*", "*", "*", kana, *features[7:])
                yield Entry(self._dictionary.rows[COMMON_NOUN], COMMON_NOUN, VERB_AS_NOUN_COST, "", noun)

    def _base_in_kana(self, features: Features) -> str:
        readings = [
            entry.features[7]
            for entry in self._dictionary.find(features[6]) or ()
            if entry.features[4] == features[4]
        ]
        # 開く is あく or ひらく: take the reading that starts as this form's does.
        base = max(readings, key=lambda base: sum(map(eq, base, features[7])), default=features[6])
        return to_hiragana(base)

    def _row(self, entry: Entry) -> Sequence[int]:
        """The entry's connection costs, closed to what cannot be the first part of a compound."""
        if entry.right not in self._rows:
            costs = (
                cost if right in self._preceding else _FORBIDDEN for right, cost in enumerate(entry.after)
            )
            self._rows[entry.right] = array("i", costs)
        return self._rows[entry.right]
