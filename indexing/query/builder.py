"""From a request to a query that any engine takes: analyse, rewrite, parse, constrain."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from indexing.documents import codes
from indexing.query.constraints import excluded, required
from indexing.query.counts import Counts
from indexing.query.parser import Request, parse, quoted
from indexing.query.quantities import has_only_quantities
from indexing.query.query import Query
from indexing.query.questions import without_question_words
from indexing.query.rewrite.completion import with_completions
from indexing.query.rewrite.expansion import Expander
from indexing.query.rewrite.lexicon import spelling_lexicon
from indexing.query.rewrite.rewritten import Rewrite, RewrittenText
from indexing.query.rewrite.spans import Expansion
from indexing.query.rewrite.spelling import corrected
from indexing.query.rewrite.unfinished import ENGLISH
from indexing.query.vocabulary import Term, Vocabulary
from indexing.schema.analyzers import AnalyzedText
from indexing.schema.fields import CODES, NUMBERS
from indexing.schema.schema import Schema

_MOST_REPHRASINGS = 24  # in a query
_MOST_IN_EVERY_FIELD = 6  # other spellings of a query
_RESTORED = 0.8  # the weight of a word's Cyrillic reading, where it is also searched as it was typed
_MOST_EXCLUDED = 20  # Further ones are taken as typed.


class BuiltQuery(NamedTuple):
    query: Query
    rewritten: RewrittenText
    analyzed: AnalyzedText  # of the rewritten text
    stemming: bool
    alternatives: list[str]  # the texts that are searched for beside it
    expansions: tuple[Expansion, ...] = ()  # of the rewritten text


def _corrects(request: Request, schema: Schema) -> bool:
    return schema.declared.corrects_spelling and not request.literal


def _rewritten(
    typed: AnalyzedText, request: Request, schema: Schema, vocabulary: Vocabulary | None
) -> RewrittenText:
    rewritten = RewrittenText(typed.text)
    if _corrects(request, schema):
        rewritten = corrected(typed, schema, vocabulary, unfinished=request.prefix)
    if request.prefix and vocabulary:
        rewritten = with_completions(
            rewritten, typed, schema, vocabulary, literal=not _corrects(request, schema)
        )
    return rewritten


def _unmended(rewritten: RewrittenText, expansions: list[Expansion], request: Request) -> RewrittenText:
    """A word that the index says in another way is no misspelling, though the index lacks it."""

    def is_meant(word: Rewrite) -> bool:
        typed, best = rewritten.typed[word.start : word.end].lower(), word.best.lower()
        if spelling_lexicon().lacks_letters(typed, best) or (
            request.prefix and word.end == len(rewritten.typed)
        ):
            return False
        others = [one.text for one in expansions if one.start <= word.start < one.end]
        # Mongolian in Latin letters may fall into two foreign words by chance.
        may_be_mongolian = typed.isascii() and spelling_lexicon().english_cost(typed) > ENGLISH
        return any(not may_be_mongolian or other.replace(" ", "") != typed for other in others)

    def as_typed(word: Rewrite) -> Rewrite:
        """Latin letters keep their readings beside them: ковид for covid 19."""
        typed = rewritten.typed[word.start : word.end]
        others = {word.best: _RESTORED, **word.others} if typed.isascii() else {}
        return Rewrite(word.start, word.end, typed, {o: w for o, w in others.items() if o != typed})

    words = (as_typed(word) if is_meant(word) else word for word in rewritten.words)
    return replace(rewritten, words=tuple(words))


def _named(text: AnalyzedText, schema: Schema, vocabulary: Vocabulary | None) -> str:
    """What an exclusion names. A correct word names itself, whatever the index has: ор is not өр."""
    read = corrected(text, schema, vocabulary, mend=False)
    misspelt = (
        {
            word.start
            for word in corrected(text, schema, None, mend=False).words
            if word.best != text.text[word.start : word.end]
        }
        if read.words
        else set()
    )
    is_known = spelling_lexicon().in_lexicon
    words = (w for w in read.words if w.start in misspelt or not is_known(text.text[w.start : w.end].lower()))
    return replace(read, words=tuple(words)).text


def _excluded(request: Request, schema: Schema, vocabulary: Vocabulary | None) -> list[str]:
    """As typed and as rewritten. A misspelling is not mended: that could hide documents that are wanted."""
    texts = map(schema.words.analyze, request.exclude[:_MOST_EXCLUDED] if _corrects(request, schema) else ())
    meant = (_named(text, schema, vocabulary) for text in texts)
    return list(dict.fromkeys((*request.exclude, *meant)))


def _others(rewritten: RewrittenText) -> list[tuple[float, int, str]]:
    """The weight, the word's start and the spelling of each other spelling, the likeliest first."""
    others = [
        (weight, word.start, other) for word in rewritten.words for other, weight in word.others.items()
    ]
    return sorted(others, key=lambda one: -one[0])


