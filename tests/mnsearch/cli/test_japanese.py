"""`mnsearch japanese` and `python -m eval.japanese`."""

import json
import subprocess
import sys

import pytest

from analyzer.files.encodings import decode
from analyzer.japanese import dictionary
from eval import japanese
from mnsearch.cli import main


@pytest.fixture
def command(tmp_path, capsys):
    def call(name, content, *options, status=0):
        path = tmp_path / "input.txt"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        assert main(["japanese", name, str(path), *map(str, options)]) == status
        printed = capsys.readouterr()
        return printed.err if status else printed.out

    return call


def test_tokens_are_one_array_a_line(run):
    lines = run("mnsearch", "japanese", "tokens", stdin="掘りごたつ\n\n山\n").stdout.splitlines()
    first, empty, _ = map(json.loads, lines)
    assert empty == []
    assert first[1] == {
        "start": 2,
        "end": 5,
        "surface": "ごたつ",
        "lemma": "こたつ",
        "pos": "名詞",
        "origin": "rendaku",
    }


def test_a_long_line_is_one_array(command):
    assert len(json.loads(command("tokens", "山。" * 1200))) == 2400


def test_an_addition_is_switched_off(command):
    assert "rendaku" not in command("tokens", "掘りごたつ", "--no-rendaku")


def test_a_table_cannot_drive_the_terminal(command):
    table = command("tokens", "掘りごたつ\x1b[2J", "--format", "table")
    assert "ごたつ   こたつ" in table and "\x1b" not in table


def test_patterns(command):
    (match,) = json.loads(command("patterns", "本を読んでいる。"))
    assert list(match) == ["start", "end", "name", "gloss"]
    assert match["name"] in command("patterns", "本を読んでいる。", "--format", "table")


def test_a_bad_rule_file_is_named(command, tmp_path):
    rules = tmp_path / "mine.xml"
    rules.write_text("<bunkei>\n<pattern>")
    assert "mine.xml, line" in command("patterns", "山", "--rules", rules, status=1)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932", "utf-16"])
@pytest.mark.parametrize("text", ["山", "あ\n", "上い\n", "ｱｲｳ\n", "abc 表\n", "掘りごたつになっている。\n"])
def test_the_encoding_is_told_from_a_short_line(text, encoding):
    assert "".join(decode([text.encode(encoding)], legacy="cp932")) == text


def test_the_encoding_can_be_named(command):
    assert "ﾃｽ" in command("tokens", "ﾃｽ".encode("cp932"), "--encoding", "shift_jis")  # also valid UTF-8
    assert "東京" in command("tokens", "東京".encode("euc_jp"), "--encoding", "euc-jp")
    assert "unknown encoding" in command("tokens", "山", "--encoding", "kanji", status=1)
    assert "line 1: not valid utf-8" in command(
        "tokens", "山".encode("cp932"), "--encoding", "utf-8", status=1
    )


def test_damaged_utf8_is_not_read_as_shift_jis(command):
    assert "input.txt, line 2" in command("tokens", "東京へ行く\n山".encode() + b"\xe3\x81\n", status=1)


@pytest.mark.parametrize("name", ["tokens", "patterns"])
def test_without_the_extra_a_command_says_what_to_install(command, monkeypatch, name):
    monkeypatch.setattr(dictionary, "find_spec", lambda _: None)
    dictionary.shipped_dictionary.cache_clear()
    assert "mongolian-search[japanese]" in command(name, "山", status=1)


def test_start_up_imports_nothing_japanese():
    code = "import sys, mnsearch.cli; sys.exit('analyzer.japanese' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def test_the_method_for_unknown_words_can_be_chosen(command):
    def surfaces(*options):
        return [token["surface"] for token in json.loads(command("tokens", "アナログ技術は", *options))]

    assert surfaces() == surfaces("--unknown-method", "heuristic") == ["アナログ", "技術", "は"]
    assert surfaces("--unknown-method", "paper") == ["アナログ技術", "は"]


def test_eval_scores_what_a_folder_has_and_names_a_bad_row(jsonl, tmp_path, capsys):
    assert japanese.main([str(tmp_path)]) == 1
    row = {"text": "掘りごたつ", "start": 2, "end": 5, "label": "こたつ"}
    jsonl(row, name="rendaku.jsonl")
    assert japanese.main([str(tmp_path)]) == 0
    assert "100.00" in capsys.readouterr().out
    jsonl(row, row | {"end": 9}, name="rendaku.jsonl")
    assert japanese.main([str(tmp_path)]) == 1
    assert "rendaku.jsonl, line 2" in capsys.readouterr().err
