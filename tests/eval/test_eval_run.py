import json

import pandas as pd
import pytest
import pytrec_eval

from eval.retrieval import summary
from eval.run import main
from indexing.documents.document import Document
from qrels import collection, topics

DOCUMENTS = (
    {"id": "a", "title": "хуулийн төсөл", "keywords": ["хууль", "law"]},
    {"id": "b", "title": "ажил", "keywords": ["Ажил", "нүүрс"]},
)


@pytest.fixture
def folder(jsonl):
    return jsonl(*DOCUMENTS).parent


@pytest.fixture
def results(capsys):
    def command(*args):
        assert main([*map(str, args), "--json"]) == 0
        captured = capsys.readouterr()
        return {(row["variant"], row["queries"]): row for row in json.loads(captured.out)}, captured.err

    return command


def test_queries_come_from_mongolian_keywords():
    twin = Document({"id": "c", "keywords": "нүүрс; ажил"})
    single, sets = topics.derive([*map(Document, DOCUMENTS), twin])
    assert list(single.queries.values()) == ["ажил", "нүүрс", "хууль"]
    assert [list(grades) for grades in sets.judgments.values()] == [["b", "c"], ["a"]]


def test_ways_to_type_a_keyword_are_one_query():
    typed = ["Өвсний  ургац", "євсний ургац", "ѳвсний ургац", "өвснии\u0306 ургац"]
    documents = [Document({"id": str(n), "keywords": [word]}) for n, word in enumerate(typed)]
    for derived in topics.derive(documents):
        assert list(derived.queries.values()) == ["өвсний ургац"]
        assert [list(grades) for grades in derived.judgments.values()] == [list("0123")]


def test_a_query_that_finds_nothing_counts_as_zero(results, folder):
    rows, _ = results("--collection", folder, "--variant", "a", "--variant", "d")
    assert rows["none", "single"]["count"] == 3
    assert rows["none", "single"]["map"] == pytest.approx(1 / 3)
    assert rows["loanword-rules", "single"]["change"] == pytest.approx(1 / 3)


def test_drop_unanswered_says_how_many(results, folder):
    rows, notices = results("--collection", folder, "--variant", "c", "--variant", "d", "--drop-unanswered")
    assert (rows["rules", "single"]["count"], rows["rules", "single"]["map"]) == (2, 1)
    assert "Dropped 1 of 3 single" in notices


def test_trec_files_give_the_printed_figure_on_every_run(run, tmp_path):
    outputs = [
        run(
            "eval.run", "--variant", "d", "--json", "--out", tmp_path / seed, env={"PYTHONHASHSEED": seed}
        ).stdout
        for seed in "12"
    ]
    first, second = ((tmp_path / seed / "loanword-rules.set.run").read_text() for seed in "12")
    assert (outputs[0], first) == (outputs[1], second)
    qrels = pytrec_eval.parse_qrel((tmp_path / "1" / "set.qrels").read_text().splitlines())
    scores = pytrec_eval.RelevanceEvaluator(qrels, {"map"}).evaluate(
        pytrec_eval.parse_run(first.splitlines())
    )
    assert sum(s["map"] for s in scores.values()) / len(qrels) == pytest.approx(
        json.loads(outputs[0])[1]["map"]
    )


def test_the_sample_is_a_demonstration_with_a_complete_gold_table(results):
    rows, notices = results()
    assert "demonstration" in notices
    assert rows["none", "single"]["map"] < rows["rules", "single"]["map"] < rows["gold", "single"]["map"]
    sample = collection.load()
    assert set(sample.vocabulary()) <= set(sample.gold_lemmas())


def test_gold_never_falls_back(capsys, results, folder):
    assert main(["--collection", str(folder), "--variant", "gold"]) == 1
    assert "--export" in capsys.readouterr().err
    (folder / "lemmas.tsv").write_text("form\tlemma\nхуулийн\tхууль\n", "utf-8")
    rows, notices = results("--collection", folder, "--variant", "all")
    assert ("gold", "single") not in rows
    assert "% of the Mongolian tokens" in notices


@pytest.mark.parametrize(
    ("queries", "qrels", "message"),
    [
        ("q1\tхууль", "q1 0 a 1\nq2 0 a 1", "qrels.txt, line 2: unknown topic 'q2'"),
        ("q1\tхууль", "q1 0 z 1", "qrels.txt, line 1: unknown document 'z'"),
        ("q1\tхууль", "q1 0 a yes", "qrels.txt, line 1: expected"),
        ("q1\tхууль\nq1\tажил", "q1 0 a 1", "topics.tsv, line 2: duplicate topic id"),
        ("q1", "q1 0 a 1", "topics.tsv, line 1: expected"),
    ],
)
def test_bad_topics_and_qrels(capsys, folder, queries, qrels, message):
    (folder / "topics.tsv").write_text(queries, "utf-8")
    (folder / "qrels.txt").write_text(qrels, "utf-8")
    assert main(["--collection", str(folder)]) == 1
    assert message in capsys.readouterr().err


def test_significance():
    assert summary.holm([0.01, 0.04, 0.03]) == pytest.approx([0.03, 0.06, 0.06])
    assert summary.paired_p(pd.Series([1.0, 2.0, 3.0])) == pytest.approx(0.0742, abs=1e-4)
    assert summary.paired_p(pd.Series([0.0, 0.0])) == 1
