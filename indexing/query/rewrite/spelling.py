"""Corrects a query's spelling: chooses among its words' corrections, with the help of their neighbours."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import exp

from indexing.query.rewrite.context import in_context
from indexing.query.rewrite.corrections import find_corrections
from indexing.query.rewrite.fallbacks import with_fallbacks
from indexing.query.rewrite.lexicon import spelling_lexicon
from indexing.query.rewrite.rewritten import Rewrite, RewrittenText
from indexing.query.rewrite.words import (
    HABITUAL,
    PLAIN_EDIT_COST,
    Correction,
    QueryWord,
    as_ending,
    left_to_correct,
    shortened,
    words_of,
)
from indexing.query.vocabulary import Term, Vocabulary
from indexing.schema.analyzers import AnalyzedText
from indexing.schema.fields import FORMS
from indexing.schema.schema import Schema

_MOST_WORDS = 40  # Later words of a query are read by the lexicon alone,
_MOST_PLAINLY = 100  # and past these, as typed, which the sound keys still match.
_MOST_OTHERS = 3
_KEPT = 12  # the least lead of a word that the index has as typed
_CORRECT = 25  # the head start of a word of the lexicon over a mended one
_LEAST_WEIGHT = 0.1
_RIVAL = 0.5  # the weight of a likelier reading, beside a word that keeps its meaning
_SPREAD = 15  # A spelling that costs this much more has 1/e of the weight.
_SHORTEST_MEANT = 3  # letters, by a word that the lexicon lists. Fewer are mostly initials.
_SURELY_A_WORD = 4  # letters


@dataclass(frozen=True)
class _Writer:
    """What the query as a whole shows of whoever typed it."""

    has_cyrillic: bool
    types_latin: bool  # Some Latin word is Mongolian, and not in the index as typed.
    lacks_letters: bool  # Some word needs an ө or ү.
    has_index: bool


def _is_mongolian(word: QueryWord, *, beside_cyrillic: bool) -> bool:
    """Of a Latin word that the index lacks. Beside Cyrillic, a short one may as well be initials."""
    if not word.latin or word.looks_foreign or (beside_cyrillic and len(word.form) < _SURELY_A_WORD):
        return False
    return any(o.edit_cost <= PLAIN_EDIT_COST and (o.in_lexicon or o.in_index) for o in word.corrections[1:3])


def _lacks_letters(word: QueryWord) -> bool:
    typed, best = word.corrections[:2]
    return best.cost < typed.cost and spelling_lexicon().lacks_letters(word.form, best.word.lower())


def _writer(words: Sequence[QueryWord], *, has_index: bool) -> _Writer:
    new = [word for word in words if word.corrections[1:] and not word.frequency]
    has_cyrillic = any(not word.latin for word in words)
    types_latin = any(_is_mongolian(word, beside_cyrillic=has_cyrillic) for word in new)
    return _Writer(has_cyrillic, types_latin, any(map(_lacks_letters, new)), has_index)


def _may_be_meant(word: QueryWord, other: Correction, writer: _Writer) -> bool:
    """By a word that looks foreign: MUIS and 4adal, but not DNA or mp3."""
    if word.mixes_cases or other.edit_cost > PLAIN_EDIT_COST + _KEPT:
        return False
    if writer.has_index:
        return bool(other.form_frequency or (other.lemma_frequency and other.in_lexicon))
    return other.in_lexicon and (writer.types_latin or len(word.form) > _SURELY_A_WORD)


def _latin_options(word: QueryWord, writer: _Writer) -> list[Correction]:
    typed, *others = word.corrections
    if word.frequency:
        if word.mixes_cases or (writer.has_cyrillic and not writer.types_latin):
            return [typed]
        others = [other for other in others if other.in_index and other.edit_cost <= 2 * PLAIN_EDIT_COST]
        if writer.types_latin:
            return [typed, *others]
        plain = [o for o in others if o.edit_cost <= PLAIN_EDIT_COST and o.lemma_frequency > word.frequency]
        return [typed, *(() if word.looks_foreign else _behind(typed, plain))]
    if word.looks_foreign:
        others = [other for other in others if _may_be_meant(word, other, writer)]
    elif not writer.types_latin and (writer.has_cyrillic or not writer.has_index):
        others = [other for other in others if other.in_index and other.edit_cost <= PLAIN_EDIT_COST]
    if word.looks_foreign or any(
        o.edit_cost <= PLAIN_EDIT_COST and (o.in_index or o.in_lexicon) for o in others
    ):
        return others or [typed]
    return [typed, *others]  # It may as well be English.


def _behind(typed: Correction, others: Sequence[Correction]) -> list[Correction]:
    """The others, so placed that only neighbours can put one first."""
    lead = max(0.0, typed.cost + _KEPT - min((other.cost for other in others), default=0))
    return [other._replace(cost=other.cost + lead) for other in others]


def _cyrillic_options(word: QueryWord, writer: _Writer) -> list[Correction]:
    typed, *others = word.corrections
    spell = spelling_lexicon()
    if not writer.has_index:
        others = [other for other in others if other.in_lexicon]
        if typed.in_lexicon:  # It also lists common misspellings: уйлдвэр.
            others = [o for o in others if spell.lacks_letters(word.form, o.word.lower())]
            others = [o for o in others if o.cost + _KEPT < typed.cost and not spell.is_common(word.form)]
        return [typed, *others]
    others = [other for other in others if other.in_index]
    respelt = [other for other in others if spell.lacks_letters(word.form, other.word.lower())]
    mended = [other for other in others if other not in respelt]
    if typed.in_lexicon:
        mended = [other._replace(cost=other.cost + _CORRECT) for other in mended]
        if spell.is_listed(word.form):
            own = spell.word_cost(word.form)
            mended = [o for o in mended if o.edit_cost <= HABITUAL and spell.word_cost(o.word.lower()) < own]
            mended = [other for other in mended if len(other.word) >= _SHORTEST_MEANT]
        if typed.in_index or spell.is_common(word.form):
            mended = _behind(typed, mended)
    if word.frequency and not writer.lacks_letters:
        respelt = _behind(typed, respelt)
    return [typed, *respelt, *(_behind(typed, mended) if word.frequency else mended)]


def _keeps_its_meaning(word: QueryWord, other: Correction) -> bool:
    """What the index has is never mended away. Only ө and ү may be put in, if the other words call for it."""
    spell, typed = spelling_lexicon(), word.corrections[0]
    has_it = word.frequency or (typed.lemma_frequency and spell.is_listed(word.form))
    return bool(has_it) and not word.latin and not spell.lacks_letters(word.form, other.word.lower())


def _chosen(word: QueryWord, costs: Mapping[Correction, float], writer: _Writer) -> Rewrite:
    typed = word.corrections[0]
    best, *rivals = sorted(costs, key=costs.__getitem__)
    if best != typed and _keeps_its_meaning(word, best):
        return Rewrite(word.start, word.end, typed.word, {best.word: _RIVAL})
    if best == typed and word.frequency and typed.in_lexicon and not writer.lacks_letters:
        rivals = []  # уг is not үг.
    if best == typed and spelling_lexicon().is_correct(word.form, typed.lemma):  # түлж is not төлж.
        rivals = [one for one in rivals if spelling_lexicon().lacks_letters(word.form, one.word.lower())]
    elif best == typed and typed.in_lexicon:
        rivals = [rival for rival in rivals if rival.edit_cost <= HABITUAL]
    if writer.has_index:
        rivals = [rival for rival in rivals if rival.in_index]
    weights = {
        rival.word: exp((costs[best] - costs[rival]) / _SPREAD)
        for rival in rivals
        if rival.lemma != best.lemma
    }
    others = {other: round(w, 2) for other, w in list(weights.items())[:_MOST_OTHERS] if w >= _LEAST_WEIGHT}
    if best != typed and (not writer.has_index or (word.latin and word.frequency)):
        others[typed.word] = 1.0
    elif best != typed and word.frequency:
        others[typed.word] = max(_LEAST_WEIGHT, others.get(typed.word, 0))
    return Rewrite(word.start, word.end, best.word, others)


def _as_drawn_out(word: QueryWord, rewrite: Rewrite, counts: Mapping[Term, int]) -> Rewrite:
    """A word that the index has as it is drawn out stays, and its shortening is searched too."""
    if not counts.get((FORMS, word.drawn_out.lower())):
        return rewrite
    return Rewrite(word.start, word.end, word.drawn_out, {rewrite.best: _RIVAL})


def _corrected(
    words: Sequence[QueryWord], schema: Schema, vocabulary: Vocabulary | None, *, keyboard: bool, mend: bool
) -> list[Rewrite]:
    find_corrections(words, schema, vocabulary, keyboard=keyboard, mend=mend)
    writer = _writer(words, has_index=vocabulary is not None)
    options = [(_latin_options if word.latin else _cyrillic_options)(word, writer) for word in words]
    costs = in_context(words, options, vocabulary)
    return [
        _chosen(word, dict(zip(corrections, totals, strict=True)), writer)
        for word, corrections, totals in zip(words, options, costs, strict=True)
    ]


def _count(words: Sequence[QueryWord], vocabulary: Vocabulary | None) -> dict[Term, int]:
    """Gives each word its frequency."""
    counts = vocabulary.frequencies({(FORMS, word.form) for word in words}) if vocabulary else {}
    for word in words:
        word.frequency = counts.get((FORMS, word.form), 0)
    return counts


def corrected(
    typed: AnalyzedText,
    schema: Schema,
    vocabulary: Vocabulary | None,
    *,
    unfinished: bool = False,
    mend: bool = True,
) -> RewrittenText:
    """With no vocabulary, by the lexicon alone. An `unfinished` last word is left for completing."""
    text = typed.text
    words = [word for word in words_of(typed) if not (unfinished and word.end == len(text))]
    words = words[:_MOST_PLAINLY]
    counts = _count(words[:_MOST_WORDS], vocabulary)
    words = list(map(shortened, words))
    _count([word for word in words[:_MOST_WORDS] if word.drawn_out], vocabulary)
    endings = [as_ending(word, text) for word in words]
    words = list(filter(None, map(left_to_correct, words, endings)))
    keyboard = not spelling_lexicon().has_all_letters(text)
    first, later = words[:_MOST_WORDS], [word for word in words[_MOST_WORDS:] if word.latin]
    found = _corrected(first, schema, vocabulary, keyboard=keyboard, mend=mend)
    if vocabulary and mend:
        found = with_fallbacks(text, first, found, schema, vocabulary)
    found += _corrected(later, schema, None, keyboard=False, mend=False)
    found = [
        _as_drawn_out(word, rewrite, counts)
        for word, rewrite in zip((*first, *later), found, strict=True)
        if rewrite.best != word.text or rewrite.others or word.drawn_out
    ]
    return RewrittenText(text, tuple(sorted([*found, *filter(None, endings)], key=lambda word: word.start)))
