"""What each field of an index holds. Stored indexes name these, so a field never changes its meaning."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from indexing.schema import numbers, subwords

MAIN_FIELD = "terms"
FORMS = "forms"
NUMBERS = "numbers"
CODES = "codes"  # from index format 3. It is made of a document's values, and not of its words.
PHRASE_FIELDS = (MAIN_FIELD, FORMS)  # These keep positions.


class Shape(NamedTuple):
    """Makes other terms of a text's words, in Python and by a filter of the plugin."""

    make: Callable[[Sequence[str]], str]
    filter: str
    ask: Callable[[Sequence[str]], str] | None = None  # A query looks for these of its words, unshaped.
    # `make` in two steps, so that the first can be cached: a piece for each word, then all pieces together.
    piece: Callable[[str], str] | None = None  # The default is the word and a space.
    finish: Callable[[str], str] = str.rstrip


GRAMS = Shape(subwords.grams, "mongolian_grams", piece=subwords.grams_piece)
PAIRS = Shape(subwords.pairs, "mongolian_pairs", piece=subwords.pairs_piece, finish=subwords.finish_pairs)
LEAD = Shape(subwords.lead, "mongolian_lead", " ".join, finish=subwords.finish_lead)
PREFIXES = Shape(subwords.prefixes, "mongolian_prefix", piece=subwords.prefix_piece)
PARTS = Shape(subwords.parts, "mongolian_parts", piece=subwords.parts_piece)
LATIN_FILTER = "mongolian_latin"
HEADS = Shape(numbers.heads, "mongolian_numbers", numbers.whole, numbers.heads_piece)


class Field(NamedTuple):
    as_written: bool = False  # made of the words as written, not of their lemmas
    shape: Shape | None = None
    by_sound: bool = False  # Each word becomes its sound key, before it is shaped.
    sound_key: Callable[[str], str] = str  # of the model; a schema sets it
    of_title: bool = False  # It holds the title alone. A ranking has one such field at most.
    of_latin: bool = False  # It holds the words in Latin letters alone. A query asks it for all its words.

    def _words(self, text: str) -> list[str]:
        words = list(filter(subwords.is_latin, text.split())) if self.of_latin else text.split()
        return list(map(self.sound_key, words)) if self.by_sound else words

    @property
    def has_subwords(self) -> bool:
        return self.shape in (GRAMS, PREFIXES, PARTS)

    @property
    def column(self) -> "Field":
        """The simplest field with the same pieces."""
        return self._replace(shape=self.shape if self.shape and self.shape.piece else None, of_title=False)

    def piece(self, text: str) -> str:
        if self.shape and self.shape.piece:
            return "".join(map(self.shape.piece, self._words(text)))
        return f"{' '.join(words)} " if (words := self._words(text)) else ""

    def terms(self, forms: str, lemmas: str) -> str:
        text = forms if self.as_written else lemmas
        if self.shape:
            return self.shape.make(self._words(text))
        return " ".join(self._words(text)) if self.by_sound else text

    def query_terms(self, forms: str, lemmas: str) -> str:
        if self.shape and self.shape.ask:
            return self.shape.ask(self._words(forms if self.as_written else lemmas))
        return self._replace(of_latin=False).terms(forms, lemmas)


FIELDS = {
    MAIN_FIELD: Field(),
    FORMS: Field(as_written=True),
    "grams": Field(as_written=True, shape=GRAMS),
    "pairs": Field(shape=PAIRS),
    NUMBERS: Field(as_written=True, shape=HEADS),
    "sounds": Field(as_written=True, by_sound=True),
    "sound_grams": Field(shape=GRAMS, by_sound=True),  # of lemmas, so that an ending alone is no match
    "sound_pairs": Field(shape=PAIRS, by_sound=True),
    "title": Field(as_written=True, by_sound=True, of_title=True),
    "lead": Field(shape=LEAD),
    "prefixes": Field(shape=PREFIXES),
    "sound_parts": Field(shape=PARTS, by_sound=True),
    "title_grams": Field(shape=GRAMS, by_sound=True, of_title=True),
    "latin_grams": Field(shape=GRAMS, by_sound=True, of_latin=True),
}
