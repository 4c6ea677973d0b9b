"""The passages of short documents, which the index does not hold."""

from functools import cached_property

from indexing.collectors.base import Collect, PassageFrequencies, ScoredDocument, ScoredPassage
from indexing.highlight.highlighter import Highlighter
from indexing.query.builder import BuiltQuery
from indexing.query.vocabulary import Vocabulary
from indexing.schema import passage_terms
from indexing.schema.passage_terms import PassageText
from indexing.schema.schema import Schema
from indexing.search.rescoring import idf

_BY_CONTEXT = 0.5  # the worth of a word in a passage's heading or title, beside one in its text
_CITED = 2.0  # beside a passage that has every word of the query


class ShortDocuments:
    """Shares a short document's score among its passages, by the words of the query that each has."""

    def __init__(
        self, schema: Schema, built: BuiltQuery, highlighter: Highlighter, vocabulary: Vocabulary
    ) -> None:
        self._schema, self._query, self._highlighter, self._vocabulary = (
            schema,
            built.query,
            highlighter,
            vocabulary,
        )
        self._terms = [(built.query.phrase_field, term) for term in sorted(highlighter.wanted)]
        self._source = schema.words if built.stemming else schema.words.forms

    @cached_property
    def _frequencies(self) -> dict[str, int]:
        return {term: count for (_, term), count in self._vocabulary.frequencies(self._terms).items()}

    @cached_property
    def _weights(self) -> dict[str, float]:
        return {term: idf(count, self._vocabulary.documents) for term, count in self._frequencies.items()}

    def scale(self, collect: Collect) -> float:
        """A word is rarer among passages than among documents. This brings a document's score to theirs."""
        known = [term for term in self._terms if self._frequencies[term[1]]]
        ((passages, counts),) = collect([PassageFrequencies(known)])
        among_documents = sum(self._weights[term] for _, term in known)
        return sum(idf(count, passages) for count in counts) / among_documents if among_documents else 1.0

    def _worth(self, passage: PassageText) -> float:
        *context, text = (set(self._source.terms(text)) for text in passage.texts)
        around = set().union(*context) - text
        return sum(
            weight * ((term in text) + _BY_CONTEXT * (term in around))
            for term, weight in self._weights.items()
        )

    def _is_allowed(self, passage: PassageText) -> bool:
        """It has the query's phrases, as a passage of a long document must."""
        if not self._query.phrases:
            return True
        texts = [f" {self._schema.terms(text)[self._query.phrase_field]} " for text in passage.texts]
        return all(
            any(f" {' '.join(run)} " in text for run in runs for text in texts)
            for runs in self._query.phrase_runs()
        )

    def passages(self, hit: ScoredDocument, label: str | None) -> list[ScoredPassage]:
        searched = self._schema.searched(hit.document)
        cut = list(filter(self._is_allowed, passage_terms.passages_of(hit.document, searched)))
        if not cut[1:]:
            return [ScoredPassage(hit.document, one.place, hit.score) for one in cut]
        whole = self._worth(cut[0]._replace(texts=["\n".join(searched.values())]))
        shares = [self._worth(one) / (whole or 1) + _CITED * (label in one.labels) for one in cut]
        if not any(shares):  # It shares only letters with the query, or has another way to say it.
            marked = (any(piece.marked for piece in self._highlighter.whole(one.texts[-1])) for one in cut)
            shares[next((at for at, is_marked in enumerate(marked) if is_marked), 0)] = 1.0
        scored = zip(cut, shares, strict=True)
        return [ScoredPassage(hit.document, one.place, hit.score * share) for one, share in scored if share]
