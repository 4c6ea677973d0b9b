"""One search, from top to bottom: parse, analyse, retrieve, present."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from indexing.documents import Document
from indexing.engines.base import Engine
from indexing.query.building import build
from indexing.query.filters import Selection
from indexing.query.parsing import Request
from indexing.query.readings import Reading
from indexing.query.repairing import repaired, warning
from indexing.query.weighted import Query
from indexing.ranking.fields import FORMS, MAIN_FIELD, NUMBERS
from indexing.recipe import Recipe
from indexing.results import Highlights, Hit, Phrase, Results, Word
from indexing.snippets import LONG, Highlighter, Passage

if TYPE_CHECKING:
    from indexing.columns.selecting import Selector


def search(
    engine: Engine,
    recipe: Recipe,
    request: Request,
    limit: int,
    offset: int,
    *,
    highlight: bool,
    by_fields: "tuple[Selector, Selection] | None" = None,
    shown_columns: Collection[str] | None = None,
) -> Results:
    request, repair = repaired(request)
    query, reading = build(request, recipe, engine.vocabulary(recipe))
    text, stemming = reading.text, request.stemming

    whole = _whole_words(query) if text.strip() else None
    if by_fields:
        selector, selection = by_fields
        total, partial_total, best, facets = selector.select(
            query, whole, selection, slice(offset, offset + limit)
        )
    else:
        found = engine.search(query, limit, offset)
        total, best, facets = found.total, found.hits, {}
        partial_total = max(0, total - engine.search(whole, 0).total) if whole and total else 0

    marker = _marker(recipe, query, text, stemming=stemming)
    searched = [recipe.columns.view(hit.document, None, query.codes) for hit in best]
    partial = _partial_hits(engine, query, marker, searched)
    hits = []
    for hit, in_part in zip(best, partial, strict=True):
        document = recipe.columns.view(hit.document, shown_columns, query.codes)
        passage = marker.passage(document, partial=in_part) if highlight else Passage([])
        highlights = Highlights(marker.title(document) if highlight else [], passage.pieces)
        source = hit.document.source
        page = 1 if highlight and source.get("pages") == 1 and "path" in source else passage.page
        hits.append(Hit(document.id, hit.score, source, in_part, highlights, page))
    phrases = [Phrase(*phrase) for phrase in query.phrases.items()]
    read = [_as_typed(_as_typed(word, reading), repair) for word in words(recipe, text, stemming=stemming)]
    searched_for = None if text == repair.typed else text
    return Results(total, partial_total, hits, read, phrases, searched_for, facets, warning(request))


def marker_for(engine: Engine, recipe: Recipe, request: Request) -> Highlighter:
    """Marks what `search` would."""
    query, reading = build(request, recipe, engine.vocabulary(recipe))
    return _marker(recipe, query, reading.text, stemming=request.stemming)


def _marker(recipe: Recipe, query: Query, text: str, *, stemming: bool) -> Highlighter:
    others = [term for field, term in query.others if field == query.phrase_field]
    return Highlighter(recipe, text, stemming=stemming, others=others)


def _as_typed(word: Word, reading: Reading) -> Word:
    """The word that was typed, with the lemma of its reading."""
    start, end = reading.as_typed(word.start), reading.as_typed(word.end)
    return Word(reading.typed[start:end], word.lemma, start, end)


def words(recipe: Recipe, text: str, *, stemming: bool) -> list[Word]:
    lemmas = {token.start: token.term for token in recipe.words.tokens(text)}
    return [
        Word(text[start:end], lemmas.get(start) if stemming or start not in lemmas else form, start, end)
        for form, start, end in recipe.words.forms.tokens(text)
    ]


def _whole_words(query: Query) -> Query | None:
    """`combined` also finds documents that share only letters with the query. This finds the others."""
    if query.weights.keys() <= {MAIN_FIELD, FORMS} or query.phrases or query.required:
        return None
    whole = {field: terms for field, terms in query.terms.items() if field in (MAIN_FIELD, NUMBERS)}
    others = {term: share for term, share in query.others.items() if term[0] == MAIN_FIELD}
    return replace(query, terms=whole, weights=dict.fromkeys(whole, 1.0), others=others)


def _partial_hits(engine: Engine, query: Query, marker: Highlighter, hits: Sequence[Document]) -> list[bool]:
    """Asking the engine is quicker than reading a long text."""
    if not query.text.strip():
        return [False] * len(hits)
    long = [hit.id for hit in hits if sum(map(len, hit.texts)) > LONG]
    whole = None
    if long and marker.finds_parts:
        terms = [(query.phrase_field, term) for term in marker.wanted]
        terms += [(NUMBERS, term) for term in query.terms.get(NUMBERS, "").split()]
        whole = engine.holders(terms, long)
    return [
        hit.id not in whole if whole is not None and hit.id in long else marker.is_partial(hit)
        for hit in hits
    ]
