"""The paper's search for katakana: bigram retrieval (formulas 1 to 3), then edit distance (formula 4)."""

import math
from collections import Counter
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from analyzer.loanwords import distance, romanize
from analyzer.loanwords.terms import Arrays, Match, TermList, cached, pack, unpack

RETRIEVED = 500
THRESHOLD = 0.5
_K, _B = 0.2, 0.8
_CONSONANT = 2  # the paper's α

_WEIGHTS = np.array(
    [0] + [1 if chr(code) in romanize.VOWELS else _CONSONANT for code in range(1, 128)], np.uint8
)
_SUBSTITUTIONS = (np.maximum.outer(_WEIGHTS, _WEIGHTS) * (1 - np.eye(128))).astype(np.int16)


def _build(terms: TermList) -> Arrays:
    codes = distance.encode(term.latin.encode() for term in terms.terms)
    bigrams = codes[:, :-1].astype(np.int64) * 128 + codes[:, 1:]
    rows, places = np.nonzero(codes[:, 1:])
    postings, counts = np.unique(bigrams[rows, places] * len(codes) + rows, return_counts=True)
    return {
        "katakana": pack([term.katakana for term in terms.terms]),
        "codes": codes,
        "starts": np.searchsorted(postings // len(codes), np.arange(128 * 128 + 1)),
        "rows": (postings % len(codes)).astype(np.int32),
        "counts": counts.astype(np.uint8),
    }


class PaperSimilarity:
    def __init__(self, terms: TermList) -> None:
        self._index = cached("paper", terms.key, lambda: _build(terms))
        self.katakana, self._codes = unpack(self._index["katakana"]), self._index["codes"]
        self._lengths = np.count_nonzero(self._codes, axis=1)
        self._norms = _K * (1 - _B + _B * self._lengths / self._lengths.mean())
        self._letter_counts: dict[str, NDArray[np.uint8]] = {}

    def _count_of(self, letter: str) -> NDArray[np.uint8]:
        if letter not in self._letter_counts:
            self._letter_counts[letter] = (self._codes == ord(letter)).sum(axis=1, dtype=np.uint8)
        return self._letter_counts[letter]

    def retrieve(self, word: str) -> NDArray[np.intp]:
        """The rows of the best terms by bigram BM25 × unigram overlap × length, best first."""
        latin, scores = romanize.paper_latin(word), np.zeros(len(self._codes))
        for (first, second), times in Counter(pairwise(latin.encode())).items():
            start, end = self._index["starts"][first * 128 + second :][:2]
            rows, counts = self._index["rows"][start:end], self._index["counts"][start:end]
            if end > start:
                scores[rows] += (
                    times
                    * (_K + 1)
                    * counts
                    / (self._norms[rows] + counts)
                    * math.log(len(scores) / (end - start))
                )
        rows = np.flatnonzero(scores)
        shared = sum(
            np.minimum(self._count_of(letter)[rows], min(times, 255))
            for letter, times in Counter(latin).items()
        )
        lengths = self._lengths[rows]
        scores = scores[rows] * 2 * shared / (len(latin) + lengths) / np.log2(abs(len(latin) - lengths) + 2)
        best = (
            np.argpartition(-scores, RETRIEVED)[:RETRIEVED] if len(rows) > RETRIEVED else np.arange(len(rows))
        )
        return rows[best[np.lexsort((best, -scores[best]))]]

    def rescore(self, word: str, rows: NDArray[np.intp]) -> list[Match]:
        """Those terms that reach the threshold by formula 4, best first."""
        latin, codes = romanize.paper_latin(word), self._codes[rows]
        weights = [int(_WEIGHTS[code]) for code in latin.encode()]
        if not weights or not len(rows):
            return []
        scores = 1 - distance.distances(latin, weights, _SUBSTITUTIONS, codes, _WEIGHTS[codes]) / sum(weights)
        order = np.argsort(-scores, kind="stable")[: np.count_nonzero(scores >= THRESHOLD)]
        return [Match(self.katakana[rows[at]], float(scores[at])) for at in order]

    def matches(self, word: str) -> list[Match]:
        return self.rescore(word, self.retrieve(word))
