import csv
import importlib.util
import json
import math

import pytest

from analyzer import loanwords
from analyzer.errors import InputError
from analyzer.files.datafile import read_rows
from analyzer.loanwords import romanize
from mnsearch import Analyzer
from mnsearch.cli import main

CORPUS = "Цеолитын шинжийг компьютерээр судлав. Судалгаанд Франц, МУИС оролцож, цеолитыг ашиглав."
# The paper's figures 15 and 16, less the two whose katakana Sudachi lacks, and the short words.
MISSED = (
    "вакцин:ワクチン цеолит:ゼオライト кальци:カルシウム натри:ナトリウム алгоритм:アルゴリズム "
    "стандарт:スタンダード маркетин:マーケティング нейтрон:ニュートロン норм:ノルマ озон:オゾン"
)


@pytest.fixture(scope="module", autouse=True)
def cache(tmp_path_factory, need):
    need(importlib.util.find_spec("sudachidict_core"), "the extra loanwords")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("MNSEARCH_CACHE", str(folder := tmp_path_factory.mktemp("cache")))
        yield folder


@pytest.fixture(scope="module")
def improved(cache):
    return loanwords.open_method("improved")


@pytest.fixture
def own_terms(tmp_path):
    path = tmp_path / "terms.txt"
    path.write_text("パラメタ\nｾﾞｵﾗｲﾄ\n\nエコロジー\tecology\nコンピューター\n", "utf-16")
    return path


@pytest.mark.parametrize("row", romanize.table("rewrites"), ids=lambda row: row["example"])
def test_rewrite_example(row):
    steps = {
        "paper": romanize.paper_latin,
        "sound": romanize.sounds,
        "kana": lambda word: romanize.rewrite(romanize.hepburn(word), "kana"),
    }
    word, expected = row["example"].split()
    assert steps[row["step"]](word) == expected


def test_romanisation_is_that_of_the_papers_figures():
    assert [romanize.hepburn(w) for w in ("アルブミン", "フィジオロジー", "オルガニック")] == [
        "arubumiN",
        "fijiorojii",
        "oruganikku",
    ]
    assert [romanize.paper_latin(w) for w in ("альбумин", "вакцин", "цеолит")] == [
        "aribumiN",
        "waktsiN",
        "tseorit",
    ]


@pytest.mark.parametrize(
    "pair", ["операци opershoN", "информаци iNformshoN", "популяци popuryatsi", "кальци karitsi"]
)
def test_atsi_is_rewritten_as_in_table_1_and_figure_17(pair):
    word, latin = pair.split()
    assert romanize.paper_latin(word) == latin


def test_formula_4(own_terms):
    # parametr has 5 consonants and 3 vowels; parameta changes one consonant.
    (match,) = loanwords.open_method("paper", own_terms).translate("параметр")
    assert match.katakana == "パラメタ"
    assert math.isclose(match.score, 1 - 2 / 13)


def test_the_papers_steps(own_terms):
    paper = loanwords.open_method("paper", own_terms)
    assert paper.detect("экологийн") == (True, "rule a, b, g")
    assert paper.detect("хөдөлгүүр") == (False, "has ө or ү")
    assert paper.detect("ажлын") == (False, "a known native word")
    assert not paper.detect("озон").is_loanword
    assert paper.translate("цеолит") == []


@pytest.mark.parametrize("pair", MISSED.split())
def test_finds_what_the_paper_missed(improved, pair):
    word, katakana = pair.split(":")
    assert katakana in [match.katakana for match in improved.translate(word)]


def test_detects_loans_that_break_no_rule_and_spares_natives_that_do(improved):
    verdicts = {
        word: improved.detect(word).is_loanword for word in ("доллар", "машины", "озон", "тархи", "ерөнхий")
    }
    assert [word for word, is_loanword in verdicts.items() if is_loanword] == ["доллар", "машины", "озон"]


