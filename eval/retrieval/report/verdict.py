"""Which variant wins, and by how much, in words."""

import pandas as pd

from eval.retrieval import summary
from eval.retrieval.results import label
from eval.retrieval.summary import BASELINE

_LEVEL = 0.05


def _margin(precisions: pd.DataFrame, best: str, other: str, p: float) -> str:
    theirs = precisions[other].mean()
    lead = precisions[best].mean() - theirs
    share = f" ({lead / theirs:+.1%})" if theirs else ""
    text = f"{lead:.4f} above {label(other)}{share}"
    if len(precisions) < 2:
        return text
    shown = "p < 0.0001" if p < 1e-4 else f"p = {p:.4f}"
    return f"{text}, which is {'' if p < _LEVEL else 'not '}significant ({shown})"


def verdict(precisions: pd.DataFrame) -> tuple[str, list[str]]:
    """The winner by MAP, and its leads over the baseline and over the next best.

    `precisions` has a row for each query and a column for each variant.
    """
    means = precisions.mean().round(10).sort_values(ascending=False, kind="stable")
    ranked, top = list(map(str, means.index)), means.iloc[0]
    if len(ranked) == 1:
        return f"Only {label(ranked[0])} was run: its MAP is {top:.4f}.", []
    winners = [variant for variant in ranked if means[variant] == top]
    best, behind = winners[0], ranked[len(winners) :]
    names = " and ".join(map(label, winners))
    headline = f"{names} {'tie' if winners[1:] else 'wins'}, with a MAP of {top:.4f}."

    # Corrected over every variant, as in the table of results, since the winner was picked among them.
    def p_against(other: str) -> float:
        rivals = [variant for variant in ranked if variant != other]
        raw = [summary.paired_p(precisions[variant] - precisions[other]) for variant in rivals]
        return summary.holm(raw)[rivals.index(best)]

    others = dict.fromkeys([*[BASELINE] * (BASELINE in behind), *behind[:1]])
    return headline, [_margin(precisions, best, other, p_against(other)) for other in others]
