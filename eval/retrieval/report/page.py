"""Fills the report's template."""

from pathlib import Path
from typing import Any

import jinja2
import pandas as pd

from eval.retrieval import experiment, summary
from eval.retrieval.report import changes, plots
from eval.retrieval.report.verdict import verdict
from eval.retrieval.results import LETTERS, Evaluation, label
from eval.tables import OutputTable, shown
from qrels.topics import QuerySet

_TITLES = {
    "single": "One keyword as the query",
    "set": "A document’s set of keywords as the query",
    "topics": "Topics",
}
_PAPER_TABLES = {"single": 2, "set": 3}


def _measures(results: Evaluation, kind: str) -> OutputTable:
    variants = list(results.precisions(kind).columns)
    figures = summary.figures(summary.summarize(results.scores[results.scores["queries"] == kind], variants))
    rows = [
        [label(variant), results.description(variant), *row]
        for variant, row in zip(variants, figures.rows, strict=True)
    ]
    return OutputTable(["Variant", "Terms", *figures.header], rows, figures.notes)


def _query(results: Evaluation, query_set: QuerySet, name: str, precisions: pd.DataFrame) -> dict[str, Any]:
    text = query_set.queries[name]
    relevant = {document for document, grade in query_set.judgments[name].items() if grade > 0}
    texts = [
        t for document in results.collection.documents if document.id in relevant for t in document.texts
    ]
    by_variant = {variant: float(precisions[variant][name]) for variant in precisions.columns}
    return {
        "name": name,
        "text": text,
        "relevant": len(relevant),
        "outcomes": changes.outcomes(text, texts, by_variant, results.schemas),
    }


def _section(results: Evaluation, query_set: QuerySet) -> dict[str, Any]:
    kind, precisions = query_set.kind, results.precisions(query_set.kind)
    section: dict[str, Any] = {
        "kind": kind,
        "title": _TITLES.get(kind, kind),
        "paper_table": _PAPER_TABLES.get(kind),
        "count": len(precisions),
        "total": len(query_set.queries),
    }
    if precisions.empty:
        return section
    section |= {
        "verdict": verdict(precisions),
        "measures": _measures(results, kind),
        "map_plot": plots.both(plots.mean_precision, kind, precisions),
    }
    if len(precisions.columns) > 1:
        change = changes.from_baseline(precisions)
        section |= {
            "counts": changes.counts(change),
            "changes_plot": plots.both(plots.gains_and_losses, kind, change),
        }
        for direction, signed in (("gains", change), ("losses", -change)):
            names = changes.largest_gains(signed)
            section[direction] = [_query(results, query_set, name, precisions) for name in names]
    return section


def write(path: Path, results: Evaluation) -> None:
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    templates.filters |= {"shown": shown, "label": label}
    html = templates.get_template("page.html").render(
        results=results,
        depth=experiment.DEPTH,
        lettered=sum(variant in LETTERS for variant in results.variants),
        sections=[_section(results, query_set) for query_set in results.collection.query_sets],
    )
    path.write_bytes(html.encode("utf-8", "backslashreplace"))
