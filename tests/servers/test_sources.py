import pytest

from mnsearch import Index
from tests.indexing.test_sources import SHARED


@pytest.mark.parametrize("check", SHARED, ids=["sync", "ids"])
def test_sources(node, name, tmp_path, check):
    with Index(name, engine=node.engine, url=node.url) as index:
        check(index, tmp_path)
