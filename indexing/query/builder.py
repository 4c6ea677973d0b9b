"""From a request to the weighted terms of its readings."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from indexing.documents import codes
from indexing.query.constraints import with_conditions
from indexing.query.parser import Request, quoted
from indexing.query.query import Query
from indexing.query.rewrite.completion import with_completions
from indexing.query.rewrite.rewritten import RewrittenText
from indexing.query.rewrite.spelling import read
from indexing.query.vocabulary import Term, Vocabulary
from indexing.schema.fields import CODES, GRAMS
from indexing.schema.schema import Schema

_MOST_REPHRASINGS = 24  # in a query
_MOST_IN_EVERY_FIELD = 6  # other readings of a query
_MOST_EXCLUDED = 20  # Further ones are taken as typed.


def _reading(request: Request, schema: Schema, vocabulary: Vocabulary | None) -> RewrittenText:
    rewritten = RewrittenText(request.text)
    if _reads(request, schema):
        rewritten = read(request.text, schema, vocabulary, unfinished=request.prefix)
    if request.prefix and vocabulary:
        rewritten = with_completions(rewritten, schema, vocabulary, literal=not _reads(request, schema))
    return rewritten


def _reads(request: Request, schema: Schema) -> bool:
    return schema.declared.reads_typing and not request.literal


def _excluded(request: Request, schema: Schema, vocabulary: Vocabulary | None) -> list[str]:
    """As typed and as read. A misspelling is not mended: that could hide documents that are wanted."""
    texts = request.exclude[:_MOST_EXCLUDED] if _reads(request, schema) else ()
    return list(
        dict.fromkeys((*request.exclude, *(read(t, schema, vocabulary, mend=False).text for t in texts)))
    )


def _others(rewritten: RewrittenText) -> list[tuple[float, int, str]]:
    """The weight, the word's start and the spelling of each other reading, the likeliest first."""
    others = [
        (weight, word.start, other) for word in rewritten.words for other, weight in word.others.items()
    ]
    return sorted(others, key=lambda one: -one[0])


def _other_texts(rewritten: RewrittenText) -> Iterator[str]:
    """As typed, and with one word at a time in another reading."""
    yield rewritten.typed
    for _, start, other in _others(rewritten):
        yield rewritten.spelt({start: other})


def _other_terms(rewritten: RewrittenText, schema: Schema, query: Query) -> dict[Term, float]:
    """The likeliest readings ask every field but those of letters, and the rest that of whole words."""
    fields = [name for name in query.terms if schema.fields[name].shape is not GRAMS]
    own = {name: set(query.terms[name].split()) for name in fields}
    found: dict[Term, float] = {}
    for number, (weight, start, other) in enumerate(_others(rewritten)):
        in_full = number < _MOST_IN_EVERY_FIELD
        both = schema.words.both(rewritten.spelt({start: other}) if in_full else other)
        for name in fields if in_full else [query.phrase_field]:
            for term in schema.fields[name].query_terms(*both).split():
                if term not in own[name]:
                    found.setdefault((name, term), weight)
    return found


def _rephrased(rewritten: RewrittenText, schema: Schema, query: Query) -> dict[str, list[list[str]]]:
    found: dict[str, list[list[str]]] = {}
    best = quoted(rewritten.text)
    for text in islice(_other_texts(rewritten), _MOST_REPHRASINGS if query.phrases else 0):
        for phrase, other in zip(best, quoted(text), strict=True):
            terms = schema.terms(other)[query.phrase_field].split() if other != phrase else None
            if terms and phrase in query.phrases and terms != query.phrases[phrase]:
                runs = found.setdefault(phrase, [])
                runs += [terms] * (terms not in runs)
    return found


def _codes(request: Request, schema: Schema, vocabulary: Vocabulary | None) -> list[str]:
    """Those of the query that the index has."""
    if not (schema.has_codes and vocabulary):
        return []
    counts = vocabulary.frequencies([(CODES, code) for code in codes.in_query(request.text)])
    return [code for (_, code), count in counts.items() if count]


def build(
    request: Request, schema: Schema, vocabulary: Vocabulary | None, *, phrases: bool = True
) -> tuple[Query, RewrittenText]:
    """With no vocabulary, the words are read by the lexicon alone."""
    known = _codes(request, schema, vocabulary)
    if schema.has_codes and codes.is_lone_code(request.text) and not request.prefix:
        # No other code is wanted, however many characters it shares with this one.
        is_exact = bool(known) or request.text.strip().isdigit()
        request = replace(request, literal=True, all_words=True) if is_exact else request
    rewritten = _reading(request, schema, vocabulary)
    query = replace(schema.query(rewritten.text, phrases=phrases, stemming=request.stemming), codes=known)
    if rewritten.words:
        others = _other_terms(rewritten, schema, query)
        query = replace(query, others=others, rephrased=_rephrased(rewritten, schema, query))
    excluded = _excluded(request, schema, vocabulary)
    return with_conditions(query, schema, rewritten, excluded, all_words=request.all_words), rewritten
