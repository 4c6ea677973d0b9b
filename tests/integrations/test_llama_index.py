import asyncio

import pytest
from llama_index.core.llms import MockLLM
from llama_index.core.query_engine import RetrieverQueryEngine
from llama_index.core.vector_stores import MetadataFilter, MetadataFilters

from mnsearch import UsageError
from mnsearch.integrations.llama_index import MongolianRetriever


def filters(*given, **how):
    return MetadataFilters(filters=[MetadataFilter(key="year", operator=o, value=v) for o, v in given], **how)


def test_a_query_engine_hands_the_passage_and_its_heading_to_the_model(index):
    engine = RetrieverQueryEngine.from_args(
        MongolianRetriever(index, 1), llm=MockLLM()
    )  # It echoes its prompt.
    answer = engine.query("Хэн худаг цэвэрлэх вэ?")
    assert "heading: 7 дугаар зүйл.Худаг" in str(answer) and "жил бүр цэвэрлэнэ" in str(answer)
    assert answer.source_nodes[0].node.ref_doc_id == "water"


@pytest.mark.parametrize(
    ("given", "ids"),
    [
        ({"year": 2012}, {"water"}),
        (filters(("==", 2020)), {"forest"}),
        (filters(("in", [2012, 2020]), (">", 2012)), {"forest"}),
        (filters(("in", [])), set()),
    ],
)
def test_filters(index, given, ids):
    found = asyncio.run(MongolianRetriever(index, filters=given).aretrieve("малчин"))
    assert {one.metadata["id"] for one in found} == ids


@pytest.mark.parametrize("given", [filters(("!=", 1)), filters(("==", 1), (">", 2), condition="or")])
def test_a_filter_that_we_lack_is_refused(index, given):
    with pytest.raises(UsageError):
        MongolianRetriever(index, filters=given)


def test_a_path_is_no_index():
    with pytest.raises(UsageError, match="an Index"):
        MongolianRetriever("my-index")


def test_a_model_is_not_shown_empty_metadata(index):
    (found,) = MongolianRetriever(index, 1).retrieve("худаг")
    assert "page:" not in found.node.get_content("llm")
