"""Scores lemmas against a gold table, and helps judges to make one."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from analyzer import core
from analyzer.errors import UnavailableError, UsageError
from analyzer.terminal.console import guarded, notice
from eval.lemmatization import accuracy, judges
from indexing.options import add_reading_options, reading_of
from indexing.ranking.hunspell import system_hunspell
from qrels import collection
from qrels.gold import read_labels

VARIANTS = (*(variant for variant in core.VARIANTS if variant != "gold"), "hunspell")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m eval.lemmas", description=__doc__)
    task = parser.add_mutually_exclusive_group(required=True).add_argument
    task("gold", nargs="?", type=Path, metavar="GOLD.tsv", help="columns form, lemma and class")
    task("--export", type=Path, metavar="SHEET.tsv", help="write the vocabulary of --collection for judges")
    task(
        "--merge", type=Path, nargs=2, metavar=("A.tsv", "B.tsv"), help="merge two judges' sheets into --out"
    )
    add = parser.add_argument
    add("--variant", action="append", help=f"{', '.join(VARIANTS)} or all (the default); may be repeated")
    add("--errors", action="store_true", help="list the wrong lemmas too")
    add("--json", action="store_true", help="print the table, or with --errors the errors, as JSON")
    add("--collection", help="a folder or num; default: the bundled sample")
    add("--out", type=Path, metavar="lemmas.tsv")
    add_reading_options(parser)
    return parser


def _lemmatizers(names: Sequence[str]) -> dict[str, accuracy.Lemmatizer]:
    asked = [core.resolve_variant(name, (*VARIANTS, "all")) for name in names]
    lemmatizers: dict[str, accuracy.Lemmatizer] = {}
    for variant in VARIANTS if "all" in asked else asked:
        try:
            lemmatizers[variant] = (
                system_hunspell().stem if variant == "hunspell" else core.Analyzer(variant).lemmatize
            )
        except UnavailableError as error:
            if variant in asked:
                raise
            notice(f"Skipped: {error}")
    return lemmatizers


def _score(args: argparse.Namespace) -> None:
    lemmatizers, labels = _lemmatizers(args.variant or ["all"]), read_labels(args.gold)
    if args.json:
        measure = accuracy.errors if args.errors else accuracy.table
        print(measure(labels, lemmatizers).to_json(orient="records", indent=1, force_ascii=False))
        return
    print(
        accuracy.table(labels, lemmatizers).to_string(index=False, float_format="{:.1f}".format, na_rep="-")
    )
    if args.errors:
        print("\n" + accuracy.errors(labels, lemmatizers).to_csv(sep="\t", index=False), end="")


def _command(args: argparse.Namespace) -> None:
    if args.export:
        vocabulary = collection.load(args.collection, reading_of(args)).vocabulary()
        judges.write_sheet(args.export, vocabulary)
        print(f"Wrote {len(vocabulary)} forms to {args.export}.")
    elif args.merge:
        if not args.out:
            raise UsageError("--merge needs --out, the lemmas.tsv to write")
        agreement = judges.merge(*args.merge)
        judges.write_labels(args.out, agreement.agreed)
        print(f"Cohen's kappa: lemma {agreement.lemma_kappa:.3f}, class {agreement.class_kappa:.3f}")
        print(f"The judges agree on {len(agreement.agreed)} of {agreement.judged} forms, now in {args.out}.")
    else:
        _score(args)


def main(argv: Sequence[str] | None = None) -> int:
    args = _parser().parse_args(argv)
    return guarded("eval.lemmas", lambda: _command(args))


if __name__ == "__main__":
    sys.exit(main())
