import json

import pytest

from eval.lemmas import main
from eval.lemmatization import judges, line_ends
from mnsearch import Analyzer
from qrels.gold import read_labels


def sheet(path, rows):
    path.write_text("form\tlemma\tclass\n" + rows.replace(" ", "\t"), "utf-8")
    return str(path)


def table(capsys, *args):
    assert main([*map(str, args), "--json"]) == 0
    return {row["class"]: row for row in json.loads(capsys.readouterr().out)}


def test_accuracy_by_class_and_errors(capsys, tmp_path):
    gold = sheet(tmp_path / "gold.tsv", "номын ном noun\nном ном noun\nявсан явах verb")
    rows = table(capsys, gold)
    assert (rows["noun"]["none"], rows["verb"]["none"], rows["all"]["rules"]) == (50, 0, 100)
    assert (rows["found by lemma"]["count"], rows["kept apart"]["none"]) == (2, 100)
    main([gold, "--variant", "none", "--errors"])
    assert "none\tявсан\tявах\tverb\tявсан" in capsys.readouterr().out


def test_two_models_are_compared_by_kind(capsys, tmp_path):
    gold = sheet(tmp_path / "gold.tsv", "дайсан дайсан noun\nномын ном noun\nтаславч таслах verb")
    rows = table(capsys, gold, "--against", 2)
    assert [tuple(row.values()) for row in rows.values()] == [
        ("noun", "a lemma cut", 1, 0),
        ("verb", "left whole", 0, 1),
        ("all", "all", 1, 1),
    ]
    assert table(capsys, gold, "--model-version", 2, "--against", 2)["all"]["won"] == 0
    assert main([gold, "--against", "2", "--errors"]) == 0
    assert "lost verb left whole таславч таслах таславч" in " ".join(capsys.readouterr().out.split())


@pytest.mark.parametrize("args", [["--against", "99"], ["--against", "1", "--variant", "rules"]])
def test_a_comparison_that_cannot_be_made_is_refused(capsys, tmp_path, args):
    assert main([sheet(tmp_path / "gold.tsv", "номын ном noun"), *args]) != 0
    assert "eval.lemmas: " in capsys.readouterr().err


def test_loanwords_and_native_words_apart(capsys, tmp_path):
    gold = sheet(tmp_path / "gold.tsv", "номын ном noun\nпрограммыг программ noun\nахын ах noun")
    (origins := tmp_path / "origins.tsv").write_text("word\tloanword\nном\t0\nпрограмм\t1\n", "utf-8")
    rows = table(capsys, gold, "--loanwords", origins, "--variant", "c", "--variant", "d")
    assert [
        [rows[name][column] for column in ("count", "rules", "loanword-rules")]
        for name in ("loanword noun", "native noun")
    ] == [[1, 0, 100], [1, 100, 100]]
    assert rows["all"]["count"] == 3


@pytest.mark.parametrize(("row", "message"), [("ус\t0", "labels no lemma"), ("ном\tyes", "line 2")])
def test_bad_origins_are_named(capsys, tmp_path, row, message):
    (origins := tmp_path / "origins.tsv").write_text(f"word\tloanword\n{row}\n", "utf-8")
    assert main([sheet(tmp_path / "gold.tsv", "номын ном noun"), "--loanwords", str(origins)]) == 1
    assert message in capsys.readouterr().err


def test_line_ends():
    assert [line_ends.broken(word) for word in ("байгууллага", "ном", "ажил")] == [
        "байгуул-\nлага",
        None,
        None,
    ]
    texts = ["Улсын байгууллага, физик-хими, ном, байгууллага, НҮБ-ын"]
    assert line_ends.outcomes(texts, Analyzer("none")) == ((1, 1), (1, 1))
    assert line_ends.outcomes(texts, Analyzer("none", model_version=1))[0] == (1, 0)


def test_kappa():
    pairs = [("y", "y")] * 20 + [("y", "n")] * 5 + [("n", "y")] * 10 + [("n", "n")] * 15
    assert judges.kappa(pairs) == pytest.approx(0.4)


def test_export_and_merge(capsys, tmp_path):
    blank = str(tmp_path / "sheet.tsv")
    assert main(["--export", blank]) == 0
    assert len(read_labels(blank, allow_blank=True)) > 1000
    assert main(["--export", blank]) == 1
    first = sheet(tmp_path / "a.tsv", "номын ном noun\nалт алт noun\nявсан явах verb")
    second = sheet(tmp_path / "b.tsv", "номын ном noun\nалт ал noun\nявсан  ")
    assert main(["--merge", first, second, "--out", str(tmp_path / "lemmas.tsv")]) == 0
    assert "kappa: lemma 0.333" in capsys.readouterr().out
    assert read_labels(tmp_path / "lemmas.tsv") == [("номын", "ном", "noun")]


def test_a_bad_row_is_named(capsys, tmp_path):
    assert main([sheet(tmp_path / "gold.tsv", "номын ном noun\nалт")]) == 1
    assert "gold.tsv, line 3" in capsys.readouterr().err


def test_target_of_the_papers_method(capsys, shared):
    assert table(capsys, shared / "lemmas/paradigms.tsv", "--variant", "d")["all"]["loanword-rules"] >= 75
