"""The README's table: each figure on the tuning half and on the held-out half."""

from collections.abc import Callable
from functools import partial

from eval.published.cells import Cell, Rows, fraction, percent
from eval.published.measures import lemma_accuracy, mean_map
from qrels.topics import HALVES

_VARIANTS = {
    "none": "Whole words",
    "loanword-rules": "Khaltar and Fujii's (d)",
    "hunspell": "Hunspell",
    "ngram": "4-grams",
    "learned": "Our `learned`",
    "combined": "Our `combined`",
}


def _halves(measure: Callable[[str], float], shown: Callable[[float], str]) -> str:
    tuning, held_out = (shown(measure(half)) for half in HALVES)
    return f"**{held_out}** ({tuning})"


def _retrieval(kind: str) -> list[Cell]:
    return [partial(_halves, partial(mean_map, "num", kind, variant), fraction) for variant in _VARIANTS]


def _lemmas(name: str, row: str, unseen: bool = False) -> list[Cell]:
    scored = ("learned",) if unseen else ("loanword-rules", "hunspell", "learned")
    return [
        partial(_halves, partial(lemma_accuracy, name, row, variant, unseen=unseen), percent)
        if variant in scored
        else ""
        for variant in _VARIANTS
    ]


def _headlines() -> Rows:
    return [
        ["**Held out** (tuned on)", *_VARIANTS.values()],
        ["MAP, single keywords", *_retrieval("single")],
        ["MAP, keyword sets", *_retrieval("set")],
        ["Exact lemma in noun paradigms, %", *_lemmas("unimorph", "all")],
        ["Found by lemma in running text, %", *_lemmas("sigmorphon", "found by lemma")],
        ["Exact lemma of unseen words: paradigms, %", *_lemmas("unimorph", "all", unseen=True)],
        ["Exact lemma of unseen words: running text, %", *_lemmas("sigmorphon", "all", unseen=True)],
    ]


TABLES = {"headlines": _headlines}
