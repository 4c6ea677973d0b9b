"""What a document must have and must lack, beside a query's phrases."""

from indexing.documents import codes
from indexing.query.parser import parse
from indexing.query.query import Query
from indexing.query.rewrite.rewritten import RewrittenText
from indexing.query.rewrite.spans import Expansion
from indexing.schema.analyzers import AnalyzedText
from indexing.schema.fields import CODES, MAIN_FIELD, NUMBERS
from indexing.schema.schema import Schema


def _needed(schema: Schema, query: Query, form: str) -> list[list[tuple[str, str]]]:
    """A word has one term, except where the main field holds its 4-grams."""
    word = parse(schema, form, stemming=query.phrase_field == MAIN_FIELD)
    others = [(MAIN_FIELD, term) for term in word.abbreviations.split()]
    others += [(NUMBERS, term) for term in word.terms.get(NUMBERS, "").split()]
    return [[(query.phrase_field, term), *others] for term in word.terms[query.phrase_field].split()]


def _codes_at(query: Query, text: str, start: int) -> list[tuple[str, str]]:
    """The query's codes of which the word that starts here is a part."""
    around = text[:start].rpartition(" ")[2] + text[start:].partition(" ")[0]
    return [(CODES, code) for code in query.codes if code in (codes.term(around), codes.term(text.strip()))]


def required(
    schema: Schema,
    query: Query,
    analyzed: AnalyzedText,
    rewritten: RewrittenText,
    expansions: list[Expansion],
) -> list[list[tuple[str, str]]]:
    """For each word, the terms of which a document must have one: any spelling or expansion will do."""
    text, others = rewritten.text, {word.start: word.others for word in rewritten.words}
    groups = []
    for _, start, end in analyzed.terms:
        spellings = others.get(rewritten.as_typed(start), ())
        also = [term for other in spellings for group in _needed(schema, query, other) for term in group]
        also += _codes_at(query, text, start)
        also += [
            (query.phrase_field, schema.terms(one.text)[query.phrase_field])
            for one in expansions
            if one.start <= start < one.end
        ]
        groups += [(*group, *also) for group in _needed(schema, query, text[start:end])]
    return [list(dict.fromkeys(group)) for group in dict.fromkeys(groups)]


def excluded(schema: Schema, query: Query, texts: list[str]) -> list[list[str]]:
    """The runs of terms that a document must not have."""
    return [run for text in texts if (run := schema.terms(text)[query.phrase_field].split())]
