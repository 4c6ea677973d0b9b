"""Measures the paper's method and the improved one."""

from pathlib import Path

from analyzer.errors import UsageError
from analyzer.loanwords.methods import ImprovedMethod, PaperMethod
from analyzer.loanwords.terms import TermList
from eval.loanword_extraction.gold import read_labels, read_pairs
from eval.loanword_extraction.tables import Row, detection, translation


def run(folder: Path, katakana: str | None = None) -> dict[str, list[Row]]:
    """The tables that the gold files of a folder allow, by name. `katakana` is a file of the user's words."""
    labels, pairs = folder / "labels.tsv", folder / "japanese_pairs.tsv"
    if not labels.exists() and not pairs.exists():
        raise UsageError(f"{folder} has neither labels.tsv nor japanese_pairs.tsv; name a folder that has")
    terms = TermList(katakana)
    methods, tables = (PaperMethod(terms), ImprovedMethod(terms)), {}
    if labels.exists():
        tables["detection"] = detection(read_labels(labels), *methods)
    if pairs.exists():
        tables["translation"] = translation(read_pairs(pairs), *methods)
    return tables
