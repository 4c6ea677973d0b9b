"""Runs the retrieval experiment: BM25 over a collection, with each variant's terms."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from analyzer.core import resolve_variant
from analyzer.errors import UnavailableError, UsageError
from eval import experiment, summary, trec
from eval.console import guarded, notice
from eval.options import add_engine_options, server_of
from indexing.recipe import VARIANTS, Recipe
from qrels import collection as collections
from qrels.collection import Collection
from qrels.topics import HALVES


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m eval.run", description=__doc__)
    add = parser.add_argument
    add(
        "--variant",
        action="append",
        help=f"{', '.join(VARIANTS)}, a to e, or all (the default); may be repeated",
    )
    add("--collection", help="a folder, or num to download it; default: the bundled sample")
    add(
        "--drop-unanswered",
        action="store_true",
        help="leave out queries that score 0 under every variant run",
    )
    add("--half", choices=HALVES, help="only the queries on which weights were, or were not, chosen")
    add("--json", action="store_true", help="print the results as JSON")
    add("--out", type=Path, metavar="DIR", help="write TREC runs and qrels here")
    add_engine_options(parser)
    return parser


def _recipes(asked: Sequence[str], collection: Collection, analysis: str) -> list[Recipe]:
    """A variant that cannot run is an error if it was named, and a notice if it came with `all`."""
    recipes = []
    for variant in dict.fromkeys(
        name for given in asked for name in (VARIANTS if given == "all" else [given])
    ):
        try:
            recipes.append(experiment.recipe_for(variant, collection, analysis))
        except UnavailableError as error:
            if variant in asked:
                raise
            notice(f"Skipped: {error}")
    return recipes


def _command(args: argparse.Namespace) -> None:
    asked = [resolve_variant(name, (*VARIANTS, "all")) for name in args.variant or ["all"]]
    collection = collections.load(args.collection)
    if args.half:
        collection = collection.half(args.half)
    for note in collection.notes:
        (notice if args.json else print)(note)
    recipes = _recipes(asked, collection, args.analysis or "python")
    variants = [recipe.variant for recipe in recipes]
    if len(variants) > 1 and summary.BASELINE not in variants:
        recipes.append(experiment.recipe_for(summary.BASELINE, collection))
    if args.out:
        args.out.mkdir(parents=True, exist_ok=True)
    scores = experiment.score_queries(
        collection, recipes, args.out, engine=args.engine, server=server_of(args)
    )
    if args.drop_unanswered:
        scores = experiment.drop_unanswered(scores, variants)
        for query_set in collection.query_sets:
            dropped = len(set(query_set.queries) - set(scores["query"]))
            (notice if args.json else print)(
                f"Dropped {dropped} of {len(query_set.queries)} {query_set.kind} queries "
                "that score 0 under every variant run."
            )
        if scores.empty:
            raise UsageError("no query is left: run without --drop-unanswered")
    if args.out:
        for query_set in collection.query_sets:
            trec.write_qrels(
                args.out / f"{query_set.kind}.qrels", query_set.only(set(scores["query"])).judgments
            )
    table = summary.summarize(scores, variants)
    if args.json:
        print(table.to_json(orient="records", indent=1, double_precision=15))
    else:
        print(summary.for_people(table).to_string(index=False))
        if "p" in table:
            print("ΔMAP is the change from none; p is from a paired t-test, corrected by Holm's method.")


def main(argv: Sequence[str] | None = None) -> int:
    args = _parser().parse_args(argv)
    return guarded("eval.run", lambda: _command(args))


if __name__ == "__main__":
    sys.exit(main())
