"""The words of one generation of a folder, read from its term dictionary as they are needed."""

import heapq
import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Collection
from functools import cached_property, lru_cache
from itertools import zip_longest
from typing import NamedTuple, Protocol

from analyzer.text.memo import Memo
from indexing.collectors.base import Scope
from indexing.query.query import Query
from indexing.query.rewrite.similarity import similarity
from indexing.query.vocabulary import Bigram, Term, WordPattern
from indexing.schema.fields import FORMS
from indexing.schema.subwords import PAIR_PREFIX, pairs

_KEYED_TOGETHER = 2  # Words that share this much of a skeleton get theirs at once.
_MOST_COMPLETIONS = 100
_MOST_PAIRS = 12
_LAST = "\U0010ffff"


class TermDictionary(Protocol):
    def documents(self) -> int: ...

    def frequencies(self, terms: Collection[Term]) -> list[int]: ...

    def total_hits(self, scope: Scope) -> int: ...

    def forms(self, beginning: str) -> list[tuple[str, int]]:
        """Each word that begins so, and its frequency."""
        ...


class _Letter(NamedTuple):
    """The words with one first letter."""

    frequencies: dict[str, int]
    ordered: list[str]
    lines: str


class FolderVocabulary:
    def __init__(self, dictionary: TermDictionary) -> None:
        self._dictionary = dictionary
        self._letters = Memo(self._letter, 200)
        self._groups = Memo(self._group, 2000)
        self._commonest = Memo(self._completions, 5000)
        self._heads = Memo(self._heads_of, 2000)
        self._matches = lru_cache(5000)(self._matching)
        self._bigrams = lru_cache(20_000)(self._bigram_frequency)

    def _letter(self, letter: str) -> _Letter:
        frequencies = dict(self._dictionary.forms(letter))
        ordered = sorted(frequencies)
        return _Letter(frequencies, ordered, "\n".join(("", *ordered)))

    def _group(self, beginning: str) -> dict[str, list[str]]:
        """By skeleton, the words whose skeletons begin so."""
        alike, found = similarity(), defaultdict(list)
        if pattern := alike.pattern(beginning):
            line = re.compile(
                f"\n{pattern}.*" if len(beginning) == _KEYED_TOGETHER else f"\n{pattern}$", re.M
            )
            texts = (self._letters[letter].lines for letter in alike.first_letters(beginning))
            words = [match[0][1:] for text in texts for match in line.finditer(text)]
            for word, skeleton in zip(words, alike.skeletons(words), strict=True):
                found[skeleton].append(word)
        return dict(found)

    def _matching(self, pattern: WordPattern) -> list[str]:
        texts = [text for letter in pattern.first_letters if (text := self._letters[letter].lines)]
        return [m[0][1:] for text in texts for m in re.finditer(f"\n{pattern.expression}$", text, re.M)]

    def _bigram_frequency(self, bigram: Bigram) -> int:
        field, *terms = bigram
        return self._dictionary.total_hits(Scope(Query("", {}, {}, {"": terms}, field)))

    def _beginning_with(self, beginning: str) -> list[str]:
        ordered = self._letters[beginning[0]].ordered
        return ordered[bisect_left(ordered, beginning) : bisect_left(ordered, beginning + _LAST)]

    def _heads_of(self, beginning: str) -> set[str]:
        """What the field `pairs` may keep of the lemmas of the words that begin so. Усны has ус."""
        heads = {word[:PAIR_PREFIX] for word in self._beginning_with(beginning)}
        return heads | {head[: PAIR_PREFIX - 1] for head in heads}

    def _completions(self, beginning: str) -> dict[str, int]:
        frequencies, words = self._letters[beginning[0]].frequencies, self._beginning_with(beginning)
        commonest = heapq.nlargest(_MOST_COMPLETIONS, words, key=frequencies.__getitem__)
        return {word: frequencies[word] for word in commonest}

    def _slips(self, word: str) -> list[str]:
        slips, known = similarity().slips(word), self._letters[word[0]].frequencies
        others = [(FORMS, slip) for slip in slips if slip[0] != word[0]]
        found = [slip for (_, slip), count in self.frequencies(others).items() if count]
        return sorted([*found, *filter(known.__contains__, slips)])

    @cached_property
    def documents(self) -> int:
        return self._dictionary.documents()

    def frequencies(self, terms: Collection[Term]) -> dict[Term, int]:
        return dict(zip(terms, self._dictionary.frequencies(terms), strict=True))

    def alike(self, words: Collection[str], slipped: Collection[str]) -> dict[str, list[str]]:
        found = {}
        for word in words:
            skeleton = similarity().skeleton(word)
            same = self._groups[skeleton[:_KEYED_TOGETHER]].get(skeleton, [])
            found[word] = [*(self._slips(word) if word in slipped else []), *same]
        return found

    def completions(self, beginnings: Collection[str], limit: int) -> dict[str, int]:
        found = {word: count for start in beginnings for word, count in self._commonest[start].items()}
        return dict(sorted(found.items(), key=lambda item: (-item[1], item[0]))[:limit])

    def matching(self, patterns: Collection[WordPattern]) -> dict[WordPattern, list[str]]:
        """For each pattern, all the words that match it."""
        return {pattern: self._matches(pattern) for pattern in patterns}

    def following(self, lemma: str, beginnings: Collection[str]) -> list[str]:
        """The commonest words of each pair that the lemma begins, in turns."""
        terms = {
            (max(head, start, key=len), head): ("pairs", pairs([lemma, head]))
            for start in beginnings
            for head in sorted(self._heads[start])
        }
        counts = self.frequencies(set(terms.values()))
        best = sorted((key for key in terms if counts[terms[key]]), key=lambda key: -counts[terms[key]])
        turns = zip_longest(*(self._commonest[start] for start, _ in best[:_MOST_PAIRS]))
        return list(dict.fromkeys(word for turn in turns for word in turn if word))

    def bigram_frequencies(self, bigrams: Collection[Bigram]) -> dict[Bigram, int]:
        """How many documents have each."""
        return {bigram: self._bigrams(bigram) for bigram in bigrams}
