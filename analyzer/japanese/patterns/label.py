"""Stage 2: labels morphemes, and runs of them, as candidates for constituents."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from analyzer.japanese.patterns.model import Candidate, Condition
from analyzer.japanese.tokenizer import Morpheme

_CACHED_WORDS = 50_000

# For each position between morphemes, the labels that lead from it and the position that they lead to.
Edges = list[list[tuple[frozenset[str], int]]]


class Chart(NamedTuple):
    """A sentence between two empty morphemes, BOS and EOS, with its labels."""

    words: list[Morpheme]
    forward: Edges
    backward: Edges


def _boundary(pos: str, offset: int) -> Morpheme:
    return Morpheme(offset, offset, "", "", pos, "dictionary", (pos, "*"))


class Labeller:
    def __init__(self, candidates: Iterable[Candidate], spellings: Iterable[str]) -> None:
        # Under each surface or lemma that the condition names, or else under None.
        self._conditions: dict[str | None, list[tuple[Condition, str]]] = defaultdict(list)
        spelled = defaultdict(set, {text: {text} for text in spellings})
        for candidate in candidates:
            for condition in candidate.conditions:
                for key in condition.surfaces or condition.lemmas or [None]:
                    self._conditions[key].append((condition, candidate.name))
            for text in candidate.spellings:
                spelled[text].add(candidate.name)
        self._spelled = {text: frozenset(labels) for text, labels in spelled.items()}
        self._prefixes = {text[:size] for text in spelled for size in range(1, len(text))}
        self._cache: dict[tuple[str, tuple[str, ...]], frozenset[str]] = {}

    def _labels(self, word: Morpheme) -> frozenset[str]:
        labels = self._cache.get((word.surface, word.features))
        if labels is None:
            if len(self._cache) >= _CACHED_WORDS:
                self._cache.clear()
            labels = self._cache[word.surface, word.features] = frozenset(
                name
                for key in {word.surface, word.lemma, None}
                for condition, name in self._conditions.get(key, ())
                if condition.holds(word)
            ).union(self._spelled.get(word.surface, ()))
        return labels

    def chart(self, sentence: Sequence[Morpheme]) -> Chart:
        words = [_boundary("BOS", sentence[0].start), *sentence, _boundary("EOS", sentence[-1].end)]
        forward: Edges = [[(self._labels(word), at + 1)] for at, word in enumerate(words)]
        backward: Edges = [[], *([(edges[0][0], at)] for at, edges in enumerate(forward))]
        for start, word in enumerate(words):
            text, end = word.surface, start + 1
            while text in self._prefixes and end <= len(sentence):
                text, end = text + words[end].surface, end + 1
                if labels := self._spelled.get(text):
                    forward[start].append((labels, end))
                    backward[end].append((labels, start))
        return Chart(words, [*forward, []], backward)
