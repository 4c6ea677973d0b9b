"""From a text to a query. Quotation marks are its only syntax."""

import re
from dataclasses import dataclass

from analyzer.errors import UsageError
from analyzer.files.limits import QUERY_CHARACTERS
from analyzer.text.staged_tokenizer import ABBREVIATION
from indexing.query.query import Query
from indexing.query.rewrite.synonyms import SynonymRule
from indexing.schema.analyzers import AnalyzedText
from indexing.schema.fields import FORMS, MAIN_FIELD, NUMBERS
from indexing.schema.schema import NoExactFormsError, Schema

# Marks of one kind pair first: «"Эрдэнэт" үйлдвэр» is one phrase.
_QUOTED = re.compile('«[^«»]*»|"[^"]*"|[“„][^“”„]*[”“]|["“„«][^"“”„«»]*["”“»]')


def quoted(text: str) -> list[str]:
    """What stands in quotation marks."""
    return [phrase[1:-1] for phrase in _QUOTED.findall(text)]


def quoted_spans(text: str) -> list[tuple[int, int]]:
    """Where that starts and ends."""
    return [(phrase.start() + 1, phrase.end() - 1) for phrase in _QUOTED.finditer(text)]


def checked(text: str) -> str:
    if not isinstance(text, str):
        raise UsageError(f"a query is a string, not {type(text).__name__}")
    if len(text) > QUERY_CHARACTERS:
        raise UsageError(f"the query has {len(text):,} characters; the limit is {QUERY_CHARACTERS:,}")
    return text


@dataclass(frozen=True)
class Request:
    """What is searched for, as `Index.search` was asked."""

    text: str
    stemming: bool = True
    literal: bool = False  # Its words are not rewritten.
    prefix: bool = False  # The last word may be unfinished.
    all_words: bool = False
    exclude: tuple[str, ...] = ()
    synonyms: tuple[SynonymRule, ...] = ()

    def __post_init__(self) -> None:
        checked(" ".join(map(checked, (self.text, *self.exclude))))


def _abbreviations(analyzed: AnalyzedText) -> str:
    """The short words of a query that lemmatizing changes. Only an abbreviation has such a term."""
    forms, lemmas = (words.split() for words in analyzed.both)
    return " ".join(form for form in forms if len(form) in ABBREVIATION and form not in lemmas)


def parse(
    schema: Schema, given: str | AnalyzedText, *, phrases: bool = False, stemming: bool = True
) -> Query:
    """The text as it is, with no rewriting. With `phrases`, words in quotation marks must occur together."""
    whole = MAIN_FIELD if stemming or not schema.declared.stems else FORMS
    if whole not in schema.fields:
        raise NoExactFormsError("this index keeps no exact forms, so it needs stemming")
    analyzed = schema.words.analyze(given) if isinstance(given, str) else given
    text, weights = analyzed.text, schema.weights if stemming else {whole: 1.0}
    terms = {
        name: field.query_terms(*analyzed.both) for name, field in schema.fields.items() if name in weights
    }
    if not terms.get(NUMBERS):
        terms.pop(NUMBERS, None)
    needed = {phrase: schema.terms(phrase)[whole].split() for phrase in quoted(text) if phrases}
    needed = {phrase: words for phrase, words in needed.items() if words}
    if not stemming or not schema.guesses_capitals:
        return Query(text, terms, weights, needed, whole, schema.by_plugin)
    raised = {phrase: schema.words.terms(phrase.upper()) for phrase in needed}
    capitals = {phrase: words for phrase, words in raised.items() if words and words != needed[phrase]}
    return Query(text, terms, weights, needed, whole, schema.by_plugin, _abbreviations(analyzed), capitals)
