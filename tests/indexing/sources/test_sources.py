"""Folders that change, and sources whose ids meet. tests/servers runs `SHARED` on the servers too."""

import os
import shutil

import pytest

from mnsearch import Index, InputError, UsageError
from mnsearch.cli import main
from tests.indexing.readers.office import SCAN, paragraph, pdf, word, write

ROWS = "д/д,гарчиг\n1,{}\n2,{}\n".format


@pytest.fixture
def notices():
    return []


@pytest.fixture
def index(tmp_path, notices):
    with Index(tmp_path / "index", variant="learned", notify=notices.append) as opened:
        yield opened


def added(index, paths, **options):
    """Documents read, files unchanged and documents removed."""
    done = []
    index.add(paths, on_done=done.append, **options)
    return done[0].documents, done[0].unchanged, done[0].removed


def test_only_what_changed_is_read_and_sync_removes_what_is_gone(index, tmp_path):
    folder = write(tmp_path / "a", {"a.txt": "Ус", "in/b.txt": "Мал", "c.csv": ROWS("Ном", "Хууль")})
    beside = write(tmp_path / "ab", {"d.txt": "Газар"})
    assert added(index, [folder, beside]) == (5, 0, 0)
    assert index.get("in/b") == {"id": "in/b", "title": "", "text": "Мал", "path": "in/b.txt"}
    index.reindex()
    assert added(index, folder) == (0, 3, 0)
    index.delete("1")
    write(folder, {"a.txt": "Ой"})
    assert added(index, folder) == (3, 1, 0)
    (folder / "in/b.txt").unlink()
    (beside / "d.txt").unlink()
    write(folder, {"c.csv": "д/д,гарчиг\n1,Дэвтэр\n"})
    assert added(index, folder) == (1, 1, 0) and len(index) == 5
    assert added(index, folder, sync=True) == (0, 2, 2)
    assert [name in index for name in ("a", "1", "d", "2", "in/b")] == [True, True, True, False, False]
    assert index.search("хууль").total == 0
    assert added(index, folder, encoding="utf-8") == (2, 0, 0)


def test_weak_ids_keep_both_and_real_ids_replace(index, tmp_path):
    first = write(tmp_path / "a", {"a.txt": "Ус", "t.csv": ROWS("Ном", "Хууль")})
    second = write(tmp_path / "b", {"a.txt": "Мал", "t.csv": ROWS("Газар", "Хууль")})
    index.add(first)
    index.add(second)
    assert len(index) == 5 and index.get("1")["title"] == "Ном" and index.get("a")["text"] == "Ус"
    (moved,) = index.search("газар").hits
    shutil.rmtree(first)
    first.mkdir()
    index.add(first, sync=True, force=True)
    index.add(write(second, {"t.csv": ROWS("Тариа", "Хууль")}))
    assert len(index) == 3 and index.get(moved.id)["title"] == "Тариа"
    index.add(write(tmp_path, {"real.csv": "id,title\n2,Ой\n"}) / "real.csv")
    assert len(index) == 3 and index.get("2")["title"] == "Ой"


SHARED = [
    test_only_what_changed_is_read_and_sync_removes_what_is_gone,
    test_weak_ids_keep_both_and_real_ids_replace,
]


def test_a_mixed_folder(tmp_path, notices):
    files = {
        "a.pdf": pdf("Ус"),
        "a.docx": word(paragraph("Ус")),
        "a.html": "<p>Ус",
        "a.md": "Ус",
        "a.txt": "Ус",
        "~$a.docx": "lock",
        "b.csv": ROWS("Ус", "Ус"),
        "documents.csv": "id,title\n1,Ус\n",
        "e.json": '[{"id": "e", "text": "Ус"}]',
        "topics.tsv": "id\ttitle\n9\tУс",
        "photo.jpg": b"\xff\xd8",
        os.fsdecode(b"\xf3\xf1.txt") if os.uname().sysname == "Linux" else "f.txt": "Ус",
    }
    with Index(write(tmp_path, files) / "index", notify=notices.append) as index:
        assert index.add(tmp_path) == index.search("ус").total == 10
        assert all(name in index for name in ("a", "a.pdf", "a.docx", "a.html", "1", "2", "e"))
        told = "\n".join(notices)
        assert "photo.jpg is in no format" in told and "both documents are kept: '1' is '1~" in told
        assert added(index, tmp_path, sync=True) == (0, 9, 0)
        assert "~$" not in told and "sqlite" not in "".join(notices)


def test_a_later_real_id_does_not_cost_an_unchanged_file(index, tmp_path):
    folder = write(tmp_path / "a", {"a.csv": ROWS("Ном", "Хууль"), "1.txt": "Ус"})
    index.add(folder)
    index.add(write(folder, {"z.csv": "id,title\n1,Ой\n2,Мод\n"}))
    assert len(index) == 5 and added(index, folder) == (0, 3, 0)


def test_files_with_the_same_real_ids_are_named_and_the_last_wins(index, tmp_path, notices):
    folder = write(tmp_path / "a", {"a.csv": "id,title\n1,Ой\n", "b.csv": "id,title\n1,Мод\n"})
    for _ in range(3):
        index.add(folder)
        assert index.get(1)["title"] == "Мод" and "b.csv replaced 1 documents of" in notices[-1]


