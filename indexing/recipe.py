"""A recipe says which terms go into which fields, and how a query weighs them."""

import hashlib
from collections import Counter
from dataclasses import dataclass
from typing import Any

from analyzer import core
from indexing import subwords
from indexing.documents import Document

BASELINES = ("hunspell", "prefix", "ngram")
VARIANTS = (*core.VARIANTS, "combined", *BASELINES)
DEFAULT_VARIANT = "combined"
MAIN_FIELD = "terms"
# Chosen by benchmarks/tune_weights.py, on the tuning half of the queries.
COMBINED = {MAIN_FIELD: 1.0, "forms": 0.2, "grams": 0.2, "pairs": 0.8}

_PREFIX = 5


@dataclass(frozen=True)
class Query:
    """Any of the terms may match; a document scores the sum of BM25 × weight."""

    weights: dict[tuple[str, str], float]  # (field, term) → weight


class Recipe:
    """`options` are those of `Analyzer`."""

    def __init__(self, variant: str = DEFAULT_VARIANT, **options: Any) -> None:
        self.variant = core.resolve_variant(variant, VARIANTS)
        base = (
            "learned" if self.variant == "combined" else "none" if self.variant in BASELINES else self.variant
        )
        self.analyzer = core.Analyzer(base, **options)
        self.fields = dict(COMBINED) if self.variant == "combined" else {MAIN_FIELD: 1.0}
        # All that an index must keep in order to make this recipe again.
        self.settings = self.analyzer.settings | {"variant": self.variant}
        self._forms = core.Analyzer("none")
        parts = [
            self.analyzer.fingerprint,
            self.variant,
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

    def document_terms(self, document: Document) -> dict[str, list[str]]:
        """For each field, the terms of each of the document's texts."""
        analysed = [self.terms(text) for text in document.texts]
        return {field: [terms[field] for terms in analysed] for field in self.fields}

    def query(self, text: str) -> Query:
        return Query(
            {
                (field, term): count * self.fields[field]
                for field, terms in self.terms(text).items()
                for term, count in Counter(terms.split()).items()
            }
        )
