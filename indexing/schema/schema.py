"""A schema says which terms go into which fields, and how a query weighs them."""

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property, partial
from typing import Any, NamedTuple

from analyzer import model
from analyzer.errors import UnavailableError, UsageError
from analyzer.model import Feature
from indexing.documents.document import Document
from indexing.schema import sounds, variants
from indexing.schema.doc_values import DocValueMaker, DocValues
from indexing.schema.field_terms import FieldTerms
from indexing.schema.fields import CODES, FIELDS, FORMS, MAIN_FIELD
from indexing.schema.passage_terms import Place, is_long, passages_of
from indexing.schema.searchable import Choice, SearchableColumns
from indexing.schema.variants import DEFAULT_VARIANT, VARIANTS

Terms = dict[str, list[str]]  # by field, those of each text

_REVISION = 1  # Stored fingerprints hold it, so it stays: other terms need a new field or a new model.


class NoExactFormsError(UsageError):
    """The index cannot be searched without stemming."""


class DocumentTerms(NamedTuple):
    """All that an engine indexes of a document."""

    fields: Terms
    passages: list[tuple[Place, Terms]]
    doc_values: DocValues


class Schema:
    """`options` are those of `Analyzer`. `analysis` says who makes the terms: python or plugin.

    `comparable` indexes the exact forms even where they carry no weight, so that a search can also
    be run without stemming. `weights` are an index's own; the default is the variant's for that model.
    The model is the first unless one is named, as in whatever was stored without its version. Likewise
    only the four text fields are searched, unless `search_columns` is "all" or a list of names.
    From `index_format` 3, an index also has the documents' codes and doc values.
    """

    can_be_pickled = True  # and so sent to worker processes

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
        self.guesses_capitals = declared.guesses_capitals and model.load(self.model_version).supports(
            Feature.CAPITALS
        )
        self.cyrillic_only = not model.load(self.model_version).supports(Feature.TRADITIONAL_SCRIPT)
        weights = weights or declared.weights(self.model_version)
        self.weights = {name: float(weights[name]) for name in FIELDS if name in weights}
        kept = {*self.weights, FORMS} if comparable and declared.stems else self.weights.keys()
        self.has_sound_keys = any(FIELDS[name].by_sound for name in kept)
        self.sound_key = sounds.key_of(self.model_version) if self.has_sound_keys else str
        self.fields = {
            name: field._replace(sound_key=self.sound_key) if field.by_sound else field
            for name, field in (FIELDS | {MAIN_FIELD: declared.main}).items()
            if name in kept
        }
        self.title_field = next((name for name, field in self.fields.items() if field.of_title), None)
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
        self.has_codes = self.has_doc_values = self.has_passages = index_format >= 3
        if self.has_codes:
            self.settings["index_format"] = index_format
            parts.append(index_format)
        self.field_names = [*self.fields, *[CODES] * self.has_codes]
        own = declared.passage_weights(self.model_version)
        self.passage_weights = {name: weight for name, weight in own.items() if name in self.fields}
        self.sentence_weights = {n: w for n, w in declared.sentence_weights.items() if n in self.fields}
        self.passage_fields = [n for n in self.field_names if n in (*self.passage_weights, FORMS, CODES)]
        self.fingerprint = hashlib.sha256(ascii([*parts, *self.words.versions]).encode()).hexdigest()[:16]

    def __reduce__(self) -> tuple[Any, ...]:
        return partial(Schema, **self.settings), ()

    def searched(self, document: Document) -> dict[str, str]:
        """The text of each column that is searched, without HTML. The text fields come first."""
        return self.columns.texts(document)

    def terms_of(self, documents: Sequence[Document], *, doc_values: bool = True) -> list[DocumentTerms]:
        """Each step takes all the documents before the next begins, which keeps its tables in the cache."""
        texts = list(map(self.searched, documents))
        codes = list(map(self.codes, documents))
        fields = [
            self.text_terms([] if self.by_plugin else [*own.values()], int("title" in own), found)
            for own, found in zip(texts, codes, strict=True)
        ]
        passages = list(map(self._passage_terms, documents, texts))
        values = [
            self._doc_values(document, is_short=not own) if doc_values and self.has_doc_values else {}
            for document, own in zip(documents, passages, strict=True)
        ]
        return list(map(DocumentTerms, fields, passages, values))

    def _passage_terms(self, document: Document, texts: Mapping[str, str]) -> list[tuple[Place, Terms]]:
        if not (self.has_passages and is_long(texts)):
            return []
        made = (
            (one.place, self.text_terms(one.texts, 1, one.labels)) for one in passages_of(document, texts)
        )
        return [(place, {name: terms[name] for name in self.passage_fields}) for place, terms in made]

    def codes(self, document: Document) -> list[str]:
        return list(dict.fromkeys(code for _, code in self.columns.codes(document))) if self.has_codes else []

    def terms(self, text: str) -> dict[str, str]:
        """For each field, its terms separated by spaces."""
        forms, lemmas = self.words.both(text)
        return {name: field.terms(forms, lemmas) for name, field in self.fields.items()}

    def text_terms(
        self, texts: Sequence[str], titles: int = 0, codes: Iterable[str] = ()
    ) -> dict[str, list[str]]:
        """For each field, the terms of each text, of which the first `titles` are titles.

        Texts stay apart, so that no phrase spans two.
        """
        return self._field_terms.terms(texts, titles) | ({CODES: [" ".join(codes)]} if self.has_codes else {})

    @cached_property
    def _field_terms(self) -> FieldTerms:
        return FieldTerms(self.words, self.fields)

    @cached_property
    def _doc_values(self) -> DocValueMaker:
        return DocValueMaker(abbreviations=self.declared.corrects_spelling)  # No other expands them.
