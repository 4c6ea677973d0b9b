import pytest

from mnsearch import Index
from tests.indexing.query.test_rewriting import CASES, DOCUMENTS, outcomes


@pytest.mark.on("elasticsearch-8", "opensearch-3")
@pytest.mark.parametrize("analysis", ["python", "plugin"])
def test_queries_are_read_and_completed(node, name, analysis):
    with Index(name, engine=node.engine, url=node.url, analysis=analysis) as index:
        index.add(DOCUMENTS)
        assert outcomes(index) == CASES
        assert index.suggest("Uild") == ["Үйлдвэр"]
