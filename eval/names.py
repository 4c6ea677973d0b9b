"""Scores names, abbreviations and headings on sets that are drawn from text by rule."""

import argparse
import json
import sys
from collections.abc import Sequence

from analyzer.core import Analyzer
from analyzer.terminal.console import guarded, notice
from eval.lemmatization import names
from eval.tables import of_records, plain
from indexing.options import add_model_option
from qrels.datasets import resolve


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m eval.names", description=__doc__)
    add = parser.add_argument
    add("folder", metavar="TEXT_FOLDER", help="with word-forms.txt, news-counts.tsv and laws.jsonl")
    add("--errors", action="store_true", help="list the errors too, except those of the held-out half")
    add("--json", action="store_true", help="print the table, or with --errors the errors, as JSON")
    add_model_option(parser)
    return parser


def _command(args: argparse.Namespace) -> None:
    texts = names.read_texts(resolve(args.folder, notice))
    outcomes = names.score(texts, Analyzer(model_version=args.model_version))
    table, errors = names.table(outcomes), names.errors(outcomes)
    if args.json:
        print(json.dumps(errors if args.errors else table, indent=1, ensure_ascii=False))
        return
    print(plain(of_records(table, decimals=1)), end="")
    if args.errors and errors:
        print("\n" + plain(of_records(errors, decimals=1)), end="")


def main(argv: Sequence[str] | None = None) -> int:
    args = _parser().parse_args(argv)
    return guarded("eval.names", lambda: _command(args))


if __name__ == "__main__":
    sys.exit(main())
