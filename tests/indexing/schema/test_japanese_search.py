import importlib.util
import json
import subprocess
import sys

import pytest

DOCUMENTS = [
    {
        "id": "1",
        "title": "冬の暮らし",
        "text": "掘りごたつで本を読みました。",
        "keywords": ["こたつ", "読む"],
    },
    {"id": "2", "title": "ＡＩの研究", "text": "新しい方法を試した。", "keywords": ["試す"]},
]


@pytest.fixture(autouse=True)
def installed(need):
    need(importlib.util.find_spec("ipadic"), "the extra japanese")


def test_index_and_search(run, jsonl, tmp_path):
    run("mnsearch", "index", jsonl(*DOCUMENTS), "--index", tmp_path / "index", "--variant", "japanese")
    for query, name, matches in ("読む", "1", ["読み"]), ("こたつ", "1", ["ごたつ"]), ("ai", "2", ["ＡＩ"]):
        hit = json.loads(run("mnsearch", "search", query, "--index", tmp_path / "index", "--json").stdout)
        assert (hit["id"], hit["matches"]) == (name, matches)


def test_experiment(run, jsonl):
    options = ["--collection", jsonl(*DOCUMENTS), "--variant", "japanese", "--variant", "none", "--json"]
    assert [row["map"] for row in json.loads(run("eval.run", *options).stdout)] == [1, 0, 1, 0]


def test_the_mongolian_product_does_not_import_it():
    code = (
        "import sys, eval.run, mnsearch.cli; eval.run.main(['--json']);"
        "mnsearch.cli.main(['explain', 'ном']);"
        "print([name for name in sys.modules if name.startswith(('analyzer.japanese', 'ipadic'))])"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).endswith("[]\n")
