"""The report's plots, as SVG to put inside a page. Equal data gives equal bytes."""

import io
import math
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import pandas as pd
from matplotlib import style
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from eval.retrieval.results import LETTERS, label
from eval.retrieval.summary import BASELINE, margin

_INK, _GREY, _RULE, _GAIN, _LOSS = "#1d2430", "#5c6675", "#dfe3e9", "#1f66ad", "#c2500f"
_WIDTH, _PHONE_WIDTH = 9.0, 4.0
_COLUMNS, _PHONE_COLUMNS = 3, 1
_STYLE = {
    "svg.fonttype": "none",
    "text.parse_math": False,
    "text.color": _INK,
    "axes.edgecolor": _RULE,
    "axes.labelcolor": _GREY,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.titlesize": 10,
    "grid.color": _RULE,
    "xtick.color": _GREY,
    "ytick.color": _GREY,
    "xtick.major.size": 0,
    "ytick.major.size": 0,
    "font.size": 10,
    "font.sans-serif": ["DejaVu Sans", "Verdana"],
}


@contextmanager
def _figure(name: str, height: float, phone: bool) -> Iterator[Figure]:
    """The user's matplotlibrc has no say. `name` keeps the ids of a page's plots fixed and apart."""
    with style.context(["default", _STYLE, {"svg.hashsalt": name + "-phone" * phone}]):
        yield Figure(figsize=(_PHONE_WIDTH if phone else _WIDTH, height), layout="constrained")


def _svg(figure: Figure) -> str:
    file = io.StringIO()
    figure.savefig(file, format="svg", metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")))
    svg = file.getvalue()
    # HTML needs no prolog and no namespaces, and the ids of groups would repeat from plot to plot.
    return re.sub(r' xmlns(:\w+)?="[^"]*"|(?<=<g) id="[^"]*"', "", svg[svg.index("<svg") :])


def mean_precision(name: str, precisions: pd.DataFrame, *, phone: bool = False) -> str:
    """MAP of each variant, with its confidence interval."""
    variants = list(precisions.columns)
    with _figure(f"map-{name}", 0.7 + (0.45 if phone else 0.3) * len(variants), phone) as figure:
        axes = figure.subplots()
        axes.axvline(precisions[BASELINE].mean(), color=_GREY, linewidth=0.8, linestyle="--")
        for row, variant in enumerate(variants):
            mean, half = precisions[variant].mean(), margin(precisions[variant])
            colour, text = _GAIN if variant in LETTERS else _INK, f"{mean:.3f}"
            if not math.isnan(half):
                low, high = max(0.0, mean - half), min(1.0, mean + half)
                axes.plot([low, high], [row, row], color=colour, linewidth=1.6)
                text += ("\n" if phone else " ") + f"[{low:.3f}, {high:.3f}]"
            axes.plot(mean, row, "o", color=colour, clip_on=False)
            axes.text(1.02, row, text, transform=axes.get_yaxis_transform(), va="center", color=_GREY)
        left, right = axes.get_xlim()
        axes.set_xlim(max(0.0, left), min(1.0, right))
        axes.set_ylim(len(variants) - 0.5, -0.5)
        axes.set_yticks(range(len(variants)), [label(variant) for variant in variants], color=_INK)
        if phone:
            axes.xaxis.set_major_locator(MaxNLocator(2))
        axes.set_xlabel("MAP")
        axes.grid(axis="x")
        return _svg(figure)


def gains_and_losses(name: str, changes: pd.DataFrame, *, phone: bool = False) -> str:
    """For each variant, the change of each query, from the largest gain to the largest loss."""
    count = len(changes.columns)
    columns = _PHONE_COLUMNS if phone else 2 if count == 4 else min(_COLUMNS, count)
    rows = math.ceil(count / columns)
    with _figure(f"changes-{name}", 0.8 + 1.5 * rows, phone) as figure:
        for place, variant in enumerate(changes.columns):
            axes = figure.add_subplot(rows, columns, place + 1)
            # One step for each run of equal changes, so that the page grows little with the queries.
            steps = changes[variant].round(3).value_counts().sort_index(ascending=False)
            heights, edges = steps.index.to_numpy(), [0, *steps.cumsum()]
            axes.stairs(heights.clip(min=0), edges, fill=True, color=_GAIN)
            axes.stairs(heights.clip(max=0), edges, fill=True, color=_LOSS)
            axes.axhline(0, color=_GREY, linewidth=0.6)
            axes.set(xlim=(0, len(changes) * 1.01), ylim=(-1.05, 1.05), yticks=(-1, 0, 1))
            axes.set_title(label(variant), loc="left")
            axes.xaxis.set_major_locator(MaxNLocator(4, integer=True, steps=[1, 2, 5, 10]))
            axes.grid(axis="y")
        figure.supxlabel("Queries, from the largest gain to the largest loss", color=_GREY, size=10)
        figure.supylabel("Change in AP", color=_GREY, size=10)
        return _svg(figure)


def both(plot: Callable[..., str], name: str, values: pd.DataFrame) -> str:
    """A plot for a desk and one for a phone, where the first would be too small to read. CSS shows one."""
    desk, phone = plot(name, values), plot(name, values, phone=True)
    return f'<div class="desk">{desk}</div><div class="phone">{phone}</div>'