def test_a_file_keeps_its_id_from_any_folder_and_a_moved_folder_adds_nothing(index, tmp_path):
    folder = write(tmp_path / "a", {"in/a.txt": "Ус"})
    index.add(folder)
    index.add(folder / "in/a.txt")
    index.add(folder)
    index.add(folder.rename(tmp_path / "b"))
    assert len(index) == 1 and added(index, tmp_path / "b") == (0, 1, 0)


def test_a_copy_leaves_the_document_with_its_first_source(index, tmp_path):
    for name in "a", "b":
        index.add(write(tmp_path / name, {"a.txt": "Ус"}))
    assert len(index) == 1 and added(index, tmp_path / "a") == (0, 1, 0)
    index.add(write(tmp_path / "b", {"a.txt": "Мал"}), sync=True)
    assert len(index) == 2 and index.get("a")["text"] == "Ус"


def test_sync_keeps_what_is_merely_unreadable(index, tmp_path):
    folder = write(tmp_path / "a", {"a.pdf": pdf("Ус"), "b.csv": ROWS("Ном", "Хууль"), "c.txt": "Мал"})
    index.add(folder)
    write(folder, {"a.pdf": "%PDF-", "b.csv": ROWS("Ном", "Хууль,,илүү")})
    errors = []
    assert added(index, folder, sync=True, on_bad=errors.append) == (1, 1, 0) and len(errors) == 2
    shutil.rmtree(folder)
    with pytest.raises(InputError, match="cannot be read"):
        index.add(folder, sync=True, on_bad=errors.append)
    with pytest.raises(UsageError, match="only files and folders"):
        index.add([{"id": 1, "text": "Ус"}], sync=True)
    assert len(index) == 4


def test_an_interrupted_sync_changes_nothing(index, tmp_path):
    folder = write(tmp_path / "a", {"a.txt": "Ус", "b.txt": "Мал"})
    index.add(folder)
    (folder / "b.txt").unlink()

    def interrupt(_):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        index.add(write(folder, {"a.txt": "Ой", "z.txt": "\0" * 9}), sync=True, on_bad=interrupt)
    assert index.get("a")["text"] == "Ус" and "b" in index
    assert added(index, write(folder, {"z.txt": "Ном"}), sync=True) == (2, 0, 1)


def test_bad_files_are_named_after_the_rest_is_indexed(tmp_path, capsys):
    folder = write(tmp_path / "a", {"a.pdf": pdf(SCAN), "b.docx": "x", "c.txt": "Ус"})
    command = ["index", str(folder), "--index", str(tmp_path / "index")]
    assert main(command) == 1
    out, err = capsys.readouterr()
    assert (
        "Indexed 1 " in out and "a.pdf: has no text; if it is scanned" in err and "b.docx: is damaged" in err
    )
    assert main([*command, "--skip-bad"]) == 0
    out, err = capsys.readouterr()
    assert "1 file was unchanged" in out and err.count("Skipped") == 2


@pytest.mark.parametrize("given", ["a", "a/b.csv", "missing"])
def test_a_failed_first_run_leaves_no_folder(tmp_path, given):
    write(tmp_path / "a", {"a.txt": "\0" * 9, "b.csv": "id,title\n,Ус"})
    with Index(tmp_path / "new/index") as index, pytest.raises(InputError):
        index.add(tmp_path / given)
    assert not (tmp_path / "new").exists()


def test_one_text_file_is_a_document_unless_it_is_a_table(index, tmp_path):
    files = {
        "law.txt": "Усны хууль\nАгуулга\nУс, мал",
        "t.txt": "id\ttitle\n7\tНом",
        "j.txt": '{"id":8,"text":"Ой"}',
    }
    assert index.add(write(tmp_path / "a", files).glob("*.txt")) == 3
    assert index.get("law")["title"] == "Усны хууль" and 7 in index and 8 in index


def test_an_index_of_the_first_release_is_shared(first_release, tmp_path):
    folder, name = write(tmp_path / "a", {"a.txt": "Ус", "in/b.md": "# Мал\nТэмээ"}), tmp_path / "index"
    first_release("mnsearch", "index", folder, "--index", name)
    with Index(name) as index:
        assert index.add(write(folder, {"a.txt": "Ус, ой"})) == len(index) == 2
        first_release("mnsearch", "delete", "a", "--index", name)
        assert added(index, folder) == (1, 1, 0) and index.info().format == 1


def test_another_file_of_the_same_name_leaves_a_document_of_unknown_source(tmp_path):
    with Index(tmp_path / "index") as index:
        index.add({"id": "a", "title": "", "text": "Усны тайлан"})
        index.add(write(tmp_path / "other", {"a.txt": "Ойн журам"}))
        assert len(index) == 2 and index.get("a")["text"] == "Усны тайлан"


def test_an_exported_table_keeps_its_own_id_beside_the_databases(tmp_path):
    (tmp_path / "a.csv").write_text("_id,id,text\n5f3a,7,Усны хууль\n", "utf-8")
    index = Index(tmp_path / "index")
    index.add(tmp_path / "a.csv")
    assert index.get("7") == {"id": "7", "_id": "5f3a", "text": "Усны хууль"}
