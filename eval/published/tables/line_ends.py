"""Hyphens at the ends of lines, put into the words of the `num` abstracts."""

from analyzer.core import Analyzer
from eval.lemmatization.line_ends import outcomes
from eval.published.cells import Rows, percent
from eval.published.measures import queries

_CASES = ("A word, broken before its middle syllable: joined", "A hyphenated pair: kept apart")


def _line_ends() -> Rows:
    texts = (text for document in queries("num").documents for text in document.texts)
    return [
        ["At a line end", "Cases", "Percent"],
        *(
            [name, f"{cases:,}", percent(100 * right / cases)]
            for name, (cases, right) in zip(_CASES, outcomes(texts, Analyzer("none")), strict=True)
        ),
    ]


TABLES = {"line-ends": _line_ends}