@pytest.mark.parametrize(
    "words",
    [
        "Ганболд Нямдорж Лувсанбалдан Батсэлэм Баянхонгор Сайншанд",
        "панз лянхуа бодисадва титэм",
        "солбилт хайлгуур сарнагар загасч",
        "барих барьсан",
    ],
    ids=["Mongolian names", "Eastern loans", "derived words", "verbs"],
)
def test_counts_as_native(improved, words):
    assert [word for word in words.lower().split() if improved.detect(word).is_loanword] == []


def test_a_listed_loan_may_have_native_letters(improved):
    assert improved.detect("пүрш").is_loanword


def test_no_scored_word_is_in_the_labelled_list(shared):
    scored = {row["word"] for row in read_rows(shared / "loanwords" / "labels.tsv")}
    assert not scored & {row["word"] for row in romanize.table("labelled")}


def test_detect_and_translate_skip_other_scripts(run, own_terms):
    done = run("mnsearch", "loanwords", "detect", "--terms", own_terms, stdin="Цеолит\nzeolite\n\nморь\n")
    assert [line.split("\t")[:2] for line in done.stdout.splitlines()] == [["Цеолит", "1"], ["морь", "0"]]
    assert "line 2: 'zeolite'" in done.stderr
    done = run("mnsearch", "loanwords", "translate", "--terms", own_terms, stdin="цеолитын\nъ\n")
    assert [line.split("\t")[:2] for line in done.stdout.splitlines()] == [["цеолитын", "ゼオライト"]]


def test_extract_in_each_format(capsys, tmp_path, own_terms):
    (corpus := tmp_path / "corpus.txt").write_text(CORPUS, "utf-8")
    command = ["loanwords", "extract", str(corpus), "--terms", str(own_terms)]
    assert main([*command, "--format", "json", "--write-dictionary", str(tmp_path / "words.txt")]) == 0
    found = json.loads(capsys.readouterr().out)
    assert [(w["loanword"], w["frequency"], w["japanese"][0]["katakana"]) for w in found] == [
        ("цеолит", 2, "ゼオライト"),
        ("компьютер", 1, "コンピューター"),
    ]
    assert (
        Analyzer(user_dictionary=tmp_path / "words.txt").settings["user_dictionary"][2] == "цеолит noun loan"
    )
    assert main([*command, "--out", str(tmp_path / "table.csv")]) == main(command) == 0
    text = (tmp_path / "table.csv").read_text("utf-8")
    assert text.startswith("\ufeff")
    assert list(csv.reader(text[1:].splitlines())) == [
        line.split("\t") for line in capsys.readouterr().out.splitlines()
    ]
    assert main([*command, "--out", str(corpus)]) == 1


def test_a_damaged_cache_is_built_again(cache, own_terms):
    before = loanwords.open_method("paper", own_terms).translate("экологи")
    for path in cache.glob("loanwords/paper-*"):
        path.write_bytes(b"PK\x03\x04 cut off")
    assert loanwords.open_method("paper", own_terms).translate("экологи") == before != []


def test_a_bad_term_is_named(tmp_path):
    (tmp_path / "terms.txt").write_text("オゾン\n酸素", "utf-8")
    with pytest.raises(InputError, match=r"line 2: .* not a katakana word"):
        loanwords.open_method("improved", tmp_path / "terms.txt")


def test_without_the_extra_it_says_what_to_install(monkeypatch, capsys):
    monkeypatch.setattr(loanwords, "find_spec", lambda name: None)
    assert main(["loanwords", "detect"]) == 1
    assert "mongolian-search[loanwords]" in capsys.readouterr().err


def test_targets(run, shared):
    tables = json.loads(run("eval.loanwords", shared / "loanwords", "--json").stdout)
    detection, translation = tables["detection"][-1], tables["translation"][-1]
    assert detection["method"] == translation["method"] == "improved"
    assert detection["precision"] >= 90
    assert detection["recall"] >= 90
    assert translation["top 5"] >= 80
    others = tables["translation without examples"][-1]
    assert translation["words"] - others["words"] == 11
    assert others["top 5"] >= 80
