"""Whole-process cost of `loanwords extract` on a corpus, and of translating 100 of its words.

python benchmarks/loanwords.py documents.jsonl
"""

import sys
import tempfile
from pathlib import Path

from measure import MNSEARCH, best_of


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        table, words = Path(scratch) / "table.tsv", Path(scratch) / "words.txt"
        for method in ("improved", "paper"):
            command = [*MNSEARCH, "loanwords"]
            # The first run of each pair fills the cache.
            extract = best_of(2, [*command, "extract", sys.argv[1], "--method", method, "--out", str(table)])
            if not words.exists():
                rows = table.read_text("utf-8").splitlines()[1:101]
                words.write_text("\n".join(row.split("\t")[0] for row in rows), "utf-8")
            translate = best_of(2, [*command, "translate", str(words), "--method", method])
            print(f"{method:9} extract {extract}   translate 100 words {translate}")


if __name__ == "__main__":
    main()
