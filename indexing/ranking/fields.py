"""What each field of an index holds. Stored indexes name these, so a field never changes its meaning."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from indexing.ranking import numbers, subwords

MAIN_FIELD = "terms"
FORMS = "forms"
NUMBERS = "numbers"
PHRASE_FIELDS = (MAIN_FIELD, FORMS)  # These keep positions.


class Shape(NamedTuple):
    """Makes other terms of a text's words, in Python and by a filter of the plugin."""

    make: Callable[[Sequence[str]], str]
    filter: str
    ask: Callable[[Sequence[str]], str] | None = None  # A query looks for these of its words, unshaped.


GRAMS = Shape(subwords.grams, "mongolian_grams")
PAIRS = Shape(subwords.pairs, "mongolian_pairs")
HEADS = Shape(numbers.heads, "mongolian_numbers", numbers.whole)


class Field(NamedTuple):
    as_written: bool = False  # made of the words as written, not of their lemmas
    shape: Shape | None = None

    def terms(self, forms: str, lemmas: str) -> str:
        words = forms if self.as_written else lemmas
        return self.shape.make(words.split()) if self.shape else words

    def query_terms(self, forms: str, lemmas: str) -> str:
        if self.shape and self.shape.ask:
            return self.shape.ask((forms if self.as_written else lemmas).split())
        return self.terms(forms, lemmas)


FIELDS = {
    MAIN_FIELD: Field(),
    FORMS: Field(as_written=True),
    "grams": Field(as_written=True, shape=GRAMS),
    "pairs": Field(shape=PAIRS),
    NUMBERS: Field(as_written=True, shape=HEADS),
}
