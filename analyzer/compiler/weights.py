"""Learns the weights that rank the readings of an unseen word: a logistic model over its candidates."""

from array import array
from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray
from scipy import optimize, sparse

from analyzer.compiler.unseen import Example
from analyzer.model import Model
from analyzer.morphology.grammar import Grammar
from analyzer.morphology.lexicon import CLASSES
from analyzer.morphology.reranker import PER_CENT, features, within_beam
from analyzer.morphology.scorer import LISTED, SOURCES, Scorer

_SHRINKAGE = 0.6
_ITERATIONS = 120
_HASTE = 0.002  # For speed, no guess is tried where that changes no more than this share of the answers.
_FIRST_SLOPE = 0.6  # where the slope of each source's costs starts
_UNIT = 30  # Costs are divided by this, so that their slopes learn at the pace of the weights.

Floats = NDArray[np.float64]


class Trainer:
    def __init__(self) -> None:
        self._columns: dict[str, int] = {}
        self._cells, self._ends = array("i"), array("i", [0])
        self._costs, self._sources, self._right = array("i"), array("b"), array("b")
        self._starts, self._weights = array("i"), array("d")

    def add(self, model: Model, examples: Iterable[Example]) -> None:
        grammar, scorer, columns = model.part(Grammar), model.part(Scorer), self._columns
        entries = {cls: model.numbers(f"{cls}s") for cls in CLASSES}
        for word, lemma, weight in examples:
            listed, others = scorer.listed(grammar.analyses(word), entries)
            candidates = listed + within_beam(scorer.guesses(word, others, entries["verb"]))
            if any(candidate.lemma == lemma for candidate in candidates):
                self._starts.append(len(self._costs))
                self._weights.append(weight)
                for candidate in candidates:
                    self._cells.extend([columns.setdefault(f, len(columns)) for f in features(candidate)])
                    self._ends.append(len(self._cells))
                    self._costs.append(candidate.cost)
                    self._sources.append(SOURCES.index(candidate.source))
                    self._right.append(candidate.lemma == lemma)

    def fit(self) -> dict[str, int]:
        matrix = sparse.csr_matrix((np.ones(len(self._cells)), self._cells, self._ends))
        costs, sources, right = np.array(self._costs), np.array(self._sources), np.array(self._right)
        starts, weights, slopes = np.array(self._starts), np.array(self._weights), len(SOURCES)
        example = np.repeat(np.arange(len(starts)), np.diff(starts, append=len(costs)))
        centred = (costs - costs.mean()) / _UNIT
        pace = 1 / np.sqrt(1 + np.bincount(self._cells) / 20)  # Frequent features take smaller steps.
        slope_pace = 1 / np.sqrt(1 + np.bincount(sources, minlength=slopes) / 20)

        def scores(values: Floats) -> Floats:
            slope = _UNIT / 10 * _FIRST_SLOPE + values[:slopes] * slope_pace
            return np.asarray(slope[sources] * centred + matrix @ (values[slopes:] * pace))

        def loss(values: Floats) -> tuple[float, Floats]:
            total = scores(values)
            odds = np.exp(np.minimum.reduceat(total, starts)[example] - total) + 1e-30
            every, good = np.add.reduceat(odds, starts), np.add.reduceat(odds * right, starts)
            pull = weights[example] * odds * (right / good[example] - 1 / every[example])
            own = values[slopes:] * pace
            gradient = (
                np.bincount(sources, pull * centred, slopes) * slope_pace,
                (matrix.T @ pull + 2 * _SHRINKAGE * own) * pace,
            )
            return weights @ np.log(every / good) + _SHRINKAGE * own @ own, np.concatenate(gradient)

        start = np.zeros(slopes + len(self._columns))
        values = optimize.minimize(
            loss, start, jac=True, method="L-BFGS-B", options={"maxiter": _ITERATIONS}
        ).x
        slope = (_UNIT / 10 * _FIRST_SLOPE + values[:slopes] * slope_pace) * 10 / _UNIT
        found = dict(zip(self._columns, 10 * values[slopes:] * pace, strict=True))
        for feature in found:  # Every candidate has one length, which takes up what centring left out.
            source, *rest = feature.split()
            if rest[1:2] == ["length"]:
                found[feature] += (_FIRST_SLOPE - slope[SOURCES.index(source)]) * costs.mean()
        found |= {f"{source} slope": PER_CENT * slope[number] for number, source in enumerate(SOURCES)}
        total = 10 * scores(values) + _FIRST_SLOPE * costs.mean()
        best = np.minimum.reduceat(np.where(sources == SOURCES.index(LISTED), total, np.inf), starts)
        beaten = np.sort(best[np.minimum.reduceat(total, starts) < best])
        found["sure"] = beaten[int(_HASTE * len(starts))]
        return {feature: round(weight) for feature, weight in sorted(found.items()) if abs(weight) >= 1.5}
