"""How often a lemmatizer agrees with a gold table."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

import pandas as pd

from eval.lemmatization.lemmatizers import Lemmatizer
from qrels.gold import Label


def _percent(outcomes: Sequence[bool]) -> tuple[int, float]:
    return len(outcomes), 100 * sum(outcomes) / len(outcomes) if outcomes else float("nan")


def _measures(
    labels: Sequence[Label], lemmatize: Lemmatizer, loanwords: Mapping[str, bool]
) -> dict[str, tuple[int, float]]:
    term = {
        word: lemmatize(word) for word in {word for label in labels for word in (label.form, label.lemma)}
    }
    exact = defaultdict(list)
    for label in sorted(labels, key=lambda label: label.word_class):
        if label.word_class:
            exact[label.word_class].append(term[label.form] == label.lemma)
    for origin, is_loan in ("loanword", True), ("native", False):
        for form, lemma, word_class in labels:
            if loanwords.get(lemma) is is_loan:
                exact[f"{origin} {word_class}".strip()].append(term[form] == lemma)
    exact["all"] = [term[label.form] == label.lemma for label in labels]
    lemmas = {label.lemma for label in labels}
    sharing = Counter(term[lemma] for lemma in lemmas)
    return {name: _percent(outcomes) for name, outcomes in exact.items()} | {
        "found by lemma": _percent([term[form] == term[lemma] for form, lemma, _ in labels if form != lemma]),
        "kept apart": _percent([sharing[term[lemma]] == 1 for lemma in lemmas]),
    }


def table(
    labels: Sequence[Label],
    lemmatizers: Mapping[str, Lemmatizer],
    loanwords: Mapping[str, bool] | None = None,
) -> pd.DataFrame:
    """The paper's table 1, exact lemmas in percent by class, and two rows that matter for search.

    Found by lemma: an inflected form gets its lemma's term. Kept apart: a lemma shares its term
    with no other. `loanwords` says which lemmas are loans and which native, and adds rows for each.
    """
    columns: dict[str, dict[str, float]] = {}
    for variant, lemmatize in lemmatizers.items():
        measures = _measures(labels, lemmatize, loanwords or {})
        columns["count"] = {name: count for name, (count, _) in measures.items()}
        columns[variant] = {name: percent for name, (_, percent) in measures.items()}
    return pd.DataFrame(columns).rename_axis("class").reset_index()


def errors(labels: Sequence[Label], lemmatizers: Mapping[str, Lemmatizer]) -> pd.DataFrame:
    rows = [
        (variant, *label, got)
        for variant, lemmatize in lemmatizers.items()
        for label in labels
        if (got := lemmatize(label.form)) != label.lemma
    ]
    return pd.DataFrame(rows, columns=["variant", "form", "lemma", "class", "got"])
