"""`mnsearch serve` as a process: starting, stopping, and requests on several threads."""

import importlib.util
import re
import socket
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import httpx
import psutil
import pytest

from mnsearch import Index
from mnsearch.web import workers

LAW = {"id": "law", "title": "Үндсэн хуулийн төсөл"}


@contextmanager
def serving(*options, status=0):
    """Yields a client of a new server, which must then stop cleanly."""
    command = [sys.executable, "-m", "mnsearch", "serve", "--port", "0", *map(str, options)]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, encoding="utf-8"
    ) as process:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())
            assert address, process.stderr.read()
            with httpx.Client(base_url=address[0], trust_env=False, timeout=30) as client:
                client.process = psutil.Process(process.pid)
                yield client
        finally:
            process.terminate()
            errors = process.communicate(timeout=30)[1]
    assert process.returncode == status and "Traceback" not in errors, errors


def test_a_missing_index_or_a_taken_port_is_one_line(run, tmp_path):
    (line,) = run(
        "mnsearch", "serve", "--index", tmp_path / "none", "--port", 0, status=1
    ).stderr.splitlines()
    assert "no index at" in line
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        done = run("mnsearch", "serve", "--index", tmp_path, "--wait", "--port", port, status=1)
    assert done.stderr == f"mnsearch: port {port} on 127.0.0.1 is taken; choose another with --port\n"


def test_other_commands_do_not_import_the_framework():
    check = "import sys, mnsearch.cli; assert not {'fastapi', 'uvicorn', 'jinja2'} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", check], check=True)


def test_wait_explains_until_the_index_is_there(run, jsonl, tmp_path):
    with serving("--index", tmp_path / "later", "--wait") as client:
        page = client.get("/")
        assert page.status_code == 503 and "does not exist yet" in page.text
        assert client.get("/api/health").json()["error"]["code"] == "no_index"
        run("mnsearch", "index", jsonl(LAW), "--index", tmp_path / "later")
        assert client.get("/api/search", params={"q": "хууль"}).json()["total"] == 1
        assert client.get("/api/health", headers={"Host": "other.example"}).status_code == 400


def test_wait_for_a_server_tells_visitors_no_secret():
    with socket.socket() as silent:  # bound, so it is ours, and not listening
        silent.bind(("127.0.0.1", 0))
        port = silent.getsockname()[1]
        url = f"http://someone:s3cret@127.0.0.1:{port}"
        with serving("--index", "laws", "--engine", "elasticsearch", "--url", url, "--wait") as client:
            for path in "/", "/?q=a", "/api/search?q=a", "/api/lemmatize?text=a", "/api/health":
                reply = client.get(path)
                assert reply.status_code == 503 and "does not answer" in reply.text
                assert not re.search(f"someone|s3cret|{port}", reply.text)


@pytest.mark.parametrize("engine", ["tantivy", "pyserini"])
def test_requests_at_once_agree_with_requests_in_turn(run, need, jsonl, tmp_path, engine):
    need(importlib.util.find_spec(engine), engine)
    where = ["--engine", engine, "--index", tmp_path / "index"]
    run("mnsearch", "index", jsonl(LAW, {"id": "work", "title": "Ажлын хууль"}), *where)
    queries = ["хууль", "ажил", '"үндсэн хууль"', "тэмээ"]
    with serving(*where) as client, ThreadPoolExecutor(8) as pool:

        def search(query):
            return client.get("/api/search", params={"q": query}).json()

        at_once = list(pool.map(search, queries * 15))
        assert at_once == [search(query) for query in queries] * 15
        assert [answer["total"] for answer in at_once[:4]] == [2, 1, 1, 0]


@pytest.mark.skipif(not workers.can_fork(), reason="one process serves alone here")
def test_a_worker_is_replaced_and_none_outlives_a_killed_server(tmp_path):
    Index(tmp_path / "index").add([LAW])
    with serving("--index", tmp_path / "index", "--workers", 2, status=-9) as client:

        def totals():
            anew = {"Connection": "close"}
            return [client.get("/api/search?q=хууль", headers=anew).json()["total"] for _ in range(4)]

        assert totals() == [1] * 4
        first, _ = client.process.children()
        time.sleep(1)  # An earlier end counts as a failure to start.
        first.kill()
        first.wait(10)
        assert totals() == [1] * 4
        assert len(client.process.children()) == 2
        client.process.kill()
    # `serving` has read the output to its end, which comes only when every worker has gone.