def _other_texts(rewritten: RewrittenText) -> Iterator[str]:
    """As typed, and with one word at a time in another spelling."""
    yield rewritten.typed
    for _, start, other in _others(rewritten):
        yield rewritten.spelt({start: other})


def _other_terms(rewritten: RewrittenText, schema: Schema, query: Query) -> dict[Term, float]:
    """The likeliest spellings ask every field but those of letters, and the rest that of whole words."""
    fields = [name for name in query.terms if not schema.fields[name].has_subwords]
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


def _is_exact_code(request: Request, schema: Schema, vocabulary: Vocabulary | None) -> bool:
    """Whether the query is one code, so that no other is wanted, however many characters they share."""
    if not (schema.has_codes and vocabulary and codes.is_lone_code(request.text)) or request.prefix:
        return False
    asked = [(CODES, code) for code in codes.in_query(request.text)]
    return request.text.strip().isdigit() or any(vocabulary.frequencies(asked).values())


def build(
    request: Request,
    schema: Schema,
    vocabulary: Vocabulary | None,
    *,
    phrases: bool = True,
    counts: Counts | None = None,
) -> BuiltQuery:
    """With no vocabulary, spelling is corrected by the lexicon alone, and nothing is expanded.

    An index that has doc values gives `counts`.
    """
    expands = not request.literal
    if _is_exact_code(request, schema, vocabulary):
        expands &= request.text.strip().isdigit()  # 10000 is also арван мянга.
        request = replace(request, literal=True, all_words=True)
    analyzed = schema.words.analyze(request.text)
    rewritten = _rewritten(analyzed, request, schema, vocabulary)
    expander = Expander(request, schema, vocabulary, counts) if vocabulary and expands else None
    expansions = expander.expansions(analyzed) if expander else []
    if expansions:
        rewritten = _unmended(rewritten, expansions, request)
    if rewritten.text != analyzed.text:
        analyzed = schema.words.analyze(rewritten.text)
        expansions = expander.expansions(analyzed) if expander else []
    if _corrects(request, schema) and schema.has_passages:
        analyzed = without_question_words(analyzed)
    query = parse(schema, analyzed, phrases=phrases, stemming=request.stemming)
    if _corrects(request, schema) and has_only_quantities(analyzed):
        query = replace(query, terms={name: terms for name, terms in query.terms.items() if name != NUMBERS})
    query = replace(
        query,
        others=_other_terms(rewritten, schema, query),
        rephrased=_rephrased(rewritten, schema, query),
        codes=codes.in_query(request.text) if schema.has_codes else [],
    )
    if expander:
        query = expander.expanded(query, analyzed, expansions)
    query = replace(
        query,
        required=required(schema, query, analyzed, rewritten, expansions) if request.all_words else [],
        excluded=excluded(schema, query, _excluded(request, schema, vocabulary)),
    )
    alternatives = [other for _, _, other in _others(rewritten)] + [one.text for one in expansions]
    return BuiltQuery(
        query, rewritten, analyzed, request.stemming, list(dict.fromkeys(alternatives)), tuple(expansions)
    )
