"""`evaluate`, and `mnsearch eval` as its client."""

import json
import subprocess
import sys

import openpyxl
import pytest

from mnsearch import InputError, UnavailableError, UsageError, evaluate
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


def test_a_bad_dictionary_is_named(folder):
    (path := folder / "mine.txt").write_text("эрхзүй => дүрэм\n\n=> дүрэм", "utf-8")
    with pytest.raises(InputError, match=r"mine\.txt, line 3"):
        evaluate(folder, "learned", user_dictionary=path)


def test_the_newest_model_is_scored_unless_one_is_named(later_release, jsonl):
    folder = jsonl({"id": "a", "title": "гбх", "keywords": ["газар"]}).parent
    (gold := folder / "gold.tsv").write_text("form\tlemma\tclass\nгбх\tгазар\tnoun\n", "utf-8")
    for model, right in ((), 1), (("--model-version", 1), 0):
        options = ("--variant", "learned", "--json", *model)
        assert (
            json.loads(later_release("eval.run", "--collection", folder, *options).stdout)[0]["map"] == right
        )
        assert json.loads(later_release("eval.lemmas", gold, *options).stdout)[0]["learned"] == 100 * right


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
    bad = []
    table = evaluate(*arguments, **options, on_bad=bad.append)
    assert (list(table["kind"]), list(table["map"]), [error.line for error in bad]) == (["topics"], [1], [2])


@pytest.mark.parametrize(
    ("options", "error", "message"),
    [
        ({"variants": ["porter"]}, UsageError, "unknown variant"),
        ({"variants": []}, UsageError, "at least one"),
        ({"variants": "gold"}, UnavailableError, "lemmas.tsv"),
        ({"engine": "solr"}, UsageError, "unknown engine"),
        ({"analysis": "java"}, UsageError, "unknown analysis"),
        ({"model_version": 999}, UsageError, "unknown model"),
        ({"half": "first"}, UsageError, "unknown half"),
        ({"columns": {"body": "x"}}, UsageError, "unknown field"),
        ({"header": 0}, UsageError, "the header is a line's number"),
        ({"url": "http://127.0.0.1:1"}, UsageError, "elasticsearch or opensearch"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_wrong_arguments_raise_typed_errors(folder, options, error, message):
    with pytest.raises(error, match=message):
        evaluate(folder, **options)


def test_the_header_of_a_table_may_be_named(tmp_path, capsys):
    lines = ["id,title,keywords", "x,хуучин хүснэгт,хуучин", "id,title,keywords", "a,хуулийн төсөл,төсөл"]
    (path := tmp_path / "laws.csv").write_text("\n".join(lines), "utf-8")
    assert main(["eval", "--collection", str(path), "--variant", "none", "--header", "3", "--json"]) == 0
    assert [(row["count"], row["map"]) for row in json.loads(capsys.readouterr().out)] == [(1, 1), (1, 1)]


def test_the_command_gives_the_same_figures_under_the_names_of_eval_run(folder, capsys):
    (path := folder / "mine.txt").write_text("эрхзүй => дүрэм", "utf-8")
    options = ["--collection", str(folder), "--variant", "c", "--user-dictionary", str(path), "--json"]
    assert main(["eval", *options]) == 0
    table = evaluate(folder, "rules", user_dictionary=path).rename(columns={"kind": "queries"})
    assert json.loads(capsys.readouterr().out) == table.to_dict("records")


@pytest.mark.parametrize(
    "command",
    [
        "mnsearch eval",
        "eval.run",
        "eval.lemmas qrels/sample/lemmas.tsv",
        "eval.loanwords",
        "eval.japanese {}",
    ],
)
def test_without_packages_a_command_says_what_to_install(command, run, tmp_path):
    (tmp_path / "rendaku.jsonl").write_text('{"text": "山", "start": 0, "end": 1}', "utf-8")
    line = [sys.executable, "-S", "-m", *(part.format(tmp_path) for part in command.split())]
    done = subprocess.run(line, cwd=run.folder, capture_output=True, encoding="utf-8")
    assert done.returncode == 1 and "pip install" in done.stderr and "Traceback" not in done.stderr


def test_without_packages_evaluate_raises_a_typed_error(run):
    line = [sys.executable, "-S", "-c", "import mnsearch; mnsearch.evaluate()"]
    assert "UnavailableError: " in subprocess.run(line, cwd=run.folder, capture_output=True, text=True).stderr
