import asyncio

import pytest
from langchain_tests.integration_tests import RetrieversIntegrationTests

from mnsearch import Range
from mnsearch.integrations.langchain import MongolianRetriever


class TestStandard(RetrieversIntegrationTests):
    """LangChain's own tests of a retriever."""

    @pytest.fixture(autouse=True)
    def _keep(self, index):
        self.index = index

    retriever_constructor = property(lambda self: MongolianRetriever)
    retriever_constructor_params = property(lambda self: {"index": self.index, "k": 2})
    retriever_query_example = property(lambda self: "тайлан")

    @pytest.mark.xfail(False, reason="LangChain asks for this mark on an override. The test must pass.")
    def test_ainvoke_returns_documents(self, retriever):
        asyncio.run(super().test_ainvoke_returns_documents(retriever))


def test_passages_come_with_their_place(index):
    (found,) = MongolianRetriever(index=index, k=1).invoke("malchin hudag")
    place = found.metadata
    assert (place["id"], place["heading"]) == ("water", "7 дугаар зүйл.Худаг")
    assert index.get(place["id"])[place["field"]][place["start"] : place["end"]] == found.page_content


def test_filters_of_the_retriever_and_of_a_call(index):
    retriever = MongolianRetriever(index=index, filters={"year": Range(2015)})
    assert {one.metadata["id"] for one in retriever.invoke("малчин")} == {"forest"}
    found = asyncio.run(retriever.ainvoke("малчин", filters={"year": 2012}, k=1))
    assert [one.metadata["id"] for one in found] == ["water"]


def test_a_misspelt_option_is_refused(index):
    with pytest.raises(ValueError, match="filter"):
        MongolianRetriever(index=index, filter={"year": 2012})
