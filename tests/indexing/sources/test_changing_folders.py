"""Folders that are unmounted, moved and copied. tests/servers runs `SHARED` on the servers too."""

import importlib.util
import shutil
import subprocess

import pytest

from mnsearch import Index, InputError
from mnsearch.cli import main
from tests.indexing.engines.test_full_disk import in_small_disk
from tests.indexing.readers.office import write

TABLE = "{},гарчиг\n1,{}\n2,{}\n3,{}\n".format
KINDS = {
    "a.txt": "Тэмээ",
    "numbered.csv": TABLE("д/д", "Ном", "Дэвтэр", "Харандаа"),
    "real.csv": "id,title\nx,Гэрээ\n",
    "made.csv": "гарчиг,он\nТариа,2001\nБуудай,2002\n",
}
WORDS = ["Буудай", "Гэрээ", "Дэвтэр", "Ном", "Тариа", "Тэмээ", "Харандаа"]


@pytest.fixture
def index(tmp_path):
    with Index(tmp_path / "index", variant="learned") as opened:
        yield opened


def held(index):
    hits = index.search("", 100, sort="id").hits
    return sorted(hit.document.get("title") or hit.document["text"] for hit in hits)


def empty(folder):
    shutil.rmtree(folder)
    folder.mkdir()


def an_empty_folder_is_refused(index, root):
    share, other = write(root / "share", KINDS), write(root / "other", {"b.txt": "Ус"})
    index.add([share, other])
    empty(share)
    write(other, {"b.txt": "Ой"})
    for left in {}, {".DS_Store": "x", "NOT_MOUNTED": ""}:
        for paths in write(share, left), [other, share]:
            with pytest.raises(InputError, match=r"share.*7 documents.*--force"):
                index.add(paths, sync=True, on_bad=print)
    assert held(index) == sorted([*WORDS, "Ус"])
    index.add([other, share], sync=True, force=True)
    assert held(index) == ["Ой"]


def a_renamed_folder_holds_what_is_there(index, root):
    index.add(write(root / "first", {"a.txt": "Ус", "t.csv": "д/д,гарчиг\n1,Ой\n"}))
    index.add(write(root / "old", KINDS | {"same.txt": "Газар", "in/gone.txt": "Мал"}))
    (camel,) = index.search("тэмээ").hits
    new = (root / "old").rename(root / "new")
    (new / "in/gone.txt").unlink()
    write(
        new, {"a.txt": "Ямаа", "numbered.csv": "д/д,гарчиг\n1,Үзэг\n", "made.csv": "гарчиг,он\nАрвай,2003\n"}
    )
    index.add(new, sync=True)
    assert held(index) == sorted(["Ус", "Ой", "Ямаа", "Үзэг", "Арвай", "Гэрээ", "Газар"])
    assert index.get(camel.id)["text"] == "Ямаа"
    index.add(write(root / "old", {"a.txt": "Хонь"}), sync=True)
    assert len(index) == 8 and index.get(camel.id)["text"] == "Ямаа"


def a_move_is_followed_without_sync_too(index, root):
    index.add(write(root / "x/old", KINDS))
    new = (root / "x/old").rename(root / "new")
    (new / "a.txt").unlink()
    assert index.add(new) == 6 and held(index) == WORDS
    index.add(new, sync=True)
    assert held(index) == [word for word in WORDS if word != "Тэмээ"]


def a_folder_moved_to_another_disk_is_known_by_its_content(index, root):
    index.add(write(root / "old", KINDS))
    shutil.copytree(root / "old", root / "new")
    shutil.rmtree(root / "old")
    (root / "new/real.csv").unlink()
    index.add(root / "new", sync=True)
    assert held(index) == [word for word in WORDS if word != "Гэрээ"]


def an_unmounted_folder_keeps_its_documents(index, root):
    index.add(write(root / "share/papers", KINDS))
    backup = shutil.copytree(root / "share/papers", root / "backup")
    empty(root / "share")
    (backup / "a.txt").unlink()
    index.add(backup, sync=True)
    empty(backup)
    index.add(backup, sync=True, force=True)
    assert held(index) == WORDS


