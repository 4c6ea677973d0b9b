"""One search for passages. The engine ranks those of long documents, and short documents whole."""

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from indexing.collectors.base import (
    Collect,
    Scope,
    ScoredPassage,
    Terms,
    TopDocs,
    TopPassages,
)
from indexing.documents.document import TEXT_FIELDS, Document
from indexing.documents.markup import without_markup
from indexing.highlight.highlighter import Highlighter
from indexing.query.builder import BuiltQuery
from indexing.query.citations import citation_in, title_fit
from indexing.query.parser import parse
from indexing.query.query import Query
from indexing.query.vocabulary import Vocabulary
from indexing.results import Passage
from indexing.schema.doc_values import LENGTH, SHORT
from indexing.schema.fields import CODES
from indexing.schema.passage_terms import Place, begins_term, within_term
from indexing.schema.schema import Schema
from indexing.schema.searchable import named
from indexing.search.rescoring import WINDOW, rescored
from indexing.search.short_documents import ShortDocuments

_OF_A_HIT = 3  # passages
_CITING = ("хууль", "заах", "гэх", "байх", "тухай")  # words that any citation may have
_TITLE = 300  # characters
_RIVAL = 0.7  # of the best one's score. The same clause of a law that fits the query less is not meant.


class PassageSearch:
    """For one query, on one snapshot."""

    def __init__(
        self, schema: Schema, built: BuiltQuery, highlighter: Highlighter, columns: Collection[str] | None
    ) -> None:
        """With `columns`, passages come only from those and the text fields."""
        self._schema, self._built, self._highlighter, self._columns = schema, built, highlighter, columns
        self._citation = None if built.query.phrases else citation_in(built.query.text)

    def _weighed(self, query: Query) -> Query:
        """Passages have weights of their own, and their terms are always made in Python."""
        weights = self._schema.passage_weights if self._built.stemming else query.weights
        return replace(
            query,
            terms={field: terms for field, terms in query.terms.items() if field in weights},
            weights=weights,
            others={term: share for term, share in query.others.items() if term[0] in weights},
            by_plugin=False,
        )

    def _queries(self, query: Query) -> list[Query]:
        """For a citation, also the passage in which the clause begins, and those that have a part of it."""
        if not (citation := self._citation):
            return [self._weighed(query)]
        rest = parse(self._schema, self._built.analyzed.without(range(citation.start, citation.end)))
        rest = (
            replace(query, terms=rest.terms, required=[], expansions=self._beside(query))
            if self._built.stemming
            else query
        )
        terms = begins_term(citation.label), within_term(citation.label)
        return [
            self._weighed(one) for one in (query, *(replace(rest, required=[[(CODES, t)]]) for t in terms))
        ]

    def _beside(self, query: Query) -> dict[str, float]:
        """Its expansions but those of the citation, by which "16 дугаар" would choose among the laws."""
        assert self._citation
        _, start, end = self._citation
        inside = (one.text for one in self._built.expansions if one.start < end and start < one.end)
        cited = {term for text in inside for term in self._schema.words.terms(text)}
        return {run: share for run, share in query.expansions.items() if cited.isdisjoint(run.split())}

    def _of_the_named(self, cited: list[list[ScoredPassage]]) -> list[list[ScoredPassage]]:
        """Where the words before the citation name a document by its title, the passages of that one."""
        assert self._citation
        name = [token.term for token in self._built.analyzed.terms if token.start < self._citation.start]
        titles = {one.document.title for one in cited[0]}
        fits = {title: title_fit(name, self._schema.words.terms(title[:_TITLE])) for title in titles}
        best = max(fits.values())
        return [[one for one in some if not best or fits.get(one.document.title) == best] for some in cited]

    def _has_own_match(self, found: ScoredPassage) -> bool:
        """Whether it has a word that the query has beside the citation and the document's title."""
        assert self._citation
        cited = range(self._citation.start, self._citation.end)
        asked = {token.term for token in self._built.analyzed.terms if token.start not in cited}
        asked -= {*self._schema.words.terms(found.document.title), *_CITING}
        return not asked.isdisjoint(self._schema.words.terms(found.text))

    def _cited_first(self, ranked: Sequence[list[ScoredPassage]]) -> list[ScoredPassage]:
        plain, *cited = ranked
        if not (cited and cited[0]):
            return plain
        cited = self._of_the_named(cited)
        begins, within = ([one for one in some if one.score >= _RIVAL * some[0].score] for some in cited)
        # "What does article 17 say of tax" goes to a part of the article; a bare citation, to its start.
        first = within[:1] + begins if within and self._has_own_match(within[0]) else begins
        floor = plain[0].score if plain else 0.0
        best = max(one.score for one in first + within)
        merged = [one._replace(score=floor + best) for one in first[:1]]
        merged += [one._replace(score=floor + one.score) for one in sorted(first[1:] + within, key=_by_score)]
        return list({(one.document.id, one.place): one for one in reversed(merged + plain)}.values())

    def _presented(self, found: Iterable[ScoredPassage], offset: int, limit: int) -> list[Passage]:
        shown = (one for one in sorted(found, key=_by_score) if self._is_shown(one))
        return list(map(self._passage, list(shown)[offset : offset + limit]))

    def _is_shown(self, found: ScoredPassage) -> bool:
        field = found.place.field
        return (
            self._columns is None
            or field in TEXT_FIELDS
            or field in named(self._columns, found.document.source)
        )

    def _passage(self, found: ScoredPassage) -> Passage:
        document, place = found.document, self._from_the_clause(found)
        text = found._replace(place=place).text
        pieces = self._highlighter.whole(without_markup(text))
        context = [] if any(piece.marked for piece in pieces) else self._highlighter.whole(place.heading)
        partial = not self._citation and not any(piece.marked for piece in pieces + context)
        return Passage(
            document.id, *place, found.score, text, without_markup(document.title), pieces, partial
        )

    def _from_the_clause(self, found: ScoredPassage) -> Place:
        """A passage that has the cited clause begins with it."""
        place = found.place
        if self._citation and "." in (label := self._citation.label):
            line = re.compile(rf"^[ \t]*(?={re.escape(label)}(?!\.?\d))", re.MULTILINE)
            if start := line.search(found.document.source[place.field], place.start, place.end):
                return place._replace(start=start.end())
        return place

    def of_hits(self, collect: Collect, documents: Sequence[Document]) -> dict[str, list[Passage]]:
        """The best passages of each of these long documents. One need not have every word."""
        query = replace(self._built.query, required=[], excluded=[])
        ranked = collect([TopPassages(Scope(one), _OF_A_HIT, documents) for one in self._queries(query)])
        own = {d.id: [[one for one in some if one.document.id == d.id] for some in ranked] for d in documents}
        return {name: self._presented(self._cited_first(some), 0, _OF_A_HIT) for name, some in own.items()}

    def best(
        self, collect: Collect, vocabulary: Vocabulary, scope: Scope, offset: int, limit: int
    ) -> list[Passage]:
        """Among the documents that pass the scope's filters."""
        queries, end = self._queries(self._built.query), offset + limit
        room = end if self._columns is None else 2 * end
        whole = replace(queries[0], by_plugin=self._schema.by_plugin)
        long = (TopPassages(replace(scope, query=query), max(room, WINDOW)) for query in queries)
        (_, short), found, *cited = collect(
            [TopDocs(replace(scope, query=whole).having(Terms(LENGTH, [SHORT])), 0, room), *long]
        )
        if short:
            cutter = ShortDocuments(self._schema, self._built, self._highlighter, vocabulary)
            scale = cutter.scale(collect) if found else 1.0
            label = begins_term(self._citation.label) if self._citation else None
            scaled = (hit._replace(score=scale * hit.score) for hit in short)
            found = sorted(
                [*found, *(one for hit in scaled for one in cutter.passages(hit, label))], key=_by_score
            )
        found = self._cited_first([rescored(found, self._schema, queries[0]), *cited])
        return self._presented(found, offset, limit)


def _by_score(found: ScoredPassage) -> tuple[float, str, int]:
    return -found.score, found.document.id, found.place.start
