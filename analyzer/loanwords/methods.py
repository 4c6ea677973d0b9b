"""The two ways to judge and translate a word: the paper's, and the default."""

import math
import re
from abc import ABC, abstractmethod
from collections.abc import Collection
from functools import cached_property, lru_cache
from typing import NamedTuple

from analyzer.core import Analyzer
from analyzer.loanwords import romanize
from analyzer.loanwords.spelling_model import SpellingModel
from analyzer.loanwords.terms import Match, TermList
from analyzer.model import load
from analyzer.morphology import loanword_rules

TOP = 5
_NATIVE_LETTER = re.compile("[өү]")


class Verdict(NamedTuple):
    is_loanword: bool
    evidence: str


class Method(ABC):
    """Words arrive normalised, and of Mongolian letters."""

    analyzer: Analyzer

    def __init__(self) -> None:
        self._signs = loanword_rules.signs(load())
        self.matches = lru_cache(maxsize=20_000)(self._matches)

    def rules(self, word: str) -> list[str]:
        """Which of the rules (a) to (g) the word breaks."""
        return [sign.name for sign in self._signs if sign.pattern.search(word)]

    def _said(self, word: str) -> list[str]:
        rules = self.rules(word)
        return [f"rule {', '.join(rules)}"] if rules else []

    @abstractmethod
    def _matches(self, lemma: str) -> list[Match]:
        """The best katakana terms."""

    @abstractmethod
    def judge(self, lemma: str) -> Verdict: ...

    def detect(self, word: str) -> Verdict:
        return self.judge(self.analyzer.lemmatize(word))

    def translate(self, word: str) -> list[Match]:
        """The word may be inflected, or a lemma that only looks so: both readings compete."""
        both = (
            match
            for text in dict.fromkeys((word, self.analyzer.lemmatize(word)))
            for match in self.matches(text)
        )
        best = {match.katakana: match for match in sorted(both, key=lambda match: match.score)}
        return sorted(best.values(), key=lambda match: -match.score)[:TOP]


class PaperMethod(Method):
    def __init__(self, terms: TermList) -> None:
        from analyzer.loanwords.paper_similarity import PaperSimilarity

        super().__init__()
        self.analyzer, self.similarity = Analyzer("loanword-rules"), PaperSimilarity(terms)
        # Our dictionaries are drawn from text and hold loans too, so the rules sift them.
        words = load().lines("paper-nouns") + load().lines("paper-verbs")
        self._native = {word for word in words if not self.rules(word)}

    def _matches(self, lemma: str) -> list[Match]:
        return self.similarity.matches(lemma)[:TOP]

    def exclusion(self, lemma: str) -> str | None:
        return (
            "has ө or ү"
            if _NATIVE_LETTER.search(lemma)
            else "a known native word"
            if lemma in self._native
            else None
        )

    def similar(self, lemma: str) -> Match | None:
        return next(iter(self.matches(lemma)), None) if romanize.syllable_count(lemma) > 2 else None

    def judge(self, lemma: str) -> Verdict:
        if cause := self.exclusion(lemma):
            return Verdict(False, cause)
        if said := self._said(lemma):
            return Verdict(True, said[0])
        if match := self.similar(lemma):
            return Verdict(True, f"like {match.katakana} {match.score:.2f}")
        return Verdict(False, "no rule, and too short or unlike any katakana word")


class ImprovedMethod(Method):
    # Log-odds of being a loan: those of the spelling, and up to ± these for the best katakana match.
    _SOUND_ODDS = 2.5
    _VERB_ODDS = 1.5  # Taken off for a word that has a verb, as few loans do.
    _UNSURE_ODDS = 4
    _LEAST_ODDS = -0.75  # Below even, so as to miss only about one loan in twenty.
    _EVEN_SCORE, _SCORE_SPREAD = 0.85, 0.1

    def __init__(self, terms: TermList, unseen: Collection[str] = ()) -> None:
        """For scoring, the `unseen` words are taken out of the lists and of the spelling model's training."""
        from analyzer.loanwords.sound_similarity import SoundSimilarity

        super().__init__()
        self._unseen = unseen
        self.analyzer, self.similarity = Analyzer("learned"), SoundSimilarity(terms)

    @cached_property
    def _spelling(self) -> SpellingModel:
        return SpellingModel(self._unseen)

    def _matches(self, lemma: str) -> list[Match]:
        return self.similarity.matches(lemma)[:TOP]

    def judge(self, lemma: str) -> Verdict:
        listed = self._spelling.listed.get(lemma)
        if not listed and _NATIVE_LETTER.search(lemma):
            return Verdict(False, "has ө or ү")
        if not listed and lemma in self._spelling.verbs:
            return Verdict(False, "a verb")
        if not romanize.syllable_count(lemma) or len(lemma) < 3:
            return Verdict(False, "too short, or an abbreviation")
        odds = self._spelling.log_odds(lemma)
        evidence = [*self._said(lemma), f"spelling {(1 + math.tanh(odds / 2)) / 2:.2f}"]
        if listed is not None:
            said = "listed in the lexicon" if listed else "listed as native"
            return Verdict(listed, "; ".join([*evidence, said]))
        if abs(odds) < self._UNSURE_ODDS:
            best = next(iter(self.matches(lemma)), Match("", 0))
            lean = max(-1, min(1, (best.score - self._EVEN_SCORE) / self._SCORE_SPREAD))
            # Among 96,000 terms a short word finds a likeness by chance.
            odds += self._SOUND_ODDS * lean * (min(1, max(0, len(lemma) - 3) / 4) if lean > 0 else 0.5)
            evidence.append(
                f"like {best.katakana} {best.score:.2f}" if best.katakana else "like no katakana word"
            )
        if self._spelling.has_verb(lemma):
            odds -= self._VERB_ODDS
            evidence.append("has a verb")
        return Verdict(odds > self._LEAST_ODDS, "; ".join(evidence))
