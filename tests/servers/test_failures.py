"""A node that wants a password over TLS, and one that dies. Neither has a plugin."""

import base64
import hashlib
import json
import ssl
import subprocess
import threading
from urllib.parse import quote

import pytest

from indexing.documents.document import Document
from indexing.engines import Server, open_engine
from indexing.engines.base import EngineError
from indexing.engines.servers import bulk, connection
from indexing.schema.schema import Schema
from mnsearch import Index, MnsearchError

PASSWORD = "s3cret-for-tests"
CYRILLIC_PASSWORD = "Өвлийн-нууц үг"
PRIVILEGES = {  # as docs/servers.md lists them
    "reader": ["read", "view_index_metadata"],
    "writer": ["read", "view_index_metadata", "write", "maintenance"],
    "owner": ["read", "write", "manage"],
}


def write_users(config):
    """A user for each role, in files: the test server has no API for them."""
    salt, names = bytes(32), ["granted", "granted-mnsearch-*"]

    def hashed(password):
        key = hashlib.pbkdf2_hmac("sha512", password.encode(), salt, 10_000, 32)
        return "{PBKDF2}10000$" + "$".join(base64.b64encode(part).decode() for part in (salt, key))

    passwords = dict.fromkeys(PRIVILEGES, PASSWORD) | {"bat": CYRILLIC_PASSWORD}
    roles = (
        f"{role}:\n  indices: {json.dumps([{'names': names, 'privileges': granted}])}\n"
        for role, granted in PRIVILEGES.items()
    )
    (config / "roles.yml").write_text("".join(roles))
    (config / "users").write_text("".join(f"{user}:{hashed(word)}\n" for user, word in passwords.items()))
    (config / "users_roles").write_text("".join(f"{role}:{role}\n" for role in PRIVILEGES))


def write_certificates(config):
    """As older Elasticsearch versions generated them: the CA has no key usage."""
    (config / "bare.cnf").write_text("[req]\ndistinguished_name=name\n[name]\n")
    new = "openssl req -config bare.cnf -x509 -newkey rsa:2048 -nodes -days 2"
    for options in (
        "-subj /CN=ca -keyout ca.key -out ca.pem -addext basicConstraints=critical,CA:TRUE",
        "-subj /CN=ca -keyout other.key -out other.pem -addext basicConstraints=critical,CA:TRUE",
        "-subj /CN=node -keyout key.pem -out cert.pem -CA ca.pem -CAkey ca.key "
        "-addext subjectAltName=IP:127.0.0.1",
    ):
        subprocess.run(f"{new} {options}".split(), cwd=config, check=True, capture_output=True)


@pytest.fixture(scope="module")
def secured(start_node, tmp_path_factory):
    config = tmp_path_factory.mktemp("config")
    write_users(config)
    write_certificates(config)
    tls = [f"-Expack.security.http.ssl.{s}" for s in ("enabled=true", "key=key.pem", "certificate=cert.pem")]
    node = start_node("elasticsearch-8", *tls, PASSWORD=PASSWORD, CONFIG=str(config))
    yield node.url.replace("http", "https"), config / "ca.pem"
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


def signed_in(engine, url, ca_file, **login):
    """The node is an Elasticsearch, so OpenSearch's client gets only as far as being told that."""
    try:
        open_engine(engine, "laws", Server(url, ca_file=ca_file and str(ca_file), **login)).close()
    except EngineError as error:
        if "is not OpenSearch" not in str(error):
            raise
    return True


@pytest.mark.parametrize("engine", ["elasticsearch", "opensearch"])
def test_an_old_ca_is_trusted_under_strict_defaults_and_still_verified(secured, engine, monkeypatch):
    (url, ca), default = secured, ssl.create_default_context

    def as_from_python_3_13(**options):
        context = default(**options)
        context.verify_flags |= ssl.VERIFY_X509_STRICT | ssl.VERIFY_X509_PARTIAL_CHAIN
        return context

    monkeypatch.setattr(ssl, "create_default_context", as_from_python_3_13)
    assert signed_in(engine, url, ca, user="elastic", password=PASSWORD)
    for wrong in (url, None), (url, ca.with_name("other.pem")), (url.replace("127.0.0.1", "localhost"), ca):
        with pytest.raises(EngineError, match="not trusted"):
            signed_in(engine, *wrong, user="elastic", password=PASSWORD)


@pytest.mark.parametrize("engine", ["elasticsearch", "opensearch"])
def test_cyrillic_credentials_work_or_are_refused_clearly(secured, engine):
    url, ca = secured
    assert signed_in(engine, url, ca, user="bat", password=CYRILLIC_PASSWORD)
    assert signed_in(engine, url.replace("//", f"//bat:{quote(CYRILLIC_PASSWORD)}@"), ca)
    for login, message in (
        ({"user": "bat", "password": "буруу"}, "refused the credentials"),
        ({"user": "Бат", "password": PASSWORD}, "refused the credentials"),
        ({"password": "\udced\udcf3"}, "not valid text"),
        ({"api_key": "түлхүүр"}, "base64"),
    ):
        with pytest.raises(MnsearchError, match=message):
            signed_in(engine, url, ca, **login)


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
    engine, schema = open_engine("elasticsearch", name, Server(node.url)), Schema("learned")

    def documents(midway):
        for number in range(4000):
            if number == 3000:
                node.kill()
                midway()
            yield Document({"id": str(number), "text": "Үндсэн хуулийн төсөл " * 10})

    restart = threading.Thread(target=node.start)
    assert engine.add(documents(restart.start), schema) == 4000
    restart.join()
    assert node.request("GET", f"/{name}/_count")["count"] == 4000

    monkeypatch.setattr(connection, "PAUSES", (0.01,))
    with pytest.raises(
        EngineError, match=r"cannot reach .* \d+ documents arrived; to go on, run the same command"
    ):
        engine.add(documents(lambda: None), schema)


def test_backs_off_when_a_real_node_answers_429(start_node, name, monkeypatch):
    node = start_node("opensearch-2", "-Eindexing_pressure.memory.limit=200kb")
    monkeypatch.setattr(bulk, "MOST_BYTES", 1_000_000)
    engine = open_engine("opensearch", name, Server(node.url))
    documents = [Document({"id": str(number), "text": "Үндсэн хуулийн төсөл " * 50}) for number in range(300)]
    assert engine.add(documents, Schema("learned")) == 300
    assert node.request("GET", f"/{name}/_count")["count"] == 300
    node.close()
