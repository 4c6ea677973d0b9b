import gzip
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

from analyzer import model

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=200)
settings.load_profile("seeded")

ROOT = Path(__file__).parent.parent
PACKAGES = ("analyzer", "indexing", "qrels", "eval", "mnsearch")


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


class Release:
    """One copy of the product. Calling it runs a module, and checks its status and for a traceback."""

    def __init__(self, folder):
        self.folder = folder

    def _python(self, *args, stdin="", status=0, env=None):
        done = subprocess.run(
            [sys.executable, *map(str, args)],
            input=stdin,
            capture_output=True,
            encoding="utf-8",
            cwd=self.folder,
            env=os.environ | (env or {}),
        )
        assert "Traceback" not in done.stderr, done.stderr
        assert done.returncode == status, done.stderr
        return done

    def __call__(self, module, *args, **how):
        return self._python("-m", module, *args, **how)

    def code(self, source, *args):
        """What a program prints."""
        return self._python("-c", source, *args).stdout.strip()


@pytest.fixture(scope="session")
def run():
    return Release(ROOT)


def released(commit, need, folder):
    """An earlier release itself, from git's history."""
    need(shutil.which("git"), "git")
    archive = subprocess.run(["git", "archive", commit, *PACKAGES], cwd=ROOT, capture_output=True)
    need(archive.returncode == 0, f"a clone with commit {commit}")
    subprocess.run(["tar", "-x"], input=archive.stdout, cwd=folder, check=True)
    release = Release(folder)
    assert release.code("import indexing; print(indexing.__file__)").startswith(str(folder))
    return release


@pytest.fixture(scope="session")
def first_release(need, tmp_path_factory):
    return released("6d01019", need, tmp_path_factory.mktemp("first-release"))


@pytest.fixture(scope="session")
def second_release(need, tmp_path_factory):
    return released("b766238", need, tmp_path_factory.mktemp("second-release"))


@pytest.fixture(scope="session")
def later_release(tmp_path_factory):
    """This code with one more model, `version`, in which гбх is газар and ђ is read as д."""
    folder = tmp_path_factory.mktemp("later-release")
    for package in PACKAGES:
        shutil.copytree(ROOT / package, folder / package)
    release = Release(folder)
    release.version = model.newest() + 1
    text = gzip.decompress(model.path_of(model.newest()).read_bytes()).decode()
    text = text.replace("[fixed]\n", "[fixed]\nгбх\tгазар\n").replace("[fold]\n", "[fold]\nђ\tд\n")
    (folder / f"analyzer/models/{release.version}.model.gz").write_bytes(gzip.compress(text.encode(), 1))
    return release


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


@pytest.fixture(scope="module")
def browser(need):
    from playwright.sync_api import sync_playwright

    program = shutil.which("chromium") or shutil.which("chromium-browser")
    need(program, "Chromium")
    quiet = [
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
    ]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=quiet)
