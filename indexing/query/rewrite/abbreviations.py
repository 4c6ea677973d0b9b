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
from indexing.query.rewrite.words import PLAIN_EDIT_COST
from indexing.schema.abbreviations import LONGEST, initials

_MOST_READ = 200  # long forms, for one query
_MOST_MEANINGS = 3
_MOST_ASKED = 60  # A server takes a pattern of 1,000 characters.
_COMMON = 135  # A word of the lexicon that costs no more is seldom an abbreviation.
_LIKE_A_WORD = 4  # letters. A longer abbreviation is hardly ever in the lexicon.
_LIKE_INITIALS = 2  # So few Latin letters fit too many abbreviations.
_SELDOM_BY_CHANCE = 4  # So many initials seldom spell a word, or fit another name.
_LETTERS = re.compile(f"[а-яёөүa-z]{{2,{LONGEST}}}").fullmatch
_VOWEL = re.compile("[аэиоуөүяеёюы]")


def _lines() -> list[str]:
    lines = resources.files(__package__).joinpath("abbreviations.txt").read_text("utf-8").splitlines()
    return [line for line in lines if line and line[0] != "#"]


def shipped_lines() -> list[str]:
    """The common abbreviations that hold both ways, in Solr's format, one to a line."""
    return [rule for line in _lines() if "=>" not in line for rule in _one_meaning_each(line)]


def _one_meaning_each(line: str) -> list[str]:
    """Two meanings of an abbreviation are no synonyms of each other."""
    short, *meanings = re.split(r"(?<!\\), ", line)
    return [f"{short}, {long}" for long in meanings]


@cache
def shipped_rules() -> tuple[SynonymRule, ...]:
    """The same as rules."""
    return read_synonyms(shipped_lines())


@cache
def _shipped_meanings() -> dict[str, list[str]]:
    """By the abbreviation in small letters, with those that are also ordinary words."""
    found = defaultdict(list)
    for typed, searched in (*shipped_rules(), *read_synonyms(line for line in _lines() if "=>" in line)):
        found[typed[0].lower()].append(searched[-1])
    return dict(found)


def _in_capitals(words: QueryWords, at: int) -> bool:
    return words.written(at, at + 1)[:2].isupper()


def _meant(form: str, *, in_capitals: bool) -> list[str]:
    """The shipped abbreviations that may be typed so: UIH, or ноат without ө."""
    spell, shipped = spelling_lexicon(), _shipped_meanings()
    if form in shipped:
        return [form] * in_capitals
    if form.isascii():
        found = spell.among(form, shipped, mistakes=False) if in_capitals and form[_LIKE_INITIALS:] else {}
        return [short for short, cost in found.items() if cost <= PLAIN_EDIT_COST]
    if spell.is_common(form) and not in_capitals:
        return []
    return [short for short in spell.with_all_letters(form) if short in shipped]


def as_typed(words: QueryWords) -> Iterator[Expansion]:
    """The shipped ones that the rules miss: ordinary words in capitals, and those typed in other letters."""
    for at, form in enumerate(words.forms):
        for short in _meant(form, in_capitals=_in_capitals(words, at)) if _LETTERS(form) else ():
            for text in (short.upper(), *_shipped_meanings()[short]):
                yield words.expansion(at, at + 1, text)


def _is_ordinary(short: str) -> bool:
    lexicon = spelling_lexicon()
    return bool(_VOWEL.search(short)) and lexicon.in_lexicon(short) and lexicon.word_cost(short) <= _COMMON


def _is_telling(short: str) -> bool:
    """Whether a text that has it means the name. The lexicon lists МҮЭХ as it does a word."""
    return len(short) >= _SELDOM_BY_CHANCE or not _is_ordinary(short)


def _typed_abbreviations(words: QueryWords) -> Iterator[tuple[str, int]]:
    """The words that may be abbreviations, with their places."""
    for at, (form, term) in enumerate(zip(words.forms, words.terms, strict=True)):
        if not _in_capitals(words, at) and (
            _is_ordinary(form)
            or _is_ordinary(term)
            or (term[_LIKE_A_WORD:] and spelling_lexicon().in_lexicon(term))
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
    defined = {one.short for one in known if one.is_defined} | _shipped_meanings().keys()
    found: dict[str, dict[tuple[str, ...], str]] = defaultdict(dict)
    for short, long, is_defined in known:
        if is_defined or (short not in defined and _is_telling(short)):
            found[short].setdefault(words.terms_of(long), long)
    return {short: list(longs.values()) for short, longs in found.items()}


def _by_initials_alone(words: QueryWords, shorts: Container[str]) -> Iterator[Expansion]:
    """An abbreviation that no text spells out, for a query that is just the words with its initials."""
    short = initials(words.forms)
    is_name = words.terms and all(word[0].isupper() for word in words.written(0, len(words.terms)).split())
    is_no_word = not (_is_ordinary(short) or short.isascii())
    if short in shorts and is_no_word and len(short) >= _SELDOM_BY_CHANCE - bool(is_name):
        yield words.expansion(0, len(words.terms), short.upper())


def learned(words: QueryWords, counts: Counts, indexed: Container[str]) -> Iterator[Expansion]:
    """By the index's own text, in at most one round. `indexed` are the `typed_initials` that it has."""
    typed = list(_typed_abbreviations(words))
    spelt_out = [short for short in typed_initials(words) if short in indexed and _is_telling(short)]
    shorts = list(dict.fromkeys([short for short, _ in typed] + spelt_out))[:_MOST_ASKED]
    meanings = _meanings(shorts, words, counts) if shorts else {}
    for short, at in typed:
        yield from (words.expansion(at, at + 1, long) for long in meanings.get(short, [])[:_MOST_MEANINGS])
    for short, longs in meanings.items():
        if _is_telling(short):
            for long in longs:
                yield from (
                    words.expansion(*span, short.upper()) for span in words.find(words.terms_of(long))
                )
    unexplained = {short for short in spelt_out if short not in meanings and short not in _shipped_meanings()}
    yield from _by_initials_alone(words, unexplained)
