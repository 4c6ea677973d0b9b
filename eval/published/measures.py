"""The Mongolian experiments behind several tables, each run once."""

import atexit
from contextlib import ExitStack
from functools import cache
from typing import Any

import pandas as pd

from analyzer import model
from analyzer.terminal.console import notice
from eval.lemmatization import accuracy
from eval.lemmatization.lemmatizers import Lemmatizer, by_name, learned_without
from eval.published.sets import located
from eval.retrieval import experiment, retyping
from indexing.engines.base import Engine
from indexing.schema.schema import Schema
from qrels import collection, gold
from qrels.topics import QuerySet


@cache
def queries(name: str) -> collection.Collection:
    return collection.load(located(name))


@cache
def _index(name: str, variant: str, version: int) -> tuple[Engine, Schema]:
    schema = experiment.schema_for(variant, queries(name), model_version=version)
    stack = ExitStack()
    engine = stack.enter_context(experiment.indexed(queries(name), schema))
    atexit.register(stack.close)
    return engine, schema


@cache
def _run(name: str, kind: str, variant: str, typed: str | None, literal: bool, version: int) -> pd.DataFrame:
    asked = _of_kind(retyping.retyped(queries(name), typed) if typed else queries(name), kind)
    rows = experiment.score(*_index(name, variant, version), asked, None, literal=literal)
    return pd.DataFrame(rows).rename(columns=experiment.MEASURES)


def _of_kind(loaded: collection.Collection, kind: str) -> QuerySet:
    return next(query_set for query_set in loaded.query_sets if query_set.kind == kind)


def scores(
    name: str,
    kind: str,
    variant: str,
    half: str | None = None,
    *,
    typed: str | None = None,
    literal: bool = False,
    model_version: int | None = None,
) -> pd.DataFrame:
    """A row for each query, as `mnsearch eval` scores it with these options."""
    run = _run(name, kind, variant, typed, literal, model.resolve(model_version))
    return run[run["query"].isin(list(_of_kind(queries(name), kind).half(half).queries))] if half else run


def mean_map(name: str, kind: str, variant: str, half: str | None = None, **options: Any) -> float:
    return float(scores(name, kind, variant, half, **options)["map"].mean())


@cache
def _labels(name: str) -> list[gold.Label]:
    return gold.read_labels(located(name))


@cache
def _lemmatizer(name: str, variant: str, unseen: bool) -> Lemmatizer:
    if unseen:
        return cache(learned_without({label.lemma for label in _labels(name)}, None))
    return cache(by_name([variant], None, notice)[variant])


@cache
def _lemma_table(name: str, variant: str, half: str | None, unseen: bool) -> pd.DataFrame:
    labels = gold.half(_labels(name), half) if half else _labels(name)
    return accuracy.table(labels, {variant: _lemmatizer(name, variant, unseen)}).set_index("class")


def lemma_accuracy(name: str, row: str, variant: str, half: str | None = None, unseen: bool = False) -> float:
    """A figure of `python -m eval.lemmas` with these options."""
    return float(_lemma_table(name, variant, half, unseen)[variant][row])
