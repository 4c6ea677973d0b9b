"""A reindex loses nothing, whatever goes on beside it. RACING_REINDEXES sets the length of the race."""

import os
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from itertools import count

import pytest

from indexing.engines.base import EngineError
from indexing.engines.servers import bulk, connection
from indexing.engines.servers.connection import Connection, UnreachableError

RACES = int(os.environ.get("RACING_REINDEXES", "2"))
KILLED = """
import os
from indexing.engines.servers.rebuild import Rebuild
from mnsearch import Index
Rebuild._copy = lambda *_: os._exit(0)
Index({name!r}, engine={engine!r}, url={url!r}).reindex()
"""


def laws(*ids):
    return [{"id": str(name), "text": "Үндсэн хуулийн төсөл"} for name in ids]


@pytest.fixture
def before(monkeypatch):
    """Runs `action` once, just before the next request whose path has `part` is sent."""
    waiting, request = {}, Connection.request

    def intercepted(self, method, path, *args, **params):
        for part in [part for part in waiting if part in path]:
            waiting.pop(part)()
        return request(self, method, path, *args, **params)

    monkeypatch.setattr(Connection, "request", intercepted)
    yield waiting.__setitem__
    assert not waiting


def test_no_acknowledged_write_is_lost_in_a_race(opened, node, name):
    index, acknowledged, stop = opened(variant="none"), set(), threading.Event()
    index.add(laws("first"))

    def write_raw(writer):
        refused = False  # Until then it never rests, so that the block meets writes under way.
        for batch in count():
            ids = [f"{writer}-{batch}-{number}" for number in range(5 if refused else 200)]
            lines = [line for law in laws(*ids) for line in ({"index": {"_id": law["id"]}}, law)]
            items = node.request("POST", f"/{name}/_bulk", lines)["items"]
            acknowledged.update(item["index"]["_id"] for item in items if item["index"]["status"] == 201)
            refused |= any(item["index"]["status"] == 403 for item in items)
            if stop.wait(0.1 if refused else 0):
                return

    def write_ours():
        writer = opened()
        for batch in count():
            with suppress(EngineError):
                writer.add(laws(f"ours-{batch}"))
                acknowledged.add(f"ours-{batch}")
            if stop.wait(0.1):
                return

    kept = 0
    for race in range(RACES):
        stop.clear()
        with ThreadPoolExecutor() as pool:
            writers = [pool.submit(write_ours), *(pool.submit(write_raw, f"{race}.{n}") for n in range(3))]
            try:
                index.reindex(variant=("learned", "none")[race % 2])
            finally:
                stop.set()
            for writer in writers:
                writer.result()
        docs = node.request("POST", f"/{name}/_mget?_source=false", {"ids": sorted(acknowledged)})["docs"]
        assert sum(doc["found"] for doc in docs) == len(acknowledged) > 0
        kept += len(acknowledged)
        assert index.delete(acknowledged) == []
        acknowledged.clear()
    print(f"{node.server}: all {kept} acknowledged writes kept in {RACES} reindexes")


@pytest.mark.parametrize("moment", ["/_bulk", "/_aliases"])
@pytest.mark.on("elasticsearch-8", "opensearch-2")
def test_of_two_at_once_the_first_to_finish_stands(opened, node, name, before, moment):
    index = opened()
    index.add(laws(1, 2))

    def overtake():
        opened().reindex(variant="learned")
        opened().add(laws(3))

    before(moment, overtake)
    with pytest.raises(EngineError, match=r"another reindex .* finished first"):
        index.reindex(variant="none")
    assert (index.variant, index.search("хууль").total) == ("learned", 3)
    assert len(node.request("GET", f"/{name}*")) == 1


@pytest.mark.on("opensearch-3")
def test_one_that_fails_leaves_the_other_its_index_and_its_block(opened, before):
    index = opened()
    index.add(laws(1, 2))

    def interrupt():
        raise KeyboardInterrupt

    def fail():
        before("/_bulk", interrupt)
        with pytest.raises(KeyboardInterrupt):
            opened().reindex()
        with pytest.raises(EngineError, match="being rebuilt"):
            opened().add(laws(3))

    before("/_aliases", fail)
    assert index.reindex() == index.search("хууль").total == 2


