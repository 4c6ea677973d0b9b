"""A search as it is shown: highlighted hits, the query's analysis, and what stemming added."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from indexing.documents import Document
from indexing.engines.base import Hit
from indexing.index import Index
from indexing.recipe import FORMS, MAIN_FIELD, Query, Recipe
from indexing.snippets import Highlighter, Piece
from mnsearch.web.parameters import Search
from mnsearch.web.problems import Problem

_LONGEST_TITLE = 500


class Word(NamedTuple):
    word: str
    lemma: str | None  # None for a stop word
    start: int
    end: int


@dataclass(frozen=True)
class ShownHit:
    document: Document
    score: float
    title: list[Piece]
    snippet: list[Piece]
    partial: bool  # It has parts of the query's words, and none of them whole.


@dataclass(frozen=True)
class Answer:
    total: int
    partial_total: int
    hits: list[ShownHit]
    words: list[Word]
    query: Query
    recipe: Recipe


@dataclass(frozen=True)
class Comparison:
    exact: Answer
    added_total: int
    added_ids: set[str]  # of this page's hits, those that no page of `exact` has
    added_forms: list[str]


def words(recipe: Recipe, text: str, *, stemming: bool = True) -> list[Word]:
    lemmas = {token.start: token.term for token in recipe.tokens(text)}
    return [
        Word(text[start:end], lemmas.get(start) if stemming or start not in lemmas else form, start, end)
        for form, start, end in recipe.forms.tokens(text)
    ]


def answer(index: Index, search: Search, *, stemming: bool = True) -> Answer:
    recipe = index.current_recipe()
    if not stemming and FORMS not in recipe.fields and recipe.variant != "none":
        raise Problem("no_exact_forms")
    results = index.search(search.text, search.size, search.offset, stemming=stemming)
    highlighter = Highlighter(recipe, search.text, stemming=stemming)
    query = recipe.query(search.text, phrases=True, stemming=stemming)

    def shown(hit: Hit) -> ShownHit:
        document = hit.document
        title = highlighter.marked(
            document.title[:_LONGEST_TITLE] + "…" * (len(document.title) > _LONGEST_TITLE)
        )
        return ShownHit(
            document, hit.score, title, highlighter.snippet(document), highlighter.is_partial(document)
        )

    partial = _partial_total(index, query, results.total)
    analysed = words(recipe, search.text, stemming=stemming)
    return Answer(results.total, partial, list(map(shown, results.hits)), analysed, query, recipe)


def _partial_total(index: Index, query: Query, total: int) -> int:
    """`combined` also finds documents that share only letters with the query. Those are not stemming's."""
    if "grams" not in query.weights or query.phrases or not total:
        return 0
    lemmas = replace(query, terms={MAIN_FIELD: query.terms[MAIN_FIELD]}, weights={MAIN_FIELD: 1.0})
    return max(0, total - index.engine.search(lemmas, 1).total)


def _matches(exact: Answer, document: Document) -> bool:
    """Decided from the text, since the engine may rank the document on any of its pages."""
    query, recipe = exact.query, exact.recipe
    if not query.phrases:
        wanted = set(query.terms[query.phrase_field].split())
        return any(not wanted.isdisjoint(recipe.forms.terms(text)) for text in document.texts)
    texts = [f" {recipe.terms(text)[query.phrase_field]} " for text in document.texts]
    return all(any(f" {' '.join(terms)} " in text for text in texts) for terms in query.phrases.values())


def compare(index: Index, search: Search, stemmed: Answer) -> Comparison:
    exact = answer(index, search, stemming=False)
    typed = {word.lemma for word in exact.words}
    marked = (piece.text for hit in stemmed.hits for piece in hit.title + hit.snippet if piece.marked)
    return Comparison(
        exact,
        max(0, stemmed.total - stemmed.partial_total - exact.total),
        {hit.document.id for hit in stemmed.hits if not hit.partial and not _matches(exact, hit.document)},
        [form for form in dict.fromkeys(exact.recipe.forms.terms(" ".join(marked))) if form not in typed],
    )