def another_folder_takes_nothing(index, root):
    index.add(write(root / "old", {"form.txt": "Маягт", "a.txt": "Ус", "b.txt": "Мал"}))
    shutil.rmtree(root / "old")
    index.add(write(root / "other", {"form.txt": "Маягт", "a.txt": "Ой"}), sync=True)
    assert held(index) == ["Мал", "Маягт", "Ой", "Ус"]
    index.add(root / "old", sync=True, force=True)
    assert held(index) == ["Маягт", "Ой"]


def either_copy_may_be_deleted(index, root):
    two_runs = [(["a", "b"], deleted, synced) for deleted in "ab" for synced in (deleted, "ab", "ba")]
    cases = [(["ab"], "a", "a"), (["ab"], "b", "b"), (["ab"], "b", "ab"), *two_runs]
    for case, (runs, deleted, synced) in enumerate(cases):
        folders = {name: write(root / f"{case}{name}", KINDS | {f"{name}.md": "Ус"}) for name in "ab"}
        for run in runs:
            index.add([folders[name] for name in run])
        for name in KINDS:
            (folders[deleted] / name).unlink()
        index.add([folders[name] for name in synced], sync=True)
        assert sorted(set(held(index)) - {"Ус"}) == WORDS, (runs, deleted, synced)
        for folder in folders.values():
            empty(folder)
            index.add(folder, sync=True, force=True)
        assert not held(index), (runs, deleted, synced)


def a_copy_outlives_a_change_of_the_first(index, root):
    for name in "ab":
        index.add(write(root / name, {"a.txt": "Ус"}))
    index.reindex()
    assert index.add(write(root / "a", {"a.txt": "Ой"}), sync=True) == 1
    assert held(index) == ["Ой", "Ус"]
    index.add(root / "b", sync=True)
    assert held(index) == ["Ой", "Ус"]


def a_deleted_copy_keeps_nothing_alive(index, root):
    for name in "ab":
        index.add(write(root / name, {"a.txt": "Ус"}))
    for name in "ba":
        empty(root / name)
        index.add(root / name, sync=True, force=True)
    assert not held(index)


def two_registers_are_both_kept(index, root):
    files = {"a.csv": TABLE("Дугаар", "Ус", "Ой", "Мал"), "b.csv": TABLE("дугаар", "Ном", "Үзэг", "Бал")}
    folder = write(root / "a", files)
    index.add(folder)
    assert len(index) == 6
    index.add(write(folder, {"b.csv": "дугаар,гарчиг\n2,Бийр\n3,Бал\n"}), sync=True)
    index.add(write(folder, {"a.csv": TABLE("дугаар", "Гол", "Ой", "Мал")}) / "a.csv")
    assert held(index) == ["Бал", "Бийр", "Гол", "Мал", "Ой"]
    for name, title in ("c.csv", "Тушаал"), ("d.csv", "Журам"):
        index.add(write(root, {name: f"дугаар,гарчиг\n417,{title}\n"}) / name)
    index.add(write(root, {"e.csv": "дугаар,гарчиг\n1,Нуур\n"}) / "e.csv", columns={"id": "дугаар"})
    assert held(index) == ["Бал", "Бийр", "Журам", "Мал", "Нуур", "Ой"]


def no_completion_comes_from_what_is_gone(index, root):
    texts = ["Тэмээ", "Тэмдэг", "Тэмцээн", "Тэмүүлэл тэмээ", *["Ус"] * 20]
    index.add({"id": number, "text": text} for number, text in enumerate(texts))
    assert len(index.suggest("тэм")) == 4
    index.delete(1, 3)
    assert sorted(index.suggest("тэм")) == ["тэмцээн", "тэмээ"]
    index.add({"id": 2, "text": "Ой"})
    assert index.suggest("тэм") == ["тэмээ"]


SHARED = [
    an_empty_folder_is_refused,
    a_renamed_folder_holds_what_is_there,
    a_move_is_followed_without_sync_too,
    a_folder_moved_to_another_disk_is_known_by_its_content,
    an_unmounted_folder_keeps_its_documents,
    another_folder_takes_nothing,
    either_copy_may_be_deleted,
    a_copy_outlives_a_change_of_the_first,
    a_deleted_copy_keeps_nothing_alive,
    two_registers_are_both_kept,
    no_completion_comes_from_what_is_gone,
]


@pytest.mark.parametrize("check", SHARED)
def test_in_a_folder(index, tmp_path, check):
    check(index, tmp_path)


