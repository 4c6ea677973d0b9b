"""The default search for katakana: by consonant skeleton, then by how the sounds correspond."""

import re

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import Indel

from analyzer.loanwords import distance, romanize
from analyzer.loanwords.terms import Arrays, Match, TermList, cached, pack, unpack

THRESHOLD = 0.5
_RETRIEVED = 600
_KEPT = 50
_CONSONANT, _VOWEL = 20, 10
_RANK_COSTS = np.array([0, 5, 11])  # by `Term.rank`
# Sounds that often answer to each other are one letter of the skeleton, and vowels are none.
_SKELETON = str.maketrans("cCSzjgfvdm", "sssssshbtn", "aeiou:yw")
_FINAL_R = re.compile("(?<=[aeiou])r(?![aeiou])")


class _Gaps:
    def __init__(self, side: str) -> None:
        rows = [row for row in romanize.table("gaps") if row["side"] == side]
        self._pattern = re.compile("|".join(f"({row['pattern']})" for row in rows))
        self._costs = [0, *(int(row["cost"]) for row in rows)]

    def __call__(self, sounds: str) -> list[int]:
        return [self._costs[match.lastindex or 0] for match in self._pattern.finditer(sounds)]


def _substitutions() -> distance.Costs:
    costs = np.full((128, 128), _CONSONANT, np.int16)
    vowels = list(romanize.VOWELS.encode())
    costs[np.ix_(vowels, vowels)] = _VOWEL
    for row in romanize.table("sounds"):
        costs[ord(row["mongolian"]), list(row["japanese"].encode())] = int(row["cost"])
    np.fill_diagonal(costs, 0)
    return costs


def _build(terms: TermList) -> Arrays:
    sounds, gaps = [romanize.rewrite(term.latin, "kana") for term in terms.terms], _Gaps("japanese")
    skeletons, groups = np.unique([text.translate(_SKELETON) for text in sounds], return_inverse=True)
    return {
        "katakana": pack([term.katakana for term in terms.terms]),
        "ranks": np.array([term.rank for term in terms.terms], np.uint8),
        "codes": distance.encode(text.encode() for text in sounds),
        "gaps": distance.encode(bytes(gaps(text)) for text in sounds),
        "skeletons": pack(skeletons.tolist()),
        "groups": groups.astype(np.int32),
    }


class SoundSimilarity:
    def __init__(self, terms: TermList) -> None:
        self._index = cached("sounds", terms.key, lambda: _build(terms))
        self.katakana, self._skeletons = unpack(self._index["katakana"]), unpack(self._index["skeletons"])
        self._substitutions, self._gaps = _substitutions(), _Gaps("mongolian")
        self._alternatives = [
            (re.compile(row["pattern"]), romanize.given(row["becomes"]), int(row["cost"]))
            for row in romanize.table("alternatives")
        ]
        self._letters = np.bitwise_or.reduce(_letter_bits(self._index["codes"]), axis=1)

    def _readings(self, sounds: str) -> dict[str, int]:
        readings = {pattern.sub(to, sounds, 1): cost for pattern, to, cost in reversed(self._alternatives)}
        return readings | {sounds: 0}

    def _retrieve(self, readings: dict[str, int]) -> np.ndarray:
        skeletons = {
            text.translate(_SKELETON)
            for reading, cost in readings.items()
            if cost < 5
            for text in (reading, _FINAL_R.sub("", reading))
        }
        apart = process.cdist(list(skeletons), self._skeletons, scorer=Indel.distance, dtype=np.int32).min(
            axis=0
        )
        apart = apart[self._index["groups"]]
        rows = np.flatnonzero(apart <= max(2, apart.min()))
        if len(rows) <= _RETRIEVED:
            return rows
        # Of terms with like skeletons, those with the word's own letters go first.
        own = np.bitwise_or.reduce(
            _letter_bits(np.frombuffer(min(readings, key=readings.__getitem__).encode(), np.uint8))
        )
        unlike = (
            3 * apart[rows]
            + 2 * np.bitwise_count(own & ~self._letters[rows])
            + np.bitwise_count(~own & self._letters[rows])
        )
        return np.sort(rows[np.argsort(unlike + self._index["ranks"][rows], kind="stable")[:_RETRIEVED]])

    def matches(self, word: str) -> list[Match]:
        sounds = romanize.sounds(word)
        if not sounds:
            return []
        readings = self._readings(sounds)
        rows = self._retrieve(readings)
        codes, gaps = self._index["codes"][rows], self._index["gaps"][rows]
        costs = np.min(
            [
                cost + distance.distances(text, self._gaps(text), self._substitutions, codes, gaps)
                for text, cost in readings.items()
            ],
            axis=0,
        )
        weight = sum(_VOWEL if sound in romanize.VOWELS else _CONSONANT for sound in sounds)
        scores = 1 - (costs + _RANK_COSTS[self._index["ranks"][rows]]) / weight
        found: dict[str, Match] = {}
        for at in np.argsort(-scores, kind="stable")[: min(_KEPT, np.count_nonzero(scores >= THRESHOLD))]:
            katakana = self.katakana[rows[at]]
            found.setdefault(
                katakana.rstrip("ー"), Match(katakana, float(scores[at]))
            )  # one of パラメータ(ー)
        return list(found.values())


def _letter_bits(codes: distance.Codes) -> np.ndarray:
    """A bit for each small letter but u, which Japanese adds everywhere."""
    bits = np.zeros(128, np.uint32)
    bits[ord("a") : ord("z") + 1] = 1 << np.arange(26)
    bits[ord("u")] = 0
    return bits[codes]
