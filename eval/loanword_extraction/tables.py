"""The loanword paper's tables 3 to 6, on given labels."""

import statistics
import time
from collections.abc import Callable, Mapping, Sequence

import numpy as np

from analyzer.loanwords.methods import TOP, ImprovedMethod, PaperMethod
from analyzer.model import load
from analyzer.morphology import loanword_rules

Row = dict[str, str | int | float | None]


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


def _ranked(name: str, pairs: Mapping[str, set[str]], search: Callable[[str], Sequence[str]]) -> Row:
    start, ranks = time.perf_counter(), []
    for word, answers in pairs.items():
        wanted = {answer.rstrip("ー") for answer in answers}
        ranks += [rank for rank, found in enumerate(search(word), 1) if found.rstrip("ー") in wanted][:1]
    return {
        "method": name,
        "words": len(pairs),
        "found": len(ranks),
        "top 5": 100 * sum(rank <= TOP for rank in ranks) / len(pairs),
        "mean rank": statistics.fmean(ranks) if ranks else None,
        "seconds": time.perf_counter() - start,
    }


def translation(pairs: Mapping[str, set[str]], paper: PaperMethod, improved: ImprovedMethod) -> list[Row]:
    """Whether and where the right katakana comes, a final ー aside."""
    theirs = paper.similarity
    everything = np.arange(len(theirs.katakana))
    searches: dict[str, Callable[[str], Sequence[str]]] = {
        "n-gram": lambda word: [theirs.katakana[row] for row in theirs.retrieve(word)],
        "edit distance": lambda word: [match.katakana for match in theirs.rescore(word, everything)],
        "both (paper)": lambda word: [match.katakana for match in theirs.matches(word)],
        "improved": lambda word: [match.katakana for match in improved.similarity.matches(word)],
    }
    return [_ranked(name, pairs, search) for name, search in searches.items()]
