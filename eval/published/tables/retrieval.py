"""MAP by variant, as `mnsearch eval` gives it."""

from functools import partial

import pandas as pd

from eval.published.cells import Cell, Rows, fraction
from eval.published.measures import mean_map, scores
from eval.retrieval.summary import summarize
from indexing.schema.variants import MONGOLIAN_VARIANTS
from qrels.topics import HALVES

_QUERIES = {
    "`num` single": ("num", "single"),
    "`num` set": ("num", "set"),
    "`freebsd`": ("freebsd", "topics"),
}
_VARIANTS = [variant for variant in MONGOLIAN_VARIANTS if variant != "gold"]


def _map(name: str, kind: str, variant: str, half: str | None, model_version: int | None) -> str:
    return fraction(mean_map(name, kind, variant, half, model_version=model_version))


def _count(name: str, kind: str, half: str | None) -> str:
    return f"{len(scores(name, kind, 'none', half)):,}"


def _significant(name: str, kind: str) -> str:
    table = summarize(pd.concat(scores(name, kind, variant) for variant in _VARIANTS), _VARIANTS)
    better = list(table[(table["change"] > 0) & (table["p"] < 0.05)]["variant"])
    if len(better) == len(_VARIANTS) - 1:
        return "All"
    return ", ".join(f"`{variant}`" for variant in better) or "No variant"


def _row(variant: str, halves: tuple[str | None, ...], model_version: int | None = None) -> list[Cell]:
    label = f"`{variant}`" + (f", `--model-version {model_version}`" if model_version else "")
    columns = [(*queries, variant, half, model_version) for queries in _QUERIES.values() for half in halves]
    return [label, *(partial(_map, *column) for column in columns)]


def _counts(halves: tuple[str | None, ...]) -> list[Cell]:
    return ["Queries", *(partial(_count, *queries, half) for queries in _QUERIES.values() for half in halves)]


def _all_queries() -> Rows:
    return [
        ["Variant", *_QUERIES],
        *(_row(variant, (None,)) for variant in _VARIANTS),
        _row("combined", (None,), 1),
        _counts((None,)),
        ["Better than `none`, p < .05", *(partial(_significant, *queries) for queries in _QUERIES.values())],
    ]


def _halves() -> Rows:
    return [
        ["Variant", *(heading for label in _QUERIES for heading in (f"{label}: tuning", "held out"))],
        *(_row(variant, HALVES) for variant in ("none", "loanword-rules", "learned", "ngram", "combined")),
        _counts(HALVES),
    ]


TABLES = {"retrieval": _all_queries, "retrieval-halves": _halves}
