import pytest

from mnsearch import Index
from tests.indexing.query.test_other_spellings import CHECKS, DOCUMENTS


@pytest.mark.on("elasticsearch-8", "opensearch-3")
@pytest.mark.parametrize("analysis", ["python", "plugin"])
def test_names_corrections_and_completions(node, name, analysis):
    with Index(name, engine=node.engine, url=node.url, analysis=analysis) as index:
        index.add(DOCUMENTS)
        for check in CHECKS:
            check(index)
