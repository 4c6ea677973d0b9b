"""A node that wants a password over TLS, and one that dies. Neither has a plugin."""

import subprocess
import threading

import pytest

from indexing.documents import Document
from indexing.engines import Server, open_engine
from indexing.engines.base import EngineError
from indexing.engines.servers import bulk
from indexing.recipe import Recipe

PASSWORD = "s3cret-for-tests"


@pytest.fixture(scope="module")
def secured(start_node, tmp_path_factory):
    config = tmp_path_factory.mktemp("config")
    command = "openssl req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=test -keyout key.pem -out cert.pem"
    subprocess.run([*command.split(), "-addext", "subjectAltName=IP:127.0.0.1"], cwd=config, check=True)
    tls = [f"-Expack.security.http.ssl.{s}" for s in ("enabled=true", "key=key.pem", "certificate=cert.pem")]
    node = start_node("elasticsearch-8", *tls, PASSWORD=PASSWORD, CONFIG=str(config))
    yield node.url.replace("http", "https"), config / "cert.pem"
    node.close()


def test_password_and_ca_file_from_the_environment(run, secured, jsonl):
    env = {"MNSEARCH_URL": secured[0], "MNSEARCH_PASSWORD": PASSWORD, "MNSEARCH_CA_FILE": str(secured[1])}
    where = ["--engine", "elasticsearch", "--index", "laws"]
    run("mnsearch", "index", jsonl({"id": "1", "title": "Хуулийн төсөл"}), *where, env=env)
    assert "Хуулийн" in run("mnsearch", "search", "хууль", *where, env=env).stdout


@pytest.mark.parametrize("engine", ["elasticsearch", "opensearch"])
def test_each_failure_is_one_line_without_the_secret(run, secured, engine):
    url, ca = secured
    cases = {
        "--ca-file": ["--url", url, "--password", PASSWORD],
        "refused the credentials": [
            "--url",
            url.replace("//", f"//elastic:wrong-{PASSWORD}@"),
            "--ca-file",
            ca,
        ],
        "(401)": ["--url", url, "--ca-file", ca, "--api-key", PASSWORD],
        "cannot reach": ["--url", url.replace("https://", f"http://elastic:{PASSWORD}@")],
        "must look like": ["--url", f"elastic:{PASSWORD}@127.0.0.1"],
        "absent.pem": ["--url", url, "--ca-file", "absent.pem"],
    }
    for expected, options in cases.items():
        message = run(
            "mnsearch", "search", "ном", "--index", "laws", "--engine", engine, *options, status=1
        ).stderr
        assert expected in message
        assert PASSWORD not in message
        assert message.count("\n") == 1


def test_a_node_killed_in_mid_run(start_node, name, monkeypatch):
    node = start_node("elasticsearch-8")
    monkeypatch.setattr(bulk, "MOST_BYTES", 20_000)
    engine, recipe = open_engine("elasticsearch", name, Server(node.url)), Recipe("learned")

    def documents(midway):
        for number in range(4000):
            if number == 3000:
                node.kill()
                midway()
            yield Document({"id": str(number), "text": "Үндсэн хуулийн төсөл " * 10})

    restart = threading.Thread(target=node.start)
    assert engine.add(documents(restart.start), recipe) == 4000
    restart.join()
    assert node.request("GET", f"/{name}/_count")["count"] == 4000

    monkeypatch.setattr(bulk, "PAUSES", (0.01,))
    with pytest.raises(
        EngineError, match=r"cannot reach .* \d+ documents arrived; to go on, run the same command"
    ):
        engine.add(documents(lambda: None), recipe)


def test_backs_off_when_a_real_node_answers_429(start_node, name, monkeypatch):
    node = start_node("opensearch-2", "-Eindexing_pressure.memory.limit=200kb")
    monkeypatch.setattr(bulk, "MOST_BYTES", 1_000_000)
    engine = open_engine("opensearch", name, Server(node.url))
    documents = [Document({"id": str(number), "text": "Үндсэн хуулийн төсөл " * 50}) for number in range(300)]
    assert engine.add(documents, Recipe("learned")) == 300
    assert node.request("GET", f"/{name}/_count")["count"] == 300
    node.close()
