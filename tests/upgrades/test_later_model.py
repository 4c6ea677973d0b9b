"""An upgrade that brings another model changes no stored term."""

import json
import pickle
import shutil

import pytest

from analyzer import model
from analyzer.compiler import releases
from mnsearch import Analyzer, Index, Preprocessor, UsageError

TEXT = "гбх ђалайн"
BEFORE, AFTER = "гбх ђалайн", "газар далай"


def test_what_takes_the_newest_and_what_stays(later_release, tmp_path):
    assert later_release("mnsearch", "lemmatize", stdin=TEXT).stdout.strip() == AFTER
    assert later_release("mnsearch", "lemmatize", "--model-version", 1, stdin=TEXT).stdout.strip() == BEFORE
    (tmp_path / "pickle").write_bytes(pickle.dumps((Analyzer(), Preprocessor(model_version=model.newest()))))
    program = f"""
import pickle, sys
from mnsearch import *
analyzer, preprocessor = pickle.load(open(sys.argv[1], "rb"))
for a in Analyzer(), Analyzer(model_version=1), analyzer:
    print(*a.terms("{TEXT}"))
for p in Preprocessor(model_version={later_release.version}), Preprocessor(), preprocessor:
    print(*p(dict(text="{TEXT}"))["mnsearch"]["terms"])
"""
    assert later_release.code(program, tmp_path / "pickle").splitlines() == [AFTER, BEFORE, BEFORE] * 2


def test_an_index_keeps_its_model_until_it_is_told(run, later_release, jsonl, tmp_path):
    def later(*command, status=0):
        return later_release("mnsearch", *command, "--index", tmp_path / "index", status=status)

    def state():
        info = json.loads(later("info", "--json").stdout)
        return (
            info["model_version"],
            info["documents"],
            len(later("search", "газар", "--json").stdout.splitlines()),
        )

    Index(tmp_path / "index").add([{"id": 1, "text": TEXT}])
    more = jsonl({"id": 2, "text": TEXT})
    assert "rebuild" not in later("index", more).stderr
    later("reindex")
    later("reindex", "--variant", "learned")
    assert "keeps model" in later("index", more, "--model-version", later_release.version, status=1).stderr
    assert state() == (model.newest(), 2, 0)
    assert Index(tmp_path / "index").search("гбх").total == 2

    later("reindex", "--model-version", later_release.version)
    assert state() == (later_release.version, 2, 2)
    for command in ["search", "газар"], ["index", more], ["reindex"]:
        refusal = run("mnsearch", *command, "--index", tmp_path / "index", status=1).stderr
        assert f"model {later_release.version}, from a later release" in refusal

    later("reindex", "--model-version", 1)
    assert Index(tmp_path / "index").info().format == 1


def test_an_index_keeps_the_fields_and_weights_of_its_ranking(tmp_path, monkeypatch):
    from indexing.schema.variants import VARIANTS

    documents = [{"id": 1, "text": "Усны хууль"}, {"id": 2, "text": "Хуулийн ус, ус"}]
    Index(tmp_path).add(documents)
    fields, before = Index(tmp_path).info().fields, Index(tmp_path).search("усны хууль")
    monkeypatch.setitem(VARIANTS["combined"].rankings, model.newest(), {"terms": 3.0})
    Index(tmp_path).reindex()
    assert (Index(tmp_path).info().fields, Index(tmp_path).search("усны хууль")) == (fields, before)


@pytest.mark.parametrize("version", [0, 99, "1", True])
def test_an_unknown_model_is_named(version, tmp_path):
    for make in Analyzer, Preprocessor, lambda **given: Index(tmp_path, **given):
        with pytest.raises(UsageError, match="unknown model"):
            make(model_version=version)


def test_compiling_never_overwrites_a_released_model(tmp_path, monkeypatch):
    last = max(releases.released())
    shutil.copytree(model.FOLDER, tmp_path / "models")
    monkeypatch.setattr(model, "FOLDER", tmp_path / "models")
    before = model.path_of(last).read_bytes()
    assert releases.write("other rules") == model.path_of(last + 1)
    assert model.path_of(last).read_bytes() == before
