"""Finds the words of a query that may be read in another way, and the endings that hang on others."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from indexing.query.rewrite.lexicon import spelling_lexicon
from indexing.query.rewrite.rewritten import Rewrite
from indexing.schema.analyzers import AnalyzedText

PLAIN_EDIT_COST = 25  # An ordinary way to type a word in Latin letters costs no more.
HABITUAL = 45  # A misspelling that costs no more is a habit, as of a short vowel, and no slip of the finger.
_LONGEST = 32
_HYPHEN = re.compile("[-‐‑–'’]")
_MIXED_CASE = re.compile("[a-z][A-Z]|[A-Z]{2}[a-z]")
_CONTRACTION = re.compile(r"(?:[a-z]+n['’]t|[a-z]+['’](?:s|re|ll|ve)|i['’][md])\b", re.IGNORECASE)
_SOFT_SIGN = re.compile("[a-z]+['’][a-z]+", re.IGNORECASE)
# A lone 4 or 6 is ч or ш, and 3d is no third.
_GLUED = re.compile(r"(\w*[A-Z]{2}(?=[a-z]{2})|(?![46][a-z]{2})[0-9]+(?=[a-z]{2}|r))([a-z]+)")


class Correction(NamedTuple):
    word: str  # in the case in which it was typed
    lemma: str
    edit_cost: int  # the cost of typing it so
    cost: float  # with the word's own
    form_frequency: int
    lemma_frequency: int
    in_lexicon: bool

    @property
    def in_index(self) -> bool:
        return bool(self.form_frequency or self.lemma_frequency)


@dataclass
class QueryWord:
    """A word of a query."""

    text: str
    form: str
    start: int
    end: int
    latin: bool
    frequency: int = 0
    drawn_out: str = ""  # the word as typed, where `text` is a shortening of it
    corrections: list[Correction] = field(default_factory=list)  # the word as typed first

    @property
    def looks_foreign(self) -> bool:
        """FreeBSD, DNA, mp3."""
        has_digits = any(map(str.isdigit, self.text))
        return self.latin and (self.text.isupper() or has_digits or self.mixes_cases)

    @property
    def mixes_cases(self) -> bool:
        return _MIXED_CASE.search(self.text) is not None


def cased(word: str, like: str) -> str:
    if like.isupper() and len(like) > 1:
        return word.upper()
    return word.capitalize() if like[0].isupper() else word


def _with_soft_sign(text: str, start: int) -> QueryWord | None:
    """amid'ral is one word, though the tokenizer makes two of it."""
    if (match := _SOFT_SIGN.match(text, start)) and len(match[0]) <= _LONGEST:
        spell, form = spelling_lexicon(), match[0].lower()
        if any(spell.is_listed(word) and {"ь", "ъ"} & {*word} for word in [*spell.restored(form)][:1]):
            return QueryWord(match[0], form, start, match.end(), latin=True)
    return None


def words_of(analyzed: AnalyzedText) -> Iterator[QueryWord]:
    spell, text, taken = spelling_lexicon(), analyzed.text, 0
    for form, start, end in analyzed.forms:
        typed = text[start : start + len(form)]
        latin = spell.is_latin(form) or _GLUED.fullmatch(typed) is not None
        if start < taken or len(form) > _LONGEST or not (latin or spell.is_cyrillic(form)):
            continue
        if contraction := _CONTRACTION.match(text, start):
            taken = contraction.end()
        elif latin and (whole := _with_soft_sign(text, start)):
            taken = whole.end
            yield whole
        elif typed.lower() == form:
            yield QueryWord(typed, form, start, start + len(form), latin)
        elif text[start:end].isalpha():  # with a letter that looks like another
            yield QueryWord(cased(form, text[start:end]), form, start, end, latin)


def shortened(word: QueryWord) -> QueryWord:
    """Without the letters that are drawn out. A Latin word that the index has, such as pppoe, has none."""
    short = None if word.latin and word.frequency else spelling_lexicon().shortened(word.text)
    if not short:
        return word
    return replace(word, text=cased(short, word.text), form=short, frequency=0, drawn_out=word.text)


def as_ending(word: QueryWord, text: str) -> Rewrite | None:
    """The iin of Jobs-iin and DNAiin, which then belongs to the word before as ын does."""
    if not word.latin:
        return None
    hyphenated = word.start > 1 and _HYPHEN.match(text, word.start - 1) and text[word.start - 2].isalnum()
    if hyphenated and (ending := spelling_lexicon().ending(word.form)):
        return Rewrite(word.start - 1, word.end, f"-{ending}")
    glued = None if word.frequency else _GLUED.fullmatch(word.text)
    if glued and (ending := spelling_lexicon().ending(glued[2])):
        return Rewrite(word.start + len(glued[1]), word.end, f"-{ending}")
    return None


def left_to_correct(word: QueryWord, ending: Rewrite | None) -> QueryWord | None:
    """The MUIS of MUISiin, the onii of 2020onii, and all of most words."""
    if ending:
        head = word.text[: max(0, ending.start - word.start)]
        return QueryWord(head, head.lower(), word.start, ending.start, latin=True) if head.isalpha() else None
    if not word.frequency and (glued := _GLUED.fullmatch(word.text)) and glued[1].isdigit():
        return QueryWord(glued[2], glued[2], word.start + len(glued[1]), word.end, latin=True)
    return word
