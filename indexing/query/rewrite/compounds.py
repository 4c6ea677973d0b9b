"""Words that are written joined, hyphenated or apart. A hyphen parts terms as a space does."""

from collections.abc import Iterator

from indexing.query.rewrite.lexicon import spelling_lexicon
from indexing.query.rewrite.spans import Expansion, QueryWords

_LEAST_PART = 2  # letters
_LEAST_WHOLE = 5
_LONGEST = 30
_MOST_PARTS = 3


def _is_part(word: str, lemma: str) -> bool:
    """A case ending that is written apart (хууль ийн) is none."""
    return word.isascii() or (len(lemma) >= _LEAST_PART and spelling_lexicon().in_lexicon(word))


def _halves(word: str, lemma: str) -> Iterator[str]:
    """The cut falls inside the lemma, so that no ending becomes a word: ном тойг."""
    least = 1 if word.isascii() else _LEAST_PART
    for at in range(least, min(len(word), len(lemma)) - _LEAST_PART + 1):
        head, tail = word[:at], word[at:]
        if _is_part(head, head) and (_is_part(tail, lemma[at:]) or _is_part(lemma[at:], lemma[at:])):
            yield from dict.fromkeys((f"{head} {tail}", f"{head} {lemma[at:]}"))


def _splits(words: QueryWords) -> Iterator[Expansion]:
    for at, (form, term) in enumerate(zip(words.forms, words.terms, strict=True)):
        if form.isalpha() and _LEAST_WHOLE - form.isascii() <= len(form) <= _LONGEST:
            yield from (words.expansion(at, at + 1, text) for text in _halves(form, term))


def _joins(words: QueryWords) -> Iterator[Expansion]:
    for first, end in words.spans(2, _MOST_PARTS):
        parts, written = words.forms[first:end], words.written(first, end)
        joined, is_hyphenated = "".join(parts), len(written.split()) == 1
        if "," in written or not joined.isalpha() or len(joined) > _LONGEST:
            continue
        if is_hyphenated or (len(joined) >= _LEAST_WHOLE and min(map(len, parts)) >= _LEAST_PART):
            for text in dict.fromkeys((joined, "".join(parts[:-1]) + words.terms[end - 1])):
                # The last part must survive as more than an ending: ус тай is not another way to say ус.
                if len("".join(words.terms_of(text))) > len(joined) - len(parts[-1]) + 1:
                    yield words.expansion(first, end, text)


def is_compound_of(text: str, typed: str) -> bool:
    """Whether the two begin with the same letters, as a compound does however it is parted."""
    one, other = ("".join(filter(str.isalpha, words.lower()))[:_LEAST_WHOLE] for words in (text, typed))
    return one == other != ""


def compounds(words: QueryWords) -> Iterator[Expansion]:
    """Guesses, of which an index has few."""
    yield from _joins(words)
    yield from _splits(words)
