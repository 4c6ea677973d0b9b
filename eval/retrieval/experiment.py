"""The retrieval experiment: index a collection with each variant, run its queries, score the runs."""

import tempfile
import uuid
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, nullcontext
from pathlib import Path
from typing import Any

import pandas as pd
import pytrec_eval

from analyzer import model
from analyzer.errors import InputError
from analyzer.files.limits import QUERY_CHARACTERS
from analyzer.terminal.progress import track
from eval.retrieval import trec
from eval.retrieval.rivals import Run
from indexing.engines import DEFAULT_ENGINE, SERVERS, Server, open_engine
from indexing.engines.base import Engine
from indexing.query.builder import build
from indexing.query.parser import Request, parse
from indexing.query.query import Query
from indexing.schema.schema import Schema
from qrels.collection import Collection
from qrels.topics import QuerySet

DEPTH = 1000
MEASURES = {"map": "map", "ndcg_cut_10": "ndcg@10", "recall_100": "recall@100"}
_BATCH = 100


def schema_for(
    variant: str,
    collection: Collection,
    analysis: str = "python",
    *,
    model_version: int | None = None,
    **options: Any,
) -> Schema:
    return Schema(
        variant,
        analysis=analysis,
        comparable=False,
        lemmas=collection.gold_lemmas() if variant == "gold" else None,
        model_version=model.resolve(model_version),
        **options,
    )


@contextmanager
def indexed(
    collection: Collection, schema: Schema, kind: str = DEFAULT_ENGINE, server: Server | None = None
) -> Iterator[Engine]:
    """A temporary index of the collection."""
    with tempfile.TemporaryDirectory(prefix="mnsearch-") as folder:
        name = f"mnsearch-eval-{uuid.uuid4().hex[:12]}" if kind in SERVERS else folder + "/index"
        with closing(open_engine(kind, name, server or Server())) as engine:
            try:
                engine.add(collection.documents, schema)
                yield engine
            finally:
                engine.drop()


def _runs(engine: Engine, schema: Schema, query_set: QuerySet, *, literal: bool) -> Iterator[Run]:
    """The run in parts, so that memory does not grow with the number of queries."""
    names, vocabulary = list(query_set.queries), engine.vocabulary(schema)

    def asked(text: str) -> Query:
        if len(text) > QUERY_CHARACTERS:  # A topic may be longer than what a search takes.
            return parse(schema, text)
        return build(Request(text, literal=literal), schema, vocabulary, phrases=False).query

    for start in range(0, len(names), _BATCH):
        batch = names[start : start + _BATCH]
        rankings = engine.rank([asked(query_set.queries[name]) for name in batch], DEPTH)
        # Every query is in the run, with an empty ranking if need be: pytrec_eval skips absent ones.
        # Scores are rounded as in the run files, so that those give exactly the same figures.
        yield {
            name: {
                document: round(score, trec.DECIMALS)
                for document, score in ranking.items()
                if not (query_set.skips_own_id and document == name)
            }
            for name, ranking in zip(batch, rankings, strict=True)
        }


def score(
    engine: Engine, schema: Schema, query_set: QuerySet, out: Path | None, *, literal: bool
) -> Iterator[dict[str, Any]]:
    path = out and out / f"{schema.variant.replace(':', '.')}.{query_set.kind}.run"
    with trec.create(path) if path else nullcontext() as file:
        for run in _runs(engine, schema, query_set, literal=literal):
            yield from _measured(run, schema.variant, query_set)
            if file:
                trec.write_run(file, run, schema.variant)


def _measured(run: Run, variant: str, query_set: QuerySet) -> Iterator[dict[str, Any]]:
    judgments = {name: query_set.judgments[name] for name in run}
    scores = pytrec_eval.RelevanceEvaluator(judgments, set(MEASURES)).evaluate(run)
    return ({"variant": variant, "queries": query_set.kind, "query": name} | scores[name] for name in run)


def _of_given_run(run: Run, query_set: QuerySet) -> Run:
    """To our depth. A query that it lacks scores 0, unless it lacks all of their kind."""

    def best(name: str) -> dict[str, float]:
        ranking = [(s, d) for d, s in run.get(name, {}).items() if not (query_set.skips_own_id and d == name)]
        return {document: score for score, document in sorted(ranking, reverse=True)[:DEPTH]}

    return (
        {} if run.keys().isdisjoint(query_set.queries) else {name: best(name) for name in query_set.queries}
    )


def score_queries(
    collection: Collection,
    schemas: Sequence[Schema],
    out: Path | None = None,
    *,
    engine: str = DEFAULT_ENGINE,
    server: Server | None = None,
    literal: bool = False,
    runs: Mapping[str, Run] | None = None,
) -> pd.DataFrame:
    """One row for each variant and query, with the measures. Writes TREC runs into `out`."""
    if not collection.query_sets:
        raise InputError(collection.folder, None, "has no queries: add keywords, or topics.tsv and qrels.txt")
    rows: list[dict[str, Any]] = []
    for schema in track(schemas, "variants"):
        with indexed(collection, schema, engine, server) as index:
            for query_set in collection.query_sets:
                rows += score(index, schema, query_set, out, literal=literal)
    for name, run in (runs or {}).items():
        for query_set in collection.query_sets:
            rows += _measured(own, name, query_set) if (own := _of_given_run(run, query_set)) else ()
    return pd.DataFrame(rows).rename(columns=MEASURES)


def drop_unanswered(scores: pd.DataFrame, variants: Sequence[str]) -> pd.DataFrame:
    """The paper's step: leave out the queries that score 0 under all of `variants`."""
    answered = scores[scores["variant"].isin(variants) & (scores["map"] > 0)]
    return scores[scores["query"].isin(answered["query"])]
