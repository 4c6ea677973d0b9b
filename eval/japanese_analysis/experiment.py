"""Measures the Japanese analyzer with each addition on and off."""

from pathlib import Path
from typing import Any

from analyzer.errors import UsageError
from analyzer.japanese.tokenizer import JapaneseTokenizer
from eval.japanese_analysis import patterns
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
_WEIGHTS = (None, (1, 1), (1, 0.25), (1, 3), (6, 1))


def _scores(tokenizer: JapaneseTokenizer, gold: dict[str, list[Span]]) -> dict[str, float | None]:
    return {
        name: measures.percent(_CHECKS[name](span, tokenizer.tokenize(span.text)) for span in spans)
        for name, spans in gold.items()
    }


def run(folder: Path) -> dict[str, _Rows]:
    """The tables that the gold files of a folder allow, by name."""
    gold = {name: read_spans(path) for name in _CHECKS if (path := folder / f"{name}.jsonl").exists()}
    bunkei = folder / "bunkei.jsonl"
    if not gold and not bunkei.exists():
        files = ", ".join(f"{name}.jsonl" for name in (*_CHECKS, "bunkei"))
        raise UsageError(f"{folder} has none of {files}; name a folder that has")
    sentences = list(dict.fromkeys(span.text for span in read_spans(bunkei))) if bunkei.exists() else []
    tables: dict[str, _Rows] = {"tokens": [], "halves": []}
    for setting, on in _SETTINGS.items():
        tokenizer = JapaneseTokenizer(
            rendaku="rendaku" in on, onomatopoeia="onomatopoeia" in on, unknown="unknown" in on
        )
        unchanged = measures.unchanged(tokenizer, sentences)
        tables["tokens"].append({"additions": setting, **_scores(tokenizer, gold), "unchanged": unchanged})
    for half, held_out in ("read", False), ("held out", True):
        part = {name: [span for span in spans if span.held_out == held_out] for name, spans in gold.items()}
        tables["halves"].append({"half": half, **_scores(JapaneseTokenizer(), part)})
    if sentences:
        tables["removal"] = measures.removal_experiment(sentences, _WEIGHTS)
        tables["patterns"] = [patterns.score(bunkei)]
        tables["speed"] = sentences_a_second(sentences)
    return tables
