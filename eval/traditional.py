"""How well both scripts agree: python -m eval.traditional [--errors]."""

import argparse
import sys
from collections.abc import Sequence

from analyzer.terminal.console import guarded, notice
from eval import tables
from qrels.datasets import locate
from qrels.topics import HALVES


def command(args: argparse.Namespace) -> None:
    from eval.lemmatization import scripts

    records: list[dict[str, str | float]] = []
    for name in scripts.SETS:
        outcomes = scripts.outcomes(locate(name, notice), args.half)
        records.append({"set": name, "words": len(outcomes), "percent": scripts.percent(outcomes)})
        for wrong in sorted((one for one in outcomes if args.errors and not one.is_right), reverse=True):
            print(name, wrong.uses, wrong.written, wrong.cyrillic, wrong.got, sep="\t")
    print(tables.plain(tables.of_records(records, 1)), end="")


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m eval.traditional", description=__doc__)
    parser.add_argument("--half", choices=HALVES, help="only the words whose errors were, or were not, read")
    parser.add_argument("--errors", action="store_true", help="list them, the commonest first")
    args = parser.parse_args(argv)
    return guarded("eval.traditional", lambda: command(args))


if __name__ == "__main__":
    sys.exit(main())
