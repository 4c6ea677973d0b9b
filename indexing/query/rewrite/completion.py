"""Completes the last word of a text from the index's words."""

from dataclasses import replace
from math import exp

from indexing.query.rewrite.lexicon import spelling_lexicon
from indexing.query.rewrite.rewritten import Rewrite, RewrittenText
from indexing.query.rewrite.words import cased
from indexing.query.vocabulary import Vocabulary
from indexing.schema.analyzers import AnalyzedText
from indexing.schema.fields import FORMS
from indexing.schema.schema import NoExactFormsError, Schema

_SEARCHED = 30  # completions that a search looks for
_COMPLETED = 0.5  # their weight beside the best spelling
_LONGEST = 32
_USUAL = 10  # A habit that costs no more than this beside the cheapest is as good.


def _last_word(typed: AnalyzedText) -> tuple[str, int] | None:
    """Its form and its start, unless something has ended it."""
    text = typed.text
    for form, start, end in typed.forms[-1:]:
        if end == len(text) and text[-1].isalnum() and len(form) == end - start:
            return form, start
    return None


def _completions(
    form: str, schema: Schema, vocabulary: Vocabulary, limit: int, *, literal: bool
) -> list[str]:
    """The commonest first, though those that need an unusual habit of typing come later."""
    if FORMS not in schema.fields and schema.declared.stems:
        raise NoExactFormsError("this index keeps no exact forms, so it cannot complete a word")
    beginnings = {form: 0}
    if not literal and len(form) <= _LONGEST:
        beginnings = spelling_lexicon().beginnings(form) | beginnings
    found = vocabulary.completions(beginnings, 3 * limit)

    usual = _USUAL + min(
        (cost for start, cost in beginnings.items() if spelling_lexicon().is_cyrillic(start)), default=0
    )

    def merit(word: str) -> float:
        cost = min(cost for beginning, cost in beginnings.items() if word.startswith(beginning))
        return found[word] * exp(-max(0, cost - usual) / 10)

    return sorted(found, key=merit, reverse=True)[:limit]


def suggestions(text: str, schema: Schema, vocabulary: Vocabulary, limit: int) -> list[str]:
    """The text with each completion in place of its last word."""
    if not limit or (last := _last_word(schema.words.analyze(text))) is None:
        return []
    form, start = last
    found = _completions(form, schema, vocabulary, limit, literal=not schema.declared.corrects_spelling)
    return [text[:start] + cased(word, text[start:]) for word in found]


def with_completions(
    rewritten: RewrittenText, typed: AnalyzedText, schema: Schema, vocabulary: Vocabulary, *, literal: bool
) -> RewrittenText:
    """The last word also stands for the commonest words that begin with it."""
    text = rewritten.typed
    if (last := _last_word(typed)) is None:
        return rewritten
    form, start = last
    if not (found := _completions(form, schema, vocabulary, _SEARCHED, literal=literal)):
        return rewritten
    own = next((word for word in rewritten.words if word.start == start), None)
    best = own.best if own else text[start:]
    if not any(word.startswith(best.lower()) for word in found):
        best = cased(found[0], text[start:])
    words = [word for word in rewritten.words if word is not own]
    completed = Rewrite(start, len(text), best, dict.fromkeys(found, _COMPLETED))
    return replace(rewritten, words=(*words, completed))
