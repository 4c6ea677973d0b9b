"""A recipe says which terms go into which fields, and how a query weighs them."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from analyzer import core
from indexing.documents import Document

VARIANTS = core.VARIANTS
DEFAULT_VARIANT = "loanword-rules"
MAIN_FIELD = "terms"


@dataclass(frozen=True)
class Query:
    """Any of the terms may match; a document scores the sum of BM25 × weight."""

    weights: dict[tuple[str, str], float]  # (field, term) → weight


class Recipe:
    def __init__(self, variant: str = DEFAULT_VARIANT, *, lemmas: Mapping[str, str] | None = None) -> None:
        self.variant = core.resolve_variant(variant, VARIANTS)
        self.analyzer = core.Analyzer(self.variant, lemmas=lemmas)
        self.fields = {MAIN_FIELD: 1.0}
        self.fingerprint = self.analyzer.fingerprint
        # All that an index must keep in order to make this recipe again.
        self.settings: dict[str, Any] = {"variant": self.variant} | (
            {"lemmas": dict(lemmas)} if lemmas else {}
        )

    @staticmethod
    def inherited(stored: dict[str, Any], given: dict[str, Any]) -> dict[str, Any]:
        """An index's settings with the user's changes."""
        settings = stored | given
        if settings["variant"] != "gold" and "lemmas" not in given:
            settings.pop("lemmas", None)
        return settings

    def terms(self, text: str) -> dict[str, list[str]]:
        return {MAIN_FIELD: self.analyzer.terms(text)}

    def document_terms(self, document: Document) -> dict[str, list[str]]:
        """For each field, the space-separated terms of each of the document's texts."""
        analysed = [self.terms(text) for text in document.texts]
        return {field: [" ".join(terms[field]) for terms in analysed] for field in self.fields}

    def query(self, text: str) -> Query:
        return Query(
            {
                (field, term): count * self.fields[field]
                for field, terms in self.terms(text).items()
                for term, count in Counter(terms).items()
            }
        )
