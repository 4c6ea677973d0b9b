"""Adds to each of the best passages the score of its best sentence.

An answer has a question's words in one sentence, where another passage has them here and there.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from math import log

from indexing.collectors.base import ScoredPassage
from indexing.documents.markup import without_markup
from indexing.query.query import Query
from indexing.query.vocabulary import Term
from indexing.schema.schema import Schema

WINDOW = 20  # passages

_SENTENCE_END = re.compile(r"(?<=[^\W\d_]{2}[.;:!?])\s+|\n\s*\n|\n(?=\d)")
_USUAL_WORDS = 25  # in a sentence
_K1, _B = 1.2, 0.4  # BM25's, with each term counted once


def idf(having: int, among: int) -> float:
    return log(1 + (among - having + 0.5) / (having + 0.5))


def _sentences(
    passage: ScoredPassage, schema: Schema, asked: Mapping[str, set[str]]
) -> Iterator[tuple[set[Term], int]]:
    """Each one's terms of the query, and its length. An item has those of the line that introduces it too."""
    introduction: set[Term] = set()
    for sentence in _SENTENCE_END.split(without_markup(passage.text)):
        forms, lemmas = schema.words.both(sentence)
        spaced = {name: f" {schema.fields[name].terms(forms, lemmas)} " for name in asked}
        # An expansion may be several terms in a row: хорь тав, for 25.
        own = {(name, term) for name, terms in asked.items() for term in terms if f" {term} " in spaced[name]}
        yield own | introduction, lemmas.count(" ") + 1
        introduction = own if sentence.endswith(":") else introduction if sentence.endswith(";") else set()


def rescored(ranked: list[ScoredPassage], schema: Schema, query: Query) -> list[ScoredPassage]:
    """A term weighs by its rarity among the sentences of these passages, which is what tells them apart."""
    weights, window = schema.sentence_weights, ranked[:WINDOW]
    asked: dict[str, set[str]] = defaultdict(set)
    for name, term, _ in query.clauses():
        if name in weights:
            asked[name].add(term)
    if not (window[1:] and asked):
        return ranked
    sentences = [list(_sentences(passage, schema, asked)) for passage in window]
    having = Counter(term for own in sentences for terms, _ in own for term in terms)
    among = sum(map(len, sentences))
    worth = {term: weights[term[0]] * idf(count, among) for term, count in having.items()}

    def score(terms: set[Term], length: int) -> float:
        return (
            sum(map(worth.__getitem__, terms)) * (_K1 + 1) / (1 + _K1 * (1 - _B + _B * length / _USUAL_WORDS))
        )

    best = (max(score(*sentence) for sentence in own) for own in sentences)
    better = [one._replace(score=one.score + more) for one, more in zip(window, best, strict=True)]
    return sorted(better, key=lambda one: -one.score) + ranked[WINDOW:]
