"""How a document may draw out a query's word: баярлалааа for баярлалаа, and сайхаааан for сайхан."""

import re
from collections.abc import Iterator

from indexing.query.rewrite.spans import QueryWords

_MOST_WORDS = 4  # A longer query finds enough by its other words.
_LENGTHS = range(3, 7)  # of a run
_DRAWN_OUT = re.compile(r"(.)\1\1").search
_LAST_VOWEL = re.compile(r"([аэиоуөүяеёю])\1*(?=[^аэиоуөүяеёю]*$)")
_LAST_LETTER = re.compile(r"([а-яёөү])\1*$")
_LONG_VOWEL = re.compile(r"([аэоуөү])\1")


def lengthenings(words: QueryWords) -> Iterator[tuple[int, str]]:
    """Each word's place, and its forms with one letter drawn out: the last, the last vowel or a long one."""
    for at, form in enumerate(() if words.forms[_MOST_WORDS:] else words.forms):
        if _DRAWN_OUT(form):  # It is shortened first.
            continue
        runs = (pattern.search(form) for pattern in (_LAST_LETTER, _LAST_VOWEL, _LONG_VOWEL))
        for start, end in dict.fromkeys(run.span() for run in runs if run and form.strip(run[1])):
            yield from ((at, form[:start] + form[start] * length + form[end:]) for length in _LENGTHS)
