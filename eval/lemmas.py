"""Scores lemmas against a gold table, and helps judges to make one."""

import argparse
import json
import sys
from collections.abc import Sequence
from pathlib import Path

from analyzer.errors import InputError, UsageError
from analyzer.terminal.console import guarded, notice
from eval.lemmatization.lemmatizers import VARIANTS, by_name, learned_without
from eval.tables import of_records, plain
from indexing.options import add_model_option, add_read_options, read_options_of
from qrels.gold import Label, half, read_labels
from qrels.topics import HALVES


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m eval.lemmas", description=__doc__)
    task = parser.add_mutually_exclusive_group(required=True).add_argument
    task(
        "gold", nargs="?", metavar="GOLD.tsv", help="columns form, lemma and class; or unimorph or sigmorphon"
    )
    task("--export", type=Path, metavar="SHEET.tsv", help="write the vocabulary of --collection for judges")
    task(
        "--merge", type=Path, nargs=2, metavar=("A.tsv", "B.tsv"), help="merge two judges' sheets into --out"
    )
    add = parser.add_argument
    add("--variant", action="append", help=f"{', '.join(VARIANTS)} or all (the default); may be repeated")
    add("--unseen", action="store_true", help="take the gold lemmas out of the lexicon of learned first")
    add("--half", choices=HALVES, help="only the lemmas whose errors were, or were not, read in tuning")
    add(
        "--loanwords",
        metavar="LABELS.tsv",
        help="score loanwords and native words apart: columns word and loanword, 1 or 0; or loanword-labels",
    )
    add(
        "--against",
        type=int,
        metavar="N",
        help="count the words that learned wins and loses against model N; --errors lists them",
    )
    add("--errors", action="store_true", help="list the wrong lemmas too")
    add("--json", action="store_true", help="print the table, or with --errors the errors, as JSON")
    add("--collection", help="a folder, num or freebsd; default: the bundled sample")
    add("--out", type=Path, metavar="lemmas.tsv")
    add_model_option(parser)
    add_read_options(parser)
    return parser


def _labels(args: argparse.Namespace) -> tuple[list[Label], list[Label]]:
    """The whole gold table, and the part of it that is scored."""
    from qrels.datasets import resolve

    labels = chosen = read_labels(resolve(args.gold, notice))
    if args.half and not (chosen := half(labels, args.half)):
        raise InputError(args.gold, None, f"has no lemma in the {args.half} half")
    return labels, chosen


def _compare(args: argparse.Namespace) -> None:
    from eval.lemmatization import comparison

    if args.variant not in (None, ["learned"]) or args.loanwords:
        raise UsageError("--against compares the variant learned, and takes no --loanwords")
    labels, chosen = _labels(args)
    new, old = (
        learned_without({label.lemma for label in labels}, version)
        if args.unseen
        else by_name(["learned"], version, notice)["learned"]
        for version in (args.model_version, args.against)
    )
    changes = comparison.changes(chosen, new, old)
    table, words = comparison.table(changes), comparison.words(changes)
    if args.json:
        print(json.dumps(words if args.errors else table, indent=1, ensure_ascii=False))
        return
    print(plain(of_records(table, decimals=1)), end="")
    if args.errors and words:
        print("\n" + plain(of_records(words, decimals=1)), end="")


def _score(args: argparse.Namespace) -> None:
    from eval.lemmatization import accuracy
    from eval.loanword_extraction.gold import read_labels as read_origins
    from qrels.datasets import resolve

    lemmatizers = by_name(args.variant or ["all"], args.model_version, notice)
    whole, labels = _labels(args)
    if args.unseen:
        lemmatizers["learned"] = learned_without({label.lemma for label in whole}, args.model_version)
    loanwords = read_origins(resolve(args.loanwords, notice)) if args.loanwords else {}
    if loanwords and not any(label.lemma in loanwords for label in labels):
        raise InputError(args.loanwords, None, f"labels no lemma of {args.gold}")
    if args.json:
        shown = (
            accuracy.errors(labels, lemmatizers)
            if args.errors
            else accuracy.table(labels, lemmatizers, loanwords)
        )
        print(shown.to_json(orient="records", indent=1, force_ascii=False))
        return
    table = accuracy.table(labels, lemmatizers, loanwords)
    print(plain(of_records(table.to_dict("records"), decimals=1)), end="")
    if args.errors:
        print("\n" + accuracy.errors(labels, lemmatizers).to_csv(sep="\t", index=False), end="")


def _command(args: argparse.Namespace) -> None:
    from eval.lemmatization import judges
    from qrels import collection

    if args.export:
        vocabulary = collection.load(args.collection, read_options_of(args)).vocabulary()
        judges.write_sheet(args.export, vocabulary)
        print(f"Wrote {len(vocabulary)} forms to {args.export}.")
    elif args.merge:
        if not args.out:
            raise UsageError("--merge needs --out, the lemmas.tsv to write")
        agreement = judges.merge(*args.merge)
        judges.write_labels(args.out, agreement.agreed)
        print(f"Cohen's kappa: lemma {agreement.lemma_kappa:.3f}, class {agreement.class_kappa:.3f}")
        print(f"The judges agree on {len(agreement.agreed)} of {agreement.judged} forms, now in {args.out}.")
    elif args.against is not None:
        _compare(args)
    else:
        _score(args)


def main(argv: Sequence[str] | None = None) -> int:
    args = _parser().parse_args(argv)
    return guarded("eval.lemmas", lambda: _command(args))


if __name__ == "__main__":
    sys.exit(main())
