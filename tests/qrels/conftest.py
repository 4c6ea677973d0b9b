import threading
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler

import pytest


class _Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass


@pytest.fixture
def serve(tmp_path, monkeypatch):
    """Serves a folder at the address in a variable, with an empty cache. Returns what stops the server."""
    monkeypatch.setenv("MNSEARCH_CACHE", str(tmp_path))
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    for name in ("MNSEARCH_DATA", "MNSEARCH_NUM_URL"):
        monkeypatch.delenv(name, raising=False)
    started = []

    def stop():
        for server in started:
            server.shutdown()
            server.server_close()

    def start(folder, variable):
        started.append(server := HTTPServer(("127.0.0.1", 0), partial(_Quiet, directory=folder)))
        threading.Thread(target=server.serve_forever, kwargs={"poll_interval": 0.01}, daemon=True).start()
        monkeypatch.setenv(variable, f"http://127.0.0.1:{server.server_port}/")
        return stop

    yield start
    stop()
