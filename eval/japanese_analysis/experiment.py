"""Measures the Japanese analyzer with each addition on and off."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from analyzer.errors import UsageError
from analyzer.japanese.tokenizer import JapaneseTokenizer
from eval.japanese_analysis import patterns, recognition, removal
from eval.japanese_analysis import tokens as measures
from eval.japanese_analysis.gold import Span, read_spans
from eval.japanese_analysis.speed import sentences_a_second

_Rows = list[dict[str, Any]]
_ADDITIONS = ("rendaku", "onomatopoeia", "unknown")
_SETTINGS = {
    "none": (),
    **{name: (name,) for name in _ADDITIONS},
    "rendaku+onomatopoeia": _ADDITIONS[:2],
    "all": _ADDITIONS,
}
_CHECKS = {
    "rendaku": measures.not_cut,
    "onomatopoeia": measures.one_token,
    "unknown_words": measures.one_token,
}


def _scores(tokenizer: JapaneseTokenizer, gold: dict[str, list[Span]]) -> dict[str, float | None]:
    return {
        name: measures.percent(_CHECKS[name](span, tokenizer.tokenize(span.text)) for span in spans)
        for name, spans in gold.items()
    }


def sentences_of(spans: Iterable[Span]) -> list[str]:
    return list(dict.fromkeys(span.text for span in spans))


def additions(gold: dict[str, list[Span]], sentences: Sequence[str]) -> _Rows:
    tokenizers = {
        setting: JapaneseTokenizer(
            rendaku="rendaku" in on, onomatopoeia="onomatopoeia" in on, unknown="unknown" in on
        )
        for setting, on in _SETTINGS.items()
    }
    tokenizers["all, unknown by paper"] = JapaneseTokenizer(unknown_method="paper")
    return [
        {"additions": name, **_scores(tokenizer, gold), "unchanged": measures.unchanged(tokenizer, sentences)}
        for name, tokenizer in tokenizers.items()
    ]


def halves(gold: dict[str, list[Span]]) -> _Rows:
    rows = []
    for half, held_out in ("read", False), ("held out", True):
        part = {name: [span for span in spans if span.held_out == held_out] for name, spans in gold.items()}
        rows.append({"half": half, **_scores(JapaneseTokenizer(), part)})
    return rows


def run(folder: Path) -> dict[str, _Rows]:
    """The tables that the gold files of a folder allow, by name."""
    gold = {name: read_spans(path) for name in _CHECKS if (path := folder / f"{name}.jsonl").exists()}
    bunkei = folder / "bunkei.jsonl"
    if not gold and not bunkei.exists():
        files = ", ".join(f"{name}.jsonl" for name in (*_CHECKS, "bunkei"))
        raise UsageError(f"{folder} has none of {files}; name a folder that has")
    sentences = sentences_of(read_spans(bunkei)) if bunkei.exists() else []
    tables = {"tokens": additions(gold, sentences), "halves": halves(gold)}
    running = [*sentences, *sentences_of(gold.get("unknown_words", ()))]
    if "rendaku" in gold:
        tables["rendaku"] = recognition.rendaku(gold["rendaku"], running)
    if "onomatopoeia" in gold:
        tables["onomatopoeia"] = recognition.onomatopoeia(gold["onomatopoeia"], running)
    if sentences:
        tables["removal"] = removal.sweep(sentences)
        tables["patterns"] = [patterns.score(bunkei)]
        tables["speed"] = sentences_a_second(sentences)
    return tables
