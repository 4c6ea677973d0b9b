"""Scores sentence patterns on a gold file with `text`, `start`, `end` and `label`.

A positive is found when a continuous match has exactly its start and its end. Names are not compared,
since corpora cite the same expression in different forms. A negative (`label` null) is rejected when no
match has a part that covers its span, and none that is named as its `expression` overlaps it.

The model-written rounds mark a span with square brackets instead. There a positive needs its name too.
"""

import json
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from analyzer.errors import InputError
from analyzer.files.textfile import StrPath, read_lines
from analyzer.japanese.patterns import Match, PatternMatcher

ROUNDS = Path(__file__).with_name("pattern_rounds")
USES = ("literal", "pattern", "contracted")
_MARKED = re.compile(rf"({'|'.join(USES)})\t([^\t]+)\t([^[]*)\[([^]]+)\](.*)")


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


def read_round(path: StrPath) -> Iterator[tuple[str, Row]]:
    """Each sentence with its use."""
    for number, line in read_lines(path):
        if found := _MARKED.fullmatch(line):
            use, name, before, marked, after = found.groups()
            label = None if use == "literal" else name
            yield use, Row(before + marked + after, len(before), len(before + marked), label, name)
        elif line.strip() and not line.startswith("#"):
            raise InputError(path, number, "expected a use, a name and a sentence with a span in brackets")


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


def round_outcomes(path: StrPath) -> dict[str, list[bool]]:
    """For each use, whether the matcher is right about each of its sentences."""
    matcher = PatternMatcher()
    outcomes: dict[str, list[bool]] = {use: [] for use in USES}
    for use, row in read_round(path):
        matches = [match for match in matcher.find(row.text) if row.label in (None, match.name)]
        outcomes[use].append(is_right(row, matches))
    return outcomes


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
