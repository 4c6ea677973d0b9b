"""What a document must have and must lack, beside a query's phrases."""

from dataclasses import replace

from indexing.query.parsing import Request
from indexing.query.weighted import Query
from indexing.ranking.fields import MAIN_FIELD, NUMBERS
from indexing.recipe import Recipe


def _needed(recipe: Recipe, query: Query, form: str) -> list[list[tuple[str, str]]]:
    """A word has one term, except where the main field holds its 4-grams."""
    word = recipe.query(form, stemming=query.phrase_field == MAIN_FIELD)
    others = [(MAIN_FIELD, term) for term in word.abbreviations.split()]
    others += [(NUMBERS, term) for term in word.terms.get(NUMBERS, "").split()]
    return [[(query.phrase_field, term), *others] for term in word.terms[query.phrase_field].split()]


def with_conditions(query: Query, recipe: Recipe, request: Request) -> Query:
    words = (request.text[start:end] for _, start, end in recipe.words.tokens(request.text))
    required = (
        [g for word in dict.fromkeys(words) for g in _needed(recipe, query, word)]
        if request.all_words
        else []
    )
    runs = (recipe.terms(text)[query.phrase_field].split() for text in request.exclude)
    return replace(query, required=required, excluded=list(filter(None, runs)))
