"""Measures the paper's method and the improved one."""

from pathlib import Path

from analyzer.errors import InputError, UsageError
from analyzer.loanwords.methods import ImprovedMethod, PaperMethod
from analyzer.loanwords.terms import TermList
from eval.loanword_extraction.gold import in_half, read_labels, read_pairs, without_examples
from eval.loanword_extraction.tables import Row, cut_offs, detection, ranking, searches


def run(
    folder: Path, katakana: str | None = None, half: str | None = None, unseen: bool = False
) -> dict[str, list[Row]]:
    """The tables that the gold files of a folder allow, by name. `katakana` is a file of the user's words.

    `half` and `unseen` bear on detection alone.
    """
    labels_file, pairs_file = folder / "labels.tsv", folder / "japanese_pairs.tsv"
    if not labels_file.exists() and not pairs_file.exists():
        raise UsageError(f"{folder} has neither labels.tsv nor japanese_pairs.tsv; name a folder that has")
    labels = read_labels(labels_file) if labels_file.exists() else {}
    terms = TermList(katakana)
    methods, tables = (PaperMethod(terms), ImprovedMethod(terms, labels if unseen else ())), {}
    if labels:
        if not (scored := in_half(labels, half)):
            raise InputError(labels_file, None, f"has no word in the {half} half")
        tables["detection"] = detection(scored, *methods)
    if pairs_file.exists():
        pairs = read_pairs(pairs_file)
        searched = searches(pairs, *methods)
        tables["translation"] = ranking(searched, pairs)
        if others := without_examples(pairs):
            tables["translation without examples"] = ranking(searched, others)
        tables["cut-offs"] = cut_offs(pairs, *methods)
    return tables
