"""Makes up words that the texts do not have, with their lemmas, to learn the weights from."""

import math
import random
import zlib
from collections.abc import Iterator, Mapping
from functools import cache
from itertools import accumulate
from typing import NamedTuple

from analyzer.compiler import derive, generate, tables
from analyzer.compiler.generate import Stack
from analyzer.compiler.tables import Harmony
from analyzer.compiler.texts import Texts
from analyzer.learning.learn import AGENT
from analyzer.model import BEHAVIOURS
from analyzer.morphology.lexicon import Lexicon

FOLDS = 8  # Each time, one lemma in so many is taken out of the lexicon and stands for a new one.
# How many forms are made up each time, of lemmas that the lexicon has and lacks.
_KNOWN = {"noun": 8500, "verb": 2500}
_NEW = {"noun": 9000, "verb": 1100, "foreign": 2200, "name": 1500, "coined": 900}
_KNOWN_WEIGHT, _BARE_WEIGHT = 1.5, 4.5
_SEEN_WEIGHT = 0.5  # of a form that the texts have, whose lemma stands for a new one
# So many points make a stack, or a spelling, e times rarer. Of a known lemma, the texts lack the rare forms.
_NEW_SPREAD, _KNOWN_SPREAD, _SPELLING_SPREAD = 9, 12, 6
_VERB_MAKING = ("жих", "лAх", "дAх")
_RARE_COUNT = 3
_STRAY_N = 0.15  # Writers give an unstable н to many nouns that the lexicon has without.
_WITHOUT_N = 15  # the cost of leaving out an н that a noun has
_MISSPELT = 0.15  # of the forms of known lemmas
_STRAY_G = 0.3  # A foreign name in н takes г or not, as the writer pleases.


class Example(NamedTuple):
    word: str
    lemma: str
    weight: float = 1


def fold_of(lemma: str) -> int:
    return zlib.crc32(lemma.encode()) // 16 % FOLDS


@cache
def _stacks(word_class: str, harmony: Harmony, spread: int) -> tuple[tuple[Stack, ...], list[float]]:
    stacks = generate.stacks(word_class, harmony)
    return stacks, list(accumulate(math.exp(-stack.cost / spread) for stack in stacks))


