"""Abbreviations for a query's words, and words for its abbreviations: the common ones, and an index's own."""

import re
from collections import defaultdict
from collections.abc import Container, Iterator
from functools import cache
from importlib import resources

from indexing.query.counts import Counts
from indexing.query.rewrite.lexicon import spelling_lexicon
from indexing.query.rewrite.spans import Expansion, QueryWords
from indexing.query.rewrite.synonyms import SynonymRule, read_synonyms
from indexing.schema.abbreviations import LONGEST, initials

_MOST_READ = 200  # long forms, for one query
_MOST_MEANINGS = 3
_MOST_ASKED = 60  # A server takes a pattern of 1,000 characters.
_COMMON = 135  # A word of the lexicon that costs no more is seldom an abbreviation.
_LIKE_A_WORD = 4  # letters. A longer abbreviation is hardly ever in the lexicon.
_LETTERS = re.compile(f"[а-яёөүa-z]{{2,{LONGEST}}}").fullmatch
_VOWEL = re.compile("[аэиоуөүяеёюы]")


def shipped_lines() -> list[str]:
    """The common abbreviations in Solr's format, one to a line."""
    lines = resources.files(__package__).joinpath("abbreviations.txt").read_text("utf-8").splitlines()
    return [rule for line in lines if line and line[0] != "#" for rule in _one_meaning_each(line)]


def _one_meaning_each(line: str) -> list[str]:
    """Two meanings of an abbreviation are no synonyms of each other."""
    short, *meanings = re.split(r"(?<!\\), ", line)
    return [f"{short}, {long}" for long in meanings]


@cache
def shipped_rules() -> tuple[SynonymRule, ...]:
    """The same as rules."""
    return read_synonyms(shipped_lines())


@cache
def _shipped_shorts() -> frozenset[str]:
    return frozenset(rule.typed[0].lower() for rule in shipped_rules())


def _is_ordinary(short: str) -> bool:
    lexicon = spelling_lexicon()
    return bool(_VOWEL.search(short)) and lexicon.in_lexicon(short) and lexicon.word_cost(short) <= _COMMON


def _typed_abbreviations(words: QueryWords) -> Iterator[tuple[str, int]]:
    """The words that may be abbreviations, with their places."""
    for at, (form, term) in enumerate(zip(words.forms, words.terms, strict=True)):
        in_capitals = words.written(at, at + 1)[:2].isupper()
        if not in_capitals and (
            _is_ordinary(term) or (term[_LIKE_A_WORD:] and spelling_lexicon().in_lexicon(term))
        ):
            continue
        for short in dict.fromkeys((form, term)):
            if _LETTERS(short):
                yield short, at


def typed_initials(words: QueryWords) -> Iterator[str]:
    """Those of each span."""
    for first, end in words.spans(2, LONGEST):
        forms = words.forms[first:end]
        for short in dict.fromkeys((initials(forms), "".join(form[0] for form in forms))):
            if _LETTERS(short):
                yield short


def _meanings(shorts: list[str], words: QueryWords, counts: Counts) -> dict[str, list[str]]:
    """The commonest long forms of each. Mere initials count only for one that has no known meaning."""
    known = counts.abbreviations(shorts, _MOST_READ)
    defined = {one.short for one in known if one.is_defined} | _shipped_shorts()
    found: dict[str, dict[tuple[str, ...], str]] = defaultdict(dict)
    for short, long, is_defined in known:
        if is_defined or not (short in defined or _is_ordinary(short)):
            found[short].setdefault(words.terms_of(long), long)
    return {short: list(longs.values()) for short, longs in found.items()}


def learned(words: QueryWords, counts: Counts, indexed: Container[str]) -> Iterator[Expansion]:
    """By the index's own text, in at most one round. `indexed` are the `typed_initials` that it has."""
    typed = list(_typed_abbreviations(words))
    spelt_out = [short for short in typed_initials(words) if short in indexed and not _is_ordinary(short)]
    shorts = list(dict.fromkeys([short for short, _ in typed] + spelt_out))[:_MOST_ASKED]
    meanings = _meanings(shorts, words, counts) if shorts else {}
    for short, at in typed:
        yield from (words.expansion(at, at + 1, long) for long in meanings.get(short, [])[:_MOST_MEANINGS])
    for short, longs in meanings.items():
        if not _is_ordinary(short):
            for long in longs:
                yield from (
                    words.expansion(*span, short.upper()) for span in words.find(words.terms_of(long))
                )
