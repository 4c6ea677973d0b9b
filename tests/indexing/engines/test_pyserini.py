import importlib.util
import json

import pytest

from mnsearch import Index
from tests.indexing.collectors import test_filters as filters
from tests.indexing.query import test_rewriting as typed
from tests.indexing.query.test_constraints import CASES, DOCUMENTS


@pytest.fixture(autouse=True)
def installed(need):
    need(importlib.util.find_spec("pyserini"), "Pyserini's light install")


def test_index_replace_and_search(run, jsonl, tmp_path):
    where = ["--engine", "pyserini", "--index", tmp_path / "index"]
    run(
        "mnsearch",
        "index",
        jsonl({"id": "a", "title": "Үндсэн хуулийн төсөл"}, {"id": "b", "title": "..."}),
        *where,
    )
    run(
        "mnsearch",
        "index",
        jsonl({"id": "a", "title": "Хуулийн үндэс"}, {"id": "c", "title": "Үндсэн хуулиар"}),
        *where,
    )
    for query, expected in ("төсөл", []), ('"үндсэн хууль"', ["c"]), ("хуулийн", ["a", "c"]):
        lines = run("mnsearch", "search", query, "--json", *where).stdout.splitlines()
        assert [json.loads(line)["id"] for line in lines] == expected
    assert "--engine pyserini" in run("mnsearch", "search", "ном", *where[2:], status=1).stderr


def test_map_is_that_of_the_embedded_engine(run, shared):
    options = [
        "--collection",
        shared / "collections/num",
        "--variant",
        "d",
        "--variant",
        "combined",
        "--json",
    ]
    ours, theirs = (
        json.loads(run("eval.run", *options, "--engine", e).stdout) for e in ("tantivy", "pyserini")
    )
    assert [row["map"] for row in theirs] == pytest.approx([row["map"] for row in ours], abs=0.01)


def test_all_words_and_exclude(tmp_path):
    with Index(tmp_path, engine="pyserini") as index:
        index.add(DOCUMENTS)
        found = [{hit.id for hit in index.search(query, **options).hits} for query, options, _ in CASES]
    assert found == [ids for *_, ids in CASES]


def test_queries_are_read_and_completed(tmp_path):
    with Index(tmp_path, engine="pyserini") as index:
        index.add(typed.DOCUMENTS)
        assert typed.outcomes(index) == typed.CASES
        assert index.suggest("Uild") == ["Үйлдвэр"]


def test_filters_answer_as_on_tantivy(tmp_path):
    indexes = [Index(tmp_path / engine, engine=engine) for engine in ("pyserini", "tantivy")]
    for index in indexes:
        index.add(filters.DOCUMENTS)
    assert filters.answers(indexes[0]) == filters.answers(indexes[1])
