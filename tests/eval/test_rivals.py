"""Other people's stemmers and runs in our table."""

import json
import sys

import pytest

from mnsearch import Analyzer, InputError, UsageError, evaluate


def figures(table, variant):
    return table[table["variant"] == variant].drop(columns=["variant", "p"]).to_dict("records")


def test_a_function_gets_the_figures_that_its_terms_deserve(tmp_path):
    table = evaluate(
        variants=["learned", {"mine": lambda text: Analyzer().terms(text)}], report=tmp_path / "r.html"
    )
    assert figures(table, "mine") == figures(table, "learned")
    assert table[table["variant"] == "mine"]["p"].notna().all()
    assert "mine" in (tmp_path / "r.html").read_text("utf-8")


def test_functions_alone_stand_beside_ours():
    assert {"mine", "none", "combined"} <= set(evaluate(variants={"mine": str.split})["variant"])


@pytest.mark.parametrize(
    ("variants", "cause"),
    [
        ({"mine": str.lower}, "list of strings"),
        ({"mine": lambda text: 1 / 0}, "ZeroDivisionError"),
        ({"learned": str.split}, "another variant"),
        ({"../a": str.split}, "cannot name"),
        ({"mine": 5}, "no function"),
        ("nowhere:stem", "cannot import"),
        ("mine.py:stem", "MODULE:FUNCTION"),
        ({"mine": lambda text: sys.exit()}, r"SystemExit.*test_rivals\.py, line"),
        ({"mine": lambda text: ["\udc80"]}, "not valid Unicode"),
    ],
)
def test_a_bad_variant_is_named(variants, cause):
    with pytest.raises(UsageError, match=cause):
        evaluate(variants=[variants])


def test_a_run_gets_the_figures_of_the_variant_that_wrote_it(tmp_path):
    ours = evaluate(variants=["none", "learned"], out=tmp_path)
    table = evaluate(
        variants="none", runs={"theirs": tmp_path / "learned.set.run"}, report=tmp_path / "r.html"
    )
    assert figures(table, "theirs") == figures(ours, "learned")[1:]
    assert "theirs" in (tmp_path / "r.html").read_text("utf-8")


def test_a_run_that_lacks_queries_or_has_others_says_so(tmp_path):
    (tmp_path / "a.run").write_text("set-0001 Q0 S25 1 2.0 t\nother Q0 S25 1 2.0 t\n")
    notes = []
    evaluate(variants="none", runs=tmp_path / "a.run", notify=notes.append)
    assert "lacks 59 of 60 queries" in " ".join(notes) and "such as 'other'" in " ".join(notes)


@pytest.mark.parametrize(
    ("line", "cause"), [("a b", "line 1: expected"), ("1 Q0 nowhere 1 2.0 t", "no document"), ("", "none of")]
)
def test_a_bad_run_is_named(tmp_path, line, cause):
    (tmp_path / "a.run").write_text(line)
    with pytest.raises(InputError, match=cause):
        evaluate(variants="none", runs=tmp_path / "a.run")


def test_the_command_takes_a_function_a_run_and_stop_words(run, tmp_path):
    (tmp_path / "mine.py").write_text("def stem(text):\n    return [w[:4] for w in text.lower().split()]\n")
    plain = evaluate(variants="learned", out=tmp_path)
    options = "--variant", "mine:stem", "--variant", "learned", "--run", tmp_path / "learned.single.run"
    done = run("eval.run", *options, "--stop-words", "--json", env={"PYTHONPATH": str(tmp_path)})
    single = {row["variant"]: row["map"] for row in json.loads(done.stdout) if row["queries"] == "single"}
    assert list(single) == ["mine:stem", "learned", "learned.single.run"]
    assert single["learned.single.run"] == pytest.approx(plain["map"][0]) != single["learned"]
