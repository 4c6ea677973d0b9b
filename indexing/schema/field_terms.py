"""Makes the terms of all fields from one look-up for each word."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from analyzer.text.memo import Memo
from indexing.schema.analyzers import Row, TextAnalyzer
from indexing.schema.fields import Field

_CACHED_LEMMAS = 50_000


def _pieces(fields: list[Field]) -> Callable[[str], Row]:
    return lambda word: tuple([field.piece(word) for field in fields])


class _Group:
    """A word's row has its piece of each field. A field's terms are its column of pieces, joined."""

    def __init__(self, words: TextAnalyzer, fields: Mapping[str, Field]) -> None:
        columns = dict.fromkeys(field.column for field in fields.values())
        written = [column for column in columns if column.as_written]
        others = [column for column in columns if not column.as_written]
        of_form, of_lemma = _pieces(written), Memo(_pieces(others), _CACHED_LEMMAS)
        self._read = words.rows(lambda form, lemma: of_form(form) + of_lemma[lemma])
        self._fields = [
            (name, (written + others).index(field.column), field.shape.finish if field.shape else str.rstrip)
            for name, field in fields.items()
        ]

    def terms(self, texts: Iterable[str]) -> dict[str, list[str]]:
        read = list(map(self._read, texts))
        return {name: [finish(columns[at]) for columns in read] for name, at, finish in self._fields}


class FieldTerms:
    """The title's field is made apart, so that no other text pays for it."""

    def __init__(self, words: TextAnalyzer, fields: Mapping[str, Field]) -> None:
        self._of_texts = _Group(words, {name: field for name, field in fields.items() if not field.of_title})
        of_title = {name: field for name, field in fields.items() if field.of_title}
        self._of_titles = _Group(words, of_title) if of_title else None

    def terms(self, texts: Sequence[str], titles: int) -> dict[str, list[str]]:
        terms = self._of_texts.terms(texts)
        return terms | self._of_titles.terms(texts[:titles]) if self._of_titles else terms
