"""Scores the Japanese analyzer, with each addition on and off."""

import argparse
import json
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from analyzer.errors import UsageError
from analyzer.japanese.tokenizer import JapaneseTokenizer
from analyzer.terminal.console import guarded
from eval.japanese_analysis import tokens as measures
from eval.japanese_analysis.gold import Span, read_spans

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
_TITLES = {
    "tokens": "Rendaku not cut, onomatopoeia and unknown words as one token, MeCab's tokens unchanged (%)",
    "halves": "All additions, on the labels whose errors were read and on those held out (%)",
    "removal": "Nouns removed from the dictionary and looked for (%); the first row is MeCab's guessing",
    "patterns": "Sentence patterns found, and literal uses rejected (%)",
    "speed": "Sentences a second",
}


def _scores(tokenizer: JapaneseTokenizer, gold: dict[str, list[Span]]) -> dict[str, float | None]:
    return {
        name: measures.percent(_CHECKS[name](span, tokenizer.tokenize(span.text)) for span in spans)
        for name, spans in gold.items()
    }


def _tables(folder: Path) -> dict[str, _Rows]:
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
        from eval.japanese_analysis import patterns as japanese_patterns
        from eval.japanese_analysis.speed import sentences_a_second

        tables["removal"] = measures.removal_experiment(sentences, _WEIGHTS)
        tables["patterns"] = [japanese_patterns.score(bunkei)]
        tables["speed"] = sentences_a_second(sentences)
    return tables


def _command(args: argparse.Namespace) -> None:
    tables = _tables(args.data)
    if args.json:
        print(json.dumps(tables, indent=1))
        return
    import pandas as pd

    for name, rows in tables.items():
        cells = [
            {k: "-" if v is None else f"{v:.2f}" if isinstance(v, float) else v for k, v in row.items()}
            for row in rows
        ]
        print(_TITLES[name], pd.DataFrame(cells).to_string(index=False), "", sep="\n")


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m eval.japanese", description=__doc__)
    parser.add_argument(
        "data",
        nargs="?",
        type=Path,
        default=Path("../shared/data/japanese"),
        help="a folder with any of rendaku.jsonl, onomatopoeia.jsonl, unknown_words.jsonl and bunkei.jsonl",
    )
    parser.add_argument("--json", action="store_true")
    args = parser.parse_args(argv)
    return guarded("eval.japanese", lambda: _command(args))


if __name__ == "__main__":
    sys.exit(main())
