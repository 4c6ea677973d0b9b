"""From scores by query to the table of results, with significance."""

import math
from collections.abc import Sequence

import pandas as pd
from scipy import stats

from eval.retrieval.experiment import MEASURES
from eval.tables import Cell, Number, OutputTable

BASELINE = "none"


def holm(p_values: Sequence[float]) -> list[float]:
    """Holm's correction for multiple comparisons."""
    adjusted = [0.0] * len(p_values)
    highest = 0.0
    for rank, index in enumerate(sorted(range(len(p_values)), key=p_values.__getitem__)):
        highest = adjusted[index] = min(1.0, max(highest, (len(p_values) - rank) * p_values[index]))
    return adjusted


def paired_p(differences: "pd.Series[float]") -> float:
    """Two-sided paired t-test."""
    if len(differences) < 2 or not differences.any():
        return 1.0
    if differences.std() < 1e-12:
        return 0.0
    return float(stats.ttest_1samp(differences, 0.0).pvalue)


def margin(values: "pd.Series[float]") -> float:
    """Half the width of the 95% confidence interval of the mean, by Student's t. NaN for one value."""
    if len(values) < 2:
        return math.nan
    return float(stats.t.ppf(0.975, len(values) - 1) * values.std() / math.sqrt(len(values)))


def summarize(scores: pd.DataFrame, variants: Sequence[str]) -> pd.DataFrame:
    """One row for each kind of query and variant. Several variants are compared with `none`."""
    rows: list[dict[str, object]] = []
    for kind, of_kind in scores.groupby("queries", sort=False):
        by_variant = {variant: part.set_index("query") for variant, part in of_kind.groupby("variant")}
        present = [variant for variant in variants if variant in by_variant]  # A given run may lack a kind.
        compared = [variant for variant in present if variant != BASELINE] if len(variants) > 1 else []
        changes = {variant: by_variant[variant]["map"] - by_variant[BASELINE]["map"] for variant in compared}
        p_values = dict(zip(changes, holm([paired_p(change) for change in changes.values()]), strict=True))
        for variant in present:
            own = by_variant[variant]
            row: dict[str, object] = {"variant": variant, "kind": kind, "count": len(own)}
            row |= {measure: own[measure].mean() for measure in MEASURES.values()}
            if variant in changes:
                row |= {"change": changes[variant].mean(), "p": p_values[variant]}
            rows.append(row)
    return pd.DataFrame(rows)


def figure(value: float, form: str = ".4f") -> Number | None:
    return None if math.isnan(value) else Number(float(value), format(value, form))


def figures(summary: pd.DataFrame) -> OutputTable:
    """The columns of a summary that hold its measures and its comparison."""
    header = ["MAP", "nDCG@10", "recall@100"]
    columns: list[list[Cell]] = [[figure(value) for value in summary[name]] for name in MEASURES.values()]
    if "change" not in summary:
        return OutputTable(header, list(zip(*columns, strict=True)))
    columns.append([figure(change, "+.4f") for change in summary["change"]])
    columns.append([Number(p, "<0.0001") if p < 1e-4 else figure(p) for p in summary["p"]])
    note = "ΔMAP is the change from none; p is from a paired t-test, corrected by Holm's method."
    return OutputTable([*header, "ΔMAP", "p (Holm)"], list(zip(*columns, strict=True)), [note])


def for_people(summary: pd.DataFrame, notes: Sequence[str] = ()) -> OutputTable:
    """The whole summary, to print or export."""
    labels, measured = ["kind", "variant", "count"], figures(summary)
    rows = [[*a, *b] for a, b in zip(summary[labels].to_numpy().tolist(), measured.rows, strict=True)]
    return OutputTable(["queries", *labels[1:], *measured.header], rows, [*notes, *measured.notes])
