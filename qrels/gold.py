"""Tables of correct lemmas."""

import zlib
from collections.abc import Iterable
from typing import NamedTuple

from analyzer.core import shipped_tokenizer
from analyzer.errors import InputError
from analyzer.files.textfile import StrPath
from indexing.readers import ReadOptions
from indexing.readers.input_file import InputFile
from qrels.files import read_table
from qrels.topics import HALVES

_COLUMNS = {
    "form": "form, word, хэлбэр, үг",
    "lemma": "lemma, лемм, үндэс",
    "class": "class, pos, аймаг, үгийн аймаг",
}


class Label(NamedTuple):
    form: str
    lemma: str
    word_class: str


def _normalized(text: str) -> str:
    return " ".join(token.term for token in shipped_tokenizer().words(text))


def read_labels(path: StrPath, *, allow_blank: bool = False) -> list[Label]:
    """Rows of `form`, `lemma` and optionally `class`, normalised like the text that they label."""
    headed, rows = read_table(InputFile(path, ReadOptions()), _COLUMNS, 2)
    if rows and not headed:
        raise InputError(path, rows[0].line, "expected a header with the columns form and lemma")
    labels = []
    for line, (form, lemma, word_class) in rows:
        label = Label(_normalized(form), _normalized(lemma), word_class.lower())
        if not label.form or not (label.lemma or allow_blank):
            raise InputError(path, line, "expected a form, a tab and a lemma")
        labels.append(label)
    if not labels:
        raise InputError(path, None, "has no rows")
    return labels


def half_of(lemma: str) -> str:
    """One of `HALVES`, by a checksum."""
    return HALVES[zlib.crc32(lemma.encode()) // 2 % 2]


def half(labels: Iterable[Label], which: str) -> list[Label]:
    """The forms of one lemma stay together."""
    return [label for label in labels if half_of(label.lemma) == which]


def read_lemma_table(path: StrPath) -> dict[str, str]:
    """Form → lemma. Of two rows for one form, the first holds."""
    return {label.form: label.lemma for label in reversed(read_labels(path))}
