"""A disk that really fills: a small tmpfs, in a mount namespace of the test's own."""

import importlib.util
import os
import random
import shutil
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest

from mnsearch import Index, MnsearchError

ROOT = Path(__file__).parents[3]
MOUNTED = ["unshare", "-rm", "sh", "-c", 'mount -t tmpfs -o size=6m none "$0" && exec "$@"']


def in_small_disk(need, folder, check, *args):
    """Calls a function of a test module with the folder, once a small disk is mounted there."""
    folder.mkdir(parents=True, exist_ok=True)
    need(shutil.which("unshare"), "unshare")
    need(not subprocess.run([*MOUNTED, folder, "true"], capture_output=True).returncode, "to mount a tmpfs")
    module = ".".join(Path(check.__code__.co_filename).relative_to(ROOT).with_suffix("").parts)
    code = f"import sys, pathlib, {module} as m; m.{check.__name__}(pathlib.Path(sys.argv[1]), *sys.argv[2:])"
    done = subprocess.run(
        [*MOUNTED, folder, sys.executable, "-c", code, folder, *args],
        capture_output=True,
        text=True,
        cwd=ROOT,
    )
    assert done.returncode == 0, done.stderr


def documents(first, count):
    pick = random.Random(first)
    for number in range(first, first + count):
        yield {"id": number, "text": "Нөөц " + " ".join(str(pick.randrange(10**6)) for _ in range(20))}


def fill(disk, room):
    with suppress(OSError), open(disk / "filler", "wb", buffering=0) as filler:
        while True:
            filler.write(bytes(65536))
    os.truncate(disk / "filler", max(0, (disk / "filler").stat().st_size - room))


def with_ever_more_room(disk, action, engine="tantivy"):
    """So that the run fails at each of its steps, until it has enough."""
    folder, failures = disk / "index", 0
    with Index(folder, engine=engine) as index:
        index.add(documents(0, 300))
    change, after = {
        "add": (lambda index: index.add(documents(200, 400)), 600),
        "reindex": (lambda index: index.reindex(), 300),
        "delete": (lambda index: index.delete(range(200)), 100),
    }[action]
    stride = 1 if engine == "tantivy" else 4  # The steps are the same, and Lucene takes long over each.
    for room in (0, *(int(40_000 * 1.3**step) for step in range(0, 17, stride))):
        fill(disk, room)
        free, files = shutil.disk_usage(disk).free, set(folder.rglob("*"))
        with Index(folder, engine=engine) as index:
            try:
                change(index)
                break
            except MnsearchError as error:
                assert str(folder) in str(error), error
        failures += 1
        assert shutil.disk_usage(disk).free >= free, (room, set(folder.rglob("*")) - files)
        assert len(list(folder.glob("terms-*"))) == 1
        with Index(folder, engine=engine) as index:
            assert index.search("нөөц").total == len(index) == 300
    fill(disk, 0)
    with Index(folder, engine=engine) as index:
        assert failures and index.search("нөөц").total == len(index) == after


@pytest.mark.parametrize("action", ["add", "reindex", "delete"])
def test_the_last_good_index_answers_and_the_space_is_given_back(need, tmp_path, action):
    in_small_disk(need, tmp_path / "disk", with_ever_more_room, action)


def test_on_pyserini(need, tmp_path):
    need(importlib.util.find_spec("pyserini"), "Pyserini's light install")
    in_small_disk(need, tmp_path / "disk", with_ever_more_room, "add", "pyserini")


def on_a_disk_that_is_read_only(disk):
    with Index(disk / "index") as index:
        index.add(documents(0, 3))
    subprocess.run(["mount", "-o", "remount,bind,ro", disk], check=True)
    os.access = lambda *_, **__: True  # as Windows answers for any folder
    with Index(disk / "index") as index:
        assert index.search("нөөц").total == 3
        with pytest.raises(MnsearchError, match="is read-only"):
            index.delete(1)


def test_a_read_only_index_is_told_without_asking_for_its_permissions(need, tmp_path):
    in_small_disk(need, tmp_path / "disk", on_a_disk_that_is_read_only)
