import pytest

from mnsearch import Index
from tests.indexing.collectors.test_against_the_scan import check, many_columns
from tests.indexing.collectors.test_filters import DOCUMENTS, answers, follows_changes


@pytest.mark.parametrize("analysis", ["python", "plugin"])
def test_answers_are_those_of_the_embedded_engine(opened, tmp_path, analysis):
    server, embedded = opened(analysis=analysis), Index(tmp_path)
    for index in server, embedded:
        index.add(DOCUMENTS)
    assert answers(server) == answers(embedded)


def test_another_writer_is_seen(opened, shards):
    follows_changes(opened(), opened())


@pytest.mark.on("opensearch-3")
def test_an_index_of_the_first_release(first_release, node, name, opened, jsonl):
    first_release("mnsearch", "index", jsonl(*DOCUMENTS[:5]), "--index", name, *node.options)
    results = opened().search("хууль", filters={"year": 2019}, sort="id")
    assert [hit.id for hit in results.hits] == ["9", "10"]


def test_answers_are_those_of_the_scan(opened, shards, second_release, tmp_path):
    check(opened(model_version=2, search_columns="title"), second_release, tmp_path, 40)


@pytest.mark.on("elasticsearch-8", "opensearch-3")
def test_two_thousand_columns_stay_within_the_limit_of_fields(opened):
    many_columns(opened())


@pytest.mark.on("opensearch-3")
def test_a_document_of_another_program_is_filtered_too(node, name, opened):
    notices = []
    index = opened(analysis="plugin", notify=notices.append)
    index.add(DOCUMENTS)
    node.request("PUT", f"/{name}/_doc/z?refresh", {"id": "z", "text": "Хууль", "year": 1999})
    assert [hit.id for hit in index.search("хууль", filters={"year": 1999}).hits] == ["z"]
    assert "another program" in notices[-1]
