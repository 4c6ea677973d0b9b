import subprocess
import sys

import pytest

pytest.importorskip("ipadic")

from analyzer.japanese.patterns.build_categories import build
from analyzer.japanese.patterns.categories import TABLE, categories_of, nouns_by_category


def test_the_table_ships_with_its_licence():
    assert len(nouns_by_category()) == 22
    assert "University of Tokyo" in TABLE.with_name("categories.LICENSE").read_text("utf-8")


@pytest.mark.parametrize(("noun", "category"), [("電気自動車", "人工物-乗り物"), ("親鳥", "動物")])
def test_an_unlisted_noun_goes_by_its_end(noun, category):
    assert not categories_of(noun, guess=False)
    assert category in categories_of(noun, guess=True)


@pytest.mark.parametrize("noun", ["", "ヌヌヌ", "ぬぬぬいぬ"])
def test_a_chance_ending_gives_no_category(noun):
    assert not categories_of(noun, guess=True)


def test_building_keeps_the_usual_word_of_a_spelling():
    def entry(noun, usual, categories):
        return f"{noun},1,1,1,名詞,普通名詞,*,*,{noun},よみ,代表表記:{usual}/よみ カテゴリ:{categories}"

    entries = [entry("猫", "猫", "動物;人"), entry("猫", "根子", "植物"), entry("いぬ", "犬", "動物")]
    table = build("\n".join([*entries, entry("ヌヌヌ", "ヌヌヌ", "色"), "no entry"]))
    assert table.splitlines()[1:] == ["人\t猫", "動物\tいぬ\t猫"]


def test_rebuilding_names_a_missing_source(tmp_path):
    command = [sys.executable, "-m", "analyzer.japanese.patterns.build_categories", str(tmp_path)]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    assert result.returncode == 2
    assert "ContentW.csv is missing" in result.stderr
    assert "Warning" not in result.stderr
