"""Writes TREC run and qrels files."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import TextIO
from urllib.parse import quote

DECIMALS = 5


def _field(name: str) -> str:
    """TREC files are split at white space, so that is percent-encoded in ids."""
    return re.sub(r"\s", lambda match: quote(match[0]), name)


def create(path: Path) -> TextIO:
    return path.open("w", encoding="utf-8", newline="\n")


def write_run(file: TextIO, run: Mapping[str, Mapping[str, float]], tag: str) -> None:
    fields = {name: _field(name) for name in set(run).union(*run.values())}
    for query, ranking in run.items():
        # trec_eval's order: by score, then by id, both descending.
        ordered = sorted(((score, name) for name, score in ranking.items()), reverse=True)
        for rank, (score, name) in enumerate(ordered, 1):
            file.write(f"{fields[query]} Q0 {fields[name]} {rank} {score:.{DECIMALS}f} {tag}\n")


def write_qrels(path: Path, judgments: Mapping[str, Mapping[str, int]]) -> None:
    with create(path) as file:
        for query, grades in judgments.items():
            file.writelines(f"{_field(query)} 0 {_field(name)} {grade}\n" for name, grade in grades.items())
