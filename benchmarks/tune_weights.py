"""Chooses the weights of `combined` on the tuning half of the queries of some collections.

python benchmarks/tune_weights.py COLLECTION...

Every query counts alike. It counts again, a little, retyped in Latin letters and taken as it stands, as the
plugin alone takes it.
"""

import sys
import tempfile
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from analyzer.model import newest
from eval.retrieval.retyping import retype
from indexing.engines.tantivy.engine import TantivyEngine
from indexing.query.parser import parse
from indexing.schema.fields import MAIN_FIELD, NUMBERS
from indexing.schema.schema import Schema
from indexing.schema.variants import VARIANTS
from qrels import collection

COMBINED = VARIANTS["combined"].weights(newest())
GRID = (0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1.0, 1.25, 1.5)
LATIN_SHARE = 0.1
Task = tuple[dict[str, NDArray[np.float64]], NDArray[np.bool_]]  # scores by field, and relevance


def tasks(folder: str, *, latin: bool) -> list[Task]:
    loaded = collection.load(folder)
    schema = Schema("combined", model_version=newest(), weights=dict.fromkeys(COMBINED, 1.0))
    ids = sorted((document.id for document in loaded.documents), reverse=True)  # trec_eval's order of ties
    found = []
    with tempfile.TemporaryDirectory() as scratch:
        engine = TantivyEngine(scratch)
        engine.add(loaded.documents, schema)
        for query_set in loaded.query_sets:
            half = query_set.half("tuning")
            queries = [
                parse(schema, retype(text, "latin") if latin else text) for text in half.queries.values()
            ]
            queries = [replace(query, abbreviations="") for query in queries]
            scores = {}
            for field in COMBINED:
                parts = [replace(query, terms={field: query.terms.get(field, "")}) for query in queries]
                scores[field] = np.array(
                    [[run.get(i, 0) for i in ids] for run in engine.rank(parts, len(ids))]
                )
            found.append(
                (
                    scores,
                    np.array([[grades.get(i, 0) > 0 for i in ids] for grades in half.judgments.values()]),
                )
            )
    return found


def mean_average_precision(task: Task, weights: dict[str, float]) -> float:
    scores, relevant = task
    total = sum(scores[field] * weight for field, weight in weights.items())
    hits = np.take_along_axis(relevant & (total > 0), np.argsort(-total, axis=1, kind="stable"), axis=1)
    precision = hits.cumsum(axis=1) / np.arange(1, hits.shape[1] + 1)
    return float(((precision * hits).sum(axis=1) / relevant.sum(axis=1)).mean())


def main() -> None:
    clean, typed = (
        [t for folder in sys.argv[1:] for t in tasks(folder, latin=kind)] for kind in (False, True)
    )
    shares = [len(task[1]) for task in clean] + [LATIN_SHARE * len(task[1]) for task in typed]

    def merit(weights: dict[str, float]) -> float:
        return float(np.average([mean_average_precision(t, weights) for t in clean + typed], weights=shares))

    weights = dict(COMBINED)
    print(weights, f"mean MAP {merit(weights):.4f}, as shipped")
    for field in [field for field in COMBINED if field not in (MAIN_FIELD, NUMBERS)] * 2:
        tried = {w: merit(weights | {field: w}) for w in GRID}
        weights[field] = max(tried, key=tried.__getitem__)
    print(weights, f"mean MAP {max(tried.values()):.4f}")


if __name__ == "__main__":
    main()
