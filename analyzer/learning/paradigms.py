"""How lemmas that end alike behave: most in -дал drop their vowel, and few in -лт take н."""

import math
from collections import defaultdict
from collections.abc import Iterable

from analyzer.model import BEHAVIOURS, Sections
from analyzer.morphology.letters import FOREIGN, KINDS, NATIVE, START, VERB
from analyzer.morphology.scorer import LONGEST_PARADIGM_KEY, PARADIGM_TRAITS, SOURCES

_PRIOR_WEIGHT = 3  # as many lemmas as this stand behind what a shorter ending says
_LEAST_LEMMAS = 2
_LEAST_CHANCE = 0.02


def kind_of(word_class: str, behaviours: int) -> int:
    return VERB if word_class == "verb" else FOREIGN if behaviours & BEHAVIOURS["loan"] else NATIVE


def _cost(chance: float) -> int:
    return round(-10 * math.log(max(chance, _LEAST_CHANCE)))


class Paradigms:
    def __init__(self, examples: Iterable[tuple[str, str, int]]) -> None:
        """Each example is a lemma, its class and its behaviours."""
        seen: dict[tuple[int, str], list[int]] = defaultdict(list, {(kind, ""): [] for kind in KINDS})
        for lemma, word_class, behaviours in examples:
            text = START + lemma
            for length in range(min(LONGEST_PARADIGM_KEY, len(text)) + 1):
                seen[kind_of(word_class, behaviours), text[len(text) - length :]].append(behaviours)
        self._chances: dict[tuple[int, str], list[float]] = {}
        for (kind, ending), found in sorted(seen.items(), key=lambda item: (len(item[0][1]), item[0])):
            if len(found) >= _LEAST_LEMMAS or not ending:
                priors = self._chances[kind, ending[1:]] if ending else [0.1] * len(PARADIGM_TRAITS)
                self._chances[kind, ending] = [
                    (sum(bits & BEHAVIOURS[name] != 0 for bits in found) + _PRIOR_WEIGHT * prior)
                    / (len(found) + _PRIOR_WEIGHT)
                    for name, prior in zip(PARADIGM_TRAITS, priors, strict=True)
                ]

    def likely(self, kind: int, lemma: str) -> int:
        """The behaviours that most such lemmas have."""
        ending = (START + lemma)[-LONGEST_PARADIGM_KEY:]
        while (kind, ending) not in self._chances:
            ending = ending[1:]
        chances = zip(PARADIGM_TRAITS, self._chances[kind, ending], strict=True)
        return sum(BEHAVIOURS[name] for name, chance in chances if chance > 0.5)

    def sections(self) -> Sections:
        sections: Sections = {f"{SOURCES[kind]}-habits": [] for kind in KINDS}
        for (kind, ending), (drop, n, g) in self._chances.items():
            costs = bytes(map(_cost, (drop, n, g, 1 - drop, 1 - g)))
            sections[f"{SOURCES[kind]}-habits"].append(f"{ending}\t{int.from_bytes(costs)}")
        return sections
