"""The sections on how people type."""

from analyzer.compiler import tables
from analyzer.model import Sections


def _sounds() -> list[str]:
    return [
        f"{row['step']}\t{old}\t{row['to'].strip('-')}"
        for row in tables.rows("sounds.tsv")
        for old in (row["from"].split() if row["step"] == "letter" else [row["from"]])
    ]


def sections() -> Sections:
    return {"sounds": _sounds()}
