"""Ranks the readings of a word that the learned texts did not have.

Such a word is no frequent form of a frequent lemma, or they would have had it, so the plain costs mislead.
Each is corrected by learned weights, for features of the lemma, the suffix and the spelling.
"""

from analyzer.model import Model
from analyzer.morphology.entries import BEHAVIOUR_VALUES, NEVER, Entries, Parse
from analyzer.morphology.grammar import Segmentation
from analyzer.morphology.letters import START
from analyzer.morphology.scorer import LISTED, SOURCES, Hypothesis, Scorer

BEAM = 70  # A guess that costs this much more than the best guess is not weighed.
PER_CENT = 100
_STEP = 8  # Costs are weighed in steps of this size,
_HIGHEST = 24  # up to so many.
_LONGEST = 9  # Longer lemmas are weighed alike,
_ENDING = 5  # and so are endings that begin with the same letters.


def features(candidate: Hypothesis) -> list[str]:
    cost, lemma, rule, source, entry = candidate
    if rule:
        join, ending, suffix = rule.join, "+" + rule.ending[:_ENDING], rule.stack.label.partition(" + ")[0]
        word_class, edit = join.word_class, f"{join.cut}{join.insert}-{join.add}"
    else:
        word_class, ending, suffix, edit = "noun", "", "whole", ""
    found = [
        f"{source} {word_class} {suffix}",
        f"{source} {word_class} length {min(len(lemma), _LONGEST)}",
        f"{source} {word_class} {edit}{ending}",
    ]
    if rule and (join.needs or join.avoids):
        found.append(f"{source} needs {join.needs} {join.avoids} has {entry & (join.needs | join.avoids)}")
    if source == LISTED:
        found.append(f"{word_class} cost {min(cost // _STEP, _HIGHEST)}")
        found.append(f"{word_class} lemma cost {min(entry // BEHAVIOUR_VALUES // _STEP, _HIGHEST)}")
        return found
    text = START + (lemma[:-1] if word_class == "verb" else lemma)
    two, three, four = f"{word_class} {text[-2:]}", f"{word_class} {text[-3:]}", f"{word_class} {text[-4:]}"
    found += two, three, four, f"{word_class} {text[-1]} {ending}", f"{two} {ending}"
    if not rule:
        found += f"{three} ", f"{four} "
    return found


def within_beam(guesses: list[Hypothesis]) -> list[Hypothesis]:
    """The whole word, which comes first, always stays."""
    limit = min(guess.cost for guess in guesses) + BEAM
    return [guess for guess in guesses if guess.cost <= limit or guess.rule is None]


class Reranker:
    def __init__(self, model: Model) -> None:
        self._scorer, self._weights = model.part(Scorer), model.numbers("weights")
        self._slopes = {source: self._weights.get(f"{source} slope", PER_CENT) for source in SOURCES}
        self._sure = self._weights.get("sure", -NEVER)

    def _weighed(self, candidate: Hypothesis) -> Parse:
        cost, weights = candidate.cost * self._slopes[candidate.source] // PER_CENT, self._weights
        for feature in features(candidate):
            cost += weights.get(feature, 0)
        return cost, candidate.lemma, candidate.rule

    def parses(self, word: str, analyses: list[Segmentation], entries: Entries) -> list[Parse]:
        listed, others = self._scorer.listed(analyses, entries)
        parses = list(map(self._weighed, listed))
        if not any(cost <= self._sure for cost, _, _ in parses):
            parses += map(self._weighed, within_beam(self._scorer.guesses(word, others, entries["verb"])))
        return parses
