"""Scores loanword detection and translation, as the paper's tables 3 to 6 do."""

import argparse
import json
import sys
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from analyzer.core import shipped_tokenizer
from analyzer.errors import InputError, UsageError
from analyzer.loanwords import require
from analyzer.terminal.console import guarded
from indexing.readers import Reading
from indexing.readers.opened import OpenFile
from qrels.files import read_table

_TITLES = {"detection": "Detection (tables 3 to 5), in percent", "translation": "Translation (table 6)"}


def _rows(path: Path, first: str, second: str) -> Iterator[tuple[int, str, str]]:
    headed, rows = read_table(OpenFile(path, Reading()), {first: first, second: second}, 2)
    if not headed or not rows:
        raise InputError(path, None, f"expected rows under a header with the columns {first} and {second}")
    for line, (typed, value) in rows:
        word = "".join(token.term for token in shipped_tokenizer().words(typed))
        if not shipped_tokenizer().is_mongolian(word) or not value:
            raise InputError(path, line, f"expected a Mongolian word and a value for {second}")
        yield line, word, value


def _labels(path: Path) -> dict[str, bool]:
    labels = {}
    for line, word, value in _rows(path, "word", "loanword"):
        if value not in ("0", "1"):
            raise InputError(path, line, f"the label must be 0 or 1, not '{value}'")
        labels[word] = value == "1"
    return labels


def _pairs(path: Path) -> dict[str, set[str]]:
    pairs = defaultdict(set)
    for _, word, katakana in _rows(path, "mongolian", "japanese"):
        pairs[word].add(katakana)
    return pairs


def _command(args: argparse.Namespace) -> None:
    require("rapidfuzz")
    import pandas as pd

    from analyzer.loanwords.methods import ImprovedMethod, PaperMethod
    from analyzer.loanwords.terms import TermList
    from eval.loanword_extraction import tables as loanword_tables

    labels, pairs = args.data / "labels.tsv", args.data / "japanese_pairs.tsv"
    if not labels.exists() and not pairs.exists():
        raise UsageError(f"{args.data} has neither labels.tsv nor japanese_pairs.tsv; name a folder that has")
    terms = TermList(args.terms)
    methods, tables = (PaperMethod(terms), ImprovedMethod(terms)), {}
    if labels.exists():
        tables["detection"] = loanword_tables.detection(_labels(labels), *methods)
    if pairs.exists():
        tables["translation"] = loanword_tables.translation(_pairs(pairs), *methods)
    if args.json:
        print(json.dumps(tables, indent=1))
        return
    for name, rows in tables.items():
        print(
            _TITLES[name],
            pd.DataFrame(rows).to_string(index=False, float_format="{:.1f}".format, na_rep="-"),
            "",
            sep="\n",
        )


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m eval.loanwords", description=__doc__)
    parser.add_argument(
        "data",
        nargs="?",
        type=Path,
        default=Path("../shared/data/loanwords"),
        help="a folder with labels.tsv (word, loanword) and japanese_pairs.tsv (mongolian, japanese)",
    )
    parser.add_argument("--terms", metavar="FILE", help="your own katakana words; default: Sudachi's")
    parser.add_argument("--json", action="store_true")
    args = parser.parse_args(argv)
    return guarded("eval.loanwords", lambda: _command(args))


if __name__ == "__main__":
    sys.exit(main())
