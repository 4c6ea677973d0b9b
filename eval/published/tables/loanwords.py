"""Loanwords, as `python -m eval.loanwords` and `python -m eval.lemmas --loanwords` score them."""

from functools import cache
from typing import TYPE_CHECKING

from analyzer.loanwords import require
from analyzer.terminal.console import notice
from eval.lemmatization import accuracy
from eval.lemmatization.lemmatizers import by_name
from eval.loanword_extraction import gold
from eval.published.cells import Rows, percent
from eval.published.sets import located
from qrels.gold import read_labels

if TYPE_CHECKING:
    from analyzer.loanwords.methods import ImprovedMethod, PaperMethod
    from eval.loanword_extraction.tables import Row

_VARIANTS = {"dictionary": " (b)", "rules": " (c)", "loanword-rules": " (d)", "learned": ""}
_ORIGINS = {"Loanwords": "loanword noun", "Native words": "native noun"}
_DETECTORS = {
    "Rules (a) to (g)": ("all rules", False),
    "`paper`: rules and similarity": ("paper", False),
    "Default": ("improved", False),
    "Default, `--unseen`": ("improved", True),
}
_TRANSLATORS = ("N-gram retrieval", "Edit distance over all terms", "`paper`: both", "Default")


def _shown(row: "Row", *columns: str) -> list[str]:
    return ["" if (value := row[column]) is None else percent(float(value)) for column in columns]


def _lemmas_by_origin() -> Rows:
    labels, origins = read_labels(located("unimorph")), gold.read_labels(located("loanword-labels"))
    table = accuracy.table(labels, by_name(list(_VARIANTS), None, notice), origins).set_index("class")
    return [
        ["Percent exact", "Forms", *(f"`{variant}`{alias}" for variant, alias in _VARIANTS.items())],
        *(
            [name, f"{table['count'][row]:,}", *(percent(table[variant][row]) for variant in _VARIANTS)]
            for name, row in _ORIGINS.items()
        ),
    ]


@cache
def _methods(unseen: frozenset[str] = frozenset()) -> "tuple[PaperMethod, ImprovedMethod]":
    require("rapidfuzz")
    from analyzer.loanwords.methods import ImprovedMethod, PaperMethod
    from analyzer.loanwords.terms import TermList

    terms = TermList()
    return _methods()[0] if unseen else PaperMethod(terms), ImprovedMethod(terms, unseen)


def _detection() -> Rows:
    from eval.loanword_extraction.tables import detection

    labels = gold.read_labels(located("loanword-labels"))
    held_out = gold.in_half(labels, "held-out")
    methods = {False: _methods(), True: _methods(frozenset(labels))}
    scored = {
        unseen: [{row["method"]: row for row in detection(words, *both)} for words in (labels, held_out)]
        for unseen, both in methods.items()
    }
    return [
        ["Percent", "Precision", "Recall", "Held-out half: precision", "Recall"],
        *(
            [name, *(cell for rows in scored[unseen] for cell in _shown(rows[method], "precision", "recall"))]
            for name, (method, unseen) in _DETECTORS.items()
        ),
    ]


def _translation() -> Rows:
    from eval.loanword_extraction.tables import ranking, searches

    pairs = gold.read_pairs(located("loanword-pairs"))
    others = gold.without_examples(pairs)
    searched = searches(pairs, *_methods())
    whole, rest = ranking(searched, pairs), ranking(searched, others)
    return [
        [
            "Method",
            f"All {len(pairs)}: in the top 5",
            "Mean rank",
            f"The other {len(others)}: top 5",
            "Mean rank",
        ],
        *(
            [name, *(cell for row in rows for cell in _shown(row, "top 5", "mean rank"))]
            for name, *rows in zip(_TRANSLATORS, whole, rest, strict=True)
        ),
    ]


def _cut_offs() -> Rows:
    from eval.loanword_extraction.tables import THRESHOLDS, cut_offs

    rows = cut_offs(gold.read_pairs(located("loanword-pairs")), *_methods())
    cells = {
        (row["method"], row["rank"], row["threshold"]): " / ".join(_shown(row, "precision", "recall"))
        for row in rows
    }
    columns = {
        f"{name}, top {top}": (method, top)
        for name, method in (("`paper`", "paper"), ("Default", "improved"))
        for top in (1, 3, 5)
    }
    return [
        ["Least similarity", *columns],
        *([str(least), *(cells[(*column, least)] for column in columns.values())] for least in THRESHOLDS),
    ]


TABLES = {
    "lemmas-by-origin": _lemmas_by_origin,
    "loanword-detection": _detection,
    "loanword-translation": _translation,
    "loanword-cut-offs": _cut_offs,
}
