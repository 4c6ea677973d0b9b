"""Finds the Cyrillic word that a traditional one stands for, less its attached ending."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from analyzer.model import Model
from analyzer.morphology.entries import BEHAVIOUR_VALUES
from analyzer.scripts.traditional.correspondence import FOLDED, Correspondence
from analyzer.scripts.traditional.letters import differences, folded, in_script, key_of, letters_of
from analyzer.text.memo import Memo

INFINITIVE = "qu"
VERB = "-"  # ends the key of a verb's stem
_LONGEST = 40
_SHORTEST_STEM = 2
_MOST_SUFFIXES = 3
_CACHED = 50_000


class Stem(NamedTuple):
    letters: str
    is_verb: bool
    cost: int  # of the ending
    suffixes: str  # their names, parted by +


class Found(NamedTuple):
    cost: int
    word: str
    suffixes: str


def _infinitive(stem: str) -> str:
    return INFINITIVE if set("eOU").isdisjoint(stem) else "qU"


class TraditionalWords:
    def __init__(self, model: Model) -> None:
        self._model, self._table = model, model.mapping("traditional-words")
        self._forms = model.mapping("traditional-forms")
        self._endings = model.rows("traditional-endings")
        self._difference = model.cost("traditional-difference")
        self._by_rule = model.cost("traditional-unlisted")
        self._words = Memo(self._word_of, _CACHED)

    @cached_property
    def _lexicons(self) -> dict[bool, tuple[list[str], dict[str, int]]]:
        """Of nouns and of verbs: the lemmas in order, and their costs."""
        entries = (self._model.numbers(name) for name in ("nouns", "verbs"))
        costs = ({lemma: entry // BEHAVIOUR_VALUES for lemma, entry in some.items()} for some in entries)
        return {bool(is_verb): (sorted(own), own) for is_verb, own in enumerate(costs)}

    def _stems(self, letters: str) -> Iterator[Stem]:
        yield Stem(letters, False, 0, "")
        alike = folded(letters)
        for ending, kind, cost, suffixes in self._endings:
            if len(letters) - len(ending) >= _SHORTEST_STEM and alike.endswith(ending):
                yield Stem(letters[: len(letters) - len(ending)], kind == "verb", int(cost), suffixes)

    def _listed(self, stem: Stem) -> Iterator[Found]:
        for entry in self._table.get(key_of(stem.letters) + VERB * stem.is_verb, "").split():
            letters, word, cost = entry.split(",")
            unlike = self._difference * differences(stem.letters, letters)
            yield Found(stem.cost + int(cost) + unlike, word, stem.suffixes)

    def _spelt(self, stem: Stem, mark: str) -> Iterator[Found]:
        letters = stem.letters + _infinitive(stem.letters) * stem.is_verb
        correspondence = self._model.part(Correspondence)
        if best := correspondence.best(
            folded(letters) if mark else letters, *self._lexicons[stem.is_verb], mark
        ):
            yield Found(stem.cost + self._by_rule + best[0], best[1], stem.suffixes)

    def find(self, letters: str) -> Found | None:
        """By the table, or by the correspondence of its exact letters; failing both, by that of its key."""
        if len(letters) > _LONGEST:
            return None
        stems = list(self._stems(letters))
        best = min((one for stem in stems for one in self._listed(stem)), default=None)
        rivals = (stem for stem in stems if not best or stem.cost + self._by_rule < best.cost)
        best = min(
            filter(None, (best, *(one for stem in rivals for one in self._spelt(stem, "")))), default=None
        )
        return best or min(
            (one for stem in self._stems(key_of(letters)) for one in self._spelt(stem, FOLDED)), default=None
        )

    def _word_of(self, word: str) -> str:
        """What stays unknown keeps its key, so that it still matches itself."""
        letters = letters_of(word)
        found = self.find(letters) or self.find(key_of(letters))
        return found.word if found else in_script(key_of(letters))

    def form_of(self, written: str, suffixes: Sequence[str]) -> str:
        """The Cyrillic word; with those of the suffixes written apart that give it another term: энгийн."""
        word = self._words[written]
        keys = (
            "+".join((word, *suffixes[:count])) for count in range(min(len(suffixes), _MOST_SUFFIXES), 0, -1)
        )
        return next(filter(None, map(self._forms.get, keys)), word)
