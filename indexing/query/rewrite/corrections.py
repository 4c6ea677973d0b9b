"""What a typed word may stand for, and how likely each is on its own.

Costs are the model's: ten points make a spelling e times less likely.
"""

from collections.abc import Collection, Mapping, Sequence
from math import exp, log

from indexing.query.rewrite.english import as_it_sounds
from indexing.query.rewrite.lexicon import spelling_lexicon
from indexing.query.rewrite.similarity import similarity
from indexing.query.rewrite.words import Correction, QueryWord, cased
from indexing.query.vocabulary import Term, Vocabulary
from indexing.schema.fields import FORMS, MAIN_FIELD
from indexing.schema.schema import Schema

_MOST = 10  # corrections for a word
_FITS = 20  # the cost of typing a word in the usual way
_SHORTEST_MENDED = 3
_AMBIGUOUS = 5  # Up to this many Latin letters often spell several words.
_LONGEST_ABBREVIATION = 5
_RARE = 2  # A word that only this many documents have may be their own misspelling.
# A word's chance is a sum of these shares: by its form and its lemma in the index, and by the lexicon.
_WORDS_IN_A_DOCUMENT = 100
_FEW = 100  # Fewer documents than this say little.
_BY_LEMMA = 0.3
_BY_LEXICON = 0.03
_ODD_FORM = 40  # the most that a regular form costs beside its lemma; any other costs twice that
_UNKNOWN = 150  # The lexicon does not know the word,
_UNKNOWN_LETTER = 5  # and each of its letters makes it less likely.
_ENGLISH = 30  # beside its cost in English
_RARE_FORM = 20  # more, if the form was never met
_ANY_SLIP = 85  # of a letter, where the habits have no price for it
_BY_SOUND = 20  # the cost of writing a name as English does
_SHORTEST_NAME = 4
_BEGINNING = 4  # A word that nothing fits may be a form of one that shares this many first letters.
_RELATIVES = 12
_MOST_UNFITTING = 4  # words in a query for which those are sought


def _may_be_misspelt(word: QueryWord) -> bool:
    if word.latin or word.frequency > _RARE or len(word.form) < _SHORTEST_MENDED:
        return False
    if word.text.isupper() and len(word.form) <= _LONGEST_ABBREVIATION:
        return False
    return not (word.frequency and spelling_lexicon().in_lexicon(word.form))


def _edit_costs(word: QueryWord, alike: Collection[str], *, misspelt: bool, mend: bool) -> dict[str, int]:
    """The index's words that fit; and the lexicon's too, unless one of those fits well."""
    spell = spelling_lexicon()
    found = spell.among(word.form, alike, mistakes=misspelt)
    if word.latin and mend and not word.frequency and not _fits(found):
        found |= spell.among(word.form, alike)
    if misspelt and alike:
        found = dict.fromkeys(sorted(similarity().slips(word.form).intersection(alike)), _ANY_SLIP) | found
    if (word.latin or misspelt) and not word.frequency and not _fits(found):
        found = spell.restored(word.form) | found
    elif word.latin and len(word.form) <= _AMBIGUOUS:  # The index may have өр only as өрийн, and үр as it is.
        fitting = {other: cost for other, cost in spell.restored(word.form).items() if cost <= _FITS}
        found = {other: cost for other, cost in fitting.items() if spell.is_common(other)} | found
    found.pop(word.form, None)
    return found


def _fits(edit_costs: Mapping[str, int]) -> bool:
    return any(cost <= _FITS for cost in edit_costs.values())


def _inflection(form: str, lemma: str, edit_cost: int) -> int:
    """What the form costs beside its lemma."""
    spell = spelling_lexicon()
    if form == lemma:
        return 0
    known = spell.in_lexicon(form)
    cost = min(max(spell.word_cost(form) - spell.word_cost(lemma), 0), _ODD_FORM) if known else 2 * _ODD_FORM
    return cost + _RARE_FORM * (edit_cost > _FITS and not spell.is_listed(form))


def _correction(
    word: str, lemma: str, edit_cost: int, counts: Mapping[Term, int], documents: int
) -> Correction:
    form, spell = word.lower(), spelling_lexicon()
    by_form, by_lemma = counts.get((FORMS, form), 0), counts.get((MAIN_FIELD, lemma), 0)
    known = spell.in_lexicon(form)
    own = spell.word_cost(form) if known else _UNKNOWN + _UNKNOWN_LETTER * len(form)
    if not by_form and form.isascii():
        own = min(own, spell.english_cost(form) + _ENGLISH)
    inflection = _inflection(form, lemma, edit_cost) if by_lemma else 0
    in_index = (by_form + _BY_LEMMA * by_lemma * exp(-inflection / 10)) / (documents + _FEW)
    cost = edit_cost - 10 * log(in_index / _WORDS_IN_A_DOCUMENT + _BY_LEXICON * exp(-own / 10))
    return Correction(word, lemma, edit_cost, cost, by_form, by_lemma, known)


