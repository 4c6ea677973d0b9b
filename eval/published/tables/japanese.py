"""Rendaku, onomatopoeia and unknown words, as `python -m eval.japanese` scores them."""

from collections.abc import Iterable, Sequence
from typing import Any

from eval.japanese_analysis import experiment, recognition, removal
from eval.japanese_analysis.gold import Span, read_spans
from eval.published.cells import Rows, percent
from eval.published.sets import located

_SETTINGS = {
    "none": "None, which is MeCab",
    "unknown": "Unknown words",
    "rendaku+onomatopoeia": "Rendaku and onomatopoeia",
    "all, unknown by paper": "All, with the method `paper`",
    "read": "All, on the half of the labels whose errors were read",
    "held out": "All, on the other half",
}


def _spans(name: str) -> list[Span]:
    return read_spans(located(name))


def _sentences(*names: str) -> list[str]:
    return experiment.sentences_of(span for name in names for span in _spans(name))


def _shown(value: str | float | None) -> str:
    if isinstance(value, str):
        return _SETTINGS.get(value, value.capitalize())
    return "" if value is None else percent(value) if isinstance(value, float) else f"{value:,}"


def _table(header: Sequence[str], records: Iterable[dict[str, Any]]) -> Rows:
    return [header, *([_shown(value) for value in record.values()] for record in records)]


def _additions() -> Rows:
    gold = {name.replace("-", "_"): _spans(name) for name in ("rendaku", "onomatopoeia", "unknown-words")}
    measures = ("Rendaku not cut", "Onomatopoeia is one token", "Unknown word is one token")
    counted = (f"{measure} ({len(spans)})" for measure, spans in zip(measures, gold.values(), strict=True))
    rows = experiment.additions(gold, _sentences("bunkei"))
    return _table(
        ["Additions", *counted, "MeCab's tokens unchanged on GSD"],
        [
            *(row | {"unchanged": f"{row['unchanged']:.2f}"} for row in rows),
            *(row | {"unchanged": None} for row in experiment.halves(gold)),
        ],
    )


def _rendaku() -> Rows:
    rows = recognition.rendaku(_spans("rendaku"), _sentences("bunkei", "unknown-words"))
    return _table(["Source", "Sentences", "A", "B", "C", "D", "Right before too", "Total"], rows)


def _onomatopoeia() -> Rows:
    rows = recognition.onomatopoeia(_spans("onomatopoeia"), _sentences("bunkei", "unknown-words"))
    return _table(["Source", "Sentences", "Recognised", "Precision", "Words not in ipadic", "Recall"], rows)


def _removal() -> Rows:
    rows = [["Method", "w1", "w2", "Nouns", "Bunsetsu right", "Overrun", "Word found", "Precision"]]
    for row in removal.sweep(_sentences("bunkei")):
        method, w1, w2, *figures = row.values()
        setting = ["MeCab's guessing", "", ""] if w1 is None else [f"`{method}`", f"{w1:g}", f"{w2:g}"]
        rows.append([*setting, *map(_shown, figures)])
    return rows


TABLES = {
    "japanese-additions": _additions,
    "japanese-rendaku": _rendaku,
    "japanese-onomatopoeia": _onomatopoeia,
    "japanese-removal": _removal,
}
