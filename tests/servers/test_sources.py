import pytest

from mnsearch import Index
from tests.indexing.sources import test_changing_folders
from tests.indexing.sources.test_sources import SHARED
from tests.indexing.sources.test_windows_paths import check_origins


@pytest.mark.parametrize("check", SHARED, ids=["sync", "ids"])
def test_sources(node, name, tmp_path, check):
    with Index(name, engine=node.engine, url=node.url) as index:
        check(index, tmp_path)


@pytest.mark.on("elasticsearch-8", "opensearch-3")
@pytest.mark.parametrize("check", test_changing_folders.SHARED)
def test_changing_folders(node, name, tmp_path, check):
    with Index(name, engine=node.engine, url=node.url) as index:
        check(index, tmp_path)


def test_windows_paths(node, name, monkeypatch):
    with Index(name, engine=node.engine, url=node.url) as index:
        check_origins(index._engine, monkeypatch)
