"""Lemma accuracy by variant, as `python -m eval.lemmas` gives it."""

from functools import partial

from eval.published.cells import Cell, Rows, percent
from eval.published.measures import lemma_accuracy
from qrels.topics import HALVES

_VARIANTS = ("dictionary", "rules", "loanword-rules", "hunspell", "learned")
# Each with its set, and its row in the command's table.
_MEASURES = {
    "`unimorph`, noun paradigms: exact": ("unimorph", "all"),
    "paradigms with `--unseen`": ("unimorph", "all"),
    "`sigmorphon`, running text: exact": ("sigmorphon", "all"),
    "running text with `--unseen`": ("sigmorphon", "all"),
    "running text: nouns": ("sigmorphon", "noun"),
    "running text: verbs": ("sigmorphon", "verb"),
    "running text: found by lemma": ("sigmorphon", "found by lemma"),
    "running text: kept apart": ("sigmorphon", "kept apart"),
}


def _figure(name: str, row: str, variant: str, half: str | None, unseen: bool) -> str:
    return percent(lemma_accuracy(name, row, variant, half, unseen))


def _row(label: str) -> list[Cell]:
    unseen = "--unseen" in label
    columns = [*((variant, None) for variant in _VARIANTS), *(("learned", half) for half in HALVES)]
    return [
        label,
        *(
            ""
            if unseen and variant != "learned"
            else partial(_figure, *_MEASURES[label], variant, half, unseen)
            for variant, half in columns
        ),
    ]


def _lemmas() -> Rows:
    header = ["Percent", *(f"`{variant}`" for variant in _VARIANTS), "its tuning half", "its held-out half"]
    return [header, *map(_row, _MEASURES)]


TABLES = {"lemmas": _lemmas}
