"""`tests/data` records what each model gives, right or wrong. The Java tests read the same files.

A released model's files are frozen. `make terms` rewrites those of the next, so that a change shows as a
diff. The words are those of the sample and generated forms; the texts are model-written or random.
"""

import json
import os
from pathlib import Path

import pytest

from analyzer import model
from analyzer.compiler.releases import released
from mnsearch import Analyzer

DATA = Path(__file__).parents[1] / "data"
VARIANTS = ("learned", "rules", "loanword-rules", "dictionary")


def lines_of(name):
    return (DATA / name).read_text("utf-8").split("\n")[:-1]


def check(name, lines, version):
    if os.environ.get("REWRITE_TERMS") and version not in released():
        (DATA / name).write_text("\n".join(lines) + "\n", "utf-8", newline="\n")
    assert sorted(set(lines) ^ set(lines_of(name))) == [], "for an unreleased model, run `make terms`"


@pytest.mark.parametrize("version", model.versions())
def test_terms_are_as_recorded(version):
    analyzers = [Analyzer(variant, model_version=version) for variant in VARIANTS]
    words = [line.split("\t")[0] for line in lines_of("terms-1.tsv")[1:]]
    rows = [("word", *VARIANTS), *((word, *(a.lemmatize(word) for a in analyzers)) for word in words)]
    assert len(words) > 3000
    check(f"terms-{version}.tsv", ["\t".join(row) for row in rows], version)


@pytest.mark.parametrize("version", model.versions())
def test_tokens_are_as_recorded(version):
    analyzer = Analyzer(model_version=version)
    texts = [json.loads(line)["text"] for line in lines_of("texts-1.jsonl")]
    rows = [{"text": text, "tokens": analyzer.tokens(text)} for text in texts]
    assert [analyzer.terms(text) for text in texts] == [[t.term for t in row["tokens"]] for row in rows]
    check(f"texts-{version}.jsonl", [json.dumps(row, ensure_ascii=False) for row in rows], version)


@pytest.mark.parametrize("version", model.versions()[2:])
def test_terms_of_the_traditional_script_are_as_recorded(version):
    analyzer = Analyzer(model_version=version)
    words = [line.split("\t")[0] for line in lines_of("traditional-3.tsv")]
    assert len(words) > 500
    check(f"traditional-{version}.tsv", [f"{w}\t{' '.join(analyzer.terms(w))}" for w in words], version)
