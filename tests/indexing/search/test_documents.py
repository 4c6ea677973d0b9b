"""How much one search does."""

import gc
import sqlite3
import weakref

import pytest

from indexing.engines.folders.snapshot import FolderSnapshot
from indexing.schema.analyzers import MongolianAnalyzer
from mnsearch import Index


@pytest.fixture
def index(tmp_path):
    index = Index(tmp_path)
    index.add([{"id": 1, "text": "Усны тухай хууль."}, {"id": 2, "text": "Хуульч ирэв"}])
    index.search("усны хууль")
    return index


def test_a_warm_search_has_one_snapshot_one_analysis_and_one_round(index, monkeypatch):
    calls = []

    def counted(owner, name):
        real = getattr(owner, name)
        monkeypatch.setattr(owner, name, lambda *args, **how: calls.append(name) or real(*args, **how))

    counted(sqlite3, "connect")
    counted(MongolianAnalyzer, "analyze")
    counted(FolderSnapshot, "collect")
    assert [hit.partial for hit in index.search("усны хууль").hits] == [False, True]
    assert calls == ["connect", "analyze", "collect"]


def test_closing_lets_go_of_the_caches(index):
    kept = [weakref.ref(one) for one in (index._texts, index._schema(), index._engine._store._decoded)]
    index.close()
    gc.collect()
    assert [one() for one in kept] == [None, None, None]
    assert index.search("хууль").total == 2
