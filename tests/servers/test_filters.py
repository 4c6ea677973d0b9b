import pytest

from mnsearch import Index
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
