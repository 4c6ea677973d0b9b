"""Names in a long vowel, with and without н. The names are model-written."""

import pytest

from mnsearch import Analyzer


@pytest.mark.parametrize(
    "words",
    [
        "Самбуу Самбуун Самбуунаас Самбууны Самбуугаас",
        "Баяржаан Баяржаанаас Баяржаанд Баяржаантай",
        "Хүслээн Хүслээнээс Хүслээний Хүслээнд",
        "Ишсамбуу Ишсамбуун Ишсамбуунаас Ишсамбуугийн",
        "Төмөрчулуу Төмөрчулуун Төмөрчулуунаас",
    ],
)
def test_either_name_finds_every_form(words):
    (term,) = set(Analyzer().terms(words))
    assert term.removesuffix("н") == words.split()[0].lower().removesuffix("н")
    assert Analyzer().lemmatize(term) == term


def test_model_2_keeps_them_apart():
    assert Analyzer(model_version=2).terms("Самбуу Самбуун Хүслээнээс") == ["самбуу", "самбуун", "хүсэл"]


def test_words_of_the_lexicon_stay_apart():
    assert Analyzer().terms("хүслээ улаан дулаан хараа") == ["хүсэл", "улаан", "дулаан", "хараа"]


def test_a_user_can_keep_both():
    analyzer = Analyzer(user_dictionary=["ишсамбуу noun", "ишсамбуун noun"])
    assert analyzer.terms("Ишсамбуу Ишсамбуун") == ["ишсамбуу", "ишсамбуун"]
