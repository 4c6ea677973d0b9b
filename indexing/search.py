"""One search, from top to bottom: parse, analyse, retrieve, present."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from indexing.documents.document import Document
from indexing.engines.base import Engine
from indexing.highlight.highlighter import LONG, Highlighter, Passage
from indexing.query.builder import build
from indexing.query.filters import Selection
from indexing.query.parser import Request
from indexing.query.query import Query
from indexing.query.rewrite.mojibake import repaired, warning
from indexing.query.rewrite.rewritten import RewrittenText
from indexing.results import Highlights, Hit, Phrase, Results, Word
from indexing.schema.fields import FORMS, MAIN_FIELD, NUMBERS
from indexing.schema.schema import Schema

if TYPE_CHECKING:
    from indexing.columns.selecting import Selector


def search(
    engine: Engine,
    schema: Schema,
    request: Request,
    limit: int,
    offset: int,
    *,
    highlight: bool,
    by_fields: "tuple[Selector, Selection] | None" = None,
    shown_columns: Collection[str] | None = None,
) -> Results:
    request, repair = repaired(request)
    query, rewritten = build(request, schema, engine.vocabulary(schema))
    text, stemming = rewritten.text, request.stemming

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

    marker = _marker(schema, query, text, stemming=stemming)
    searched = [schema.columns.view(hit.document, None, query.codes) for hit in best]
    partial = _partial_hits(engine, query, marker, searched)
    hits = []
    for hit, in_part in zip(best, partial, strict=True):
        document = schema.columns.view(hit.document, shown_columns, query.codes)
        passage = marker.passage(document, partial=in_part) if highlight else Passage([])
        highlights = Highlights(marker.title(document) if highlight else [], passage.pieces)
        source = hit.document.source
        page = 1 if highlight and source.get("pages") == 1 and "path" in source else passage.page
        hits.append(Hit(document.id, hit.score, source, in_part, highlights, page))
    phrases = [Phrase(*phrase) for phrase in query.phrases.items()]
    read = [_as_typed(_as_typed(word, rewritten), repair) for word in words(schema, text, stemming=stemming)]
    searched_for = None if text == repair.typed else text
    return Results(total, partial_total, hits, read, phrases, searched_for, facets, warning(request))


def marker_for(engine: Engine, schema: Schema, request: Request) -> Highlighter:
    """Marks what `search` would."""
    query, rewritten = build(request, schema, engine.vocabulary(schema))
    return _marker(schema, query, rewritten.text, stemming=request.stemming)


def _marker(schema: Schema, query: Query, text: str, *, stemming: bool) -> Highlighter:
    others = [term for field, term in query.others if field == query.phrase_field]
    return Highlighter(schema, text, stemming=stemming, others=others)


def _as_typed(word: Word, rewritten: RewrittenText) -> Word:
    """The word that was typed, with the lemma of its reading."""
    start, end = rewritten.as_typed(word.start), rewritten.as_typed(word.end)
    return Word(rewritten.typed[start:end], word.lemma, start, end)


def words(schema: Schema, text: str, *, stemming: bool) -> list[Word]:
    lemmas = {token.start: token.term for token in schema.words.tokens(text)}
    return [
        Word(text[start:end], lemmas.get(start) if stemming or start not in lemmas else form, start, end)
        for form, start, end in schema.words.forms.tokens(text)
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
