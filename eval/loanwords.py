"""Scores loanword detection and translation, as the paper's tables 3 to 6 and figure 13 do."""

import argparse
import json
import sys
from collections.abc import Sequence

from analyzer.loanwords import require
from analyzer.terminal.console import guarded, notice
from eval.tables import of_records, plain
from qrels.datasets import locate, resolve
from qrels.topics import HALVES

_TITLES = {
    "detection": "Detection (tables 3 to 5), in percent",
    "translation": "Translation (table 6)",
    "translation without examples": "The same, without the pairs that are examples in our tables",
    "cut-offs": "Translation by least similarity and by rank (figure 13), in percent",
}


def _command(args: argparse.Namespace) -> None:
    require("rapidfuzz")
    from eval.loanword_extraction import experiment

    folder = resolve(args.data, notice) if args.data else locate("loanwords", notice)
    tables = experiment.run(folder, args.terms, args.half, args.unseen)
    if args.json:
        print(json.dumps(tables, indent=1))
        return
    for name, rows in tables.items():
        print(_TITLES[name], plain(of_records(rows, decimals=1)), sep="\n")


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m eval.loanwords", description=__doc__)
    parser.add_argument(
        "data",
        nargs="?",
        help="a folder with labels.tsv (word, loanword) and japanese_pairs.tsv (mongolian, japanese)",
    )
    parser.add_argument("--terms", metavar="FILE", help="your own katakana words; default: Sudachi's")
    parser.add_argument("--half", choices=HALVES, help="score detection on half of the words, by a checksum")
    parser.add_argument(
        "--unseen",
        action="store_true",
        help="take the labelled words out of the default's lists and training",
    )
    parser.add_argument("--json", action="store_true")
    args = parser.parse_args(argv)
    return guarded("eval.loanwords", lambda: _command(args))


if __name__ == "__main__":
    sys.exit(main())
