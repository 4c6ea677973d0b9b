"""The Docker files are linted, and the scripts that they run are run against a real node."""

import json
import os
import re
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
import tomllib
import urllib.request
from pathlib import Path
from urllib.parse import quote

import pytest

ROOT = Path(__file__).parent.parent.parent
BIN = Path(sys.executable).parent


def call(*command, status=0, cwd=ROOT):
    done = subprocess.run(
        list(map(str, command)), cwd=cwd, capture_output=True, encoding="utf-8", timeout=300
    )
    assert done.returncode == status, done.stdout + done.stderr
    return done


def request(method, url, body=None):
    data = None if body is None else json.dumps(body).encode()
    with urllib.request.urlopen(
        urllib.request.Request(url, data, {"Content-Type": "application/json"}, method=method), timeout=60
    ) as response:
        return json.load(response)


def test_the_files_pass_their_linters():
    call(BIN / "hadolint", "docker/Dockerfile", "docker/page.Dockerfile")
    call(BIN / "check-jsonschema", "--builtin-schema", "vendor.compose-spec", "docker-compose.yml")


def test_ports_are_on_loopback_only():
    blocks = re.findall(r"ports:\n((?: +- .*\n)+)", (ROOT / "docker-compose.yml").read_text())
    assert [line.strip().split(":")[0] for line in "".join(blocks).splitlines()] == ['- "127.0.0.1'] * 2


def test_the_image_is_the_version_that_is_tested():
    version = re.search(r"ARG ELASTICSEARCH_VERSION=(\S+)", (ROOT / "docker/Dockerfile").read_text())[1]
    for script in ("node", "build-plugins"):
        assert re.search(rf"elasticsearch-8\).*{re.escape(version)}", (ROOT / "scripts" / script).read_text())


def test_a_clone_with_autocrlf_has_the_same_bytes(tmp_path):
    source, clone = tmp_path / "source", tmp_path / "clone"
    shutil.copytree(ROOT / "docker", source / "docker")
    shutil.copytree(ROOT / "analyzer", source / "analyzer", ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / ".gitattributes", source)
    names = [path.relative_to(source) for path in source.rglob("*") if path.is_file()]
    call("git", "init", cwd=source)
    call("git", "add", ".", cwd=source)
    call("git", "-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "-m", "All", cwd=source)
    call("git", "clone", "--config", "core.autocrlf=true", source, clone)
    assert [name for name in names if (clone / name).read_bytes() != (source / name).read_bytes()] == []


def spoiled_copy(dockerfile, folder):
    """Fills a folder with what a Dockerfile copies, with CRLF and no executable bits. Gives its commands."""
    text = (ROOT / dockerfile).read_text().replace("\\\n", "").split("\nFROM docker.elastic.co")[0]
    allowed = re.findall(r"^!(.*)", (ROOT / ".dockerignore").read_text(), re.MULTILINE)
    for line in re.findall(r"^COPY (.*) \S+$", text, re.MULTILINE):
        for source in map(Path, line.split()):
            assert any(source.is_relative_to(path) for path in allowed), source
            (folder / source).parent.mkdir(exist_ok=True)
            if (ROOT / source).is_dir():
                ignored = shutil.ignore_patterns("target", "dist", "__pycache__")
                shutil.copytree(ROOT / source, folder / source, ignore=ignored)
            else:
                shutil.copy(ROOT / source, folder / source)
    for path in filter(Path.is_file, folder.rglob("*")):
        path.chmod(0o644)
        if b"\0" not in (content := path.read_bytes()):
            path.write_bytes(content.replace(b"\n", b"\r\n"))
    return re.findall(r"^RUN (.*)", text, re.MULTILINE)


@pytest.fixture(scope="module")
def stage(start_node, tmp_path_factory):
    """Where the build stage of the server's image has run."""
    folder = tmp_path_factory.mktemp("stage")
    for command in spoiled_copy("docker/Dockerfile", folder):
        call("sh", "-c", command, cwd=folder)
    return folder


@pytest.fixture(scope="module")
def page_stage(tmp_path_factory):
    """Where the commands of the page's image have run, but for pip's."""
    folder = tmp_path_factory.mktemp("page")
    for line in spoiled_copy("docker/page.Dockerfile", folder):
        for command in line.split(" && "):
            if not command.startswith("pip "):
                call("sh", "-c", f'PATH="{BIN}:$PATH"; {command}', cwd=folder)
    return folder


def test_the_page_leaves_out_only_the_package_that_arm_would_have_to_compile(page_stage):
    full = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    (left_out,) = set(full) - set((page_stage / "requirements.txt").read_text().splitlines())
    assert left_out.startswith("pytrec-eval-terrier")


@pytest.fixture(scope="module")
def made(start_node):
    """The address and the home of the server that `make node` starts."""
    folder = Path(tempfile.mkdtemp(prefix="mnsearch-node-"))
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    url, log = f"http://127.0.0.1:{port}", folder / "output.log"
    call("docker/health", url, status=1)
    with log.open("w") as output:
        process = subprocess.Popen(
            # The zips that other tests are using stay as they are.
            ["make", "--old-file=plugins", "node", f"NODE_PORT={port}", f"NODE_DIR={folder}"],
            cwd=ROOT,
            stdout=output,
            stderr=subprocess.STDOUT,
            env=os.environ | {"NODE_JAVA_OPTS": "-XX:TieredStopAtLevel=1"},
            start_new_session=True,
        )
    try:
        deadline = time.monotonic() + 300
        while subprocess.run([ROOT / "docker/health", url], capture_output=True).returncode:
            assert process.poll() is None and time.monotonic() < deadline, log.read_text()
            time.sleep(0.5)
        yield url, next(folder.glob("elasticsearch-*"))
    finally:
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGKILL)
            process.wait()
        shutil.rmtree(folder, ignore_errors=True)


