"""The Cyrillic words that a typed word may stand for, by the lexicon alone."""

import re
from collections import defaultdict
from functools import cached_property, lru_cache
from heapq import nsmallest

from analyzer.model import Model
from analyzer.morphology.by_lookup import ByLookup
from analyzer.morphology.letters import FOREIGN, NATIVE, Letters, cost_for
from analyzer.scripts.edit_costs import LONGEST, EditCosts, Progress
from analyzer.scripts.trie import SortedWords, Trie
from analyzer.text.memo import Memo

UNSEEN = 150  # No word that the texts lacked costs less.
_INFLECTED, _GUESSED = 75, 35  # added to the lemmatizer's cost of a new form, and of a new lemma
_A_STRANGE_LETTER = 40
_WINDOW = 60  # A reading that costs this much more than the best is left out.
_SHORTEST_STEM = 2
_BEAM = 6
_TRIED_FORMS, _TRIED_GUESSES, _TRIED_ENDINGS = 40, 12, 6
_CACHED = 20_000

_Spelt = tuple[int, str, int]  # a rough cost to choose by; the word; the cost of its typing


class Transliterator:
    """Typed words are in small letters, of either script or both. It can be shared between threads."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self._edit_costs, self._words = model.part(EditCosts), model.part(Trie)
        self._is_mongolian = re.compile(f"[{model.lines('alphabet')[0]}]{{1,{LONGEST}}}").fullmatch
        self._costs = Memo(self._unseen_cost, _CACHED)
        self._endings_for = Memo(self._read_ending, _CACHED)
        self._readings = lru_cache(_CACHED)(self._read)

    def word_cost(self, word: str) -> int:
        """Of meeting this Cyrillic word in a text: about 40 for the commonest, 150 or more if unseen."""
        if not self._is_mongolian(word):
            return UNSEEN + _A_STRANGE_LETTER * len(word)
        return self._words.cost(word) or self._costs[word]

    def is_listed(self, word: str) -> bool:
        """Whether the texts or the lexicon had this very form."""
        return self._words.cost(word) is not None

    def readings(self, typed: str, limit: int = 5, window: int = _WINDOW) -> list[tuple[str, int]]:
        """The likeliest words, cheapest first, with the cost of each and of typing it so."""
        return list(self._readings(typed, limit, window)) if 0 < len(typed) <= LONGEST and limit > 0 else []

    def endings(self, typed: str) -> list[tuple[str, int]]:
        """The endings that may be typed so, likeliest first, with the cost of the typing."""
        return self._endings_for[typed]

    def _form_cost(self, word: str) -> int | None:
        known = self._model.part(ByLookup).known_cost(word)
        # That the texts lacked it says more of a likely form than of an unlikely one.
        return None if known is None else max(UNSEEN, known * 2 // 3 + _INFLECTED)

    def _unseen_cost(self, word: str) -> int:
        return self._form_cost(word) or max(UNSEEN, self._model.part(ByLookup).new_cost(word)) + _GUESSED

    @cached_property
    def _endings(self) -> SortedWords:
        endings = sorted(self._model.mapping("endings"))
        return SortedWords(endings, [0] * len(endings))

    def _read_ending(self, typed: str) -> list[tuple[str, int]]:
        found = self._edit_costs.search(typed, self._endings.branches, plainly=True)
        return [(p.beginning, p.cost) for p in found if p.is_word][:_TRIED_ENDINGS]

    def _inflected(self, stems: list[Progress]) -> list[_Spelt]:
        """The beginning of a listed word with an ending. A long stem is the likelier to be one."""
        return [
            (stem.cost + cost + 10 * len(stem.rest), stem.beginning + ending, stem.cost + cost)
            for stem in stems
            for ending, cost in (self.endings(stem.rest) if stem.rest else [("", 0)])
        ]

    def _transliterated(self, typed: str) -> list[_Spelt]:
        """Letter by letter, keeping the beginnings that look most like a lemma's; then perhaps an ending."""
        letters, found = self._model.part(Letters), []
        beams: dict[int, list[tuple[int, str, int, int, int]]] = defaultdict(list, {0: [(0, "", 0, 0, 0)]})
        for at in range(len(typed)):
            for rough, stem, typing, costs, used in nsmallest(_BEAM, beams[at]):
                for meant, width, after, first, again, bit in self._edit_costs.ways(typed[at:]):
                    if width and (not after or stem[-1:] in after):
                        paid, more = (
                            typing + (again if used & bit else first),
                            costs + letters.next(stem, meant),
                        )
                        shape = min(cost_for(NATIVE, more), cost_for(FOREIGN, more))
                        beams[at + width].append((paid + shape, stem + meant, paid, more, used | bit))
                if at > _SHORTEST_STEM:
                    rough += 15 * (len(typed) - at)
                    found += [(rough + c, stem + end, typing + c) for end, c in self.endings(typed[at:])]
        return found + [entry[:3] for entry in beams[len(typed)]]

    def _read(self, typed: str, limit: int, window: int) -> tuple[tuple[str, int], ...]:
        found: dict[str, int] = {}
        stems = []
        for progress in self._edit_costs.search(typed, self._words.branches):
            if len(found) == limit or (found and progress.bound > next(iter(found.values())) + window):
                break
            if progress.is_word:
                found[progress.beginning] = progress.bound
            elif len(progress.beginning) >= _SHORTEST_STEM:
                stems.append(progress)

        def offer(word: str, cost: int) -> None:
            found[word] = min(cost, found.get(word, cost))

        def has_room(cost: int) -> bool:
            costs = sorted(found.values())
            return not costs or cost < min([costs[0] + window // 2, *costs[limit - 1 : limit]])

        if typed in self._edit_costs.shorthands:
            word, typing = self._edit_costs.shorthands[typed]
            offer(word, typing + self.word_cost(word))
        if has_room(UNSEEN):
            for word, typing in _likeliest(self._inflected(stems), _TRIED_FORMS):
                if not self.is_listed(word) and (cost := self._form_cost(word)):
                    offer(word, typing + cost)
            if self._is_mongolian(typed):
                offer(typed, self.word_cost(typed))
        if has_room(UNSEEN + _GUESSED):
            for word, typing in _likeliest(self._transliterated(typed), _TRIED_GUESSES):
                offer(word, typing + self.word_cost(word))
        ranked = sorted(found.items(), key=lambda reading: reading[::-1])[:limit]
        return tuple(reading for reading in ranked if reading[1] <= ranked[0][1] + window)


def _likeliest(spelt: list[_Spelt], count: int) -> list[tuple[str, int]]:
    typing: dict[str, int] = {}
    for _, word, cost in sorted(spelt):
        typing[word] = min(cost, typing.get(word, cost))
    return list(typing.items())[:count]
