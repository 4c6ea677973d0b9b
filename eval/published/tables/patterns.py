"""Sentence patterns, on the model-written rounds and on the gold file."""

from collections.abc import Sequence

from eval.published.cells import Rows, percent
from eval.published.sets import located


def _share(right: int, total: int) -> str:
    return f"{percent(100 * right / total)} ({right} of {total})"


def _rounds() -> Rows:
    from eval.japanese_analysis.patterns import ROUNDS, USES, round_outcomes

    def cells(rounds: Sequence[dict[str, list[bool]]]) -> list[str]:
        columns = ([right for outcomes in rounds for right in outcomes[use]] for use in USES)
        return [_share(sum(column), len(column)) for column in columns]

    *tuned, held_out = map(round_outcomes, sorted(ROUNDS.glob("round-*.tsv")))
    return [
        ["Sentences", "Literal uses rejected", "Patterns found", "Contracted forms found"],
        ["Model-written: last round", *cells([held_out])],
        ["Model-written: earlier rounds, tuned on", *cells(tuned)],
    ]


def _gold() -> Rows:
    from eval.japanese_analysis.patterns import score

    figures = score(located("bunkei"))
    totals = {"rejected": int(figures["negatives"]), "found": int(figures["positives"])}
    cells = (_share(round(figures[name] * total / 100), total) for name, total in totals.items())
    return [["Sentences", "Literal uses rejected", "Patterns found"], ["GSD, tuned on", *cells]]


TABLES = {"patterns-rounds": _rounds, "patterns-gold": _gold}
