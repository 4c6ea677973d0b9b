"""A character model of what loanwords look like, trained on the lexicon's clear cases.

No labelled word list is used. A lemma with к or ф is a loan, and one with ө, a long vowel or a verb
of its own is native; hiding those very signs in half of the examples makes the model learn the rest.
"""

import re

import numpy as np

from analyzer.learning import wordlists
from analyzer.loanwords import romanize
from analyzer.loanwords.terms import Arrays, cached, pack, unpack
from analyzer.model import BEHAVIOURS, load

_FOREIGN = re.compile("[кфщ]")
_CLUSTER = re.compile("[бвгдзпстхш][лрнвтп][аэиоуея][^өү]+$")
_NATIVE = re.compile("[өү]|аа|ээ|уу|[ауо]й")
_LONGEST_GRAM = 4
_SHRINKAGE = 1.0


def _grams(word: str) -> set[str]:
    marked = f"^{word}$"
    vowels = re.sub("[^аэиоуөүяеёю]", "", word)  # Their sequence shows harmony and its finer rules.
    letters = {marked[at : at + n] for n in range(1, _LONGEST_GRAM + 1) for at in range(len(marked) - n + 1)}
    return letters | {"~" + vowels[at : at + 2] for at in range(len(vowels) - 1)}


def _everyday() -> list[str]:
    return [row["word"] for row in romanize.table("everyday")]


def _examples() -> dict[str, bool]:
    written, labels = wordlists.written_lexicon(load()), {}
    for (lemma, word_class), (behaviours, cost) in wordlists.whole_lexicon(load()).entries.items():
        foreign, native = _FOREIGN.search(lemma), _NATIVE.search(lemma)
        if word_class == "verb":
            if not foreign and (cost or 0) < 100:
                labels[lemma[:-2]] = False
        elif foreign and not native:
            labels[lemma] = True
        elif not foreign and (native or behaviours & BEHAVIOURS["drop"]):
            labels[lemma] = False
        if word_class == "noun" and _CLUSTER.match(lemma):  # no native word begins so: брэнд
            labels[lemma] = True
    for (lemma, word_class), (behaviours, _) in written.entries.items():
        if word_class == "noun":
            labels[lemma] = bool(behaviours & BEHAVIOURS["loan"] or _FOREIGN.search(lemma))
    return labels | dict.fromkeys(_everyday(), True)


def _train() -> Arrays:
    from scipy import optimize, sparse, special

    examples = []
    for word, loan in sorted(_examples().items()):
        grams = sorted(_grams(word))
        examples += [
            (grams, loan),
            ([gram for gram in grams if not _FOREIGN.search(gram) and not _NATIVE.search(gram)], loan),
        ]
    columns: dict[str, int] = {}
    cells = [
        (row, columns.setdefault(gram, len(columns)))
        for row, (grams, _) in enumerate(examples)
        for gram in grams
    ]
    features = sparse.csr_matrix((np.ones(len(cells)), tuple(np.array(cells).T)))
    labels = np.array([loan for _, loan in examples], float)

    def loss(weights: np.ndarray) -> tuple[float, np.ndarray]:
        odds = features @ weights
        value = (np.logaddexp(0, odds) - labels * odds).sum() + _SHRINKAGE * (weights**2).sum()
        return value, features.T @ (special.expit(odds) - labels) + 2 * _SHRINKAGE * weights

    fitted = optimize.minimize(
        loss, np.zeros(len(columns)), jac=True, method="L-BFGS-B", options={"maxiter": 150}
    )
    written = wordlists.written_lexicon(load()).entries
    listed = [lemma for (lemma, _), entry in written.items() if entry.behaviours & BEHAVIOURS["loan"]]
    return {"grams": pack(list(columns)), "weights": fitted.x, "listed": pack(listed + _everyday())}


class SpellingModel:
    """Logistic regression on letter n-grams."""

    def __init__(self) -> None:
        trained = cached("spelling", load().digest, _train)
        self.listed = frozenset(unpack(trained["listed"]))  # loanwords by the written word lists
        self._weights: dict[str, float] = dict(
            zip(unpack(trained["grams"]), trained["weights"].tolist(), strict=True)
        )

    def log_odds(self, word: str) -> float:
        return sum(self._weights.get(gram, 0) for gram in sorted(_grams(word)))
