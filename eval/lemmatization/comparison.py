"""The words that one model wins and loses against another, by kind."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from eval.lemmatization.lemmatizers import Lemmatizer
from qrels.gold import Label

Record = dict[str, str | int]


class Change(NamedTuple):
    """A form that just one of two lemmatizers gets right. Its kind is the mistake of the other."""

    outcome: str  # won or lost
    word_class: str
    kind: str
    form: str
    lemma: str
    wrong: str


def kind_of(form: str, lemma: str, wrong: str) -> str:
    """How a wrong lemma stands to the right one, by spelling alone."""
    if wrong == form:
        return "left whole"
    if lemma == form:
        return "a lemma cut"
    if lemma.startswith(wrong):
        return "too much cut"
    return "too little cut" if wrong.startswith(lemma) else "another word"


def changes(labels: Sequence[Label], new: Lemmatizer, old: Lemmatizer) -> list[Change]:
    """What `new` loses against `old`, then what it wins."""
    found = []
    for form, lemma, word_class in labels:
        now, before = new(form), old(form)
        if (now == lemma) != (before == lemma):
            outcome, wrong = ("won", before) if now == lemma else ("lost", now)
            found.append(Change(outcome, word_class, kind_of(form, lemma, wrong), form, lemma, wrong))
    return sorted(found)


def table(found: Sequence[Change]) -> list[Record]:
    """Wins and losses for each class and kind, and in all."""
    counts = Counter((change.word_class, change.kind, change.outcome) for change in found)
    totals = Counter(change.outcome for change in found)
    rows: list[Record] = [
        {"class": cls, "kind": kind, "won": counts[cls, kind, "won"], "lost": counts[cls, kind, "lost"]}
        for cls, kind in sorted({key[:2] for key in counts})
    ]
    return [*rows, {"class": "all", "kind": "all", "won": totals["won"], "lost": totals["lost"]}]


def words(found: Sequence[Change]) -> list[Record]:
    """A record for each change."""
    columns = ("outcome", "class", "kind", "form", "lemma", "wrong")
    return [dict(zip(columns, change, strict=True)) for change in found]
