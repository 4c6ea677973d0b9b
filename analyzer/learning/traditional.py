"""Learns the traditional script's table of words, and the correspondence of spellings, from pairs.

python -m analyzer.learning.traditional dictionary.tsv
"""

import re
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from math import log

from analyzer.files.textfile import StrPath, read_lines
from analyzer.learning.wordlists import LANG
from analyzer.scripts.traditional.correspondence import FOLDED, contexts
from analyzer.scripts.traditional.letters import ROMAN, folded, letters_of

WORDS = LANG / "learned" / "traditional_words.tsv"
SPELLINGS = LANG / "learned" / "traditional_spellings.tsv"

_CREDIT = "# Made by `python -m analyzer.learning.traditional` from the dictionary that NOTICE.md credits."
_ROUNDS, _EVERY = 5, 4  # Alignment is learned in so many rounds, on every fourth pair.
_LONGEST_PIECE = 2
_LEAST_SEEN = 4  # times, for a context to get a row
_BACKOFF = 3.0  # A narrower context weighs as much as so many sightings.
_DEAREST = 60  # cost of a piece that is kept

Pair = tuple[str, str]  # letters, and the Cyrillic word
Chances = Mapping[tuple[str, str], float]  # of a letter's giving a piece


def read_pairs(path: StrPath) -> list[Pair]:
    """Single words alone."""
    rows = (line.split("\t")[:2] for _, line in read_lines(path) if "\t" in line)
    pairs = ((letters_of(written.strip()), word.strip().lower()) for written, word in rows)
    return sorted({p for p in pairs if re.fullmatch(f"[{ROMAN}]+", p[0]) and re.fullmatch("[а-яёөү]+", p[1])})


def _steps(pair: Pair) -> Iterator[tuple[int, int, int, tuple[str, str]]]:
    """Each way for a letter to give the piece from one offset to another."""
    letters, word = pair
    for at, letter in enumerate(letters):
        for start in range(min(len(word), _LONGEST_PIECE * at) + 1):
            for end in range(start, min(start + _LONGEST_PIECE, len(word)) + 1):
                yield at, start, end, (letter, word[start:end])


def _expected(pair: Pair, chances: Chances, counts: dict[tuple[str, str], float]) -> None:
    """Forward and backward."""
    steps = [
        (*step, chances.get(step[3], 0.0) if chances else 0.1 ** abs(len(step[3][1]) - 1))
        for step in _steps(pair)
    ]
    before, after = defaultdict(float, {(0, 0): 1.0}), defaultdict(float, {(len(pair[0]), len(pair[1])): 1.0})
    for at, start, end, _, chance in steps:
        before[at + 1, end] += before[at, start] * chance
    if total := before[len(pair[0]), len(pair[1])]:
        for at, start, end, edge, chance in reversed(steps):
            if onward := chance * after[at + 1, end]:
                after[at, start] += onward
                counts[edge] += before[at, start] * onward / total


def _chances(pairs: Sequence[Pair]) -> Chances:
    chances: Chances = {}
    for _ in range(_ROUNDS):
        counts: dict[tuple[str, str], float] = defaultdict(float)
        for pair in pairs[::_EVERY]:
            _expected(pair, chances, counts)
        totals: dict[str, float] = defaultdict(float)
        for (letter, _), count in counts.items():
            totals[letter] += count
        chances = {edge: count / totals[edge[0]] for edge, count in counts.items() if count > 0.01}
    return chances


def _aligned(pair: Pair, chances: Chances) -> tuple[str, ...]:
    """The likeliest piece of each letter; empty if there is no way."""
    best: dict[tuple[int, int], tuple[float, tuple[str, ...]]] = {(0, 0): (1.0, ())}
    for at, start, end, edge in _steps(pair):
        if edge in chances and (before := best.get((at, start))):
            longer = before[0] * chances[edge], (*before[1], edge[1])
            best[at + 1, end] = max(best.get((at + 1, end), longer), longer)
    return best.get((len(pair[0]), len(pair[1])), (0.0, ()))[1]


def _rows(aligned: Sequence[tuple[str, tuple[str, ...]]], mark: str) -> Iterator[str]:
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    narrower: dict[str, str] = {}
    for letters, pieces in aligned:
        for at, piece in enumerate(pieces):
            own = list(contexts(letters, at))
            narrower.update(pairwise(own))
            for context in own:
                counts[context][piece] += 1

    def chances(context: str) -> dict[str, float]:
        seen, rest = counts[context], chances(narrower[context]) if context in narrower else {}
        total = seen.total() + _BACKOFF * bool(rest)
        return {piece: (seen[piece] + _BACKOFF * rest.get(piece, 0)) / total for piece in {*seen, *rest}}

    for context in sorted(counts):
        if counts[context].total() >= _LEAST_SEEN or context not in narrower:
            costs = sorted((round(-10 * log(chance)), piece) for piece, chance in chances(context).items())
            yield f"{mark}{context}\t" + " ".join(
                f"{piece}:{cost}" for cost, piece in costs if cost <= _DEAREST
            )


def spelling_rows(pairs: Sequence[Pair]) -> list[str]:
    """For each context of a letter, its Cyrillic pieces with costs; then the same for folded letters."""
    chances = _chances(pairs)
    aligned = [(pair[0], _aligned(pair, chances)) for pair in pairs]
    return [*_rows(aligned, ""), *_rows([(folded(letters), pieces) for letters, pieces in aligned], FOLDED)]


def main() -> None:
    pairs = read_pairs(sys.argv[1])
    WORDS.write_text("\n".join((_CREDIT, "letters\tword", *map("\t".join, pairs), "")), "utf-8")
    rows = (f"={row}" for row in spelling_rows(pairs))  # A context may begin with #, which begins a comment.
    SPELLINGS.write_text("\n".join((_CREDIT, "context\tpieces", *rows, "")), "utf-8")


if __name__ == "__main__":
    main()
