"""`evaluate`: the retrieval experiment in one call. Importing this loads no third-party package."""

import logging
from collections.abc import Callable, Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from analyzer.errors import InputError, UsageError, packages_named
from analyzer.files.textfile import StrPath
from indexing.engines import DEFAULT_ENGINE, ENGINES
from indexing.settings import server_for

if TYPE_CHECKING:
    import pandas as pd

    from eval.retrieval.setup import Variants

_LOG = logging.getLogger("mnsearch")


def _path(given: StrPath | None) -> Path | None:
    return None if given is None else Path(given)


@packages_named()
def evaluate(
    collection: StrPath | None = None,
    variants: "Variants" = "all",
    *,
    topics: StrPath | None = None,
    qrels: StrPath | None = None,
    half: str | None = None,
    typed: str | None = None,
    seed: int = 0,
    literal: bool = False,
    drop_unanswered: bool = False,
    model_version: int | None = None,
    user_dictionary: StrPath | Iterable[str] | None = None,
    engine: str = DEFAULT_ENGINE,
    analysis: str = "python",
    url: str | None = None,
    user: str | None = None,
    password: str | None = None,
    api_key: str | None = None,
    ca_file: str | None = None,
    columns: Mapping[str, str] | None = None,
    sheet: str | None = None,
    header: int | str | None = None,
    encoding: str | None = None,
    on_bad: Callable[[InputError], None] | None = None,
    out: StrPath | None = None,
    report: StrPath | None = None,
    tables: StrPath | Iterable[StrPath] = (),
    notify: Callable[[str], None] = _LOG.info,
    stop_words: bool | Iterable[str] = False,
    runs: StrPath | Iterable[StrPath] | Mapping[str, StrPath] = (),
) -> "pd.DataFrame":
    """Indexes a collection with each variant, runs its queries and scores the rankings.

    `collection` is a folder, a file of documents, "num", "freebsd", or by default the bundled sample.
    The other arguments are the options of `mnsearch eval`. A bad document stops the run, unless `on_bad`
    takes its error. `notify` gets notices, which otherwise go to the logger `mnsearch`.

    `variants={"mine": function}` puts a function from a text to a list of terms beside all of ours. To choose
    among ours, give a list: `["learned", {"mine": function}]`. `runs` are TREC runs of other systems.

    Returns a row for each kind of query and variant: `variant`, `kind`, `count`, `map`, `ndcg@10` and
    `recall@100`. Several variants are also compared with `none`, in `change` and `p`. `attrs["notes"]`
    says what a reader of the figures should know, and `attrs["skipped"]` which variants could not run.
    """
    from eval.retrieval import experiment, retyping, rivals, setup, summary
    from eval.retrieval.outputs import Outputs
    from eval.retrieval.results import Evaluation
    from qrels import collection as collections

    setup.check("engine", engine, ENGINES)
    if typed is not None:
        setup.check("kind of typing", typed, retyping.KINDS)
    asked, functions = setup.with_functions(variants)
    server = server_for(engine, url=url, user=user, password=password, api_key=api_key, ca_file=ca_file)
    read_options = setup.read_options(columns or {}, sheet, header, encoding, on_bad, notify)
    options = setup.analyzer_options(model_version, user_dictionary, stop_words)
    table_paths = [tables] if isinstance(tables, str | PathLike) else tables
    outputs = Outputs(_path(out), _path(report), [Path(path) for path in table_paths])
    dictionary_file = user_dictionary if isinstance(user_dictionary, str | PathLike) else None
    outputs.prepare(_path(collection), _path(topics), _path(qrels), _path(dictionary_file))

    name = collection if collection is None or isinstance(collection, str) else Path(collection)
    loaded = collections.load(name, read_options, _path(topics), _path(qrels))
    given_runs = rivals.read_runs(runs, loaded, list(functions))
    for note in rivals.coverage_notes(given_runs, loaded):
        notify(note)
    if half is not None:
        loaded = setup.half(loaded, half)
    if typed is not None:
        loaded = retyping.retyped(loaded, typed, seed)
    schemas, skipped = setup.schemas(asked, functions, loaded, analysis, options, notify)
    shown = [*schemas, *given_runs]
    if functions and not shown[1:]:  # Alone, it would be compared with nothing.
        shown.insert(0, summary.BASELINE)
    if (len(shown) > 1 or report) and summary.BASELINE not in schemas:
        schemas[summary.BASELINE] = experiment.schema_for(summary.BASELINE, loaded, **options)

    scores = experiment.score_queries(
        loaded,
        list(schemas.values()),
        outputs.trec_folder,
        engine=engine,
        server=server,
        literal=literal,
        runs=given_runs,
    )
    if drop_unanswered:
        scores = experiment.drop_unanswered(scores, shown)
        if scores.empty:
            raise UsageError("every query scores 0, so no query is left: run without --drop-unanswered")

    results = Evaluation(
        name=Path(collection).resolve().name if collection else "the bundled sample",
        collection=loaded,
        schemas=schemas,
        scores=scores,
        engine=engine,
        analysis=analysis,
        model_version=options["model_version"],
        user_dictionary=user_dictionary is not None,
        half=half,
        skipped=skipped,
        runs=list(given_runs),
        stop_words=bool(stop_words),
        dropped_by=shown if drop_unanswered else [],
    )
    table = summary.summarize(scores, shown)
    table.attrs = {"notes": results.notes, "skipped": skipped}
    outputs.write(results, table)
    return table
