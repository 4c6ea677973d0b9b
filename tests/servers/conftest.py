"""Real servers for the tests. They run in CI, or with SERVER_TESTS=1; they need Maven and JDK 21+."""

import json
import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
import urllib.error
import urllib.request
import uuid
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pytest

from indexing.engines.servers import rebuild
from mnsearch import Index

ROOT = Path(__file__).parent.parent.parent
SERVERS = "elasticsearch-8", "opensearch-2", "opensearch-3"


class Node:
    def __init__(self, server, *settings, **env):
        self.server, self.engine = server, server.split("-")[0]
        self.folder = Path(tempfile.mkdtemp(prefix="mnsearch-node-"))
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            self.port = probe.getsockname()[1]
        self.url = f"http://127.0.0.1:{self.port}"
        self.options = ["--engine", self.engine, "--url", self.url]
        self._settings, self._env, self._process = settings, env, None

    def start(self):
        log = self.folder / "output.log"
        with log.open("w") as output:
            self._process = subprocess.Popen(
                [ROOT / "scripts/node", self.server, self.folder, str(self.port), *self._settings],
                stdout=output,
                stderr=subprocess.STDOUT,
                env=os.environ | {"NODE_JAVA_OPTS": "-XX:TieredStopAtLevel=1"} | self._env,
                start_new_session=True,
            )
        deadline = time.monotonic() + 300
        while "] indices into cluster_state" not in (text := log.read_text()) or "] started" not in text:
            assert self._process.poll() is None and time.monotonic() < deadline, text
            time.sleep(0.2)
        return self

    def kill(self):
        if self._process and self._process.poll() is None:
            os.killpg(self._process.pid, signal.SIGKILL)
            self._process.wait()

    def close(self):
        self.kill()
        shutil.rmtree(self.folder, ignore_errors=True)

    def request(self, method, path, body=None, status=(200, 201)):
        """A list is sent as JSON Lines."""
        lines = body if isinstance(body, list) else [body]
        data = None if body is None else "".join(json.dumps(line) + "\n" for line in lines).encode()
        request = urllib.request.Request(
            self.url + path, data, {"Content-Type": "application/json"}, method=method
        )
        try:
            response = urllib.request.urlopen(request, timeout=60)
        except urllib.error.HTTPError as error:
            response = error
        with response:
            answer = json.load(response)
        assert response.status in status, answer
        return answer

    @contextmanager
    def configured(self, settings):
        self.request("PUT", "/_cluster/settings", {"persistent": settings})
        try:
            yield
        finally:
            self.request("PUT", "/_cluster/settings", {"persistent": dict.fromkeys(settings)})


@pytest.fixture(scope="session")
def start_node(need):
    """Starts a node, which is stopped when the tests end."""
    need(os.environ.get("CI") or os.environ.get("SERVER_TESTS"), "SERVER_TESTS=1, Maven and JDK 21+")
    started = []

    def start(server, *settings, **env):
        started.append(Node(server, *settings, **env))
        return started[-1].start()

    yield start
    for node in started:
        node.close()


@pytest.fixture(scope="session")
def nodes(start_node):
    """The shared node of a server, with the plugins that `make plugins` has built for it."""
    running = {}

    def get(server):
        if server not in running:
            zips = sorted((ROOT / "plugin/dist" / server).glob("*.zip"))
            settings = "-Enode.attr.zone=a", "-Ecluster.info.update.interval=10s"  # for test_clusters.py
            running[server] = start_node(server, *settings, PLUGINS=" ".join(map(str, zips)))
        return running[server]

    return get


def pytest_generate_tests(metafunc):
    """A test of `node` runs on every server, unless it is marked `on` some, to save time."""
    if "node" in metafunc.fixturenames:
        some = metafunc.definition.get_closest_marker("on")
        metafunc.parametrize("node", some.args if some else SERVERS, indirect=True)


@pytest.fixture(scope="session")
def node(request, nodes):
    return nodes(request.param)


@pytest.fixture
def client_8(monkeypatch):
    """In the programs that the test starts, either client of Elasticsearch acts as that of version 8."""
    folder = Path(__file__).with_name("client_8")
    monkeypatch.setenv("PYTHONPATH", str(folder), prepend=os.pathsep)
    return folder


@pytest.fixture
def name():
    """A name for a new index."""
    return "test-" + uuid.uuid4().hex[:8]


@pytest.fixture
def opened(node, name, monkeypatch):
    """Opens the test's index, each time over a connection of its own."""
    monkeypatch.setattr(rebuild, "GRACE_SECONDS", 0.1)
    with ExitStack() as stack:
        yield lambda **settings: stack.enter_context(
            Index(name, engine=node.engine, url=node.url, **settings)
        )


@pytest.fixture
def shards(node, name):
    """Gives the test's index three shards, as a cluster's own template might."""
    template = {"index_patterns": [f"{name}-*"], "template": {"settings": {"number_of_shards": 3}}}
    node.request("PUT", f"/_index_template/{name}", template)
