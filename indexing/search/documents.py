"""One search, from top to bottom: analyse and rewrite, retrieve, highlight."""

from collections.abc import Collection
from typing import NamedTuple

from indexing.collectors.base import Collect, Scope, ScoredDocument, TopDocs
from indexing.collectors.counts import counts_by
from indexing.collectors.selection import filtered, ranked, select
from indexing.highlight.highlighter import Highlighter, Snippet, TextFunctions
from indexing.query.builder import BuiltQuery, build
from indexing.query.filters import Selection
from indexing.query.parser import Request
from indexing.query.rewrite import mojibake
from indexing.query.rewrite.rewritten import RewrittenText
from indexing.query.vocabulary import Vocabulary
from indexing.results import Highlights, Hit, Passage, Phrase, Results, Word
from indexing.schema.analyzers import AnalyzedText
from indexing.schema.passage_terms import is_long
from indexing.schema.schema import Schema
from indexing.search.passages import PassageSearch


class Display(NamedTuple):
    """Which hits a search gives, and how it shows them."""

    offset: int
    limit: int
    highlight: bool = True
    columns: Collection[str] | None = None  # that a snippet may come from, beside the text fields
    partial: bool = True  # Otherwise hits that share only letters are given only if there are no others.


class Search(NamedTuple):
    """What a search needs of one snapshot of an index."""

    schema: Schema
    vocabulary: Vocabulary
    collect: Collect
    texts: TextFunctions
    doc_values: Collect | None = None  # the engine's own collectors, if the index has doc values

    def run(self, request: Request, selection: Selection | None, display: Display) -> Results:
        request, repair = mojibake.repaired(request)
        built = build(request, self.schema, self.vocabulary, counts=counts_by(self.doc_values))
        query, page = built.query, (display.offset, display.limit)

        if selection:
            found = select(self.collect, query, selection, *page, partial=display.partial)
        else:
            best = TopDocs(Scope(query), *page, whole_words=query.of_whole_words())
            found = ranked(self.collect, best, partial=display.partial)

        highlighter = Highlighter(self.schema, built, self.texts)
        passages = (
            self._best_passages(found.hits, PassageSearch(self.schema, built, highlighter, display.columns))
            if display.highlight and query.text.strip()
            else {}
        )
        return Results(
            found.total,
            found.partial_total,
            [_hit(hit, highlighter, display, passages.get(hit.document.id, [])) for hit in found.hits],
            _typed_words(built, repair),
            [Phrase(*phrase) for phrase in query.phrases.items()],
            None if query.text == repair.typed else query.text,
            found.facets,
            mojibake.warning(request, self.schema.cyrillic_only),
            built.alternatives,
        )

    def _best_passages(self, hits: list[ScoredDocument], search: PassageSearch) -> dict[str, list[Passage]]:
        long = [
            hit.document
            for hit in hits
            if is_long(self.schema.columns.texts(hit.document, self.texts.without_markup))
        ]
        return search.of_hits(self.doc_values, long) if long and self.doc_values else {}

    def passages(self, request: Request, selection: Selection | None, display: Display) -> list[Passage]:
        """The index must have doc values."""
        request, _ = mojibake.repaired(request)
        built = build(request, self.schema, self.vocabulary, counts=counts_by(self.doc_values))
        scope = filtered(self.collect, selection) if selection else Scope()
        if not (built.query.text.strip() and display.limit):
            return []
        search = PassageSearch(
            self.schema, built, Highlighter(self.schema, built, self.texts), display.columns
        )
        return search.best(self.collect, self.vocabulary, scope, display.offset, display.limit)


def _hit(found: ScoredDocument, highlighter: Highlighter, display: Display, passages: list[Passage]) -> Hit:
    document, source = found.document, found.document.source
    partial = found.partial or highlighter.has_only_grams(document)
    if not display.highlight:
        return Hit(document.id, found.score, source, partial, Highlights())
    shown = highlighter.shown(document, display.columns)
    if passages and (
        partial or not passages[0].partial
    ):  # Otherwise the match is in a column that is no text.
        highlights = Highlights(highlighter.title(shown), passages[0].highlights)
        return Hit(document.id, found.score, source, partial, highlights, passages[0].page, passages)
    snippet: Snippet = highlighter.snippet(shown, partial=partial)
    page = 1 if source.get("pages") == 1 and "path" in source else snippet.page
    return Hit(
        document.id, found.score, source, partial, Highlights(highlighter.title(shown), snippet.pieces), page
    )


def words(analyzed: AnalyzedText, *, stemming: bool) -> list[Word]:
    """Each word with the term that it is searched by."""
    text, lemmas = analyzed.text, {token.start: token.term for token in analyzed.terms}
    return [
        Word(text[start:end], lemmas.get(start) if stemming or start not in lemmas else form, start, end)
        for form, start, end in analyzed.forms
    ]


def _typed_words(built: BuiltQuery, repair: RewrittenText) -> list[Word]:
    """The words as they were typed, each with the lemma of what it was rewritten to."""
    found = []
    for word in words(built.analyzed, stemming=built.stemming):
        start, end = (repair.as_typed(built.rewritten.as_typed(offset)) for offset in (word.start, word.end))
        found.append(Word(repair.typed[start:end], word.lemma, start, end))
    return found
