"""`evaluate`, and `mnsearch eval` as its client."""

import json
import subprocess
import sys

import openpyxl
import pytest

from analyzer.errors import InputError, UnavailableError, UsageError
from eval.retrieval.evaluate import evaluate
from mnsearch.cli import main


@pytest.fixture
def folder(jsonl):
    """Stemming answers хууль, and only a user dictionary эрхзүй."""
    return jsonl(
        {"id": "a", "title": "хуулийн төсөл", "keywords": ["хууль"]},
        {"id": "b", "title": "дүрэм", "keywords": ["эрхзүй"]},
    ).parent


def maps(table):
    return list(table[table["kind"] == "single"]["map"])


def test_a_row_for_each_variant_and_kind_and_nothing_printed(folder, capfd):
    table = evaluate(folder, variants=["none", "learned"])
    assert list(table) == ["variant", "kind", "count", "map", "ndcg@10", "recall@100", "change", "p"]
    assert table[["variant", "kind", "count", "map"]].to_numpy().tolist() == [
        ["none", "single", 2, 0],
        ["learned", "single", 2, 0.5],
        ["none", "set", 2, 0],
        ["learned", "set", 2, 0.5],
    ]
    assert capfd.readouterr() == ("", "")


def test_what_was_skipped_or_dropped_is_told(folder, capfd):
    told = []
    table = evaluate(str(folder), drop_unanswered=True, notify=told.append)
    assert "gold" in table.attrs["skipped"] and "gold" not in set(table["variant"])
    assert "Dropped 1 of 2 single" in table.attrs["notes"][0]
    assert "variant 'gold' needs" in told[0]
    assert capfd.readouterr() == ("", "")


def test_a_user_dictionary_reaches_every_variant(folder):
    entry, text, workbook = "эрхзүй => дүрэм", folder / "mine.txt", folder / "mine.xlsx"
    text.write_text(entry, "utf-8")
    book = openpyxl.Workbook()
    book.active.append([entry])
    book.save(workbook)
    for given in text, workbook, iter([entry]):
        assert maps(evaluate(folder, ["rules", "learned"], user_dictionary=given)) == [1, 1]


def test_a_table_never_overwrites_the_dictionary(folder):
    (path := folder / "mine.csv").write_text("эрхзүй => дүрэм", "utf-8")
    with pytest.raises(UsageError, match="choose another name"):
        evaluate(folder, "none", user_dictionary=path, tables=path)


def test_files_of_topics_columns_and_bad_rows(tmp_path):
    (tmp_path / "laws.jsonl").write_text('{"id": "a", "нэр томьёо": "хуулийн"}\n{broken\n', "utf-8")
    (tmp_path / "t.tsv").write_text("1\tхууль", "utf-8")
    (tmp_path / "q.txt").write_text("1 0 a 1")
    arguments = (tmp_path / "laws.jsonl", "learned")
    options = {"topics": tmp_path / "t.tsv", "qrels": tmp_path / "q.txt", "columns": {"text": "нэр томьёо"}}
    with pytest.raises(InputError, match="line 2"):
        evaluate(*arguments, **options)
    assert evaluate(*arguments, **options, skip_bad=True)[["kind", "map"]].to_numpy().tolist() == [
        ["topics", 1]
    ]


@pytest.mark.parametrize(
    ("options", "error", "message"),
    [
        ({"variants": ["porter"]}, UsageError, "unknown variant"),
        ({"variants": []}, UsageError, "at least one"),
        ({"variants": "gold"}, UnavailableError, "lemmas.tsv"),
        ({"engine": "solr"}, UsageError, "unknown engine"),
        ({"analysis": "java"}, UsageError, "unknown analysis"),
        ({"half": "first"}, UsageError, "unknown half"),
        ({"columns": {"body": "x"}}, UsageError, "unknown field"),
        ({"url": "http://127.0.0.1:1"}, UsageError, "elasticsearch or opensearch"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_wrong_arguments_raise_typed_errors(folder, options, error, message):
    with pytest.raises(error, match=message):
        evaluate(folder, **options)


def test_the_command_gives_the_same_figures_under_the_names_of_eval_run(folder, capsys):
    (path := folder / "mine.txt").write_text("эрхзүй => дүрэм", "utf-8")
    options = ["--collection", str(folder), "--variant", "c", "--user-dictionary", str(path), "--json"]
    assert main(["eval", *options]) == 0
    table = evaluate(folder, "rules", user_dictionary=path).rename(columns={"kind": "queries"})
    assert json.loads(capsys.readouterr().out) == table.to_dict("records")


def test_no_command_needs_a_package_to_be_imported():
    modules = "eval.retrieval.evaluate, eval.run, eval.lemmas, eval.loanwords, eval.japanese, mnsearch.cli"
    subprocess.run([sys.executable, "-S", "-c", f"import {modules}"], check=True)
