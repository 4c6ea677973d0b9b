"""Scores sentence patterns on a gold file with `text`, `start`, `end` and `label`.

A positive is found when a continuous match has exactly its start and its end. Names are not compared,
since corpora cite the same expression in different forms. A negative (`label` null) is rejected when no
match has a part that covers its span, and none that is named as its `expression` overlaps it.
"""

import json
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from analyzer.errors import InputError
from analyzer.files.textfile import StrPath, read_lines
from analyzer.japanese.patterns import Match, PatternMatcher


class Row(NamedTuple):
    text: str
    start: int
    end: int
    label: str | None
    expression: str | None


def read_rows(path: StrPath) -> Iterator[Row]:
    for number, line in read_lines(path):
        if not line.strip():
            continue
        try:
            row = json.loads(line)
            if not (isinstance(row["text"], str) and 0 <= row["start"] < row["end"] <= len(row["text"])):
                raise InputError(path, number, "start and end are not a span of the text")
            yield Row(row["text"], row["start"], row["end"], row["label"], row.get("expression"))
        except (json.JSONDecodeError, KeyError, TypeError) as error:
            raise InputError(path, number, "expected an object with text, start, end and label") from error


def is_right(row: Row, matches: Sequence[Match]) -> bool:
    if row.label is not None:
        return any(match.parts == ((row.start, row.end),) for match in matches)
    return not any(
        (start <= row.start and row.end <= end)
        or (match.name == row.expression and start < row.end and row.start < end)
        for match in matches
        for start, end in match.parts
    )


def _percent(outcomes: Sequence[bool]) -> float:
    return 100 * sum(outcomes) / len(outcomes) if outcomes else float("nan")


def score(path: StrPath) -> dict[str, float]:
    """`found` and `rejected` in percent, and the numbers of `positives` and `negatives`."""
    matcher = PatternMatcher()
    positives: list[bool] = []
    negatives: list[bool] = []
    for row in read_rows(path):
        (negatives if row.label is None else positives).append(is_right(row, matcher.find(row.text)))
    return {
        "found": _percent(positives),
        "rejected": _percent(negatives),
        "positives": len(positives),
        "negatives": len(negatives),
    }
