import pytest

from tests.indexing.search.test_passages import check


@pytest.mark.parametrize("analysis", ["python", "plugin"])
def test_passages(opened, analysis):
    check(opened(analysis=analysis))


@pytest.mark.on("opensearch-3")
def test_passages_on_several_shards(opened, shards):
    check(opened())
