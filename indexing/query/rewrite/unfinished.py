"""A last word that was entered before it was finished: бохи stands for бохир and бохирдол, not бүхий."""

from indexing.query.rewrite.lexicon import spelling_lexicon
from indexing.query.rewrite.rewritten import Rewrite
from indexing.query.rewrite.words import QueryWord, cased
from indexing.query.vocabulary import Vocabulary
from indexing.schema.fields import MAIN_FIELD
from indexing.schema.schema import Schema

_SHORTEST, _SHORTEST_LATIN = 3, 4
_SEARCHED = 30  # completions, among which those of one lemma count once
_MOST_OTHERS = 8
COMPLETED = 0.5  # the weight of a completion beside the commonest
_PLAIN = 15  # the most that an ordinary way to type a beginning costs
ENGLISH = 110  # An English word that costs no more is finished.


def _beginnings(word: QueryWord) -> list[str]:
    """None for a word that is whole as it is."""
    spell = spelling_lexicon()
    if not word.latin:
        shortest = _SHORTEST + spell.is_listed(word.form)
        return [] if len(word.form) < shortest else [word.form]
    if len(word.form) < _SHORTEST_LATIN or spell.english_cost(word.form) <= ENGLISH:
        return []
    if any(one.edit_cost <= _PLAIN and spell.is_common(one.word.lower()) for one in word.corrections):
        return []
    return [word.form, *(start for start, cost in spell.beginnings(word.form).items() if cost <= _PLAIN)]


def as_unfinished(word: QueryWord, schema: Schema, vocabulary: Vocabulary) -> Rewrite | None:
    """The commonest words that begin so, if the index lacks the word, and it is no common one."""
    if word.frequency or word.looks_foreign or word.text.isupper() or not (starts := _beginnings(word)):
        return None
    own = MAIN_FIELD, word.corrections[0].lemma
    if vocabulary.frequencies([own])[own] or spelling_lexicon().is_correct(word.form, own[1]):
        return None
    forms: dict[str, str] = {}
    for form in vocabulary.completions(starts, _SEARCHED):
        forms.setdefault(schema.words.both(form)[1], form)
    if not forms:
        return None
    best, *others = forms.values()
    return Rewrite(
        word.start, word.end, cased(best, word.text), dict.fromkeys(others[:_MOST_OTHERS], COMPLETED)
    )
