"""Makes the terms of all fields from one look-up for each word."""

from collections.abc import Callable, Iterable, Mapping

from analyzer.text.memo import Memo
from indexing.schema.analyzers import Row, TextAnalyzer
from indexing.schema.fields import TITLE, Field

_CACHED_LEMMAS = 50_000


def _pieces(fields: list[Field]) -> Callable[[str], Row]:
    return lambda word: tuple([field.piece(word) for field in fields])


class FieldTerms:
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

    def terms(self, texts: Iterable[str], titles: int) -> dict[str, list[str]]:
        read = list(map(self._read, texts))
        return {
            name: [finish(columns[at]) for columns in (read[:titles] if name == TITLE else read)]
            for name, at, finish in self._fields
        }
