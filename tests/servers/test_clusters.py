"""Clusters that are not healthy single nodes with default settings."""

import shutil
import time

import pytest

from indexing.engines import Server, open_engine
from indexing.engines.base import EngineError
from indexing.engines.servers import connection, elasticsearch
from indexing.engines.servers.catalog import other_layout
from indexing.query.parser import parse
from indexing.schema.schema import Schema
from mnsearch import Index

LAWS = [
    {"id": str(n), "text": "хуулийн " * (1 + n % 3) + "төсөл " * (n % 5) + "ус" * (n % 2)} for n in range(30)
]


@pytest.mark.on("elasticsearch-8", "opensearch-3")
def test_a_shard_offline_fails_every_read_and_stops_a_reindex(opened, node, name, shards, monkeypatch):
    index = opened()
    index.add(LAWS)
    monkeypatch.setattr(connection, "SHARD_WAIT", "1s")
    ((old, state),) = node.request("GET", f"/{name}").items()
    node.request("POST", f"/{old}/_close")
    # Replicas and data paths aside, this is what a lost node leaves.
    shutil.rmtree(next(node.folder.glob(f"**/indices/{state['settings']['index']['uuid']}/1")))
    node.request("POST", f"/{old}/_open?wait_for_active_shards=0")
    node.request("GET", f"/_cluster/health/{old}?wait_for_active_shards=2&wait_for_events=languid")
    engine = open_engine(node.engine, name, Server(node.url))
    try:
        for read in (
            index.reindex,
            lambda: index.search("хууль"),
            lambda: len(index),
            lambda: [index.get(law["id"]) for law in LAWS],
            lambda: list(engine.rank([parse(Schema(), "хууль")], 10)),
            lambda: index.add(LAWS),
        ):
            with pytest.raises(EngineError, match="shard"):
                read()
        assert list(node.request("GET", f"/{name}*")) == [old]
    finally:
        engine.drop()


@pytest.mark.on("elasticsearch-8", "opensearch-2")
def test_scores_do_not_depend_on_the_shards(opened, node, name, shards):
    query, scores = parse(Schema(), "хууль төсөл ус"), []
    for title in name, f"one-{name}":
        with Index(title, engine=node.engine, url=node.url) as index:
            index.add(LAWS)
            scores.append({hit.id: hit.score for hit in index.search(query.text, 30).hits})
        scores += open_engine(node.engine, title, Server(node.url)).rank([parse(Schema(), query.text)], 30)
    assert len(scores[0]) == 30
    assert scores[:2] == [pytest.approx(one) for one in scores[2:]]


@pytest.mark.on("elasticsearch-8", "opensearch-3")
def test_a_full_disk_is_reported_at_once(opened, node, name, monkeypatch):
    index, disk = opened(), "cluster.routing.allocation.disk"
    index.add(LAWS)
    monkeypatch.setattr(connection, "SHARD_WAIT", "1s")
    marks = {f"{disk}.watermark.{mark}": "1pb" for mark in ("low", "high", "flood_stage")}
    try:
        with node.configured(marks | {f"{disk}.threshold_enabled": True}):
            deadline = time.monotonic() + 60
            while "read_only_allow_delete" not in str(node.request("GET", f"/{name}/_settings")):
                assert time.monotonic() < deadline
                time.sleep(0.2)
            with Index(f"new-{name}", engine=node.engine, url=node.url) as new:
                for write in lambda: index.add(LAWS), index.reindex, lambda: new.add(LAWS):
                    with pytest.raises(EngineError, match=r"disk .*full"):
                        write()
            assert time.monotonic() < deadline
            assert index.search("хууль").total == 30
            assert len(node.request("GET", f"/*{name}*")) == 1
    finally:
        node.request("PUT", "/*/_settings", {"index.blocks.read_only_allow_delete": None})
        if node.engine == "opensearch":
            node.request("PUT", "/_cluster/settings", {"persistent": {"cluster.blocks.create_index": None}})


@pytest.mark.parametrize("server", ["opensearch-2", "opensearch-3"])
def test_a_zone_aware_cluster_gets_a_copy_for_each_zone(nodes, server, name):
    node, aware = nodes(server), "cluster.routing.allocation.awareness"
    zones = {f"{aware}.attributes": "zone", f"{aware}.force.zone.values": "a,b,c", f"{aware}.balance": True}
    with node.configured(zones), Index(name, engine="opensearch", url=node.url) as index:
        index.add(LAWS)
        assert index.reindex() == 30
    (state,) = node.request("GET", f"/{name}").values()
    assert state["settings"]["index"]["number_of_replicas"] == "2"


def test_a_serverless_project_is_asked_for_no_layout():
    refusal = "Settings [index.auto_expand_replicas] are not available when running in serverless mode"
    assert other_layout({"auto_expand_replicas": "0-1"}, refusal) == {}
    assert other_layout({"auto_expand_replicas": "0-1"}, "invalid index name") is None


def test_a_server_of_another_version_is_explained(nodes, name, monkeypatch):
    monkeypatch.setattr(elasticsearch, "_API", 10)
    with pytest.raises(EngineError, match=r"does not speak the API .* servers 8 and 9"):
        Index(name, engine="elasticsearch", url=nodes("elasticsearch-8").url)
