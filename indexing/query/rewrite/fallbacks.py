"""Weighs each word's correction against what else it may be: a foreign name, or an unfinished word."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import inf

from indexing.query.rewrite.lexicon import spelling_lexicon
from indexing.query.rewrite.names import BESIDE_TYPED, in_other_script
from indexing.query.rewrite.rewritten import Rewrite
from indexing.query.rewrite.unfinished import COMPLETED, ENGLISH, as_unfinished
from indexing.query.rewrite.words import HABITUAL, PLAIN_EDIT_COST, QueryWord
from indexing.query.vocabulary import Vocabulary
from indexing.schema.schema import Schema


def _edit_cost(word: QueryWord, rewrite: Rewrite) -> float:
    """Of the chosen correction. Infinite if there is none that the index has."""
    chosen = (one for one in word.corrections[1:] if one.word == rewrite.best and one.in_index)
    return next((one.edit_cost for one in chosen), inf)


def _may_be_a_name(word: QueryWord, rewrite: Rewrite, edit_cost: float) -> bool:
    """Twitter is readily restored to твиттер, and a document may still have твиттэр."""
    if not word.latin or edit_cost > PLAIN_EDIT_COST or word.looks_foreign or word.text.istitle():
        return True
    spell = spelling_lexicon()
    return spell.english_cost(word.form) <= ENGLISH and spell.is_spelt_as_a_loan(rewrite.best.lower())


def _with_names(
    words: Sequence[QueryWord], found: Sequence[Rewrite], schema: Schema, vocabulary: Vocabulary
) -> Iterator[Rewrite]:
    """A name that the index has in the other script is not taken for a far-fetched misspelling."""
    costs = list(map(_edit_cost, words, found))
    sought = [w for w, one, cost in zip(words, found, costs, strict=True) if _may_be_a_name(w, one, cost)]
    names = in_other_script(sought, schema, vocabulary)
    for word, rewrite, cost in zip(words, found, costs, strict=True):
        spellings = names.get(word.start, {})
        kept = rewrite
        is_name = word.latin or spelling_lexicon().is_listed(word.form)
        if spellings and is_name and rewrite.best != word.text and cost > HABITUAL:
            kept = Rewrite(word.start, word.end, word.text)
        if kept.best != word.text and cost <= 2 * HABITUAL:  # The correction is as good as typed.
            spellings = {other: min(weight, BESIDE_TYPED) for other, weight in spellings.items()}
        named = {text.lower() for text in (kept.best, *kept.others)}
        others = {other: weight for other, weight in spellings.items() if other not in named}
        yield replace(kept, others={**others, **kept.others})


def _with_last_completed(
    word: QueryWord, rewrite: Rewrite, schema: Schema, vocabulary: Vocabulary
) -> Rewrite:
    """To stop early is likelier than a slip of the finger, though not than a habit."""
    plain = (one for one in word.corrections[1:] if one.edit_cost <= PLAIN_EDIT_COST)
    if word.frequency or any(one.word == rewrite.best and (one.in_index or one.in_lexicon) for one in plain):
        return rewrite
    begins_so = rewrite.best.lower().startswith((word.form, *spelling_lexicon().beginnings(word.form)))
    habitual = _edit_cost(word, rewrite) <= HABITUAL
    completed = as_unfinished(word, schema, vocabulary) if begins_so or not habitual else None
    is_rare_word = rewrite.best == word.text and spelling_lexicon().is_listed(word.form)
    if completed and (habitual or is_rare_word):
        others = {completed.best: COMPLETED, **completed.others, **rewrite.others}
        return replace(rewrite, others={other: w for other, w in others.items() if other != rewrite.best})
    return completed or rewrite


def with_fallbacks(
    text: str, words: Sequence[QueryWord], found: Sequence[Rewrite], schema: Schema, vocabulary: Vocabulary
) -> list[Rewrite]:
    """`found` and the result have a rewrite for each word. Only the text's last word is completed."""
    named = list(_with_names(words, found, schema, vocabulary))
    if words and named[-1] == found[-1] and not text[words[-1].end :].strip():
        named[-1] = _with_last_completed(words[-1], named[-1], schema, vocabulary)
    return named
