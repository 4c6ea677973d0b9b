"""Folders that the release before source notes has indexed, and indexes shared with it."""

import pytest

from indexing.engines.base import EngineError
from indexing.sources.stamps import decoded
from mnsearch import Index
from tests.indexing.readers.office import write
from tests.indexing.sources.test_changing_folders import KINDS, WORDS, held


def test_its_folder_is_recognised_by_one_untouched_file(second_release, tmp_path):
    second_release("mnsearch", "index", write(tmp_path / "old", KINDS), "--index", tmp_path / "index")
    new = (tmp_path / "old").rename(tmp_path / "new")
    for name in "numbered.csv", "real.csv":
        (new / name).unlink()
    with Index(tmp_path / "index") as index:
        index.add(write(new, {"a.txt": "Ямаа"}), sync=True)
        assert held(index) == ["Буудай", "Тариа", "Ямаа"]


def test_it_opens_an_index_with_source_notes(second_release, tmp_path):
    files = {name: text for name, text in KINDS.items() if name != "made.csv"}
    second_release("mnsearch", "index", write(tmp_path / "a", files), "--index", tmp_path / "index")
    with Index(tmp_path / "index") as index:
        for name in "ab":
            index.add(write(tmp_path / name, files))
        second_release("mnsearch", "index", tmp_path / "a", "--sync", "--index", tmp_path / "index")
        assert held(index) == [word for word in WORDS if word not in KINDS["made.csv"]]


def test_source_notes_1_and_later_ones():
    stored = "5f+1:%7B%22copies%22%3A%5B%22/b/a.txt%22%5D%2C%22mount%22%3A%22/a%22%7D"
    assert decoded(stored) == ("5f", ("/b/a.txt",), "/a")
    with pytest.raises(EngineError, match="later release"):
        decoded("5f+2:")
