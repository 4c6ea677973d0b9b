"""A schema says which terms go into which fields, and how a query weighs them."""

import hashlib
from collections.abc import Iterable, Mapping
from functools import cached_property, partial
from typing import Any

from analyzer import model
from analyzer.errors import UnavailableError, UsageError
from analyzer.text.printed import ABBREVIATION
from indexing.documents.document import Document
from indexing.query.parser import quoted
from indexing.query.query import Query
from indexing.schema import variants
from indexing.schema.field_terms import Rows
from indexing.schema.fields import CODES, FIELDS, FORMS, GRAMS, MAIN_FIELD, NUMBERS
from indexing.schema.searchable import Choice, SearchableColumns
from indexing.schema.variants import DEFAULT_VARIANT, VARIANTS

_REVISION = 1  # Stored fingerprints hold it, so it stays: other terms need a new field or a new model.


class NoExactFormsError(UsageError):
    """The index cannot be searched without stemming."""


class Schema:
    """`options` are those of `Analyzer`. `analysis` says who makes the terms: python or plugin.

    `comparable` indexes the exact forms even where they carry no weight, so that a search can also
    be run without stemming. `weights` are an index's own; the default is the variant's for that model.
    The model is the first unless one is named, as in whatever was stored without its version. Likewise
    only the four text fields are searched, unless `search_columns` is "all" or a list of names.
    From `index_format` 3, an index also has the documents' codes.
    """

    def __init__(
        self,
        variant: str = DEFAULT_VARIANT,
        *,
        analysis: str = "python",
        comparable: bool = True,
        model_version: int = model.FIRST,
        weights: Mapping[str, float] | None = None,
        search_columns: Choice = None,
        index_format: int = 2,
        **options: Any,
    ) -> None:
        self.variant, self.model_version = variants.resolve(variant), model.resolve(model_version)
        self.declared = declared = VARIANTS[self.variant]
        if analysis not in ("python", "plugin"):
            raise UsageError(f"unknown analysis '{analysis}'; choose python or plugin")
        self.by_plugin = analysis == "plugin"
        if self.by_plugin and not declared.in_plugin:
            known = ", ".join(name for name, other in VARIANTS.items() if other.in_plugin)
            raise UnavailableError(f"the plugin has no variant '{self.variant}'; it has {known}")
        self.words = declared.words(options | {"model_version": self.model_version})
        self._guesses_capitals = declared.guesses_capitals and self.model_version > model.FIRST
        weights = weights or declared.weights(self.model_version)
        self.weights = {name: float(weights[name]) for name in FIELDS if name in weights}
        kept = {*self.weights, FORMS} if comparable and declared.stems else self.weights.keys()
        self.fields = {
            name: field._replace(model_version=self.model_version)
            for name, field in (FIELDS | {MAIN_FIELD: declared.main}).items()
            if name in kept
        }
        # All that an index must keep in order to make this schema again.
        self.settings: dict[str, Any] = self.words.settings | {
            "variant": self.variant,
            "model_version": self.model_version,
            "weights": self.weights,
        }
        if self.by_plugin:
            self.settings["analysis"] = analysis
        if not comparable:
            self.settings["comparable"] = False
        parts = [self.words.fingerprint, self.variant, self.by_plugin, *self.fields, _REVISION]
        self.columns = SearchableColumns(search_columns)
        if search_columns:
            self.settings["search_columns"] = search_columns
            parts.append(ascii(search_columns))
        self.index_format = index_format
        self.has_codes = index_format >= 3
        if self.has_codes:
            self.settings["index_format"] = index_format
            parts.append(index_format)
        self.field_names = [*self.fields, *[CODES] * self.has_codes]
        self.fingerprint = hashlib.sha256(ascii([*parts, *self.words.versions]).encode()).hexdigest()[:16]

    def __reduce__(self) -> tuple[Any, ...]:
        return partial(Schema, **self.settings), ()

    @property
    def has_subwords(self) -> bool:
        return any(field.shape is GRAMS for field in self.fields.values())

    def searched(self, document: Document) -> dict[str, str]:
        """The text of each column that is searched, without HTML. The text fields come first."""
        return self.columns.texts(document)

    def titled_texts(self, document: Document) -> tuple[list[str], int, list[str]]:
        """For `text_terms`, of a document that is being indexed."""
        self.columns.note(document)
        texts = self.searched(document)
        return list(texts.values()), int("title" in texts), self.codes(document)

    def codes(self, document: Document) -> list[str]:
        return list(dict.fromkeys(code for _, code in self.columns.codes(document))) if self.has_codes else []

    def terms(self, text: str) -> dict[str, str]:
        """For each field, its terms separated by spaces."""
        forms, lemmas = self.words.both(text)
        return {name: field.terms(forms, lemmas) for name, field in self.fields.items()}

    def text_terms(
        self, texts: Iterable[str], titles: int = 0, codes: Iterable[str] = ()
    ) -> dict[str, list[str]]:
        """For each field, the terms of each text, of which the first `titles` are titles.

        Texts stay apart, so that no phrase spans two.
        """
        return self._rows.terms(texts, titles) | ({CODES: [" ".join(codes)]} if self.has_codes else {})

    @cached_property
    def _rows(self) -> Rows:
        return Rows(self.words, self.fields)

    def query(self, text: str, *, phrases: bool = False, stemming: bool = True) -> Query:
        """With `phrases`, words in quotation marks must occur together. Nothing else is syntax."""
        whole = MAIN_FIELD if stemming or not self.declared.stems else FORMS
        if whole not in self.fields:
            raise NoExactFormsError("this index keeps no exact forms, so it needs stemming")
        weights = self.weights if stemming else {whole: 1.0}
        both = self.words.both(text)
        terms = {name: field.query_terms(*both) for name, field in self.fields.items() if name in weights}
        if not terms.get(NUMBERS):
            terms.pop(NUMBERS, None)
        needed = {phrase: self.terms(phrase)[whole].split() for phrase in quoted(text) if phrases}
        needed = {phrase: words for phrase, words in needed.items() if words}
        if not stemming or not self._guesses_capitals:
            return Query(text, terms, weights, needed, whole, self.by_plugin)
        raised = {phrase: self.words.terms(phrase.upper()) for phrase in needed}
        capitals = {phrase: words for phrase, words in raised.items() if words and words != needed[phrase]}
        return Query(text, terms, weights, needed, whole, self.by_plugin, self.abbreviations(text), capitals)

    def abbreviations(self, text: str) -> str:
        """The short words of a query that lemmatizing changes. Only an abbreviation has such a term."""
        if not self._guesses_capitals:
            return ""
        forms, lemmas = (words.split() for words in self.words.both(text))
        return " ".join(form for form in forms if len(form) in ABBREVIATION and form not in lemmas)
