"""A node that wants a password over TLS, and one that dies. Neither has a plugin."""

import base64
import hashlib
import json
import subprocess
import threading

import pytest

from indexing.documents import Document
from indexing.engines import Server, open_engine
from indexing.engines.base import EngineError
from indexing.engines.servers import bulk, connection
from indexing.recipe import Recipe
from mnsearch import Index

PASSWORD = "s3cret-for-tests"
PRIVILEGES = {  # as docs/servers.md lists them
    "reader": ["read", "view_index_metadata"],
    "writer": ["read", "view_index_metadata", "write", "maintenance"],
    "owner": ["read", "write", "manage"],
}


def write_users(config):
    """A user for each role, in files: the test server has no API for them."""
    salt, names = bytes(32), ["granted", "granted-mnsearch-*"]
    key = hashlib.pbkdf2_hmac("sha512", PASSWORD.encode(), salt, 10_000, 32)
    hashed = "{PBKDF2}10000$" + "$".join(base64.b64encode(part).decode() for part in (salt, key))
    roles = (
        f"{role}:\n  indices: {json.dumps([{'names': names, 'privileges': granted}])}\n"
        for role, granted in PRIVILEGES.items()
    )
    (config / "roles.yml").write_text("".join(roles))
    (config / "users").write_text("".join(f"{role}:{hashed}\n" for role in PRIVILEGES))
    (config / "users_roles").write_text("".join(f"{role}:{role}\n" for role in PRIVILEGES))


@pytest.fixture(scope="module")
def secured(start_node, tmp_path_factory):
    config = tmp_path_factory.mktemp("config")
    write_users(config)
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


def test_the_documented_privileges_are_enough(secured):
    def opened(user):
        where = {"engine": "elasticsearch", "url": secured[0], "ca_file": str(secured[1])}
        return Index("granted", user=user, password=PASSWORD, **where)

    with opened("owner") as owner, opened("writer") as writer, opened("reader") as reader:
        owner.add([{"id": "1", "text": "Хуулийн төсөл"}])
        writer.add([{"id": "2", "text": "Ажлын хууль"}, {"id": "3", "text": "Ус"}])
        assert writer.delete("3") == []
        assert owner.reindex() == reader.search("хууль").total == 2
        assert reader.get("2")["text"] == "Ажлын хууль"
        assert (reader.info().documents, reader.info().size) == (2, None)
        assert owner.info().size > 0
        for refused in lambda: reader.add([{"id": "4", "text": "Ус"}]), writer.reindex:
            with pytest.raises(EngineError, match=r"403.*unauthorized"):
                refused()
        assert writer.add([{"id": "4", "text": "Ус"}]) == 1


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

    monkeypatch.setattr(connection, "PAUSES", (0.01,))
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
