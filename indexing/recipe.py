"""A recipe says which terms go into which fields, and how a query weighs them."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from analyzer import core
from analyzer.errors import UnavailableError
from indexing import subwords

BASELINES = ("hunspell", "prefix", "ngram")
VARIANTS = (*core.VARIANTS, "combined", *BASELINES)
DEFAULT_VARIANT = "combined"
MAIN_FIELD = "terms"
# Chosen by benchmarks/tune_weights.py, on the tuning half of the queries.
COMBINED = {MAIN_FIELD: 1.0, "forms": 0.2, "grams": 0.2, "pairs": 0.8}

PLUGIN_VARIANTS = ("combined", "learned", "rules", "loanword-rules", "none", "ngram")

_PREFIX = 5
_QUOTED = re.compile('["“„«]([^"“”„«»]*)["”“»]')


@dataclass(frozen=True)
class Query:
    """A document scores the sum over the fields of BM25 × weight, and must have every phrase."""

    text: str
    terms: dict[str, str]  # by field, separated by spaces
    weights: dict[str, float]
    phrases: dict[str, list[str]]  # the terms of the main field, by the phrase's text

    def clauses(self) -> Iterator[tuple[str, str, float]]:
        """Field, term and weight."""
        for field, terms in self.terms.items():
            for term, count in Counter(terms.split()).items():
                yield field, term, count * self.weights[field]


class Recipe:
    """`options` are those of `Analyzer`. `analysis` says who makes the terms: python or plugin."""

    def __init__(self, variant: str = DEFAULT_VARIANT, *, analysis: str = "python", **options: Any) -> None:
        self.variant = core.resolve_variant(variant, VARIANTS)
        self.by_plugin = analysis == "plugin"
        if self.by_plugin and self.variant not in PLUGIN_VARIANTS:
            raise UnavailableError(
                f"the plugin has no variant '{self.variant}'; it has {', '.join(PLUGIN_VARIANTS)}"
            )
        base = (
            "learned" if self.variant == "combined" else "none" if self.variant in BASELINES else self.variant
        )
        self.analyzer = core.Analyzer(base, **options)
        self.fields = dict(COMBINED) if self.variant == "combined" else {MAIN_FIELD: 1.0}
        # All that an index must keep in order to make this recipe again.
        self.settings = (
            self.analyzer.settings
            | {"variant": self.variant}
            | ({"analysis": analysis} if self.by_plugin else {})
        )
        self._forms = core.Analyzer("none")
        parts = [
            self.analyzer.fingerprint,
            self.variant,
            self.by_plugin,
            *self.fields,
            subwords.GRAM,
            subwords.PAIR_PREFIX,
            _PREFIX,
        ]
        if self.variant == "hunspell":
            from indexing.hunspell import system_hunspell  # ctypes would slow every start

            self._stem = system_hunspell().stem
            parts.append(system_hunspell().version)
        self.fingerprint = hashlib.sha256(ascii(parts).encode()).hexdigest()[:16]

    @staticmethod
    def inherited(stored: dict[str, Any], given: dict[str, Any]) -> dict[str, Any]:
        """An index's settings with the user's changes."""
        settings = stored | given
        if settings["variant"] != "gold" and "lemmas" not in given:
            settings.pop("lemmas", None)
        return settings

    def terms(self, text: str) -> dict[str, str]:
        """For each field, its terms separated by spaces."""
        words = self.analyzer.terms(text)
        if self.variant == "combined":
            forms = self._forms.terms(text)
            if len(forms) > len(words):  # stop words
                forms = list(filter(self.analyzer.terms, forms))
            return {
                MAIN_FIELD: " ".join(words),
                "forms": " ".join(forms),
                "grams": subwords.grams(forms),
                "pairs": subwords.pairs(words),
            }
        if self.variant == "ngram":
            return {MAIN_FIELD: subwords.grams(words)}
        if self.variant == "prefix":
            words = [word[:_PREFIX] for word in words]
        elif self.variant == "hunspell":
            words = list(map(self._stem, words))
        return {MAIN_FIELD: " ".join(words)}

    def text_terms(self, texts: Iterable[str]) -> dict[str, list[str]]:
        """For each field, the terms of each text. Texts stay apart, so that no phrase spans two."""
        analysed = [self.terms(text) for text in texts]
        return {field: [terms[field] for terms in analysed] for field in self.fields}

    def query(self, text: str, *, phrases: bool = False) -> Query:
        """With `phrases`, words in quotation marks must occur together. Nothing else is syntax."""
        quoted = {
            phrase: self.terms(phrase)[MAIN_FIELD].split() for phrase in _QUOTED.findall(text) if phrases
        }
        return Query(
            text, self.terms(text), self.fields, {phrase: terms for phrase, terms in quoted.items() if terms}
        )
