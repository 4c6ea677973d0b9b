"""What `mnsearch` exports, used as a program would."""

import dataclasses
import datetime
import json
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
import pytest

from mnsearch import Analyzer, Index, InputError, NoIndexError, UsageError

LAW = {"id": "1", "text": "Үндсэн хуулийн төсөл", "year": 2019}


@pytest.fixture
def index(tmp_path):
    with Index(tmp_path / "index") as opened:
        assert opened.add([LAW, {"id": 2, "title": "Ажлын байр"}]) == 2
        yield opened


def test_add_search_get_and_delete(index):
    results = index.search("хууль", limit=10)
    assert (results.total, results.hits[0].id, results.hits[0].document["year"]) == (1, "1", 2019)
    assert (index.get("1"), index.get("9"), len(index), 2 in index) == (LAW, None, 2, True)
    assert (index.delete("1"), index.delete(["1", 2]), len(index)) == ([], ["1"], 0)


def test_results_are_plain_data(index):
    results = index.search('"хуулийн төслийг"')
    assert pickle.loads(pickle.dumps(results)) == results
    plain = json.loads(json.dumps(dataclasses.asdict(results)))
    assert plain["phrases"] == [{"text": "хуулийн төслийг", "lemmas": ["хууль", "төсөл"]}]
    assert {"text": "хуулийн", "marked": True} in plain["hits"][0]["highlights"]["snippet"]


def test_a_dataframe(index):
    columns = {"гарчиг": ["Усны нөөц", "Мал"], "text": [None, "Бэлчээр"], "n": pd.array([1, None], "Int64")}
    columns |= {"day": pd.to_datetime(["2020-01-02", None]), "v": [np.arange(2), np.nan]}
    index.add(pd.DataFrame(columns, index=pd.Index([7, 8], name="id")))
    assert index.get(7) == {
        "id": "7",
        "title": "Усны нөөц",
        "text": None,
        "n": 1,
        "day": "2020-01-02",
        "v": [0, 1],
    }
    assert index.get(8) == {"id": "8", "title": "Мал", "text": "Бэлчээр", "n": None, "day": None, "v": None}


def test_a_path_and_one_dictionary(index, jsonl):
    index.add(jsonl({"id": 3, "body": "Ус", "extra": "Мал"}), columns={"title": "extra"})
    index.add({"id": 4, "text": "Малын", "day": datetime.date(2020, 1, 2)})
    assert {hit.id for hit in index.search("мал").hits} == {"3", "4"}


@pytest.mark.parametrize(
    ("bad", "cause"),
    [({"id": 4, "text": "a", "x": object()}, "cannot be stored"), ("a", "expected an object")],
)
def test_a_bad_document_is_named_and_changes_nothing(index, bad, cause):
    documents, skipped = [{"id": 3, "text": "Ус"}, bad], []
    with pytest.raises(InputError, match=f"document 2: .*{cause}"):
        index.add(documents)
    assert len(index) == 2
    assert (index.add(documents, on_bad=skipped.append), len(skipped)) == (1, 1)


def test_wrong_use_gets_a_typed_error(index, tmp_path):
    for call in lambda: index.search(None), lambda: index.search("a", -1), lambda: index.add(5):
        with pytest.raises(UsageError):
            call()
    absent = Index(tmp_path / "absent")
    assert (len(absent), absent.get(1)) == (0, None)
    with pytest.raises(NoIndexError):
        absent.search("ус")


def test_threads_search_while_others_write(index):
    def work(number):
        if number % 10 == 0:
            index.add({"id": f"w{number}", "text": "Малын бэлчээр"})
        return [hit.id for hit in index.search("хуулиар").hits]

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(work, range(60))) == [["1"]] * 60
    assert len(index) == 8


def test_info(index, run):
    info = json.loads(run("mnsearch", "info", "--index", index.name, "--json").stdout)
    assert (info["documents"], info["variant"], info["fields"]["terms"]) == (2, "combined", 1.0)
    assert info["size"] > 1000
    assert "terms × 1" in run("mnsearch", "info", "--index", index.name).stdout


@pytest.mark.parametrize(
    ("variant", "word", "expected"),
    [
        ("learned", "номуудаас", ("ном", "noun", ("plural", "ablative"))),
        ("learned", "явсныг", ("явах", "verb", ("perfect", "accusative"))),
        ("learned", "явах", ("явах", "verb", ())),
        ("learned", "НҮБ-ын", ("нүб", "noun", ("genitive",))),
        ("learned", "FreeBSD", ("freebsd", None, ())),
        ("rules", "ажлын", ("ажил", "noun", ("genitive",))),
        ("dictionary", "явлаа", ("явах", "verb", ("recent past",))),
        ("none", "ажлын", ("ажлын", None, ())),
    ],
)
def test_a_word_as_data(variant, word, expected):
    assert Analyzer(variant).analyze(word) == (word, *expected)


def python(root, folder, *args):
    command = [sys.executable, *args]
    env = {"PYTHONPATH": str(root), "PYTHONUTF8": "1"}
    return subprocess.run(command, cwd=folder, env=env, input="ажлын", capture_output=True, encoding="utf-8")


@pytest.mark.parametrize(
    "imports", ["import mnsearch, analyzer, eval", "import analyzer, eval, mnsearch", "import eval, analyzer"]
)
def test_a_users_own_modules_of_our_names(run, tmp_path, imports):
    (tmp_path / "analyzer.py").write_text("import mnsearch\nMINE = 1\n")
    (tmp_path / "eval.py").write_text("def score(): return 2\n")
    (tmp_path / "indexing.py").write_text("raise SystemExit('nobody asked for this')\n")
    (tmp_path / "qrels").mkdir()
    program = f"{imports}\nimport mnsearch.cli, qrels.topics\nfrom eval import score\n"
    program += "print(mnsearch.Analyzer().lemmatize('ажлын'), analyzer.MINE, score())"
    done = python(run.folder, tmp_path, "-c", program)
    assert done.stdout == "ажил 1 2\n", done.stderr


def test_a_script_without_a_main_guard_may_add_many_documents(run, tmp_path):
    (tmp_path / "analyzer.py").write_text(
        """
from mnsearch import Index
from indexing.engines import parallel
parallel._BATCH_BYTES = 400
added = Index("index").add({"id": n, "text": "Усны нөөц"} for n in range(200))
print(added, Index("index").search("ус").total)
""",
        "utf-8",
    )
    done = python(run.folder, tmp_path, "analyzer.py")
    assert (done.stdout, done.stderr) == ("200 200\n", "")


def test_without_any_package_the_lemmatizer_works_and_the_rest_says_what_to_install(run, tmp_path):
    def bare(*args):
        return python(run.folder, tmp_path, "-S", *args)

    assert bare("-m", "mnsearch", "lemmatize").stdout == "ажил\n"
    assert "ажил" in bare("-c", "import mnsearch; print(mnsearch.Preprocessor()({'text': 'ажлын'}))").stdout
    for command in (
        ["index", "-", "--index", "i"],
        ["search", "ус", "--index", "i"],
        ["serve", "--index", "i"],
    ):
        done = bare("-m", "mnsearch", *command)
        assert (done.returncode, done.stderr.count("\n")) == (1, 1)
        assert "pip install" in done.stderr