def test_the_commands_in_the_docs(made, name, run):
    url, _ = made
    options = ["--engine", "elasticsearch", "--index", name, "--url", url]
    run("mnsearch", "index", "qrels/sample/documents.jsonl", *options)
    assert run("mnsearch", "search", "хууль", *options).stdout

    request("PUT", f"{url}/{name}-own/_doc/1?pipeline=mongolian", {"text": "Хуулийн төслийг"})
    source = request("GET", f"{url}/{name}-own/_doc/1")["_source"]
    assert source == {"text": "Хуулийн төслийг", "text_lemmas": "хууль төсөл"}


def test_the_page_comes_up_over_the_node_with_the_sample(made, page_stage, tmp_path):
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    (tmp_path / "pytrec_eval.py").write_text("raise ModuleNotFoundError(name='pytrec_eval')")
    env = {"PATH": f"{BIN}:{os.environ['PATH']}", "PYTHONPATH": f"{page_stage}:{tmp_path}"}
    command = [page_stage / "docker/page", made[0], "sample", "--port", str(port)]
    with subprocess.Popen(command, env=os.environ | env, cwd=tmp_path) as page:
        try:
            deadline = time.monotonic() + 60
            while page.poll() is None and time.monotonic() < deadline:
                with socket.socket() as client:
                    if client.connect_ex(("127.0.0.1", port)) == 0:
                        break
                time.sleep(0.2)
            assert request("GET", f"http://127.0.0.1:{port}/api/search?q={quote('хууль')}")["hits"]
        finally:
            page.terminate()


def test_health_needs_the_pipeline_and_an_edited_one_stays(made):
    url, _ = made
    pipeline = f"{url}/_ingest/pipeline/mongolian"
    request("PUT", pipeline, {"description": "edited", "processors": []})
    call("docker/install-pipeline", url)
    assert request("GET", pipeline)["mongolian"]["description"] == "edited"
    request("DELETE", pipeline)
    call("docker/health", url, status=1)
    call("docker/install-pipeline", url)
    call("docker/health", url)


def test_a_port_in_use_is_refused(made):
    assert "is in use" in call("docker/start", made[0], "true", status=1).stderr


def test_the_build_stage_gives_zips_that_install(stage, made, tmp_path, monkeypatch):
    home = tmp_path / "elasticsearch"
    shutil.copytree(made[1], home, ignore=shutil.ignore_patterns("data", "logs", "*-mongolian"))
    monkeypatch.setenv("ES_JAVA_HOME", call("scripts/find-jdk", 17).stdout.strip())
    assert "No zips" in call(stage / "docker/install-plugins", home, tmp_path, status=1).stderr
    call(stage / "docker/install-plugins", home, stage / "plugin/dist/elasticsearch-8")
    assert {path.name for path in (home / "plugins").iterdir()} == {"analysis-mongolian", "ingest-mongolian"}


@pytest.mark.parametrize(
    ("option", "message"),
    [("SERVERS=solr", "Unknown server 'solr'"), ("ELASTICSEARCH_VERSION=7.17", "must be a full version")],
)
def test_a_wrong_build_option_is_refused(option, message):
    assert message in call("make", "plugins", option, status=2).stderr
