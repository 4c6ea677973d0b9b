"""From scores by query to the table of results, with significance."""

from collections.abc import Sequence

import pandas as pd
from scipy import stats

from eval.experiment import MEASURES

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


def summarize(scores: pd.DataFrame, variants: Sequence[str]) -> pd.DataFrame:
    """One row for each kind of query and variant. Several variants are compared with `none`."""
    rows: list[dict[str, object]] = []
    for kind, of_kind in scores.groupby("queries", sort=False):
        by_variant = {variant: part.set_index("query") for variant, part in of_kind.groupby("variant")}
        compared = [variant for variant in variants if variant != BASELINE] if len(variants) > 1 else []
        changes = {variant: by_variant[variant]["map"] - by_variant[BASELINE]["map"] for variant in compared}
        p_values = dict(zip(changes, holm([paired_p(change) for change in changes.values()]), strict=True))
        for variant in variants:
            own = by_variant[variant]
            row: dict[str, object] = {"variant": variant, "queries": kind, "count": len(own)}
            row |= {measure: own[measure].mean() for measure in MEASURES.values()}
            if variant in changes:
                row |= {"change": changes[variant].mean(), "p": p_values[variant]}
            rows.append(row)
    return pd.DataFrame(rows)


def for_people(summary: pd.DataFrame) -> pd.DataFrame:
    """The same table with its cells as text."""
    table = summary[["queries", "variant", "count"]].astype(str)
    for measure, heading in zip(MEASURES.values(), ("MAP", "nDCG@10", "recall@100"), strict=True):
        table[heading] = summary[measure].map("{:.4f}".format)
    if "change" in summary:
        table["ΔMAP"] = summary["change"].map("{:+.4f}".format, na_action="ignore")
        table["p (Holm)"] = summary["p"].map(
            lambda p: "<0.0001" if p < 1e-4 else f"{p:.4f}", na_action="ignore"
        )
    return table.fillna("")
