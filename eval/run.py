"""Runs the retrieval experiment: BM25 over a collection, with each variant's terms."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from analyzer.core import resolve_variant
from analyzer.errors import UnavailableError, UsageError
from analyzer.terminal.console import guarded, notice
from eval import tables
from eval.report.results import Results
from eval.retrieval import experiment, summary, trec
from indexing.options import add_engine_options, add_reading_options, reading_of, server_of
from indexing.recipe import MONGOLIAN_VARIANTS, VARIANTS, Recipe
from qrels import collection as collections
from qrels.collection import Collection
from qrels.topics import HALVES


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m eval.run", description=__doc__)
    add = parser.add_argument
    add(
        "--variant",
        action="append",
        help=f"{', '.join(VARIANTS)}, a to e, or all Mongolian ones (all, the default); may be repeated",
    )
    add(
        "--collection",
        help="a folder or file of documents, or num to download it; default: the bundled sample",
    )
    add("--topics", type=Path, metavar="FILE", help="default: the collection's, or else its keywords")
    add("--qrels", type=Path, metavar="FILE", help="the judgments of --topics")
    add(
        "--drop-unanswered",
        action="store_true",
        help="leave out queries that score 0 under every variant run",
    )
    add("--half", choices=HALVES, help="only the queries on which weights were, or were not, chosen")
    output = parser.add_argument_group("output")
    printed = output.add_mutually_exclusive_group().add_argument
    printed("--json", action="store_true", help="print the results as JSON")
    printed("--format", choices=tables.FORMATS, help="how to print the table; default: text")
    add = output.add_argument
    add("--report", type=Path, metavar="FILE.html", help="write a page with tables, plots and queries")
    add(
        "--table",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="write the table as .md, .tex or .csv; may be repeated",
    )
    add("--out", type=Path, metavar="DIR", help="write TREC runs and qrels here")
    add_reading_options(parser)
    add_engine_options(parser)
    return parser


def _refuse_inputs(path: Path, args: argparse.Namespace) -> None:
    if not path.exists():
        return
    inputs = [Path(given) for given in (args.collection, args.topics, args.qrels) if given]
    if args.collection:
        inputs += collections.named_files(Path(args.collection))
    if any(given.exists() and path.samefile(given) for given in inputs):
        raise UsageError(f"{path} is a file of the collection: choose another name")


def _prepare_outputs(args: argparse.Namespace) -> None:
    """Fails now if writing would fail later or destroy an input. It leaves each file as it is."""
    if args.report and args.report.suffix.lower() not in (".html", ".htm"):
        raise UsageError(f"{args.report}: the name of a report must end in .html")
    for path in args.table:
        tables.format_of(path)
    if args.out:
        args.out.mkdir(parents=True, exist_ok=True)
        for kind in "single", "set", "topics":
            _refuse_inputs(args.out / f"{kind}.qrels", args)
    for path in filter(None, [args.report, *args.table]):
        _refuse_inputs(path, args)
        existed = path.exists()
        path.open("ab").close()
        if not existed:
            path.resolve().unlink()


def _recipes(asked: Sequence[str], collection: Collection, analysis: str) -> tuple[list[Recipe], list[str]]:
    """A variant that cannot run is an error if it was named, and is skipped if it came with `all`."""
    recipes, skipped = [], []
    for variant in dict.fromkeys(
        name for given in asked for name in (MONGOLIAN_VARIANTS if given == "all" else [given])
    ):
        try:
            recipes.append(experiment.recipe_for(variant, collection, analysis))
        except UnavailableError as error:
            if variant in asked:
                raise
            notice(f"Skipped: {error}")
            skipped.append(variant)
    return recipes, skipped


def _dropped(collection: Collection, scores: pd.DataFrame) -> list[str]:
    kept = set(scores["query"])
    return [
        f"Dropped {len(set(query_set.queries) - kept)} of {len(query_set.queries)} {query_set.kind} queries "
        "that score 0 under every variant run."
        for query_set in collection.query_sets
    ]


def _command(args: argparse.Namespace) -> None:
    asked = [resolve_variant(name, (*VARIANTS, "all")) for name in args.variant or ["all"]]
    _prepare_outputs(args)
    form = "json" if args.json else args.format or "text"
    say = print if form == "text" else notice
    collection = collections.load(args.collection, reading_of(args), args.topics, args.qrels)
    if args.half:
        collection = collection.half(args.half)
    notes = list(collection.notes)
    for note in notes:
        say(note)
    analysis = args.analysis or "python"
    recipes, skipped = _recipes(asked, collection, analysis)
    variants = [recipe.variant for recipe in recipes]
    if (len(variants) > 1 or args.report) and summary.BASELINE not in variants:
        recipes.append(experiment.recipe_for(summary.BASELINE, collection))
    scores = experiment.score_queries(
        collection, recipes, args.out, engine=args.engine, server=server_of(args)
    )
    if args.drop_unanswered:
        scores = experiment.drop_unanswered(scores, variants)
        for note in _dropped(collection, scores):
            say(note)
            notes.append(note)
        if scores.empty:
            raise UsageError("no query is left: run without --drop-unanswered")
    if args.out:
        for query_set in collection.query_sets:
            trec.write_qrels(
                args.out / f"{query_set.kind}.qrels", query_set.only(set(scores["query"])).judgments
            )
    table = summary.summarize(scores, variants)
    for path in args.table:
        half = [f"Only the {args.half} half of the queries."] if args.half else []
        tables.write(path, summary.for_people(table, half + notes))
    if args.report:
        from eval.report import page  # matplotlib would slow every run

        results = Results(
            name=Path(args.collection).resolve().name if args.collection else "the bundled sample",
            collection=collection,
            recipes={recipe.variant: recipe for recipe in recipes},
            scores=scores,
            engine=args.engine,
            analysis=analysis,
            half=args.half,
            skipped=skipped,
            dropped_by=variants if args.drop_unanswered else [],
        )
        page.write(args.report, results)
    if args.json:
        print(table.to_json(orient="records", indent=1, double_precision=15))
    else:
        # Standard output makes its own line ends, which would double the CR of CSV on Windows.
        print(tables.FORMATS[form](summary.for_people(table)).replace("\r\n", "\n"), end="")


def main(argv: Sequence[str] | None = None) -> int:
    args = _parser().parse_args(argv)
    return guarded("eval.run", lambda: _command(args))


if __name__ == "__main__":
    sys.exit(main())
