"""Tables of correct lemmas."""

from typing import NamedTuple

from analyzer.core import shipped_tokenizer
from analyzer.errors import InputError
from analyzer.textfile import StrPath, read_lines


class Label(NamedTuple):
    form: str
    lemma: str
    word_class: str


def _normalized(text: str) -> str:
    return " ".join(token.term for token in shipped_tokenizer().words(text))


def read_labels(path: StrPath, *, allow_blank: bool = False) -> list[Label]:
    """Rows of `form`, `lemma` and optionally `class`, normalised like the text that they label."""
    header: list[str] = []
    labels = []
    for number, line in read_lines(path):
        if not line.strip():
            continue
        cells = [cell.strip() for cell in line.split("\t")]
        if not header:
            header = [cell.lower() for cell in cells]
            if not {"form", "lemma"} <= set(header):
                raise InputError(path, number, "expected a header with the columns form and lemma")
            continue
        row = dict(zip(header, cells, strict=False))
        label = Label(
            _normalized(row.get("form", "")), _normalized(row.get("lemma", "")), row.get("class", "").lower()
        )
        if not label.form or not (label.lemma or allow_blank):
            raise InputError(path, number, "expected a form, a tab and a lemma")
        labels.append(label)
    if not labels:
        raise InputError(path, None, "has no rows")
    return labels


def read_lemma_table(path: StrPath) -> dict[str, str]:
    """Form → lemma. Of two rows for one form, the first holds."""
    return {label.form: label.lemma for label in reversed(read_labels(path))}
