"""The loanword paper's tables 3 to 6 and figure 13, on given labels."""

import statistics
import time
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from analyzer.loanwords.methods import TOP, ImprovedMethod, PaperMethod
from analyzer.loanwords.terms import Match
from analyzer.model import load
from analyzer.morphology import loanword_rules

Row = dict[str, str | int | float | None]

THRESHOLDS = (0.5, 0.6, 0.7, 0.8, 0.9, 1.0)


def _scored(name: str, found: set[str], loanwords: set[str]) -> Row:
    right = len(found & loanwords)
    return {
        "method": name,
        "found": len(found),
        "right": right,
        "precision": 100 * right / len(found) if found else None,
        "recall": 100 * right / len(loanwords) if loanwords else None,
    }


def detection(labels: Mapping[str, bool], paper: PaperMethod, improved: ImprovedMethod) -> list[Row]:
    """The rules and the similarity run on the words as labelled; the two whole methods lemmatize first."""
    loanwords = {word for word, label in labels.items() if label}
    by_rule = {sign.name: set(filter(sign.pattern.search, labels)) for sign in loanword_rules.signs(load())}
    ruled = set().union(*by_rule.values())
    similar = {word for word in labels if not paper.exclusion(word) and paper.similar(word)}
    return [
        *(_scored(f"rule ({name})", found, loanwords) for name, found in by_rule.items()),
        _scored("all rules", ruled, loanwords),
        _scored("similarity", similar, loanwords),
        _scored("similarity, on what the rules left", similar - ruled, loanwords - ruled),
        _scored("paper", {word for word in labels if paper.detect(word).is_loanword}, loanwords),
        _scored("improved", {word for word in labels if improved.detect(word).is_loanword}, loanwords),
    ]


def _rank(found: Iterable[str], answers: set[str]) -> int | None:
    """Where the right katakana comes, a final ー aside."""
    wanted = {answer.rstrip("ー") for answer in answers}
    return next((rank for rank, term in enumerate(found, 1) if term.rstrip("ー") in wanted), None)


class Lookup(NamedTuple):
    rank: int | None
    seconds: float


def _timed(search: Callable[[str], Sequence[str]], word: str, answers: set[str]) -> Lookup:
    start = time.perf_counter()
    return Lookup(_rank(search(word), answers), time.perf_counter() - start)


def searches(
    pairs: Mapping[str, set[str]], paper: PaperMethod, improved: ImprovedMethod
) -> dict[str, dict[str, Lookup]]:
    """By method and word."""
    theirs = paper.similarity
    everything = np.arange(len(theirs.katakana))
    methods: dict[str, Callable[[str], Sequence[str]]] = {
        "n-gram": lambda word: [theirs.katakana[row] for row in theirs.retrieve(word)],
        "edit distance": lambda word: [match.katakana for match in theirs.rescore(word, everything)],
        "both (paper)": lambda word: [match.katakana for match in theirs.matches(word)],
        "improved": lambda word: [match.katakana for match in improved.similarity.matches(word)],
    }
    return {
        name: {word: _timed(search, word, answers) for word, answers in pairs.items()}
        for name, search in methods.items()
    }


def _ranked(name: str, searched: Sequence[Lookup]) -> Row:
    ranks = [search.rank for search in searched if search.rank]
    return {
        "method": name,
        "words": len(searched),
        "found": len(ranks),
        "top 5": 100 * sum(rank <= TOP for rank in ranks) / len(searched),
        "mean rank": statistics.fmean(ranks) if ranks else None,
        "seconds": sum(search.seconds for search in searched),
    }


def ranking(searched: Mapping[str, Mapping[str, Lookup]], words: Collection[str]) -> list[Row]:
    """Table 6 for some of the searched words."""
    return [_ranked(name, [by_word[word] for word in words]) for name, by_word in searched.items()]


def _cut_off(
    matches: Mapping[str, list[Match]], pairs: Mapping[str, set[str]], least: float, top: int
) -> Row:
    given = {word: [m.katakana for m in found[:top] if m.score >= least] for word, found in matches.items()}
    answered = sum(map(bool, given.values()))
    right = sum(_rank(found, pairs[word]) is not None for word, found in given.items())
    return {
        "threshold": least,
        "rank": top,
        "answered": answered,
        "right": right,
        "precision": 100 * right / answered if answered else None,
        "recall": 100 * right / len(pairs),
    }


def cut_offs(pairs: Mapping[str, set[str]], paper: PaperMethod, improved: ImprovedMethod) -> list[Row]:
    """Figure 13. A word counts once: as answered if it keeps a candidate, and as right if one of them is."""
    rows: list[Row] = []
    for name, method in ("paper", paper), ("improved", improved):
        matches = {word: method.matches(word) for word in pairs}
        rows += (
            {"method": name, **_cut_off(matches, pairs, least, top)}
            for least in THRESHOLDS
            for top in range(1, TOP + 1)
        )
    return rows
