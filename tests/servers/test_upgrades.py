"""An index on a server outlives the release that made it."""

import json

from mnsearch import Index
from tests.upgrades import format_2, format_3

LAW = {"id": "1", "title": "Үндсэн хуулийн төсөл", "year": 2003, "a.b": [1], "mnsearch_columns": "mine"}
WORK = {"id": "2", "title": "Ажлын байр", "text": "Хуулиар үндсэн цалин"}


def found(release, query, where):
    rows = map(json.loads, release("mnsearch", "search", query, "--json", *where).stdout.splitlines())
    return {row["id"]: row["score"] for row in rows}


def test_an_index_of_the_first_release(first_release, opened, node, name, jsonl, client_8):
    analysis = "plugin" if node.server == "opensearch-2" else "python"
    where = ["--index", name, *node.options]
    first_release("mnsearch", "index", jsonl(LAW, WORK), "--analysis", analysis, *where)
    scores, index = found(first_release, "хууль", where), opened()
    assert {hit.id: hit.score for hit in index.search("хууль").hits} == scores != {}
    assert (index.get("1"), index.get("2")) == (LAW, WORK)
    odd = {"id": "3", "text": "Хуулиас", "_id": "x", "mnsearch": "y"}
    index.add([odd])
    assert index.reindex() == 3
    assert {hit.id: hit.document for hit in index.search("хууль").hits} == {"1": LAW, "2": WORK, "3": odd}
    assert (index.info().model_version, index.info().analysis) == (1, analysis)
    first_release("mnsearch", "reindex", *where)
    assert [index.get(number) for number in "123"] == [LAW, WORK, odd]


def test_an_index_of_format_2(node, tmp_path):
    stored = json.loads(format_2.stored("server-format-2.json", tmp_path))
    documents = stored.pop("documents")
    node.request("PUT", "/frozen-mnsearch-0123abcd", stored)
    for name, source in documents.items():
        node.request("PUT", f"/frozen/_doc/{name}?refresh", source)
    with Index("frozen", engine=node.engine, url=node.url) as index:
        format_2.check(index, tmp_path)


def test_an_index_of_format_3(node, tmp_path):
    stored = json.loads(format_2.stored("server-format-3.json", tmp_path))
    documents = stored.pop("documents")
    node.request("PUT", "/frozen3-mnsearch-0123abcd", stored)
    for name, source in documents.items():
        node.request("PUT", f"/frozen3/_doc/{name}?refresh", source)
    with Index("frozen3", engine=node.engine, url=node.url) as index:
        format_3.check(index, tmp_path)


def test_an_index_keeps_its_model_until_asked(
    run, first_release, later_release, nodes, name, jsonl, client_8
):
    where = ["--index", name, *nodes("elasticsearch-8").options]
    run("mnsearch", "index", jsonl({"id": "1", "text": "гбх"}), *where)
    later_release("mnsearch", "index", jsonl({"id": "2", "text": "гбх газрын"}), *where)
    later_release("mnsearch", "reindex", *where)
    assert found(run, "газар", where).keys() == {"2"}
    later_release("mnsearch", "reindex", "--model-version", later_release.version, *where)
    for release in run, first_release:
        assert "from a later release" in release("mnsearch", "reindex", *where, status=1).stderr
    assert found(later_release, "газар", where).keys() == {"1", "2"}
