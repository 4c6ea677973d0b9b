import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=200)
settings.load_profile("seeded")

ROOT = Path(__file__).parent.parent


@pytest.fixture(scope="session")
def need():
    """Skips a test for a user who lacks something, and fails it in CI."""

    def check(present, what):
        if not present:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {what}")

    return check


@pytest.fixture(scope="session")
def shared(need):
    data = ROOT.parent / "shared" / "data"
    need(data.is_dir(), "../shared")
    return data


@pytest.fixture(scope="session")
def run():
    """Runs a command line in a new process, and checks its status and that it printed no traceback."""

    def command(module, *args, stdin="", status=0, env=None):
        done = subprocess.run(
            [sys.executable, "-m", module, *map(str, args)],
            input=stdin,
            capture_output=True,
            encoding="utf-8",
            cwd=ROOT,
            env=os.environ | (env or {}),
        )
        assert "Traceback" not in done.stderr, done.stderr
        assert done.returncode == status, done.stderr
        return done

    return command


@pytest.fixture
def jsonl(tmp_path):
    def write(*records, name="documents.jsonl"):
        path = tmp_path / name
        path.write_text("".join(json.dumps(r, ensure_ascii=False) + "\n" for r in records), "utf-8")
        return path

    return write


@pytest.fixture
def found(run, index):
    """The ids that a search gives in the test file's own `index`."""

    def search(query, *options):
        lines = run("mnsearch", "search", query, "--index", index, "--json", *options).stdout.splitlines()
        return [json.loads(line)["id"] for line in lines]

    return search


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Under pytest-xdist, tests that share a server or a file's fixtures stay in one process."""
    for item in items:
        group = "servers" if item.path.parent.name == "servers" else item.path.stem
        item.add_marker(pytest.mark.xdist_group(group))