@pytest.mark.on("opensearch-2")
def test_a_run_cut_off_at_any_request_loses_nothing(opened, node, name, monkeypatch):
    """As when it is killed: from some request on, the server hears no more of it."""
    index, request = opened(variant="none"), Connection.request
    index.add(laws(1, 2))
    monkeypatch.setattr(connection, "PAUSES", ())
    for last_heard in ("/_block/write", "/_bulk", "/_aliases"):
        heard = []

        def until_cut(self, method, path, *args, last=last_heard, heard=heard, **params):
            if not heard:
                answer = request(self, method, path, *args, **params)
                if last not in path:
                    return answer
                heard.append(path)
            raise UnreachableError("cut off")

        with monkeypatch.context() as patch, pytest.raises(EngineError, match="cut off"):
            patch.setattr(Connection, "request", until_cut)
            opened().reindex()
        assert index.search("хуулийн").total == 2
    assert index.reindex() == 2
    assert index.add(laws(3)) == 1
    assert len(node.request("GET", f"/{name}*")) == 1


@pytest.mark.parametrize("remedy", ["reindex", "setting"])
def test_info_shows_the_block_of_a_killed_run_and_both_remedies_lift_it(opened, node, name, run, remedy):
    index = opened(variant="none")
    index.add(laws(1))
    assert not index.info().write_block
    run.code(KILLED.format(name=name, engine=node.engine, url=node.url))
    shown = run("mnsearch", "info", "--index", name, *node.options).stdout
    assert "mnsearch reindex" in shown and f"/{name}/_settings" in shown
    assert index.info().write_block
    if remedy == "reindex":
        index.reindex()
    else:
        node.request("PUT", f"/{name}/_settings", {"index.blocks.write": False})
    assert not index.info().write_block
    assert index.add(laws(2)) == 1


@pytest.mark.parametrize("moment", ["/_bulk", "/_aliases"])
@pytest.mark.on("elasticsearch-8")
def test_a_write_past_a_lifted_block_is_kept(opened, node, name, before, moment):
    index = opened()
    index.add(laws(1))
    (old,) = node.request("GET", f"/{name}")

    def write():
        node.request("PUT", f"/{name}/_settings", {"index.blocks.write": None})
        opened().add([{"id": "1", "text": "Ажлын байр"}])

    before(moment, write)
    with pytest.raises(EngineError, match=f"changed while it was copied|only in {old}"):
        index.reindex()
    assert node.request("GET", f"/{old}/_doc/1")["_source"]["text"] == "Ажлын байр"


@pytest.mark.parametrize("change", [{"variant": "learned"}, {"variant": "learned", "analysis": "plugin"}])
@pytest.mark.on("opensearch-3")
def test_a_writer_follows_the_index_to_other_rules(opened, before, monkeypatch, change):
    monkeypatch.setattr(bulk, "MOST_BYTES", 500)
    opened(variant="none").add(laws(0))
    before("/_bulk", opened(**change).reindex)
    assert opened().add(laws(*range(1, 9))) == 8
    assert opened().search("хууль").total == 9


@pytest.mark.on("elasticsearch-8", "opensearch-2")
def test_a_write_never_creates_an_index(opened, node, name, before):
    index = opened()
    index.add(laws(1))
    (behind,) = node.request("GET", f"/{name}")
    before("/_bulk", lambda: node.request("DELETE", f"/{behind}"))
    with pytest.raises(EngineError, match="was removed"):
        index.add(laws(2))
    assert node.request("GET", f"/{name}*") == {}


@pytest.mark.on("elasticsearch-8", "opensearch-3")
def test_two_first_writers_share_one_index(opened, node, name, before):
    before("/_aliases", lambda: opened(variant="learned").add(laws(1)))
    opened(variant="none").add(laws(2))
    assert opened().search("хууль").total == 2
    assert len(node.request("GET", f"/{name}*")) == 1


@pytest.mark.on("elasticsearch-8")
def test_aliases_and_routing_are_kept(opened, node, name, shards, before):
    index, alias = opened(), f"{name}-own"
    index.add(laws(0))
    for law in laws(*range(1, 7)):
        node.request("PUT", f"/{name}/_doc/{law['id']}?routing=a", law)
    (old,) = node.request("GET", f"/{name}")
    how = {"routing": "a", "filter": {"terms": {"id": list("123456")}}}
    before("/_bulk", lambda: node.request("PUT", f"/{old}/_alias/{alias}", how))
    assert index.reindex() == 7
    assert node.request("GET", f"/{alias}/_count")["count"] == 6


@pytest.mark.on("opensearch-3")
def test_large_documents_are_read_a_few_at_a_time(opened, monkeypatch):
    index, sizes, request = opened(variant="none"), [], Connection.request
    index.add(law | {"scan": "x" * 300_000} for law in laws(*range(40)))

    def measured(*args, **params):
        answer = request(*args, **params)
        sizes.append(len(str(answer)))
        return answer

    monkeypatch.setattr(Connection, "request", measured)
    assert index.reindex() == 40
    assert max(sizes) < 3_000_000
