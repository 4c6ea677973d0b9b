import json

import pytest

from eval.lemmatization import names
from eval.names import main

WORDS = """Б.Батцэцэг Д.Батболд Г.Ганцэцэг Д.Трамп Д.Трампыг Б.БАТЦЭЦГИЙН Итали Италийн Сургууль Сургуулийн
сургуульд УИХ-ын ЭМД-ын ДИЗАЙНЕР-ын дизайнер СПОРТ-МЭДЭЭ"""
LAW = "УЛСЫН ХУУЛЬ\nНЭГ. НҮБ нэг хуультай."


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "word-forms.txt").write_text("\n".join(WORDS.split()), "utf-8")
    (tmp_path / "news-counts.tsv").write_text("form\tcount\nбатцэцэгт\t3\n", "utf-8")
    (tmp_path / "laws.jsonl").write_text(json.dumps({"text": LAW}), "utf-8")
    return tmp_path


def test_sets_are_drawn_by_rule(folder):
    texts = names.read_texts(folder)
    assert names.given_names(texts) == {"батцэцгийн": "батцэцэг", "батцэцэгт": "батцэцэг"}
    assert names.people_and_places(texts) == {"италийн": "итали", "трампыг": "трамп"}
    assert set(names.abbreviations(texts)) == {"УИХ", "УИХ-ын", "ЭМД", "ЭМД-ын", "НҮБ"}


def test_recombined_names_are_new():
    firsts, lasts = ("бат", "ган", "мөнх", "алтан"), ("сүрэн", "эрдэнэ")
    given = {first + lasts[i % 2] + "д": first + lasts[i % 2] for i, first in enumerate(firsts)}
    found = names.recombined(given, {*given, *firsts, *lasts})
    assert not found.keys() & given.keys()
    assert found
    assert all(form == name + "д" for form, name in found.items())


def test_names_in_a_long_vowel_get_the_forms_with_n():
    words = {"Б.Хүслээн", "Д.Самбуу", "Г.Чулуу", "чулуу", "Д.Болд"}
    found = list(names.long_vowel_names(names.Texts(words, set(), [])))
    assert {form: name for measure, name, form in found if "new" not in measure} == {
        **dict.fromkeys(["самбууны", "самбуунд", "самбуунаас"], "самбуу"),
        **dict.fromkeys(["хүслээний", "хүслээнд", "хүслээнээс"], "хүслээн"),
    }


def test_command_scores_a_model(folder, capsys):
    assert main([str(folder), "--model-version", "1", "--json"]) == 0
    rows = {row["measure"]: row for row in json.loads(capsys.readouterr().out)}
    assert [row["count"] for row in rows.values()] == [2, 0, 0, 0, 0, 2, 2, 3, 2, 2]
    assert rows["abbreviations: bare"]["percent"] == pytest.approx(200 / 3)  # Model 1 makes эм of ЭМД.
    assert rows["headings: as in lower case"]["percent"] == 100


def test_errors_leave_the_held_out_half_unread():
    outcomes = [names.Outcome(names.MEASURES[0], word, word, word, "") for word in WORDS.lower().split()]
    listed = {error["form"] for error in names.errors(outcomes)}
    assert listed == {outcome.form for outcome in outcomes if not outcome.held_out}
    assert 0 < len(listed) < len(outcomes)


def test_bad_law_is_named(folder, capsys):
    (folder / "laws.jsonl").write_text("{}\n", "utf-8")
    assert main([str(folder)]) == 1
    assert "laws.jsonl, line 1: expected a JSON object" in capsys.readouterr().err
