"""Scores loanword detection and translation, as the paper's tables 3 to 6 do."""

import argparse
import json
import sys
from collections.abc import Sequence

from analyzer.loanwords import require
from analyzer.terminal.console import guarded, notice
from eval.tables import of_records, plain
from qrels.datasets import locate, resolve

_TITLES = {"detection": "Detection (tables 3 to 5), in percent", "translation": "Translation (table 6)"}


def _command(args: argparse.Namespace) -> None:
    require("rapidfuzz")
    from eval.loanword_extraction import experiment

    tables = experiment.run(
        resolve(args.data, notice) if args.data else locate("loanwords", notice), args.terms
    )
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
    parser.add_argument("--json", action="store_true")
    args = parser.parse_args(argv)
    return guarded("eval.loanwords", lambda: _command(args))


if __name__ == "__main__":
    sys.exit(main())
