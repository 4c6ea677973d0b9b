"""Estimates the model of letter n-grams by which a new lemma is judged."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence

from analyzer.model import Sections
from analyzer.morphology.letters import END, LANE, ORDER, START

_DISCOUNT = 0.9
_LEAST = {4: 2, 5: 3}  # A longer gram that all kinds together have less often is left out.


def _counts(lemmas: Iterable[str]) -> list[Counter[str]]:
    """By length. After Kneser and Ney, a shorter gram counts once for each letter that it follows."""
    counts: list[Counter[str]] = [Counter() for _ in range(ORDER + 1)]
    for text in (START + lemma + END for lemma in lemmas):
        for end in range(2, len(text) + 1):
            gram = text[max(0, end - ORDER) : end]
            counts[len(gram)][gram] += 1
    for length in range(ORDER, 1, -1):
        counts[length - 1].update(gram[1:] for gram in counts[length])
    return counts


def _packed(chances: Iterable[float]) -> int:
    return sum(round(-10 * math.log(chance)) << LANE * kind for kind, chance in enumerate(chances))


def sections(lemmas_by_kind: Sequence[Iterable[str]], alphabet: str) -> Sections:
    counts = [_counts(lemmas) for lemmas in lemmas_by_kind]
    chances = {"": [1 / (len(alphabet) + 1)] * len(counts)}
    escapes: dict[str, list[float]] = {}

    def chance(gram: str) -> list[float]:
        if gram in chances:
            return chances[gram]
        shorter = chance(gram[1:])
        return (
            [a * b for a, b in zip(escapes[gram[:-1]], shorter, strict=True)]
            if gram[:-1] in escapes
            else shorter
        )

    for length in range(1, ORDER + 1):
        of_kinds = [of_kind[length] for of_kind in counts]
        everywhere = sum(of_kinds, Counter(alphabet + END if length == 1 else ""))
        kept = sorted(gram for gram, count in everywhere.items() if count >= _LEAST.get(length, 1))
        totals: list[Counter[str]] = [Counter() for _ in counts]
        for total, of_kind in zip(totals, of_kinds, strict=True):
            for gram, count in of_kind.items():
                total[gram[:-1]] += count
        own = {
            gram: [
                max(0, c[gram] - _DISCOUNT) / (t[gram[:-1]] or 1)
                for c, t in zip(of_kinds, totals, strict=True)
            ]
            for gram in kept
        }
        for gram, shares in own.items():
            left = escapes.get(gram[:-1], [1.0] * len(counts))
            escapes[gram[:-1]] = [rest - share for rest, share in zip(left, shares, strict=True)]
        for gram, shares in own.items():
            chances[gram] = [share + rest for share, rest in zip(shares, chance(gram), strict=True)]
    del chances[""], escapes[""]
    return {
        "letter-grams": [f"{gram}\t{_packed(values)}" for gram, values in chances.items()],
        "letter-escapes": [f"{gram}\t{_packed(values)}" for gram, values in escapes.items()],
    }
