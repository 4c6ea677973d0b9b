"""Lists the public sets that our figures use, or fetches one and prints its path."""

import argparse
import sys
from collections.abc import Sequence

from analyzer.terminal.console import guarded, notice
from qrels.datasets import GROUPS, SETS, locate


def _list() -> None:
    for dataset in SETS.values():
        print(f"{dataset.name}: {dataset.about}")
        print(f"  origin:   {dataset.origin}\n  licence:  {dataset.licence}\n  download: {dataset.status}")
    for name, members in GROUPS.items():
        print(f"{name}: the folder of {', '.join(dataset.name for dataset in members)}")


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m eval.data", description=__doc__)
    task = parser.add_mutually_exclusive_group(required=True).add_argument
    task("name", nargs="?", metavar="NAME", help=", ".join([*SETS, *GROUPS]))
    task("--list", action="store_true", help="each set's origin and licence, and whether it can be rebuilt")
    args = parser.parse_args(argv)
    return guarded("eval.data", _list if args.list else lambda: print(locate(args.name, notice)))


if __name__ == "__main__":
    sys.exit(main())
