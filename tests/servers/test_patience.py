"""A real node whose requests are turned away, or whose answers are lost, on their way."""

import time
from collections import Counter

import pytest

from indexing.engines import Server, open_engine
from indexing.engines.base import EngineError
from indexing.engines.servers import connection, reader
from indexing.engines.servers.connection import StatusError, UnreachableError
from indexing.engines.servers.elasticsearch import ElasticsearchConnection
from indexing.engines.servers.opensearch import OpenSearchConnection
from indexing.query.parser import parse
from indexing.schema.schema import Schema

pytestmark = pytest.mark.on("elasticsearch-8", "opensearch-3")

LAWS = [{"id": str(number), "text": "Үндсэн хуулийн төсөл"} for number in range(12)]
REJECTED = {"type": "es_rejected_execution_exception", "reason": "the queue is full"}


@pytest.fixture
def intercept(monkeypatch):
    """Puts `handler(method, path, send)` in the way of every request."""
    monkeypatch.setattr(connection, "PAUSES", (0.001,) * 12)
    monkeypatch.setattr(reader, "_PAGE", 5)

    def install(handler):
        for kind in ElasticsearchConnection, OpenSearchConnection:

            def intercepted(self, method, target, body, send=kind._send):
                return handler(method, target.partition("?")[0], lambda: send(self, method, target, body))

            monkeypatch.setattr(kind, "_send", intercepted)

    return install


def test_every_request_outlasts_a_429(opened, intercept):
    tries = Counter()

    def one_in_three(method, path, send):
        tries[method, path] += 1
        if tries[method, path] % 3 == 1:
            raise StatusError("busy", 429)
        return send()

    intercept(one_in_three)
    index = opened()
    assert index.add(LAWS) == index.reindex() == index.search("huuli").total == 12
    assert index.delete("1") == []
    assert (index.get("2")["id"], index.info().documents) == ("2", 11)
    assert {"_mget", "_msearch", "scroll", "_aliases", "write"} <= {path.split("/")[-1] for _, path in tries}


def test_a_429_inside_an_answer_of_200_is_outlasted(opened, node, name, intercept):
    index, tries = opened(), Counter()
    index.add(LAWS)

    def partly(method, path, send):
        answer, endpoint = send(), path.split("/")[-1]
        tries[method, endpoint] += 1
        if tries[method, endpoint] in (1, 3):
            if endpoint in ("_mget", "_msearch"):
                answer["docs" if endpoint == "_mget" else "responses"][0] = {"error": REJECTED}
            elif method == "POST" and endpoint in ("_search", "scroll"):
                answer["_shards"] |= {"failed": 1, "failures": [{"reason": REJECTED}]}
                answer["hits"]["hits"] = []
        return answer

    intercept(partly)
    assert index.reindex() == 12
    engine = open_engine(node.engine, name, Server(node.url))
    assert list(map(len, engine.rank([parse(Schema(), "хууль"), parse(Schema(), "ус")], 20))) == [12, 0]


@pytest.mark.parametrize("lost", ["/_search/scroll", "/_mget", "/_block/write", "the new index"])
def test_a_lost_answer_costs_a_reindex_nothing(opened, node, name, intercept, lost):
    index, dropped = opened(), []
    index.add(LAWS)

    def lose_one(method, path, send):
        answer, creates = send(), method == "PUT" and path.count("/") == 1
        if not dropped and (creates if lost == "the new index" else path.endswith(lost)):
            dropped.append(path)
            raise UnreachableError("cut off")
        return answer

    intercept(lose_one)
    assert index.reindex() == index.search("хууль").total == 12
    assert len(dropped) == len(node.request("GET", f"/{name}*")) == 1


@pytest.mark.parametrize(
    ("ending", "error", "message"),
    [
        ("/_aliases", UnreachableError("cut off"), "Nothing is lost"),
        ("/_search/scroll", StatusError("busy", 429), "left out 5 documents"),
    ],
)
def test_a_failure_that_hides_a_change_on_the_server_loses_nothing(opened, intercept, ending, error, message):
    index, sent = opened(), []
    index.add(LAWS)

    def fail_afterwards(method, path, send):
        answer = send()
        if path == ending and not sent:
            sent.append(path)
            raise error
        return answer

    intercept(fail_afterwards)
    with pytest.raises(EngineError, match=message):
        index.reindex()
    assert index.search("хууль").total == 12


def test_a_scroll_that_the_server_forgot_starts_anew(opened, node, intercept):
    index, cleared = opened(), []
    index.add(LAWS)

    def forget(method, path, send):
        if path == "/_search/scroll" and not cleared:
            cleared.append(node.request("DELETE", "/_search/scroll/_all"))
        return send()

    intercept(forget)
    assert index.reindex() == 12
    assert cleared[0]["num_freed"] > 0


def test_a_reindex_waits_for_a_server_that_is_down_and_a_search_does_not(opened, intercept, monkeypatch):
    index, pauses = opened(), []
    index.add(LAWS)

    def down(method, path, send):
        if path.endswith("search") and len(pauses) < 3:
            raise UnreachableError("cannot reach")
        return send()

    intercept(down)
    monkeypatch.setattr(connection, "PAUSES", (8,) * 12)
    monkeypatch.setattr(time, "sleep", pauses.append)
    with pytest.raises(UnreachableError):
        index.search("хууль")
    assert not pauses
    assert index.reindex() == 12
