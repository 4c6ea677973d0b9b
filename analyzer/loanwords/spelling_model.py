"""A character model of what loanwords look like.

Most examples are chosen by a sign, such as к or a long vowel. Hiding those very signs in a copy of each
example makes the model learn the rest.
"""

import re
from collections.abc import Collection

import numpy as np

from analyzer.loanwords.examples import FOREIGN, NATIVE, Examples, has_verb
from analyzer.loanwords.terms import Arrays, cached, pack, unpack
from analyzer.model import load

_LONGEST_GRAM = 4
_SHRINKAGE = 1.0
_LISTED_LOAN_WEIGHT = 3  # They are few, and the only loans that were not chosen for looking foreign.
_SHAPES = str.maketrans(dict.fromkeys("аэиоуөүяеёюы", "V") | dict.fromkeys("бвгджзклмнпрстфхцчшщ", "C"))


def _grams(word: str) -> set[str]:
    marked = f"^{word}$"
    vowels = re.sub("[^аэиоуөүяеёю]", "", word)  # Their sequence shows harmony and its finer rules.
    letters = {marked[at : at + n] for n in range(1, _LONGEST_GRAM + 1) for at in range(len(marked) - n + 1)}
    pairs = {"~" + vowels[at : at + 2] for at in range(len(vowels) - 1)}
    shape = marked.translate(_SHAPES)  # Native words allow few clusters and few open last syllables.
    shapes = {shape[at : at + n] for n in (3, 4, 5) for at in range(len(shape) - n + 1)}
    return letters | pairs | shapes | {f"#{min(len(vowels), 4)}"}


def _train(without: Collection[str]) -> Arrays:
    from scipy import optimize, sparse, special

    known, examples, counts = Examples(without), [], []
    for word, loan in sorted(known.labels().items()):
        grams = sorted(_grams(word))
        counts += [_LISTED_LOAN_WEIGHT if known.listed.get(word) else 1] * 2
        examples += [
            (grams, loan),
            ([gram for gram in grams if not FOREIGN.search(gram) and not NATIVE.search(gram)], loan),
        ]
    columns: dict[str, int] = {}
    cells = [
        (row, columns.setdefault(gram, len(columns)))
        for row, (grams, _) in enumerate(examples)
        for gram in grams
    ]
    features = sparse.csr_matrix((np.ones(len(cells)), tuple(np.array(cells).T)))
    labels = np.array([loan for _, loan in examples], float)

    importance = np.array(counts, float)

    def loss(weights: np.ndarray) -> tuple[float, np.ndarray]:
        odds = features @ weights
        value = (importance * (np.logaddexp(0, odds) - labels * odds)).sum() + _SHRINKAGE * (weights**2).sum()
        return value, features.T @ (importance * (special.expit(odds) - labels)) + 2 * _SHRINKAGE * weights

    fitted = optimize.minimize(
        loss, np.zeros(len(columns)), jac=True, method="L-BFGS-B", options={"maxiter": 80}
    )
    return {
        "grams": pack(list(columns)),
        "weights": fitted.x,
        "listed": pack(list(known.listed)),
        "loans": np.array(list(known.listed.values())),
        "verbs": pack(sorted(known.verbs)),
    }


class SpellingModel:
    """Logistic regression on letter n-grams."""

    def __init__(self, without: Collection[str] = ()) -> None:
        trained = cached("spelling", (load().digest, sorted(without)), lambda: _train(without))
        # Whether each word of the written lists is a loan.
        self.listed: dict[str, bool] = dict(
            zip(unpack(trained["listed"]), trained["loans"].tolist(), strict=True)
        )
        self.verbs = frozenset(unpack(trained["verbs"]))
        self._weights: dict[str, float] = dict(
            zip(unpack(trained["grams"]), trained["weights"].tolist(), strict=True)
        )

    def has_verb(self, word: str) -> bool:
        return has_verb(word, self.verbs)

    def log_odds(self, word: str) -> float:
        return sum(self._weights.get(gram, 0) for gram in sorted(_grams(word)))
