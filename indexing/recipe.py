"""A recipe says which terms go into which fields, and how a query weighs them."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any, Protocol

from analyzer import core
from analyzer.errors import UnavailableError, UsageError
from analyzer.text.tokenizer import Token
from indexing.ranking import subwords
from indexing.ranking.words import FormsAndTerms

BASELINES = ("hunspell", "prefix", "ngram")
MONGOLIAN_VARIANTS = (*core.VARIANTS, "combined", *BASELINES)
VARIANTS = (*MONGOLIAN_VARIANTS, "japanese")
DEFAULT_VARIANT = "combined"
MAIN_FIELD = "terms"
FORMS = "forms"
PHRASE_FIELDS = (MAIN_FIELD, FORMS)  # These keep positions.
# Chosen by benchmarks/tune_weights.py, on the tuning half of the queries.
COMBINED = {MAIN_FIELD: 1.0, FORMS: 0.2, "grams": 0.2, "pairs": 0.8}

PLUGIN_VARIANTS = ("combined", "learned", "rules", "loanword-rules", "none", "ngram")

_ANALYZERS = {"combined": "learned"} | dict.fromkeys(BASELINES, "none")
_CUTTING = ("prefix", "hunspell")
_PREFIX = 5
_REVISION = 1  # Raise it when a change here or in subwords.py changes any term.
# Marks of one kind pair first: «"Эрдэнэт" үйлдвэр» is one phrase.
_QUOTED = re.compile('«[^«»]*»|"[^"]*"|[“„][^“”„]*[”“]|["“„«][^"“”„«»]*["”“»]')


def quoted(text: str) -> list[str]:
    """What stands in quotation marks."""
    return [phrase[1:-1] for phrase in _QUOTED.findall(text)]


@dataclass(frozen=True)
class Query:
    """A document scores the sum over the fields of BM25 × weight, and must have every phrase."""

    text: str
    terms: dict[str, str]  # by field, separated by spaces
    weights: dict[str, float]
    phrases: dict[str, list[str]]  # terms, by the phrase's text
    phrase_field: str

    def clauses(self) -> Iterator[tuple[str, str, float]]:
        """Field, term and weight."""
        for field, terms in self.terms.items():
            for term, count in Counter(terms.split()).items():
                yield field, term, count * self.weights[field]


class TermSource(Protocol):
    @property
    def settings(self) -> dict[str, Any]: ...

    @property
    def fingerprint(self) -> str: ...

    def terms(self, text: str) -> list[str]: ...

    def tokens(self, text: str) -> list[Token]: ...


def _analyzers(variant: str, options: dict[str, Any]) -> tuple[TermSource, TermSource]:
    """For the lemmas, and for the exact forms."""
    if variant != "japanese":
        return core.Analyzer(_ANALYZERS.get(variant, variant), **options), core.Analyzer("none")
    if any(options.values()):
        raise UsageError("variant 'japanese' takes no user dictionary, stop words or table of lemmas")
    from analyzer.japanese.terms import JapaneseTerms

    return JapaneseTerms(), JapaneseTerms(lemmas=False)


class Recipe:
    """`options` are those of `Analyzer`. `analysis` says who makes the terms: python or plugin.

    `comparable` indexes the exact forms even where they carry no weight, so that a search can also
    be run without stemming.
    """

    def __init__(
        self,
        variant: str = DEFAULT_VARIANT,
        *,
        analysis: str = "python",
        comparable: bool = True,
        **options: Any,
    ) -> None:
        self.variant = core.resolve_variant(variant, VARIANTS)
        self.by_plugin = analysis == "plugin"
        if self.by_plugin and self.variant not in PLUGIN_VARIANTS:
            raise UnavailableError(
                f"the plugin has no variant '{self.variant}'; it has {', '.join(PLUGIN_VARIANTS)}"
            )
        self.analyzer, self.forms = _analyzers(self.variant, options)
        self._forms_and_terms = FormsAndTerms(self.words)
        self.fields = dict(COMBINED) if self.variant == "combined" else {MAIN_FIELD: 1.0}
        if comparable and self.variant != "none":
            self.fields.setdefault(FORMS, 0.0)
        # All that an index must keep in order to make this recipe again.
        self.settings: dict[str, Any] = self.analyzer.settings | {"variant": self.variant}
        if self.by_plugin:
            self.settings["analysis"] = analysis
        if not comparable:
            self.settings["comparable"] = False
        parts = [self.analyzer.fingerprint, self.variant, self.by_plugin, *self.fields, _REVISION]
        if self.variant == "hunspell":
            from indexing.ranking.hunspell import system_hunspell  # ctypes would slow every start

            self._stem = system_hunspell().stem
            parts.append(system_hunspell().version)
        self.fingerprint = hashlib.sha256(ascii(parts).encode()).hexdigest()[:16]

    def __reduce__(self) -> tuple[Any, ...]:
        return partial(Recipe, **self.settings), ()

    @staticmethod
    def inherited(stored: dict[str, Any], given: dict[str, Any]) -> dict[str, Any]:
        """An index's settings with the user's changes."""
        settings = stored | given
        if settings["variant"] != "gold" and "lemmas" not in given:
            settings.pop("lemmas", None)
        return settings

    def _cut(self, word: str) -> str:
        return word[:_PREFIX] if self.variant == "prefix" else self._stem(word)

    @property
    def has_subwords(self) -> bool:
        return self.variant in ("combined", "ngram")

    def words(self, text: str) -> list[str]:
        """The term by which each word matches as a whole."""
        words = self.analyzer.terms(text)
        return list(map(self._cut, words)) if self.variant in _CUTTING else words

    def tokens(self, text: str) -> list[Token]:
        """The same terms, with their offsets."""
        tokens = self.analyzer.tokens(text)
        return [t._replace(term=self._cut(t.term)) for t in tokens] if self.variant in _CUTTING else tokens

    def terms(self, text: str) -> dict[str, str]:
        """For each field, its terms separated by spaces."""
        if self.variant == "japanese":
            forms = " ".join(self.forms.terms(text)) if FORMS in self.fields else ""
            words = " ".join(self.words(text))
        else:
            forms, words = self._forms_and_terms(text)
        terms = {MAIN_FIELD: subwords.grams(words.split()) if self.variant == "ngram" else words}
        if FORMS in self.fields:
            terms[FORMS] = forms
        if self.variant == "combined":
            terms |= {"grams": subwords.grams(forms.split()), "pairs": subwords.pairs(words.split())}
        return terms

    def text_terms(self, texts: Iterable[str]) -> dict[str, list[str]]:
        """For each field, the terms of each text. Texts stay apart, so that no phrase spans two."""
        analysed = [self.terms(text) for text in texts]
        return {field: [terms[field] for terms in analysed] for field in self.fields}

    def query(self, text: str, *, phrases: bool = False, stemming: bool = True) -> Query:
        """With `phrases`, words in quotation marks must occur together. Nothing else is syntax."""
        whole = MAIN_FIELD if stemming or self.variant == "none" else FORMS
        weights = {field: w for field, w in self.fields.items() if w} if stemming else {whole: 1.0}
        terms = {field: terms for field, terms in self.terms(text).items() if field in weights}
        needed = {phrase: self.terms(phrase)[whole].split() for phrase in quoted(text) if phrases}
        return Query(
            text, terms, weights, {phrase: words for phrase, words in needed.items() if words}, whole
        )
