"""Scores the Japanese analyzer, with each addition on and off."""

import argparse
import json
import sys
from collections.abc import Sequence

from analyzer.terminal.console import guarded, notice
from eval.tables import of_records, plain
from qrels.datasets import locate, resolve

_TITLES = {
    "tokens": "Rendaku not cut, onomatopoeia and unknown words as one token, MeCab's tokens unchanged (%)",
    "halves": "All additions, on the labels whose errors were read and on those held out (%)",
    "rendaku": "Recognised as rendaku: A mended; wrong, and before B wrong too, C unknown, D right",
    "onomatopoeia": "Repeated kana recognised as onomatopoeia that the dictionary lacks (%)",
    "removal": "Nouns removed from the dictionary and looked for by each method (%)",
    "patterns": "Sentence patterns found, and literal uses rejected (%)",
    "speed": "Sentences a second",
}


def _command(args: argparse.Namespace) -> None:
    from eval.japanese_analysis import experiment

    tables = experiment.run(resolve(args.data, notice) if args.data else locate("japanese", notice))
    if args.json:
        print(json.dumps(tables, indent=1))
        return
    for name, rows in tables.items():
        print(_TITLES[name], plain(of_records(rows, decimals=2)), sep="\n")


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m eval.japanese", description=__doc__)
    parser.add_argument(
        "data",
        nargs="?",
        help="a folder with any of rendaku.jsonl, onomatopoeia.jsonl, unknown_words.jsonl and bunkei.jsonl",
    )
    parser.add_argument("--json", action="store_true")
    args = parser.parse_args(argv)
    return guarded("eval.japanese", lambda: _command(args))


if __name__ == "__main__":
    sys.exit(main())
