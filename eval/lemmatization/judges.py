"""Sheets for people who judge lemmas, and their agreement."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from analyzer.errors import InputError, UsageError
from qrels.gold import Label, read_labels


@dataclass(frozen=True)
class Agreement:
    judged: int  # forms that both judges labelled
    agreed: list[Label]
    lemma_kappa: float
    class_kappa: float


def _write_new(path: Path, rows: Iterable[Sequence[object]], encoding: str) -> None:
    if path.suffix.lower() in (".xlsx", ".xls"):
        raise UsageError(f"{path}: name it .tsv, which Excel opens")
    try:
        with path.open("x", encoding=encoding, newline="\n") as file:
            file.writelines("\t".join(map(str, row)) + "\n" for row in rows)
    except FileExistsError as error:
        raise UsageError(
            f"{path} exists and may hold a judge's work; move it or choose another name"
        ) from error


def write_sheet(path: Path, vocabulary: Counter[str]) -> None:
    """Frequent forms first. Lemmas are left blank, so that no variant's answer sways a judge."""
    rows = ((form, "", "", count) for form, count in vocabulary.most_common())
    _write_new(path, [("form", "lemma", "class", "count"), *rows], "utf-8-sig")  # Excel needs the mark


def write_labels(path: Path, labels: Iterable[Label]) -> None:
    _write_new(path, [("form", "lemma", "class"), *labels], "utf-8")


def kappa(pairs: Sequence[tuple[str, str]]) -> float:
    """Cohen's kappa."""
    observed = sum(first == second for first, second in pairs) / len(pairs)
    firsts, seconds = (Counter(side) for side in zip(*pairs, strict=True))
    chance = sum(count * seconds[label] for label, count in firsts.items()) / len(pairs) ** 2
    return 1.0 if chance == 1 else (observed - chance) / (1 - chance)


def merge(first: Path, second: Path) -> Agreement:
    """Keeps the rows on which both lemma and class agree, as the paper does."""
    ours, theirs = (
        {label.form: label for label in read_labels(path, allow_blank=True) if label.lemma}
        for path in (first, second)
    )
    both = [(ours[form], theirs[form]) for form in sorted(ours.keys() & theirs.keys())]
    if not both:
        raise InputError(second, None, f"no form has a lemma both here and in {first}")
    return Agreement(
        judged=len(both),
        agreed=[a for a, b in both if a == b],
        lemma_kappa=kappa([(a.lemma, b.lemma) for a, b in both]),
        class_kappa=kappa([(a.word_class, b.word_class) for a, b in both]),
    )
