"""Every variant that an index can have, each as one declaration."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from analyzer import model
from analyzer.core import resolve_variant
from indexing.schema import analyzers
from indexing.schema.fields import FORMS, GRAMS, MAIN_FIELD, NUMBERS, Field

DEFAULT_VARIANT = "combined"


@dataclass(frozen=True)
class Variant:
    description: str
    words: Callable[[dict[str, Any]], analyzers.TextAnalyzer]  # given the options of `Analyzer`
    # Weights by field, under the first model that takes them. Those of a released model never change.
    rankings: Mapping[int, Mapping[str, float]] = field(
        default_factory=lambda: {model.FIRST: {MAIN_FIELD: 1.0}}
    )
    # The same for passages, which have those of the fields that are named here. The default is `rankings`.
    passage_rankings: Mapping[int, Mapping[str, float]] = field(default_factory=dict)
    sentence_weights: Mapping[str, float] = field(default_factory=dict)  # for rescoring the best passages
    main: Field = field(default_factory=Field)
    in_plugin: bool = False
    lemmas_alone: bool = False  # A list of words and lemmas can stand in for it.
    stems: bool = True  # Its main field differs from the words as written.
    mongolian: bool = True
    guesses_capitals: bool = False  # The query эмд also finds ЭМД, under a model that keeps that whole.
    corrects_spelling: bool = False  # A query may be in Latin letters, lack ө and ү, or be misspelt.

    def weights(self, model_version: int) -> dict[str, float]:
        return dict(self.rankings[max(since for since in self.rankings if since <= model_version)])

    def passage_weights(self, model_version: int) -> dict[str, float]:
        since = max((since for since in self.passage_rankings if since <= model_version), default=None)
        return dict(self.passage_rankings[since]) if since else self.weights(model_version)


def _by(analyzer: str, **how: Any) -> Callable[[dict[str, Any]], analyzers.TextAnalyzer]:
    return partial(analyzers.MongolianAnalyzer, analyzer, **how)


VARIANTS = {
    "none": Variant("No suffix removal", _by("none"), in_plugin=True, stems=False),
    "dictionary": Variant("Noun and verb dictionaries", _by("dictionary"), lemmas_alone=True),
    "rules": Variant("Suffix rules", _by("rules"), in_plugin=True, lemmas_alone=True),
    "loanword-rules": Variant(
        "Rules with loanword detection", _by("loanword-rules"), in_plugin=True, lemmas_alone=True
    ),
    "gold": Variant("The collection’s correct lemmas", _by("gold"), lemmas_alone=True),
    "learned": Variant("Rules with a learned lexicon", _by("learned"), in_plugin=True, lemmas_alone=True),
    "combined": Variant(
        "Lemmas, forms, subwords, pairs",
        _by("learned"),
        # Chosen by benchmarks/tune_weights.py, on the tuning half of the queries.
        rankings={
            model.FIRST: {MAIN_FIELD: 1.0, FORMS: 0.2, "grams": 0.2, "pairs": 0.8},
            2: {
                MAIN_FIELD: 1.0,
                FORMS: 0.1,
                "pairs": 1.0,
                NUMBERS: 0.5,  # set by hand, so that 12.1 itself ranks above 12.1.3
                "sounds": 0.3,
                "sound_grams": 0.3,
                "sound_pairs": 0.5,
                "title": 0.6,
                "lead": 0.6,
            },
            3: {
                MAIN_FIELD: 1.0,
                FORMS: 0.4,
                "pairs": 1.0,
                NUMBERS: 0.5,
                "lead": 0.1,
                "prefixes": 0.5,
                "sound_parts": 0.25,
                "title_grams": 0.25,
                "latin_grams": 0.1,
            },
        },
        passage_rankings={
            3: {
                MAIN_FIELD: 1.0,
                FORMS: 0.3,
                "pairs": 0.7,
                NUMBERS: 0.5,
                "prefixes": 0.65,
                "sound_parts": 0.4,
                "title_grams": 0.1,
            },
        },
        sentence_weights={MAIN_FIELD: 2.0, "prefixes": 2.0, "pairs": 1.0},
        guesses_capitals=True,
        corrects_spelling=True,
        in_plugin=True,
    ),
    "hunspell": Variant("Hunspell’s stems", _by("none", cutter=analyzers.hunspell_stems)),
    "prefix": Variant("The first five letters", _by("none", cutter=analyzers.first_letters)),
    "ngram": Variant("Character 4-grams", _by("none"), main=Field(shape=GRAMS), in_plugin=True),
    "japanese": Variant("Japanese dictionary forms", analyzers.JapaneseAnalyzer, mongolian=False),
}
MONGOLIAN_VARIANTS = tuple(name for name, variant in VARIANTS.items() if variant.mongolian)


def resolve(name: str) -> str:
    """A variant's name, given that or its letter in the paper."""
    return resolve_variant(name, tuple(VARIANTS))
