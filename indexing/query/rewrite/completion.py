"""Completes the last word of a text from the index's words."""

import re
from collections.abc import Sequence
from dataclasses import replace
from math import exp

from analyzer import model
from analyzer.scripts.traditional.letters import CONTROLS, SCRIPT, letters_of
from analyzer.scripts.traditional.spelling import TraditionalSpelling
from indexing.query.parser import quoted
from indexing.query.rewrite.lexicon import spelling_lexicon
from indexing.query.rewrite.rewritten import Rewrite, RewrittenText
from indexing.query.rewrite.spelling import corrected
from indexing.query.rewrite.unfinished import COMPLETED
from indexing.query.rewrite.words import cased
from indexing.query.vocabulary import Vocabulary
from indexing.schema.analyzers import AnalyzedText
from indexing.schema.fields import FORMS, MAIN_FIELD
from indexing.schema.schema import NoExactFormsError, Schema

_SEARCHED = 30  # completions that a search looks for
_LONGEST = 32
_MOST_FOLLOWING = (
    40  # lemmas, and then forms, of which the index is asked whether they follow the word before
)
_CLOSING = {'"': '"', "«": "»", "“": "”", "„": "“"}
_OPENING = re.compile(r'(?<!\w)(["«“„])[^"«»“”„]*$')
_SCRIPT_AT_END = re.compile(f"[{SCRIPT}][{SCRIPT}{CONTROLS}]*\\Z")
_BEFORE_A_SUFFIX = "\u202f"  # What follows it is no word.
_MOST_SPELT = 300  # words of the traditional script, of which the index is asked whether it has them
_USUAL = 10  # A habit that costs no more than this beside the cheapest is as good.


def _last_word(typed: AnalyzedText) -> tuple[str, int] | None:
    """Its form and its start, unless something has ended it."""
    text = typed.text
    for form, start, end in typed.forms[-1:]:
        if end == len(text) and text[-1].isalnum() and len(form) == end - start:
            return form, start
    return None


def _following(
    before: str, beginnings: Sequence[str], common: Sequence[str], schema: Schema, vocabulary: Vocabulary
) -> dict[str, tuple[int, int]]:
    """The words that follow the text's last one, and in how many documents: as those forms, and as lemmas."""
    analyzed = schema.words.analyze(before)
    if not (analyzed.terms and "pairs" in schema.fields):
        return {}
    form, lemma = analyzed.forms[-1].term, analyzed.terms[-1].term
    words = vocabulary.following(lemma, beginnings)[: 5 * _MOST_FOLLOWING]
    lemmas = {word: schema.words.both(word)[1] for word in (*words, *common)}
    asked = [*dict.fromkeys(lemmas[word] for word in words)][:_MOST_FOLLOWING]
    by_lemma = vocabulary.bigram_frequencies([(MAIN_FIELD, lemma, other) for other in asked if other])
    counts = {word: n for word, own in lemmas.items() if (n := by_lemma.get((MAIN_FIELD, lemma, own)))}
    best = sorted(counts, key=lambda word: -counts[word])[:_MOST_FOLLOWING]
    by_form = vocabulary.bigram_frequencies([(FORMS, form, word) for word in best])
    return {word: (by_form[FORMS, form, word], counts[word]) for word in best}


def _completions(
    before: str, form: str, schema: Schema, vocabulary: Vocabulary, limit: int, *, literal: bool
) -> list[str]:
    """Those that follow the text `before` come first, then the commonest, by a usual habit of typing."""
    if FORMS not in schema.fields and schema.declared.stems:
        raise NoExactFormsError("this index keeps no exact forms, so it cannot complete a word")
    beginnings = {form: 0}
    if not literal and len(form) <= _LONGEST:
        beginnings = spelling_lexicon().beginnings(form) | beginnings
    found = vocabulary.completions(beginnings, 3 * limit)

    usual = _USUAL + min(
        (cost for start, cost in beginnings.items() if spelling_lexicon().is_cyrillic(start)), default=0
    )

    following = _following(before, list(beginnings), list(found), schema, vocabulary)

    def merit(word: str) -> tuple[float, float, int]:
        cost = min(cost for beginning, cost in beginnings.items() if word.startswith(beginning))
        share = exp(-max(0, cost - usual) / 10)
        by_form, by_lemma = following.get(word, (0, 0))
        return (by_form + by_lemma / 10) * share, found.get(word, 0) * share, -len(word)

    return sorted(dict.fromkeys((*found, *following)), key=merit, reverse=True)[:limit]


