"""From a request to the weighted terms of its readings."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from indexing import codes
from indexing.query.completing import with_completions
from indexing.query.conditions import with_conditions
from indexing.query.parsing import Request, quoted
from indexing.query.reader import read
from indexing.query.readings import Reading
from indexing.query.vocabulary import Term, Vocabulary
from indexing.query.weighted import Query
from indexing.ranking.fields import CODES, GRAMS
from indexing.recipe import Recipe

_MOST_REPHRASINGS = 24  # in a query
_MOST_IN_EVERY_FIELD = 6  # other readings of a query
_MOST_EXCLUDED = 20  # Further ones are taken as typed.


def _reading(request: Request, recipe: Recipe, vocabulary: Vocabulary | None) -> Reading:
    reading = Reading(request.text)
    if _reads(request, recipe):
        reading = read(request.text, recipe, vocabulary, unfinished=request.prefix)
    if request.prefix and vocabulary:
        reading = with_completions(reading, recipe, vocabulary, literal=not _reads(request, recipe))
    return reading


def _reads(request: Request, recipe: Recipe) -> bool:
    return recipe.declared.reads_typing and not request.literal


def _excluded(request: Request, recipe: Recipe, vocabulary: Vocabulary | None) -> list[str]:
    """As typed and as read. A misspelling is not mended: that could hide documents that are wanted."""
    texts = request.exclude[:_MOST_EXCLUDED] if _reads(request, recipe) else ()
    return list(
        dict.fromkeys((*request.exclude, *(read(t, recipe, vocabulary, mend=False).text for t in texts)))
    )


def _others(reading: Reading) -> list[tuple[float, int, str]]:
    """The weight, the word's start and the spelling of each other reading, the likeliest first."""
    others = [(weight, word.start, other) for word in reading.words for other, weight in word.others.items()]
    return sorted(others, key=lambda one: -one[0])


def _other_texts(reading: Reading) -> Iterator[str]:
    """As typed, and with one word at a time in another reading."""
    yield reading.typed
    for _, start, other in _others(reading):
        yield reading.spelt({start: other})


def _other_terms(reading: Reading, recipe: Recipe, query: Query) -> dict[Term, float]:
    """The likeliest readings ask every field but those of letters, and the rest that of whole words."""
    fields = [name for name in query.terms if recipe.fields[name].shape is not GRAMS]
    own = {name: set(query.terms[name].split()) for name in fields}
    found: dict[Term, float] = {}
    for number, (weight, start, other) in enumerate(_others(reading)):
        in_full = number < _MOST_IN_EVERY_FIELD
        both = recipe.words.both(reading.spelt({start: other}) if in_full else other)
        for name in fields if in_full else [query.phrase_field]:
            for term in recipe.fields[name].query_terms(*both).split():
                if term not in own[name]:
                    found.setdefault((name, term), weight)
    return found


def _rephrased(reading: Reading, recipe: Recipe, query: Query) -> dict[str, list[list[str]]]:
    found: dict[str, list[list[str]]] = {}
    best = quoted(reading.text)
    for text in islice(_other_texts(reading), _MOST_REPHRASINGS if query.phrases else 0):
        for phrase, other in zip(best, quoted(text), strict=True):
            terms = recipe.terms(other)[query.phrase_field].split() if other != phrase else None
            if terms and phrase in query.phrases and terms != query.phrases[phrase]:
                runs = found.setdefault(phrase, [])
                runs += [terms] * (terms not in runs)
    return found


def _codes(request: Request, recipe: Recipe, vocabulary: Vocabulary | None) -> list[str]:
    """Those of the query that the index has."""
    if not (recipe.has_codes and vocabulary):
        return []
    counts = vocabulary.frequencies([(CODES, code) for code in codes.in_query(request.text)])
    return [code for (_, code), count in counts.items() if count]


def build(
    request: Request, recipe: Recipe, vocabulary: Vocabulary | None, *, phrases: bool = True
) -> tuple[Query, Reading]:
    """With no vocabulary, the words are read by the lexicon alone."""
    known = _codes(request, recipe, vocabulary)
    if recipe.has_codes and codes.is_lone_code(request.text) and not request.prefix:
        # No other code is wanted, however many characters it shares with this one.
        is_exact = bool(known) or request.text.strip().isdigit()
        request = replace(request, literal=True, all_words=True) if is_exact else request
    reading = _reading(request, recipe, vocabulary)
    query = replace(recipe.query(reading.text, phrases=phrases, stemming=request.stemming), codes=known)
    if reading.words:
        others = _other_terms(reading, recipe, query)
        query = replace(query, others=others, rephrased=_rephrased(reading, recipe, query))
    excluded = _excluded(request, recipe, vocabulary)
    return with_conditions(query, recipe, reading, excluded, all_words=request.all_words), reading
