import importlib.util
import json

import pytest

from analyzer.loanwords.examples import Examples
from eval.loanword_extraction.gold import without_examples
from eval.loanwords import main


@pytest.fixture
def score(need, tmp_path, capsys):
    """Runs the command on one gold file, with three katakana terms."""
    need(importlib.util.find_spec("rapidfuzz"), "the extra loanwords")
    (terms := tmp_path / "terms.txt").write_text("パラメタ\nパラメトリ\nオゾン\n", "utf-8")

    def run(name, rows, *args):
        (tmp_path / name).write_text(rows.replace(" ", "\t"), "utf-8")
        status = main([str(tmp_path), "--terms", str(terms), "--json", *args])
        out, err = capsys.readouterr()
        return err if status else json.loads(out)

    return run


def test_figure_13_counts_each_word_once(score):
    tables = score("japanese_pairs.tsv", "mongolian japanese\nпараметр パラメター\nозон オゾン\nлифт リフト")
    cells = {(r["threshold"], r["rank"]): r for r in tables["cut-offs"] if r["method"] == "paper"}
    assert [(cells[key]["answered"], cells[key]["right"]) for key in ((0.5, 5), (1.0, 5))] == [(2, 2), (1, 1)]
    assert (cells[0.5, 5]["precision"], cells[0.5, 5]["recall"]) == (100, pytest.approx(200 / 3))
    assert [tables[name][0]["words"] for name in ("translation", "translation without examples")] == [3, 2]


def test_a_wrong_candidate_costs_precision(score):
    tables = score("japanese_pairs.tsv", "mongolian japanese\nпараметр パラメトリ")
    rows = [r for r in tables["cut-offs"] if (r["method"], r["threshold"]) == ("paper", 0.5)]
    assert [row["precision"] for row in rows] == [0, 100, 100, 100, 100]


def test_an_example_on_either_side_is_left_out():
    pairs = {"доллар": {"ダラー"}, "хоккей": {"ホッケー"}, "зебра": {"ゼブラ"}}
    assert list(without_examples(pairs)) == ["зебра"]


def test_the_halves_part_the_labels(score):
    rows = "word loanword\n" + "".join(f"{word} 1\n" for word in ("физик", "кино", "парк", "кофе", "факт"))
    found = [
        score("labels.tsv", rows, "--half", half)["detection"][0]["found"] for half in ("tuning", "held-out")
    ]
    assert sum(found) == 5
    assert all(found)


def test_an_empty_half_is_named(score):
    outcomes = [
        score("labels.tsv", "word loanword\nфизик 1", "--half", half) for half in ("tuning", "held-out")
    ]
    assert sum("has no word in the" in outcome for outcome in outcomes) == 1


def test_unseen_words_leave_the_lists_and_the_training():
    words = {"абажур", "физик"}
    assert words <= Examples().labels().keys()
    unseen = Examples(words)
    assert not words & (unseen.labels().keys() | unseen.listed.keys())
