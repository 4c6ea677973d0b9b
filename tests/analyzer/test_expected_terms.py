"""`data/terms.tsv` records what each variant gives, right or wrong, so that a change shows as a diff.

Its words are those of the sample and generated forms. `make terms` rewrites it. The Java tests read it too.
"""

import os
from pathlib import Path

from mnsearch import Analyzer

PATH = Path(__file__).parents[1] / "data" / "terms.tsv"
VARIANTS = ("learned", "rules", "loanword-rules", "dictionary")


def test_terms_are_as_recorded():
    analyzers = [Analyzer(variant) for variant in VARIANTS]
    words = [line.split("\t")[0] for line in PATH.read_text("utf-8").splitlines()[1:]]
    rows = [("word", *VARIANTS), *((word, *(a.lemmatize(word) for a in analyzers)) for word in words)]
    lines = ["\t".join(row) for row in rows]
    if os.environ.get("REWRITE_TERMS"):
        PATH.write_text("\n".join(lines) + "\n", "utf-8")
    assert len(words) > 3000
    assert sorted(set(lines) - set(PATH.read_text("utf-8").splitlines())) == [], (
        "if intended, run `make terms`"
    )
