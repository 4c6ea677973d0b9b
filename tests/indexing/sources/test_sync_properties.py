"""Whatever is done to some folders, and in whichever order they are synced."""

import random
import shutil

import pytest

from mnsearch import Index
from tests.indexing.readers.office import write
from tests.indexing.sources.test_changing_folders import held

HEADERS = {"n.csv": "д/д,гарчиг", "r.csv": "дугаар,гарчиг", "m.csv": "он,гарчиг", "i.csv": "id,гарчиг"}


def random_file(pick):
    """From few words, so that copies are common. A real id always has the same word."""
    name = pick.choice(["a.txt", "in/b.txt", *HEADERS])
    words = [f"{name[-5]}үг{number}" for number in pick.sample(range(4), pick.randint(1, 2))]
    if name not in HEADERS:
        return name, words[0], words[:1]
    rows = (f"{word if name == 'i.csv' else number},{word}" for number, word in enumerate(words, 1))
    return name, "\n".join([HEADERS[name], *rows]), words


@pytest.mark.parametrize("seed", [8, 12, 15, 67])
def test_a_synced_folder_is_found_and_nothing_else_stays(tmp_path, seed):
    pick, steps = random.Random(seed), []
    words = {write(tmp_path / name, {"own.txt": name}): {"own.txt": [name]} for name in ("x", "y", "z")}
    with Index(tmp_path / "index", variant="none") as index:
        index.add([*words])
        for step in range(25):
            for folder in (changed := pick.sample([*words], pick.randint(1, 2))):
                for _ in range(2):
                    name, text, words[folder][name] = random_file(pick)
                    write(folder, {name: text})
                    if gone := pick.random() < 0.3:
                        (folder / name).unlink()
                        del words[folder][name]
                    steps.append((folder.name, name, None if gone else text))
            if pick.random() < 0.2:
                changed[0] = shutil.move(old := changed[0], tmp_path / f"moved{step}")
                words[changed[0]] = words.pop(old)
                steps.append(("move", old.name, changed[0].name))
            for run in [changed] if pick.random() < 0.5 else [[folder] for folder in changed]:
                steps.append(sync := [folder.name for folder in run])
                if pick.random() < 0.2:
                    index.add(run)
                    sync.append("twice")
                index.add(run, sync=True)
            there = {word for files in words.values() for some in files.values() for word in some}
            assert set(held(index)) == there, "\n".join(map(str, steps))
