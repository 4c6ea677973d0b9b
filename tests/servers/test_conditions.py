import pytest

from mnsearch import Index
from tests.indexing.query.test_constraints import CASES, DOCUMENTS


@pytest.mark.parametrize("analysis", ["python", "plugin"])
def test_all_words_and_exclude(node, name, analysis):
    with Index(name, engine=node.engine, url=node.url, analysis=analysis) as index:
        index.add(DOCUMENTS)
        found = [{hit.id for hit in index.search(query, **options).hits} for query, options, _ in CASES]
    assert found == [ids for *_, ids in CASES]
