"""Both promises, against the first release itself."""

import json
import pickle

import pytest

import mnsearch
from mnsearch import Analyzer, Index, Preprocessor
from qrels.collection import SAMPLE

TEXT = "Ганболдын 2019оны 12.1.3 дахь ЭМЯ-ны хуулиудаас ºвºл, гбх ба судал-\nгааны"
QUERIES = ["малчдын бэлчээр", '"усны нөөц" хууль', "2019оны судалгаа"]


def hits(release, index, *options):
    done = [release("mnsearch", "search", query, "--index", index, "--json", *options) for query in QUERIES]
    assert not any("rebuild" in one.stderr for one in done)
    rows = (json.loads(line) for one in done for line in one.stdout.splitlines())
    return [(row["id"], round(row["score"], 4)) for row in rows]


@pytest.mark.parametrize(
    "options", [[], ["--variant", "learned", "--stop-words"], ["--variant", "gold"], ["--variant", "ngram"]]
)
def test_its_index_opens_whole_and_is_never_rebuilt(first_release, run, tmp_path, options):
    first_release("mnsearch", "index", SAMPLE, "--index", tmp_path, *options)
    files, before = set(tmp_path.glob("terms-*")), hits(first_release, tmp_path)
    assert before and hits(run, tmp_path) == before
    assert set(tmp_path.glob("terms-*")) == files
    documents = [json.loads(line) for line in (SAMPLE / "documents.jsonl").read_text("utf-8").splitlines()]
    with Index(tmp_path) as index:
        assert [index.get(document["id"]) for document in documents] == documents
        assert (index.info().model_version, index.info().format) == (1, 1)


def test_two_releases_share_an_index(first_release, run, jsonl, tmp_path):
    index = tmp_path / "index"
    (tmp_path / "words.txt").write_text("гбх => газар\n", "utf-8")
    first_release("mnsearch", "index", SAMPLE, "--index", index, "--user-dictionary", tmp_path / "words.txt")
    for number, release in enumerate([run, first_release, run]):
        done = release("mnsearch", "index", jsonl({"id": number, "text": TEXT}), "--index", index)
        assert "rebuild" not in done.stderr
    # Unless it is literal, this release also finds судалгаа in the broken word, and so scores it higher.
    assert hits(first_release, index) == hits(run, index, "--literal")
    run("mnsearch", "reindex", "--index", index)
    assert hits(first_release, index) == hits(run, index, "--literal")
    assert Index(index).search('"газар ба"').total == 3


def test_it_leaves_an_index_of_a_later_model_alone(first_release, later_release, jsonl, tmp_path):
    index, documents = tmp_path / "index", jsonl({"id": 1, "text": "Хууль"})
    later_release("mnsearch", "index", documents, "--index", index)
    for command in ["search", "хууль"], ["index", documents], ["reindex"]:
        assert "upgrade" in first_release("mnsearch", *command, "--index", index, status=1).stderr


PICKLER = """
import pickle, sys
from mnsearch import *
text, path = sys.argv[1:]
analyzer = Analyzer(user_dictionary=["гбх => газар"], stop_words=True)
made = {
    "analyzers": [(a, a.terms(text), a.fingerprint) for a in (analyzer, Analyzer(), Analyzer("d"))],
    "preprocessors": [
        (p, p({"text": text}), p.fingerprint, p.query(text))
        for p in (Preprocessor(), Preprocessor("learned"))
    ],
    "values": [analyzer.tokens("ажлын")[0], analyzer.explain("ажлын"),
               InputError("a", 2, "b"), UsageError("c")],
}
open(path, "wb").write(pickle.dumps(made))
"""


def test_its_pickles_give_its_terms(first_release, tmp_path):
    first_release.code(PICKLER, TEXT, tmp_path / "pickle")
    made = pickle.loads((tmp_path / "pickle").read_bytes())
    for analyzer, terms, fingerprint in made["analyzers"]:
        assert (analyzer.terms(TEXT), analyzer.fingerprint) == (terms, fingerprint)
    assert Analyzer(model_version=1).terms(TEXT) == made["analyzers"][1][1]
    for one, *expected in [*made["preprocessors"], (Preprocessor(), *made["preprocessors"][0][1:])]:
        assert [one({"text": TEXT}), one.fingerprint, one.query(TEXT)] == expected
    token, explanation, bad_input, bad_use = made["values"]
    assert (type(token), token) == (mnsearch.Token, ("ажил", 0, 5))
    assert (explanation.lemma, str(bad_input), type(bad_use)) == ("ажил", "a, line 2: b", mnsearch.UsageError)


def test_model_1_gives_its_terms_on_real_text(first_release, run, shared):
    for variant, name in ("learned", "laws.jsonl"), ("loanword-rules", "common-voice.txt"):
        command = ["mnsearch", "lemmatize", shared / "text" / name, "--variant", variant]
        assert run(*command, "--model-version", 1).stdout == first_release(*command).stdout


FLAGS = """
import argparse, importlib, json
def flags(parser, path):
    for action in parser._actions:
        yield from (f"{path} {flag}" for flag in action.option_strings)
        if isinstance(action, argparse._SubParsersAction):
            for name, inner in action.choices.items():
                yield from flags(inner, f"{path} {name}")
def stop(parser, *_):
    raise StopIteration(list(flags(parser, parser.prog)))
argparse.ArgumentParser.parse_args = stop
found = list(importlib.import_module("mnsearch").__all__)
for name in "mnsearch.cli eval.run eval.lemmas eval.loanwords eval.japanese".split():
    try:
        importlib.import_module(name).main([])
    except StopIteration as stopped:
        found += stopped.value
print(json.dumps(found))
"""


def test_its_names_and_flags_are_all_here(first_release, run):
    theirs, ours = (set(json.loads(release.code(FLAGS))) for release in (first_release, run))
    assert len(theirs) > 150
    assert theirs - ours == set()


def test_it_opens_an_index_that_goes_back_to_model_1(first_release, tmp_path):
    with Index(tmp_path) as index:
        index.add(SAMPLE / "documents.jsonl")
        index.reindex(model_version=1)
    assert hits(first_release, tmp_path)
