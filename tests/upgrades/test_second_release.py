"""Both promises, against the second release itself."""

import json
import pickle

import pytest

from mnsearch import Analyzer, Index
from qrels.collection import SAMPLE
from tests.upgrades.test_first_release import FLAGS, PICKLER, TEXT, hits


@pytest.mark.parametrize("options", [[], ["--variant", "learned", "--stop-words"]])
def test_its_index_opens_whole_and_is_never_rebuilt(second_release, run, tmp_path, options):
    second_release("mnsearch", "index", SAMPLE, "--index", tmp_path, *options)
    files, before = set(tmp_path.glob("terms-*")), hits(second_release, tmp_path)
    assert before and hits(run, tmp_path) == before
    assert set(tmp_path.glob("terms-*")) == files
    documents = [json.loads(line) for line in (SAMPLE / "documents.jsonl").read_text("utf-8").splitlines()]
    with Index(tmp_path) as index:
        assert [index.get(document["id"]) for document in documents] == documents
        assert (index.info().model_version, index.info().format) == (2, 2)


def test_two_releases_share_an_index_until_it_is_upgraded(second_release, run, jsonl, tmp_path):
    index = tmp_path / "index"
    for number, release in enumerate([second_release, run, second_release]):
        done = release("mnsearch", "index", jsonl({"id": number, "text": TEXT}), "--index", index)
        assert "rebuild" not in done.stderr
    assert (
        len(second_release("mnsearch", "search", "хууль", "--index", index, "--json").stdout.splitlines())
        == 3
    )
    run("mnsearch", "reindex", "--index", index, "--model-version", 3)
    for command in ["search", "хууль"], ["reindex"]:
        assert "upgrade" in second_release("mnsearch", *command, "--index", index, status=1).stderr
    assert Index(index).search("хууль").total == 3


def test_its_pickles_give_its_terms(second_release, tmp_path):
    second_release.code(PICKLER, TEXT, tmp_path / "pickle")
    made = pickle.loads((tmp_path / "pickle").read_bytes())
    for analyzer, terms, fingerprint in made["analyzers"]:
        assert (analyzer.terms(TEXT), analyzer.fingerprint) == (terms, fingerprint)
    assert Analyzer(model_version=2).terms(TEXT) == made["analyzers"][1][1]
    for one, *expected in made["preprocessors"]:
        assert [one({"text": TEXT}), one.fingerprint, one.query(TEXT)] == expected


def test_model_2_gives_its_terms_on_real_text(second_release, run, shared):
    for name in "text/common-voice.txt", "bichig/words.tsv":
        command = ["mnsearch", "lemmatize", shared / name]
        assert run(*command, "--model-version", 2).stdout == second_release(*command).stdout


def test_its_names_and_flags_are_all_here(second_release, run):
    theirs, ours = (set(json.loads(release.code(FLAGS))) for release in (second_release, run))
    assert len(theirs) > 150
    assert theirs - ours == set()
