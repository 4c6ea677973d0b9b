"""Whatever stops a writer, the last good index stays searchable."""

import json
import os
import pty
import resource
import subprocess
import sys
import time

import pytest

from indexing.documents.document import Document
from indexing.engines import parallel
from indexing.engines.tantivy import writer
from indexing.schema.schema import Schema
from mnsearch import Index

MNSEARCH = [sys.executable, "-m", "mnsearch"]


@pytest.fixture
def index(run, jsonl, tmp_path):
    run("mnsearch", "index", jsonl({"id": "1", "title": "Хуулийн төсөл"}), "--index", tmp_path / "index")
    return tmp_path / "index"


def lines(count):
    records = ({"id": str(number), "text": f"Усны нөөц {number} " * 40} for number in range(count))
    return "".join(json.dumps(record) + "\n" for record in records).encode()


def test_a_kill_in_mid_run_and_a_second_writer(run, jsonl, index, found):
    with subprocess.Popen([*MNSEARCH, "index", "-", "--index", index], stdin=subprocess.PIPE) as writer:
        writer.stdin.write(lines(5000))  # It has replaced document 1, and waits for more.
        writer.stdin.flush()
        assert found("хууль") == ["1"]
        assert "another process" in run("mnsearch", "delete", "1", "--index", index, status=1).stderr
        writer.kill()
    assert (found("хууль"), found("нөөц")) == (["1"], [])
    run("mnsearch", "index", jsonl({"id": "2", "title": "Нөөц"}), "--index", index)
    assert found("нөөц") == ["2"]
    assert len(list(index.glob("terms-*"))) == 1


def test_a_full_disk(index, found, tmp_path):
    (tmp_path / "many.jsonl").write_bytes(lines(5000))
    done = subprocess.run(
        [*MNSEARCH, "index", tmp_path / "many.jsonl", "--index", index],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, 200_000)),
        capture_output=True,
        text=True,
    )
    assert done.returncode == 1
    assert done.stderr.count("\n") == 1
    assert (found("хууль"), found("нөөц")) == (["1"], [])


def test_skip_bad_lists_the_rows(run, index, found, tmp_path):
    (tmp_path / "mixed.jsonl").write_bytes(
        '{"id": 2, "text": "Нөөц"}\n{oops\n'.encode() + b'{"id": 3, "text": "\xff"}'
    )
    done = run("mnsearch", "index", tmp_path / "mixed.jsonl", "--index", index, "--skip-bad")
    assert [line.split(", ")[1][:6] for line in done.stderr.splitlines()] == ["line 2", "line 3"]
    assert found("нөөц") == ["2"]


def test_delete(run, index, found):
    assert "not in the index: 9" in run("mnsearch", "delete", "1", "9", "--index", index, status=1).stderr
    assert found("хууль") == []
    run("mnsearch", "reindex", "--index", index)
    assert found("хууль") == []


def test_phrases_and_search_without_stemming(run, jsonl, index, found):
    documents = {"id": "2", "title": "Үндсэн хуулийн"}, {"id": "3", "title": "Үндсэн", "text": "хууль"}
    run("mnsearch", "index", jsonl(*documents), "--index", index, "--variant", "learned")
    assert found('"үндсэн хууль"') == found("«үндсэн хуулиар» төсөл") == ["2"]
    assert len(found('"үндсэн хууль')) == 3
    assert found("хууль", "--no-stemming") == ["3"]
    assert "limit is 2,000" in run("mnsearch", "search", "а" * 2001, "--index", index, status=1).stderr


def on_terminal(*args, slow_input=b""):
    ours, theirs = pty.openpty()
    env = {name: value for name, value in os.environ.items() if name != "NO_COLOR"} | {
        "TQDM_NCOLS": "80",
        "TQDM_NROWS": "24",
    }
    with subprocess.Popen(
        [*MNSEARCH, *args], stdin=subprocess.PIPE, stdout=theirs, stderr=theirs, env=env
    ) as process:
        for half in slow_input[: len(slow_input) // 2], slow_input[len(slow_input) // 2 :]:
            process.stdin.write(half)
            process.stdin.flush()
            time.sleep(0.6 if half else 0)
    os.close(theirs)
    with open(ours, "rb", buffering=0) as output:
        return output.read(65536).decode()


def test_a_terminal_gets_highlights_and_progress_but_no_escapes_from_documents(run, jsonl, index):
    text = "Эхлэл " * 40 + "шинэ \x1b[2J хуулиар " + "төгсгөл " * 40
    run("mnsearch", "index", jsonl({"id": "2", "text": text}), "--index", index)
    shown = on_terminal("search", "хууль", "--index", index)
    assert "… Эхлэл Эхлэл Эхлэл Эхлэл шинэ [2J \x1b[1;31mхуулиар\x1b[0m төгсгөл" in shown
    assert "documents/s" in on_terminal("index", "-", "--index", index, slow_input=lines(400))


def test_workers_give_the_same_terms_in_order(monkeypatch):
    monkeypatch.setattr(parallel, "_BATCH_BYTES", 400)
    schema = Schema(user_dictionary=["гбх => газар"], index_format=3)
    documents = [Document({"id": str(number), "text": f"ГБХ усны {number}"}) for number in range(200)]
    expected = list(enumerate(schema.terms_of(documents)))
    assert list(parallel.analysed(enumerate(documents), schema)) == expected


def test_a_writer_that_commits_and_changes_threads_on_the_way_loses_nothing(monkeypatch, tmp_path):
    monkeypatch.setattr(parallel, "cores", lambda: 4)
    for name, value in {"_QUEUED_CHARACTERS": 1000, "_REMOVALS": 7, "_IN_ORDER": 20}.items():
        monkeypatch.setattr(writer, name, value)
    index = Index(tmp_path / "index")

    def documents(text, count, then=None):
        yield from ({"id": str(number), "text": text} for number in range(count))
        if then:
            raise then

    index.add(documents("Хуулийн төсөл", 100))
    index.add(documents("Гүний ус", 60))
    with pytest.raises(KeyboardInterrupt):
        index.add(documents("Малын бэлчээр", 90, then=KeyboardInterrupt))
    assert [index.search(word).total for word in ("хууль", "ус", "мал")] == [40, 60, 0]