def _with_all_letters(words: Sequence[QueryWord], vocabulary: Vocabulary | None) -> dict[str, list[str]]:
    """Of what a Russian keyboard turns into each word, whatever the index or the lexicon has."""
    spell = spelling_lexicon()
    spelt = {word.form: spell.with_all_letters(word.form) for word in words if not word.latin}
    asked = {(FORMS, other) for others in spelt.values() for other in others}
    counts = vocabulary.frequencies(asked) if vocabulary else {}
    unseen = {word.form for word in words if not word.frequency}
    return {
        form: [o for o in others if counts.get((FORMS, o)) or (form in unseen and spell.in_lexicon(o))]
        for form, others in spelt.items()
    }


def _by_sound(words: Sequence[QueryWord], vocabulary: Vocabulary) -> dict[str, dict[str, int]]:
    """The index's words that sound as these do in English: Стив for Steve."""
    names = (word.form for word in words if word.form.isascii() and word.form.isalpha())
    sounds = {name: as_it_sounds(name) for name in names if len(name) >= _SHORTEST_NAME}
    sounds = {name: sound for name, sound in sounds.items() if sound != name}
    alike = vocabulary.alike(dict.fromkeys(sounds.values()), ()) if sounds else {}
    found = {
        name: spelling_lexicon().among(sound, alike[sound], mistakes=False) for name, sound in sounds.items()
    }
    return {name: {w: c + _BY_SOUND for w, c in fits.items() if c <= _FITS} for name, fits in found.items()}


def _by_relatives(
    word: QueryWord, guess: str, schema: Schema, vocabulary: Vocabulary, *, mend: bool
) -> dict[str, int]:
    """Forms that neither the index nor the lexicon has, of lemmas that the index does have."""
    spell = spelling_lexicon()
    relatives = vocabulary.completions([guess[:_BEGINNING]], _RELATIVES)
    lemmas = {schema.words.both(relative)[1] for relative in relatives}
    stems = lemmas | {lemma[:-1] for lemma in lemmas}
    endings = spell.last_letters(word.form) if lemmas else ()
    forms = {*relatives, *lemmas, *(stem + ending for stem in stems for ending in endings)}
    found = spell.among(word.form, forms, mistakes=mend)
    return {form: cost for form, cost in found.items() if schema.words.both(form)[1] in lemmas}


def _price(
    words: Sequence[QueryWord],
    edit_costs: Mapping[str, Mapping[str, int]],
    schema: Schema,
    vocabulary: Vocabulary | None,
) -> None:
    """Gives each word its corrections, of which `edit_costs` has the spellings by the typed form."""
    options: dict[str, list[tuple[str, str, int]]] = {}
    for word in words:
        spelt = {word.text: 0} | {
            cased(other, word.text): cost for other, cost in edit_costs[word.form].items()
        }
        options[word.text] = [(text, schema.words.both(text)[1], cost) for text, cost in spelt.items()]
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
            word.corrections = [Correction(*options[word.text][0], 0, word.frequency, word.frequency, False)]
            continue
        typed, *others = (_correction(*option, counts, documents) for option in options[word.text])
        word.corrections = [typed, *sorted(others, key=lambda other: other.cost)[:_MOST]]


def _is_unfitting(word: QueryWord) -> bool:
    """Whether the index has nothing that is readily typed so."""
    return not word.frequency and not any(one.in_index and one.edit_cost <= _FITS for one in word.corrections)


def _further_edit_costs(
    words: Sequence[QueryWord], schema: Schema, vocabulary: Vocabulary, *, mend: bool
) -> dict[str, dict[str, int]]:
    found = _by_sound(words, vocabulary)
    for word in words:
        guess = min(word.corrections[word.latin :], key=lambda one: one.edit_cost, default=None)
        if guess and len(guess.word) > _BEGINNING:
            related = _by_relatives(word, guess.word.lower(), schema, vocabulary, mend=mend)
            found[word.form] = related | found.get(word.form, {})
    return found


def find_corrections(
    words: Sequence[QueryWord], schema: Schema, vocabulary: Vocabulary | None, *, keyboard: bool, mend: bool
) -> None:
    """Gives each word its own. `keyboard` says that the writer may lack ө and ү."""
    misspelt = {word.form for word in words if mend and _may_be_misspelt(word)}
    sought = dict.fromkeys(word.form for word in words if word.latin or word.form in misspelt)
    alike = vocabulary.alike(sought, misspelt) if vocabulary and sought else {}
    respelt = _with_all_letters(words, vocabulary) if keyboard else {}
    edit_costs = {
        form: _edit_costs(
            word, [*alike.get(form, ()), *respelt.get(form, ())], misspelt=form in misspelt, mend=mend
        )
        for form, word in {word.form: word for word in words}.items()
    }
    _price(words, edit_costs, schema, vocabulary)
    unfitting = [w for w in words if w.form in sought and not w.looks_foreign and _is_unfitting(w)]
    if vocabulary and (unfitting := unfitting[:_MOST_UNFITTING]):
        for form, further in _further_edit_costs(unfitting, schema, vocabulary, mend=mend).items():
            known = edit_costs[form]
            known |= {other: min(cost, known.get(other, cost)) for other, cost in further.items()}
        _price(unfitting, edit_costs, schema, vocabulary)
