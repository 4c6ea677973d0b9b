"""What a document must have and must lack, beside a query's phrases."""

from dataclasses import replace

from indexing import codes
from indexing.query.readings import Reading
from indexing.query.weighted import Query
from indexing.ranking.fields import CODES, MAIN_FIELD, NUMBERS
from indexing.recipe import Recipe


def _needed(recipe: Recipe, query: Query, form: str) -> list[list[tuple[str, str]]]:
    """A word has one term, except where the main field holds its 4-grams."""
    word = recipe.query(form, stemming=query.phrase_field == MAIN_FIELD)
    others = [(MAIN_FIELD, term) for term in word.abbreviations.split()]
    others += [(NUMBERS, term) for term in word.terms.get(NUMBERS, "").split()]
    return [[(query.phrase_field, term), *others] for term in word.terms[query.phrase_field].split()]


def _codes_at(query: Query, text: str, start: int) -> list[tuple[str, str]]:
    """The query's codes of which the word that starts here is a part."""
    around = text[:start].rpartition(" ")[2] + text[start:].partition(" ")[0]
    return [(CODES, code) for code in query.codes if code in (codes.term(around), codes.term(text.strip()))]


def _required(recipe: Recipe, query: Query, reading: Reading) -> list[list[tuple[str, str]]]:
    """A word is there in any of its readings."""
    text, others = reading.text, {word.start: word.others for word in reading.words}
    groups = []
    for _, start, end in recipe.words.tokens(text):
        read_as = others.get(reading.as_typed(start), ())
        also = [term for other in read_as for group in _needed(recipe, query, other) for term in group]
        also += _codes_at(query, text, start)
        groups += [(*group, *also) for group in _needed(recipe, query, text[start:end])]
    return [list(dict.fromkeys(group)) for group in dict.fromkeys(groups)]


def with_conditions(
    query: Query, recipe: Recipe, reading: Reading, exclude: list[str], *, all_words: bool
) -> Query:
    required = _required(recipe, query, reading) if all_words else []
    runs = (recipe.terms(text)[query.phrase_field].split() for text in exclude)
    return replace(query, required=required, excluded=list(filter(None, runs)))
