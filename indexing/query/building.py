"""From a request to the weighted terms of its readings."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from indexing.query.completing import with_completions
from indexing.query.conditions import with_conditions
from indexing.query.parsing import Request, quoted
from indexing.query.reader import read
from indexing.query.readings import Reading
from indexing.query.vocabulary import Vocabulary
from indexing.query.weighted import Query
from indexing.recipe import Recipe

_MOST_REPHRASINGS = 24  # in a query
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


def _other_texts(reading: Reading) -> Iterator[str]:
    """As typed, and with one word at a time in another reading, the likeliest first."""
    yield reading.typed
    others = [(weight, word.start, other) for word in reading.words for other, weight in word.others.items()]
    for _, start, other in sorted(others, key=lambda one: -one[0]):
        yield reading.spelt({start: other})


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


def build(
    request: Request, recipe: Recipe, vocabulary: Vocabulary | None, *, phrases: bool = True
) -> tuple[Query, Reading]:
    """The best reading asks every field, and the others only the field of whole words.

    With no vocabulary, the words are read by the lexicon alone.
    """
    reading = _reading(request, recipe, vocabulary)
    query = recipe.query(reading.text, phrases=phrases, stemming=request.stemming)
    if reading.words:
        whole, others = query.phrase_field, dict[str, float]()
        for word in reading.words:
            for other, weight in word.others.items():
                for term in recipe.terms(other)[whole].split():
                    others[term] = max(weight, others.get(term, 0))
        own = set(query.terms[whole].split())
        others = {term: weight for term, weight in others.items() if term not in own}
        query = replace(query, others=others, rephrased=_rephrased(reading, recipe, query))
    excluded = _excluded(request, recipe, vocabulary)
    return with_conditions(query, recipe, reading, excluded, all_words=request.all_words), reading
