"""What a typed word may stand for, and how likely each is on its own.

Costs are the model's: ten points make a reading e times less likely.
"""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from math import exp, log
from typing import NamedTuple

from indexing.query.spellings import spellings
from indexing.query.vocabulary import Term, Vocabulary
from indexing.ranking.fields import FORMS, MAIN_FIELD
from indexing.recipe import Recipe

_MOST = 10  # candidates for a word
_FITS = 20  # the cost of typing a word in the usual way
_SHORTEST_MENDED = 3
_LONGEST_ABBREVIATION = 5
_COMMON = 115  # A word of the lexicon that costs no more is meant, though the index lacks it.
_RARE = 2  # A word that only this many documents have may be their own misspelling.
# A word's chance is a sum of these shares: by its form and its lemma in the index, and by the lexicon.
_WORDS_IN_A_DOCUMENT = 100
_FEW = 100  # Fewer documents than this say little.
_BY_LEMMA = 0.3
_BY_LEXICON = 0.03
_ODD_FORM = 40  # the most that a regular form costs beside its lemma; any other costs twice that
_UNKNOWN = 150  # The lexicon does not know the word,
_UNKNOWN_LETTER = 5  # and each of its letters makes it less likely.
_MIXED_CASE = re.compile("[a-z][A-Z]|[A-Z]{2}[a-z]")


class Candidate(NamedTuple):
    word: str  # in the case in which it was typed
    lemma: str
    habit: int  # the cost of typing it so
    cost: float  # with the word's own
    form_frequency: int
    lemma_frequency: int
    in_lexicon: bool


@dataclass
class Typed:
    """A word of a query."""

    text: str
    form: str
    start: int
    end: int
    latin: bool
    frequency: int = 0
    candidates: list[Candidate] = field(default_factory=list)  # the word as typed first

    @property
    def looks_foreign(self) -> bool:
        """FreeBSD, DNA, mp3."""
        return self.latin and (self.text.isupper() or not self.text.isalpha() or self.mixes_cases)

    @property
    def mixes_cases(self) -> bool:
        return _MIXED_CASE.search(self.text) is not None


def cased(word: str, like: str) -> str:
    if like.isupper() and len(like) > 1:
        return word.upper()
    return word.capitalize() if like[0].isupper() else word


def _may_be_misspelt(word: Typed) -> bool:
    if word.latin or word.frequency > _RARE or len(word.form) < _SHORTEST_MENDED:
        return False
    if word.text.isupper() and len(word.form) <= _LONGEST_ABBREVIATION:
        return False
    spell = spellings()
    return not (spell.in_lexicon(word.form) and (word.frequency or spell.word_cost(word.form) <= _COMMON))


def _habits(word: Typed, alike: Collection[str], *, misspelt: bool, mend: bool) -> dict[str, int]:
    """The index's words that fit; and the lexicon's too, unless one of those fits well."""
    spell = spellings()
    found = spell.among(word.form, alike, mistakes=misspelt)
    if word.latin and mend and not word.frequency and not _fits(found):
        found |= spell.among(word.form, alike)
    if (word.latin or misspelt) and not word.frequency and not _fits(found):
        found = spell.restored(word.form) | found
    found.pop(word.form, None)
    return found


def _fits(habits: Mapping[str, int]) -> bool:
    return any(cost <= _FITS for cost in habits.values())


def _candidate(word: str, lemma: str, habit: int, counts: Mapping[Term, int], documents: int) -> Candidate:
    form, spell = word.lower(), spellings()
    by_form, by_lemma = counts.get((FORMS, form), 0), counts.get((MAIN_FIELD, lemma), 0)
    known = spell.in_lexicon(form)
    own = spell.word_cost(form) if known else _UNKNOWN + _UNKNOWN_LETTER * len(form)
    inflection = min(max(own - spell.word_cost(lemma), 0), _ODD_FORM) if known else 2 * _ODD_FORM
    in_index = (by_form + _BY_LEMMA * by_lemma * exp(-inflection / 10)) / (documents + _FEW)
    cost = habit - 10 * log(in_index / _WORDS_IN_A_DOCUMENT + _BY_LEXICON * exp(-own / 10))
    return Candidate(word, lemma, habit, cost, by_form, by_lemma, known)


def _with_all_letters(words: Sequence[Typed], vocabulary: Vocabulary | None) -> dict[str, list[str]]:
    """Of what a Russian keyboard turns into each word, whatever the index or the lexicon has."""
    spell = spellings()
    spelt = {word.form: spell.with_all_letters(word.form) for word in words if not word.latin}
    asked = {(FORMS, other) for others in spelt.values() for other in others}
    counts = vocabulary.frequencies(asked) if vocabulary else {}
    unseen = {word.form for word in words if not word.frequency}
    return {
        form: [o for o in others if counts.get((FORMS, o)) or (form in unseen and spell.in_lexicon(o))]
        for form, others in spelt.items()
    }


def find_candidates(
    words: Sequence[Typed], recipe: Recipe, vocabulary: Vocabulary | None, *, keyboard: bool, mend: bool
) -> None:
    """Gives each word its own. `keyboard` says that the writer may lack ө and ү."""
    misspelt = {word.form for word in words if mend and _may_be_misspelt(word)}
    sought = dict.fromkeys(word.form for word in words if word.latin or word.form in misspelt)
    alike = vocabulary.alike(sought, misspelt) if vocabulary and sought else {}
    respelt = _with_all_letters(words, vocabulary) if keyboard else {}
    options: dict[str, list[tuple[str, str, int]]] = {}
    for word in words:
        if word.text not in options:
            near = [*alike.get(word.form, ()), *respelt.get(word.form, ())]
            habits = _habits(word, near, misspelt=word.form in misspelt, mend=mend)
            spelt = {word.text: 0} | {cased(other, word.text): cost for other, cost in habits.items()}
            options[word.text] = [(text, recipe.words.both(text)[1], cost) for text, cost in spelt.items()]
    asked = {
        term
        for found in options.values()
        for text, lemma, _ in (found if found[1:] else ())
        for term in ((FORMS, text.lower()), (MAIN_FIELD, lemma))
    }
    counts = vocabulary.frequencies(asked) if vocabulary else {}
    documents = vocabulary.documents if vocabulary and asked else 0
    for word in words:
        if not options[word.text][1:]:  # With no rival, its cost is of no use.
            word.candidates = [Candidate(*options[word.text][0], 0, word.frequency, word.frequency, False)]
            continue
        typed, *others = (_candidate(*option, counts, documents) for option in options[word.text])
        word.candidates = [typed, *sorted(others, key=lambda other: other.cost)[:_MOST]]
