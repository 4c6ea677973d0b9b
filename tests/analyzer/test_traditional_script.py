"""A word has one term in both scripts. The texts are model-written."""

import subprocess
import sys

import pytest

from mnsearch import Analyzer, cyrillic

LAW = "ᠬᠠᠤᠯᠢ"


@pytest.mark.parametrize(
    ("written", "word"),
    [
        (LAW, "хууль"),
        ("ᠮᠣᠩᠭᠣᠯ", "монгол"),
        ("ᠰᠤᠷᠭᠠᠭᠤᠯᠢ\u202fᠳᠤ", "сургуульд"),
        ("ᠰᠠᠶᠢᠨ", "сайн"),
        ("ᠰᠠᠢᠢᠨ", "сайн"),
        ("ᠮᠤᠩᠭ\u180bᠤᠯ", "монгол"),
        ("ᠶᠠᠪᠤᠭᠰᠠᠨ", "явсан"),
        ("ᠪᠢᠴᠢᠵᠦ", "бичиж"),
        ("ᠪᠠᠶᠢᠨ\u180eᠠ", "байна"),
        ("᠒᠐᠒᠕", "2025"),
        ("ᠰᠤᠷ\u180aᠭᠠ\u180aᠭᠤᠯᠢ", "сургууль"),  # stretched by a nirugu
        ("ᠳᠠᠭᠤᠨ\u202fᠳᠤ", "дуунд"),  # with an н that the dictionary's spelling lacks
        ("ᠮᠣᠷᠢ", "морь"),
        ("ᠬᠠᠮᠤᠭ\u202fᠤᠨ", "хамгийн"),  # a form with a term of its own
        ("ᠡᠩ ᠦᠨ", "энгийн"),
        ("ᠬᠥᠮᠦᠨ\u202fᠳᠦ", "хүн"),  # but хүнд, "heavy", is spelt otherwise
        ("ᠭᠡᠷ\u202fᠷᠦᠦ", "гэр"),
    ],
)
def test_both_spellings_have_one_term(written, word):
    assert Analyzer().terms(written) == Analyzer().terms(word)


@pytest.mark.parametrize("gap", ["\u202f", "\u180e", " ", "\xa0", " \u202f"])
def test_a_suffix_belongs_to_the_word_before_it(gap):
    text = f"{LAW}{gap}ᠶᠢᠨ ᠨᠣᠮ᠃"
    end = text.index("ᠨᠣᠮ") - 1
    assert Analyzer().tokens(text) == [("хууль", 0, end), ("ном", end + 1, end + 4)]
    assert Analyzer().terms(text) == ["хууль", "ном"]


def test_a_word_that_looks_like_a_suffix_stays_after_a_plain_space():
    assert Analyzer().terms("᠒᠐᠒᠕ ᠣᠨ ᠳᠤ") == ["2025", "он"]
    assert Analyzer().terms("ᠨᠣᠮ\u202fᠣᠨ") == ["ном"]


def test_an_unknown_word_matches_its_look_alikes():
    assert Analyzer().terms("ᡀᠣᠼᠹᡁᠲ" * 3) == Analyzer().terms("ᡀᠤᠼᠹᡁᠳ" * 3) != []


def test_todo_and_manchu_letters_pass_through():
    assert Analyzer().terms("ᠮᠠᠨᠵᡠ ᡐᡆᡑᡆ") == ["ᠮᠠᠨᠵᡠ", "ᡐᡆᡑᡆ"]


@pytest.mark.parametrize("version", [1, 2])
def test_earlier_models_leave_the_script(version):
    assert Analyzer(model_version=version).terms(LAW) == [LAW]


def test_a_text_is_made_readable():
    text = "ᠮᠣᠩᠭᠣᠯ ᠤᠯᠤᠰ\u202fᠤᠨ ᠬᠠᠤᠯᠢ\u202fᠶᠢᠨ ᠲᠥᠰᠦᠯ\u202fᠢ ᠒᠐᠒᠕ ᠣᠨ\u202fᠳᠤ ᠪᠠᠲᠤᠯᠠᠪᠠ᠃"
    assert cyrillic(text) == "Монгол улсын хуулийн төслийг 2025 онд батлав."


def test_cyrillic_text_loads_no_table():
    program = (
        "import gc, mnsearch\nfrom analyzer.scripts.traditional.words import TraditionalWords\n"
        "analyzer = mnsearch.Analyzer()\n"
        f"for text in 'хуулийн', '{LAW}':\n"
        "    analyzer.terms(text)\n"
        "    print(any(type(one) is TraditionalWords for one in gc.get_objects()))"
    )
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True)
    assert done.stdout.split() == ["False", "True"]
