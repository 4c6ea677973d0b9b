"""The Japanese tokenizer's speed next to Janome's, and its time and memory as a line grows."""

import argparse
import random
import tempfile
from pathlib import Path

from measure import MNSEARCH, measure

from analyzer.japanese.kana import HIRAGANA
from eval.japanese_analysis.gold import read_spans
from eval.japanese_analysis.speed import sentences_a_second
from qrels.datasets import resolve


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", nargs="?", default="bunkei", help="JSON Lines of sentences; default: bunkei")
    sentences = list(dict.fromkeys(span.text for span in read_spans(resolve(parser.parse_args().data))))
    for row in sentences_a_second(sentences):
        print(f"{row['tokenizer']:14} {row['first']:6} sentences a second at first, {row['again']:6} again")
    kana_and_kanji = [*HIRAGANA * 20, *map(chr, range(0x4E00, 0x9FA0, 8))]
    texts = {
        "prose": "".join(sentences),
        "random": "".join(random.Random(0).choices(kana_and_kanji, k=1_000_000)),
        "one kana": "あ",
    }
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "line.txt"
        for name, text in texts.items():
            for size in (1, 100_000, 1_000_000) if name == "prose" else (100_000, 1_000_000):
                path.write_text((text * (size // len(text) + 1))[:size], "utf-8")
                cost = measure([*MNSEARCH, "japanese", "tokens", str(path)])
                print(f"{name:8} {size:9,} characters in one line {cost}", flush=True)


if __name__ == "__main__":
    main()
