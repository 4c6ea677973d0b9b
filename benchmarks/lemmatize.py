"""`mnsearch lemmatize` against `hunspell -d mn_MN -s`, as whole processes, and how it scales.

python benchmarks/lemmatize.py word-forms.txt common-voice.txt [OTHER_TEXT]

The model has learned from the first two. The words of another text show what new words cost.
"""

import re
import sys
import tempfile
from pathlib import Path

from measure import MNSEARCH, best_of

from analyzer import model

HUNSPELL = ["hunspell", "-d", "mn_MN", "-i", "utf-8", "-s"]


def main() -> None:
    words, text = (Path(name).read_text("utf-8") for name in sys.argv[1:3])
    inputs = {
        "start-up": "ном\n",
        "distinct words": "\n".join(dict.fromkeys(words.lower().split())),
        "distinct words, in their own case": "\n".join(dict.fromkeys(words.split())),
        "running text ×10": text * 10,
    }
    if sys.argv[3:]:
        other = re.findall("[а-яёөү]+", Path(sys.argv[3]).read_text("utf-8").lower())
        inputs["distinct words of the other text"] = "\n".join(dict.fromkeys(other))
    ours_only = {
        "running text ×100": text * 100,
        "a million letters of text": (text * 3)[:1_000_000],
        "a word of a million letters": "ба" * 500_000,
    }
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch) / "input.txt"
        for name, content in (inputs | ours_only).items():
            path.write_text(content, "utf-8")
            ours = best_of(3, [*MNSEARCH, "lemmatize", str(path)])
            line = f"{name:36} ours {ours}"
            if name in inputs:
                peer = best_of(1 if content == inputs["running text ×10"] else 3, [*HUNSPELL, str(path)])
                line += f"   Hunspell {peer}   speed ×{peer.seconds / ours.seconds:.1f}"
            print(line, flush=True)
    print(f"model: {model.path_of(model.newest()).stat().st_size / 1e6:.2f} MB")


if __name__ == "__main__":
    main()
