"""Runs the retrieval experiment: BM25 over a collection, with each variant's terms."""

import argparse
import json
import sys
from collections.abc import Sequence
from pathlib import Path

from analyzer.errors import UsageError
from analyzer.terminal.console import guarded, notice
from eval import tables
from eval.retrieval.evaluate import evaluate
from eval.retrieval.retyping import KINDS
from indexing.options import (
    add_engine_options,
    add_model_option,
    add_read_options,
    engine_settings,
    read_options_of,
    read_settings,
)
from indexing.schema.variants import VARIANTS
from qrels.topics import HALVES

# The options that `evaluate` takes as they are.
_PASSED_ON = (
    "topics",
    "qrels",
    "half",
    "typed",
    "seed",
    "literal",
    "drop_unanswered",
    "model_version",
    "user_dictionary",
    "stop_words",
    "runs",
    "out",
    "report",
)


def add_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--variant",
        action="append",
        help=f"{', '.join(VARIANTS)}, a to e, all Mongolian ones (all, the default), "
        "or your own function from text to terms as MODULE:FUNCTION; may be repeated",
    )
    add(
        "--run",
        dest="runs",
        action="append",
        default=[],
        metavar="FILE",
        help="a TREC run of another system, to put in the table; may be repeated",
    )
    add(
        "--stop-words",
        action=argparse.BooleanOptionalAction,
        default=False,
        help="leave out the shipped stop words",
    )
    add(
        "--collection",
        help="a folder or file of documents, or num or freebsd; default: the bundled sample",
    )
    add("--topics", type=Path, metavar="FILE", help="default: the collection's, or else its keywords")
    add("--qrels", type=Path, metavar="FILE", help="the judgments of --topics")
    add(
        "--questions",
        nargs="?",
        const="",
        metavar="FILE",
        help="score passage search on questions with answers in --collection; alone, on a bundled sample",
    )
    add(
        "--drop-unanswered",
        action="store_true",
        help="leave out queries that score 0 under every variant run",
    )
    add("--half", choices=HALVES, help="only the queries on which weights were, or were not, chosen")
    add("--typed", choices=KINDS, help="simulate queries in Latin letters, without ө and ү, or misspelt")
    add("--seed", type=int, default=0, metavar="N", help="of --typed; default: 0")
    add("--literal", action="store_true", help="take the queries' words only as they are typed")
    add("--user-dictionary", metavar="FILE", help="your own entries, for every variant that is run")
    add_model_option(parser)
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
    add_read_options(parser)
    add_engine_options(parser)


def _score_questions(args: argparse.Namespace) -> None:
    from eval.retrieval import answers
    from indexing.readers import read_documents
    from qrels import datasets
    from qrels.questions import SAMPLE, read_questions

    unfit = ("topics", "qrels", "half", "typed", "drop_unanswered", "out", "report", "runs")
    if given := next((name for name in unfit if getattr(args, name)), None):
        raise UsageError(f"--{given.replace('_', '-').replace('runs', 'run')} does not go with --questions")
    if own := next((name for name in args.variant or () if ":" in name), None):
        raise UsageError(f"--variant {own} does not go with --questions, which scores only our variants")
    if bool(args.questions) != bool(args.collection):
        raise UsageError("--questions FILE and --collection go together")
    if not args.questions:
        notice("This is the bundled sample: model-written texts and questions. It is a demonstration.")
    texts = datasets.resolve(args.collection, notice) if args.questions else SAMPLE / "documents.jsonl"
    documents = list(read_documents(texts, read_options_of(args)))
    questions = read_questions(args.questions or SAMPLE / "questions.jsonl", documents)
    options = {
        name: getattr(args, name)
        for name in ("literal", "analysis", "model_version", "user_dictionary", "stop_words")
    }
    records = answers.score(
        documents, questions, args.variant or ["all"], notice, **options, **engine_settings(args)
    )
    table = tables.of_records(records, 1)
    for path in args.table:
        tables.write(path, table)
    text = json.dumps(records, indent=1) + "\n" if args.json else tables.FORMATS[args.format or "text"](table)
    print(text.replace("\r\n", "\n"), end="")


def command(args: argparse.Namespace) -> None:
    """Run the retrieval experiment: BM25 over a collection, with each variant's terms."""
    if args.questions is not None:
        _score_questions(args)
        return
    from eval.retrieval.summary import for_people

    table = evaluate(
        args.collection,
        args.variant or "all",
        analysis=args.analysis or "python",
        **read_settings(args),
        tables=args.table,
        notify=notice,
        **engine_settings(args),
        **{name: getattr(args, name) for name in _PASSED_ON},
    )
    form = "json" if args.json else args.format or "text"
    say = print if form == "text" else notice
    for note in table.attrs["notes"]:
        say(note)
    if args.json:
        records = table.rename(columns={"kind": "queries"})
        print(records.to_json(orient="records", indent=1, double_precision=15))
    else:
        # Standard output makes its own line ends, which would double the CR of CSV on Windows.
        print(tables.FORMATS[form](for_people(table)).replace("\r\n", "\n"), end="")


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m eval.run", description=__doc__)
    add_options(parser)
    args = parser.parse_args(argv)
    return guarded("eval.run", lambda: command(args))


if __name__ == "__main__":
    sys.exit(main())
