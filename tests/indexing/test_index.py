import json
import os
import shutil
import sqlite3

import pytest

from mnsearch import Index, MnsearchError

LAW = {"id": "1", "title": "Үндсэн хуулийн төсөл", "keywords": ["нууц"], "year": 2003}
WORK = {"id": 2, "title": "Ажлын байр", "text": "Залуусын ажлаас"}


@pytest.fixture
def index(run, jsonl, tmp_path):
    run("mnsearch", "index", jsonl(LAW, WORK), "--index", tmp_path / "index")
    return tmp_path / "index"


def edit_manifest(index, **changes):
    with sqlite3.connect(index / "documents.sqlite") as database:
        (manifest,) = database.execute("SELECT manifest FROM state").fetchone()
        database.execute("UPDATE state SET manifest = ?", (json.dumps(json.loads(manifest) | changes),))


def test_search_finds_inflected_forms(run, index):
    hit = json.loads(run("mnsearch", "search", "хууль", "--index", index, "--json").stdout)
    assert (hit["id"], hit["title"]) == ("1", LAW["title"])
    assert hit["score"] > 0


def test_a_query_that_the_locale_cannot_decode(run, index, found):
    assert found(os.fsdecode("їндсэн тєсєл".encode("cp1251"))) == ["1"]
    ascii_only = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    assert "[хуулийн]" in run("mnsearch", "search", "хууль", "--index", index, env=ascii_only).stdout
    assert "ажил" in run("mnsearch", "explain", "ажлын", env=ascii_only).stdout
    dos = os.fsdecode("Ажлын байр".encode("cp866"))
    assert "not valid UTF-8" in run("mnsearch", "search", dos, "--index", index, status=1).stderr


def test_keywords_are_searched_and_no_character_is_syntax(found):
    assert found("нууц") == ["1"]
    assert found("title:(ажил* AND -") == ["2"]
    assert found("?!") == []


def test_indexing_again_adds_and_replaces(run, jsonl, index, found):
    done = run(
        "mnsearch",
        "index",
        jsonl({"id": "1", "title": "Бэлчээр"}, {"id": "3", "title": "Хууль"}),
        "--index",
        index,
    )
    assert (found("хууль"), found("бэлчээр"), found("ажил")) == (["3"], ["1"], ["2"])
    assert "1 of them replaced" in done.stdout


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("{broken", "not valid JSON"),
        ('{"id": "9", "title": "b"}', "duplicate id '9', first on line 1"),
        ('{"title": "b"}', "'id' is missing"),
        ('{"id": "8", "title": {}}', "'title' must be a string"),
        ("[1]", "expected an object"),
        ('{"id": "8", "title": "\\ud800"}', "surrogate"),
    ],
)
def test_a_bad_line_is_named_and_changes_nothing(run, tmp_path, index, found, line, cause):
    path = tmp_path / "bad.jsonl"
    path.write_text('{"id": "9", "title": "Хууль"}\n' + line, "utf-8")
    message = run("mnsearch", "index", path, "--index", index, status=1).stderr
    assert "bad.jsonl, line 2" in message
    assert cause in message
    assert found("хууль") == ["1"]


def test_an_index_with_other_rules_is_rebuilt_with_a_notice(run, index):
    edit_manifest(index, fingerprint="older")
    done = run("mnsearch", "search", "хууль", "--index", index)
    assert "rebuilding" in done.stderr
    assert LAW["title"] in done.stdout
    assert run("mnsearch", "search", "хууль", "--index", index).stderr == ""


def test_a_later_format_is_refused(run, index):
    edit_manifest(index, format=99)
    assert "later release" in run("mnsearch", "search", "хууль", "--index", index, status=1).stderr


def test_only_reindex_changes_the_variant(run, index, found):
    assert (
        "reindex" in run("mnsearch", "search", "хууль", "--index", index, "--variant", "a", status=1).stderr
    )
    run("mnsearch", "reindex", "--index", index, "--variant", "a")
    assert (found("хууль"), found("хуулийн")) == ([], ["1"])


@pytest.mark.parametrize(("lost", "remove"), [("terms-*/meta.json", os.remove), ("terms-*", shutil.rmtree)])
def test_lost_term_files_are_made_again_from_the_documents(run, jsonl, index, found, lost, remove):
    remove(next(index.glob(lost)))
    for command in ["search", "хууль"], ["index", jsonl(WORK)], ["delete", "2"]:
        assert "damaged" in run("mnsearch", *command, "--index", index, status=1).stderr
    run("mnsearch", "reindex", "--index", index)
    assert found("хууль") == ["1"]


def test_indexing_with_another_variant_is_all_or_nothing(run, jsonl, index, found):
    new = {"id": "2", "title": "Хууль"}
    run("mnsearch", "index", jsonl(new, {}), "--index", index, "--variant", "none", status=1)
    assert found("хууль") == ["1"]
    run("mnsearch", "index", jsonl(new), "--index", index, "--variant", "none")
    assert (found("хууль"), found("хуулийн"), found("ажлын")) == (["2"], ["1"], [])


def test_a_read_only_index_is_searched_and_left_as_it_is(index, monkeypatch):
    def state():
        return {path: path.stat().st_mtime_ns for path in [index, *index.rglob("*")]}

    monkeypatch.setattr(os, "access", lambda *_: False)  # Permissions would not stop root.
    before, opened = state(), Index(index)
    assert [hit.id for hit in opened.search("хууль").hits] == ["1"]
    with pytest.raises(MnsearchError, match="read-only"):
        opened.delete(["1"])
    assert state() == before


def test_whoever_may_read_the_documents_may_read_the_terms(index):
    assert {path.stat().st_mode & 0o444 for path in index.rglob("*")} == {index.stat().st_mode & 0o444}


def test_the_terminal_says_why_each_hit_is_there(run, jsonl, index):
    documents = {"id": "3", "title": "Ямааны ноолуур", "text": "Үнэ"}, {"id": "4", "title": "Ямар вэ"}
    run("mnsearch", "index", jsonl(*documents), "--index", index)
    lines = run("mnsearch", "search", "ямаа", "хонь", "--index", index).stdout.splitlines()
    assert [line.strip() for line in lines[1::2]] == ["[Ямааны] ноолуур", "(matches part of a word) Ямар вэ"]


def test_a_gold_index_keeps_its_table(run, jsonl, tmp_path):
    table = tmp_path / "lemmas.tsv"
    table.write_text("form\tlemma\nхуулийн\tхууль\n", "utf-8")
    run("mnsearch", "index", jsonl(LAW), "--index", tmp_path / "gold", "--variant", "gold")
    table.unlink()
    assert LAW["title"] in run("mnsearch", "search", "хууль", "--index", tmp_path / "gold").stdout


def test_other_folders_are_left_alone(run, jsonl, tmp_path):
    assert (
        "not an index of ours" in run("mnsearch", "index", jsonl(LAW), "--index", tmp_path, status=1).stderr
    )
    assert "no index at" in run("mnsearch", "search", "ном", "--index", tmp_path / "absent", status=1).stderr


def test_the_options_for_typing(run, index, found):
    assert "Searched for хуулийн төсөл" in run("mnsearch", "search", "huuliin tusul", "--index", index).stderr
    assert found("хууль байр", "--all-words") == []
    assert found("хууль байр", "--exclude", "ажил") == ["1"]
    assert found("залу", "--prefix") == ["2"]
