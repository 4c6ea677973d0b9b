"""`python -m eval.run --questions`."""

import json

import pytest

DOCUMENT = {"id": "a", "text": "# Ус\nХудгаа цэвэрлэнэ.\n# Ой\nМод тарина."}


def test_the_bundled_questions_are_answered_better_than_by_whole_words(run):
    done = run("eval.run", "--questions", "--variant", "none", "--variant", "combined", "--json")
    words, ours = (row for row in json.loads(done.stdout) if row["kind"] == "all")
    assert words["questions"] == ours["questions"] == 48
    assert ours["first answers"] > words["first answers"] and "model-written" in done.stderr


def test_a_passage_answers_if_it_covers_the_answer(run, jsonl):
    asked = [{"question": "худаг", "document": "a", "answer": answer} for answer in ("цэвэрлэнэ", "Мод")]
    options = "--questions", jsonl(*asked, name="q.jsonl"), "--collection", jsonl(DOCUMENT)
    (row,) = json.loads(run("eval.run", *options, "--variant", "learned", "--json").stdout)
    assert (row["first answers"], row["one of five"]) == (50, 50)


@pytest.mark.parametrize(
    ("change", "cause"),
    [({"document": "b"}, "no document 'b'"), ({"answer": "Уул"}, "no piece"), ({"question": ""}, "expected")],
)
def test_a_bad_question_is_named(run, jsonl, change, cause):
    path = jsonl({"question": "мод", "document": "a", "answer": "Мод"} | change, name="q.jsonl")
    refusal = run("eval.run", "--questions", path, "--collection", jsonl(DOCUMENT), status=1).stderr
    assert "q.jsonl, line 1" in refusal and cause in refusal