class Maker:
    """`forms` gives the lemma of each inflected word of the texts."""

    def __init__(self, lexicon: Lexicon, forms: Mapping[str, str], texts: Texts) -> None:
        self._entries, self._forms, self._texts = lexicon.entries, forms, texts
        self._taken, self._inflected = lexicon.terms().keys() | forms.keys(), set(forms.values())
        self._dictionary = texts.headwords | texts.wordnet.keys()
        self._random = random.Random(1)

    def _inflect(self, lemma: str, word_class: str, bits: int, spread: int = _NEW_SPREAD) -> str | None:
        chance, harmony = self._random.random, tables.harmony_of(lemma)
        if word_class == "noun":
            # With an н, these would be taken for nouns in -чин and -ин: малчин, декстрин.
            resists = AGENT.fullmatch(lemma) or (
                bits & BEHAVIOURS["loan"] and lemma.endswith(("и", "й", "е"))
            )
            bits |= BEHAVIOURS["n"] * (chance() < _STRAY_N and not resists)
            bits ^= BEHAVIOURS["g"] * (lemma in self._texts.names and chance() < _STRAY_G)
        behaviours = frozenset(name for name, bit in BEHAVIOURS.items() if bits & bit)
        misspelt = spread == _KNOWN_SPREAD and chance() < _MISSPELT
        stacks, totals = _stacks(word_class, harmony, spread)
        for stack in self._random.choices(stacks, cum_weights=totals, k=3):
            joined = list(generate.joined(lemma, word_class, behaviours, stack, harmony, misspelt=misspelt))
            if bits & BEHAVIOURS["n"]:  # Such a noun nearly always shows its н.
                plain = dict(generate.joined(lemma, word_class, behaviours - {"n"}, stack, harmony))
                joined = [(form, cost + _WITHOUT_N * (form in plain)) for form, cost in joined]
            if joined:
                return self._random.choices(
                    joined, [math.exp(-cost / _SPELLING_SPREAD) for _, cost in joined]
                )[0][0]
        return None

    def _sample(
        self, keys: list[tuple[str, str]], count: int, spread: int = _NEW_SPREAD
    ) -> Iterator[Example]:
        odds = [math.exp(-max(70, self._entries[key].cost or 0) / 15) for key in keys]
        for key in self._random.choices(keys, odds, k=count):
            if form := self._inflect(*key, self._entries[key].behaviours, spread):
                yield Example(form, key[0])

    def of_known_lemmas(self, fold: int) -> Iterator[Example]:
        """The texts' rarest forms, and forms that they lack."""
        texts, kept = self._texts, [key for key in self._entries if fold_of(key[0]) != fold]
        trusted = [key for key in kept if key[0] in self._dictionary or key[0] in self._inflected]
        lemmas = {lemma for lemma, _ in trusted}
        for form, lemma in self._forms.items():
            if texts.counts[form] <= _RARE_COUNT and fold_of(form) == fold and lemma in lemmas:
                yield Example(form, lemma)
        for word_class, count in _KNOWN.items():
            made = self._sample([key for key in trusted if key[1] == word_class], count, _KNOWN_SPREAD)
            yield from (
                example._replace(weight=_KNOWN_WEIGHT) for example in made if example.word not in self._taken
            )

    def of_new_lemmas(self, fold: int) -> Iterator[Example]:
        texts, gone = self._texts, [key for key in self._entries if fold_of(key[0]) == fold]
        named = [key for key in gone if key[0] in texts.names]
        listed = [key for key in gone if key[0] in self._dictionary]
        nouns = [key for key in listed if key[1] == "noun"]
        loans = [
            key
            for key in gone
            if self._entries[key].behaviours & BEHAVIOURS["loan"] and key[0] in self._inflected
        ]
        made = [
            *self._sample(nouns, _NEW["noun"]),
            *self._sample([key for key in listed if key[1] == "verb"], _NEW["verb"]),
            *self._sample(named + loans, _NEW["foreign"]),
            *self._coined_verbs(loans + nouns, _NEW["coined"]),
            *self._names(_NEW["name"]),
        ]
        yield from (e for e in made if e.word not in self._taken or self._forms.get(e.word) == e.lemma)
        lemmas = {lemma for lemma, _ in listed + loans}
        yield from (
            Example(form, lemma, _SEEN_WEIGHT) for form, lemma in self._forms.items() if lemma in lemmas
        )
        # A lemma that is cut takes all its forms with it, so it counts for more.
        yield from (Example(lemma, lemma, _BARE_WEIGHT) for lemma, _ in dict.fromkeys(nouns + named + loans))

    def _coined_verbs(self, nouns: list[tuple[str, str]], count: int) -> Iterator[Example]:
        """робот → роботжуулах."""
        for noun, _ in self._random.choices(nouns, k=count):
            verb = noun + tables.harmony_of(noun).spell(self._random.choice(_VERB_MAKING))
            if self._random.random() < 0.5:  # the causative, after whose vowel the harmony is а or э
                verb = verb[:-2] + tables.harmony_of(noun).spell("UUл")
                verb += tables.harmony_of(verb).spell("Aх")
            if form := self._inflect(verb, "verb", 0):
                yield Example(form, verb)

    def _names(self, count: int) -> Iterator[Example]:
        firsts, lasts = derive.name_elements()
        for last in self._random.choices(list(lasts), k=count):
            if (name := self._random.choice(firsts) + last) not in self._taken:
                yield Example(name, name, 0.5)
                form = self._inflect(name, "noun", lasts[last])
                if form and not (form.startswith(name + "н") and last + "н" in lasts):
                    yield Example(form, name)
