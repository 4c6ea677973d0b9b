"""Finds a query's foreign names in the index's other script: iPhone for айфон, and айфон for iPhone."""

import re
from collections.abc import Sequence
from math import log

from indexing.query.rewrite.lexicon import spelling_lexicon
from indexing.query.rewrite.pronunciation import cyrillic_pattern, latin_pattern, sounds_like
from indexing.query.rewrite.words import QueryWord
from indexing.query.vocabulary import Vocabulary, WordPattern
from indexing.schema.fields import FORMS, MAIN_FIELD
from indexing.schema.schema import Schema

_LENGTHS = range(3, 21)  # Shorter words sound alike by chance, and a server refuses a long pattern.
_NO_VOWEL = re.compile("[^aeiouy]*").fullmatch
_MOST_NAMES = 6  # in a query
_MOST_SPELLINGS = 3  # of a name
_WEIGHT = 0.8  # beside the word as typed
BESIDE_TYPED = 0.03  # if the index has that too: a document with both spellings is hardly the better for it


def _is_name(stem: str) -> bool:
    """The shortest must look like one: веб and чип, but not any rare word."""
    spell = spelling_lexicon()
    return spell.is_spelt_as_a_loan(stem) if len(stem) == _LENGTHS[0] else spell.is_foreign(stem)


def _stems(form: str, schema: Schema) -> set[str]:
    """The name that a Cyrillic word may be a form of. The lemmatizer can only guess at a new one."""
    spell = spelling_lexicon()
    lemma = schema.words.both(form)[1]
    is_inflected = spell.is_common(lemma) and not spell.is_spelt_as_a_loan(form)  # хийсний is not Chesney.
    stems = {lemma} if is_inflected else {form, lemma, *spell.without_ending(form)}
    return {stem for stem in stems if len(stem) in _LENGTHS and spell.is_cyrillic(stem) and _is_name(stem)}


def _patterns(word: QueryWord, schema: Schema) -> list[WordPattern]:
    if not word.latin:
        return [latin_pattern(stem) for stem in sorted(_stems(word.form, schema))]
    is_name = word.form.isascii() and word.form.isalpha() and len(word.form) in _LENGTHS
    return [cyrillic_pattern(word.form)] if is_name else []


def _is_long_enough(name: str, stem: str) -> bool:
    """A name of three letters is no abbreviation, and is spelt in Cyrillic as a loan."""
    if len(name) > _LENGTHS[0]:
        return True
    return not _NO_VOWEL(name) and spelling_lexicon().is_spelt_as_a_loan(stem)


def _is_same(word: QueryWord, other: str, schema: Schema) -> bool:
    name, cyrillic = (word.form, other) if word.latin else (other, word.form)
    stems = _stems(cyrillic, schema) if len(name) in _LENGTHS else ()
    return any(sounds_like(name, stem) for stem in stems if _is_long_enough(name, stem))


def _weights(word: QueryWord, found: list[str], schema: Schema, vocabulary: Vocabulary) -> dict[str, float]:
    """One form of each lemma. A spelling weighs less if it is the rarer, which BM25 would put first."""
    lemmas = {form: schema.words.both(form)[1] for form in (word.form, *found)}
    counts = vocabulary.frequencies(
        {term for form, lemma in lemmas.items() for term in ((FORMS, form), (MAIN_FIELD, lemma))}
    )

    def idf(form: str) -> float:
        return log((vocabulary.documents + 1) / (counts[MAIN_FIELD, lemmas[form]] + 0.5))

    forms: dict[str, str] = {}
    for form in sorted(found, key=lambda form: (len(form), form)):
        if counts[FORMS, form]:
            forms.setdefault(lemmas[form], form)
    best = sorted(forms.values(), key=idf)[:_MOST_SPELLINGS]
    weight = BESIDE_TYPED if counts[MAIN_FIELD, lemmas[word.form]] else _WEIGHT
    return {form: weight * min(1, idf(word.form) / idf(form)) for form in best}


def in_other_script(
    words: Sequence[QueryWord], schema: Schema, vocabulary: Vocabulary
) -> dict[int, dict[str, float]]:
    """By a word's start, the index's words that sound the same, with their weights."""
    asked = [(word, patterns) for word in words if (patterns := _patterns(word, schema))][:_MOST_NAMES]
    matching = vocabulary.matching({one for _, patterns in asked for one in patterns}) if asked else {}
    found = {}
    for word, patterns in asked:
        candidates = {other for pattern in patterns for other in matching[pattern]}
        if same := [other for other in candidates if _is_same(word, other, schema)]:
            found[word.start] = _weights(word, same, schema, vocabulary)
    return found
