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
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent.parent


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
        data = None if body is None else json.dumps(body).encode()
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
            running[server] = start_node(server, PLUGINS=" ".join(map(str, zips)))
        return running[server]

    return get


@pytest.fixture(scope="session", params=["elasticsearch-8", "opensearch-2", "opensearch-3"])
def node(request, nodes):
    return nodes(request.param)


@pytest.fixture
def name():
    """A name for a new index."""
    return "test-" + uuid.uuid4().hex[:8]
