"""Words that are written joined, hyphenated or apart. A hyphen parts terms as a space does."""

import re
from collections.abc import Iterator

from indexing.query.rewrite.lexicon import spelling_lexicon
from indexing.query.rewrite.spans import Expansion, QueryWords

_LEAST_PART = 2  # letters
_LEAST_OF_A_NAME = 3  # letters of each part, if the lexicon has only one of them
_LEAST_WHOLE = 5
_LONGEST = 30
_MOST_PARTS = 3
_PREFIXES = ("и", "э", "е")  # as in и-мэйл
_NUMBERED = re.compile(r"([^\W\d_]{3,})([0-9]{1,4})").fullmatch  # covid19


def _is_part(word: str, lemma: str) -> bool:
    """A case ending that is written apart (хууль ийн) is none."""
    return word.isascii() or (len(lemma) >= _LEAST_PART and spelling_lexicon().in_lexicon(word))


def _halves(word: str, lemma: str) -> Iterator[str]:
    """The cut falls inside the lemma, so that no ending becomes a word: ном тойг."""
    least = 1 if word.isascii() or word[0] in _PREFIXES else _LEAST_PART
    for at in range(least, min(len(word), len(lemma)) - _LEAST_PART + 1):
        head, tail = word[:at], word[at:]
        is_head = _is_part(head, head) or (at == 1 and len(lemma) >= _LEAST_WHOLE)
        if is_head and (_is_part(tail, lemma[at:]) or _is_part(lemma[at:], lemma[at:])):
            yield from dict.fromkeys((f"{head} {tail}", f"{head} {lemma[at:]}"))


def _parts_of_a_name(word: str) -> Iterator[str]:
    """Of a word that is not common, so that its lemma may be a guess: Цогт-Цэций, хөдөө аж ахуй."""
    spell = spelling_lexicon()
    for at in range(_LEAST_OF_A_NAME, len(word) - _LEAST_OF_A_NAME + 1):
        head, tail = word[:at], word[at:]
        if not spell.is_ending(tail) and (spell.is_common(head) or spell.is_common(tail)):
            yield f"{head} {tail}"
        if spell.is_common(head):
            cuts = range(_LEAST_PART, len(tail) - _LEAST_OF_A_NAME + 1)
            pairs = ((tail[:cut], tail[cut:]) for cut in cuts)
            yield from (f"{head} {a} {b}" for a, b in pairs if spell.is_common(a) and spell.is_common(b))


def _is_sound(words: QueryWords, text: str, lemma: str) -> bool:
    """A verb's stem begins no compound (нэм эх), and a common word ends in no tiny one (дунд аж)."""
    head, terms = text.partition(" ")[0], words.terms_of(text)
    if not terms or terms[0] == lemma or (terms[0].endswith("х") and "х" not in head[-2:]):
        return False
    return len(terms[-1]) > _LEAST_PART or not spelling_lexicon().is_common(lemma)


def _splits(words: QueryWords) -> Iterator[Expansion]:
    for at, (form, term) in enumerate(zip(words.forms, words.terms, strict=True)):
        if numbered := _NUMBERED(form):
            yield words.expansion(at, at + 1, " ".join(numbered.groups()))
        elif form.isalpha() and _LEAST_WHOLE - form.isascii() <= len(form) <= _LONGEST:
            is_name = spelling_lexicon().is_cyrillic(form) and not spelling_lexicon().is_common(term)
            texts = (*_halves(form, term), *(_parts_of_a_name(form) if is_name else ()))
            yield from (words.expansion(at, at + 1, text) for text in texts if _is_sound(words, text, term))


def _is_more_than_an_ending(words: QueryWords, joined: str, head: str) -> bool:
    """Whether the last part survives: ус тай is not another way to say ус. Замынүүд is no plural."""
    term = "".join(words.terms_of(joined))
    if len(term) > len(head) + 1:
        return True
    return bool(term) and not spelling_lexicon().is_common(term) and (term,) != words.terms_of(head)


def _joins(words: QueryWords) -> Iterator[Expansion]:
    for first, end in words.spans(2, _MOST_PARTS):
        parts, written = words.forms[first:end], words.written(first, end)
        joined, is_hyphenated = "".join(parts), len(written.split()) == 1
        if "," in written or len(joined) > _LONGEST:
            continue
        if (numbered := _NUMBERED(joined)) and numbered.groups() == parts:
            yield words.expansion(first, end, joined)
        shortest = min(map(len, parts[parts[0] in _PREFIXES :]))
        is_long = len(joined) >= _LEAST_WHOLE - joined.isascii() and shortest >= _LEAST_PART
        if joined.isalpha() and (is_hyphenated or is_long):
            head = "".join(parts[:-1])
            for text in dict.fromkeys((joined, head + words.terms[end - 1])):
                if _is_more_than_an_ending(words, text, head):
                    yield words.expansion(first, end, text)


def is_compound_of(text: str, typed: str) -> bool:
    """Whether the two begin with the same letters, as a compound does however it is parted."""
    one, other = ("".join(filter(str.isalpha, words.lower()))[:_LEAST_WHOLE] for words in (text, typed))
    return one == other != ""


def compounds(words: QueryWords) -> Iterator[Expansion]:
    """Guesses, of which an index has few."""
    yield from _joins(words)
    yield from _splits(words)