def _in_the_script(
    text: str, schema: Schema, vocabulary: Vocabulary, limit: int
) -> tuple[int, dict[str, str]]:
    """Where a last word of the traditional script starts, and the index's words so begun, with spellings."""
    if schema.cyrillic_only or not (last := _SCRIPT_AT_END.search(text)):
        return 0, {}
    if text[: last.start()].endswith(_BEFORE_A_SUFFIX):
        return 0, {}
    spelt = model.load(schema.model_version).part(TraditionalSpelling).beginning_with(last[0], _MOST_SPELT)
    lemmas = {word: schema.words.both(word)[1] for word in spelt}
    counts = vocabulary.frequencies({(MAIN_FIELD, lemma) for lemma in lemmas.values() if lemma})
    typed = letters_of(last[0])

    def merit(word: str) -> tuple[bool, int, int]:
        """Letters that look alike may have been typed for each other, but those as typed come first."""
        return letters_of(spelt[word]).startswith(typed), counts[MAIN_FIELD, lemmas[word]], -len(word)

    best = sorted((word for word in spelt if counts.get((MAIN_FIELD, lemmas[word]))), key=merit, reverse=True)
    if before := schema.words.terms(text[: last.start()])[-1:]:
        bigrams = {word: (MAIN_FIELD, before[0], lemmas[word]) for word in best[:_MOST_FOLLOWING]}
        together = vocabulary.bigram_frequencies(set(bigrams.values()))
        best.sort(key=lambda word: -together[bigrams[word]] if word in bigrams else 0)
    return last.start(), {word: spelt[word] for word in best[:limit]}


def _closing(text: str) -> str:
    """The quotation mark that ends a phrase which the text leaves open, if it does."""
    mark = _CLOSING[match[1]] if (match := _OPENING.search(text)) else ""
    return mark if len(quoted(text + mark)) > len(quoted(text)) else ""


def suggestions(text: str, schema: Schema, vocabulary: Vocabulary, limit: int) -> list[str]:
    """The text, with each completion in place of its last word, and the others in Cyrillic."""
    typed, literal = schema.words.analyze(text), not schema.declared.corrects_spelling
    start, spelt = _in_the_script(text, schema, vocabulary, limit)
    if spelt:
        return [text[:start] + word + _closing(text) for word in dict.fromkeys(spelt.values())]
    if not limit or (last := _last_word(typed)) is None or _SCRIPT_AT_END.search(text):
        return []
    form, start = last
    before = text[:start]
    if typed.forms[1:] and not literal:
        before = corrected(schema.words.analyze(before), schema, vocabulary, mend=False).text
    found = _completions(before, form, schema, vocabulary, limit, literal=literal)
    return [before + cased(word, text[start:]) + _closing(text) for word in found]


def with_completions(
    rewritten: RewrittenText, typed: AnalyzedText, schema: Schema, vocabulary: Vocabulary, *, literal: bool
) -> RewrittenText:
    """The last word also stands for the commonest words that begin with it."""
    text = rewritten.typed
    start, spelt = _in_the_script(text, schema, vocabulary, _SEARCHED)
    if spelt:
        completed = Rewrite(start, len(text), next(iter(spelt.values())), dict.fromkeys(spelt, COMPLETED))
        return replace(rewritten, words=(*(word for word in rewritten.words if word.end <= start), completed))
    if (last := _last_word(typed)) is None or _SCRIPT_AT_END.search(text):
        return rewritten
    form, start = last
    before = RewrittenText(text[:start], tuple(word for word in rewritten.words if word.end <= start)).text
    if not (found := _completions(before, form, schema, vocabulary, _SEARCHED, literal=literal)):
        return rewritten
    own = next((word for word in rewritten.words if word.start == start), None)
    best = own.best if own else text[start:]
    if not any(word.startswith(best.lower()) for word in found):
        best = cased(found[0], text[start:])
    words = [word for word in rewritten.words if word is not own]
    completed = Rewrite(start, len(text), best, dict.fromkeys(found, COMPLETED))
    return replace(rewritten, words=(*words, completed))