def test_completions_on_pyserini(need, tmp_path):
    need(importlib.util.find_spec("pyserini"), "Pyserini's light install")
    with Index(tmp_path / "index", engine="pyserini", variant="learned") as index:
        no_completion_comes_from_what_is_gone(index, tmp_path)


def test_the_command_says_how_to_force_it(tmp_path, capsys):
    command = ["index", str(write(tmp_path / "a", KINDS)), "--index", str(tmp_path / "index")]
    assert main(command) == 0
    empty(tmp_path / "a")
    assert main([*command, "--sync"]) == 1 and "--force" in capsys.readouterr().err
    assert main([*command, "--force"]) != 0 and "--sync" in capsys.readouterr().err
    assert main([*command, "--sync", "--force"]) == 0 and "Removed 7" in capsys.readouterr().out


def unmounting(disk):
    with Index(disk.parents[1] / "index") as index:
        write(disk, {"in/a.txt": "Ус"})
        index.add(write(disk.parent, {"b.txt": "Мал"}))
        subprocess.run(["umount", disk], check=True)
        with pytest.raises(InputError, match=r"share.*--force"):
            index.add(disk.parent, sync=True)
        assert len(index) == 2


def test_a_disk_that_was_mounted_inside_the_folder(need, tmp_path):
    in_small_disk(need, tmp_path / "office/share", unmounting)


def test_a_large_sub_folder_that_is_left_empty(index, tmp_path):
    folder = write(tmp_path / "a", {f"in/{number}.txt": "Ус" for number in range(10)} | {"b.txt": "Мал"})
    index.add(folder)
    empty(folder / "in")
    with pytest.raises(InputError, match="--force"):
        index.add(folder, sync=True)
    (folder / "in").rmdir()
    index.add(folder, sync=True)
    assert held(index) == ["Мал"]


@pytest.mark.parametrize("kept", ["a", "ab"])
def test_a_renamed_folder_whose_files_were_all_edited(index, tmp_path, kept):
    texts = {"a": "Голын ус татарлаа", "b": "Мал сүрэг таргалав"}
    index.add(write(tmp_path / "old", {f"{name}.txt": text for name, text in texts.items()}))
    new = (tmp_path / "old").rename(tmp_path / "new")
    (new / "b.txt").unlink()
    index.add(write(new, {f"{name}.txt": f"{texts[name]} гэнэ" for name in kept}), sync=True)
    assert held(index) == [f"{texts[name]} гэнэ" for name in kept]


def test_a_lost_folder_with_the_same_names_is_named(tmp_path, capsys):
    command = ["index", "--index", str(tmp_path / "other"), "--sync"]
    assert main([*command, str(write(tmp_path / "old", {"a.txt": "Ус"}))]) == 0
    new = (tmp_path / "old").rename(tmp_path / "new")
    assert main([*command, str(write(new, {"a.txt": "Мал"}))]) == 0
    assert "old is gone" in capsys.readouterr().err


@pytest.mark.parametrize("name", ["old", "2024/new"])
def test_a_folder_that_was_moved_into_another_is_recognised(index, tmp_path, name):
    index.add([write(tmp_path / "old", KINDS), write(tmp_path / "archive", {"2024/b.txt": "Ус"})])
    ((tmp_path / "old").rename(tmp_path / "archive" / name) / "a.txt").unlink()
    index.add(tmp_path / "archive", sync=True)
    assert held(index) == sorted({*WORDS, "Ус"} - {"Тэмээ"})


def test_two_years_of_orders_are_both_kept(index, tmp_path):
    files = {f"{year}.csv": f"Дугаар,гарчиг\nА/01,Ус {year}\nА/02,Ой {year}\n" for year in (2023, 2024)}
    index.add(write(tmp_path / "a", files))
    assert len(index) == 4 and index.search("А/02").total == 2


@pytest.mark.parametrize(("first", "kept"), [(2, 6), (101, 6), (20240001, 3)])
def test_registers_that_count_from_a_low_number_are_both_kept(index, tmp_path, first, kept):
    for name in "ус", "ой":
        rows = "".join(f"{first + n},{name} {n}\n" for n in range(3))
        index.add(write(tmp_path / name, {f"{name}.csv": f"Дугаар,гарчиг\n{rows}"}))
    assert len(index) == kept
