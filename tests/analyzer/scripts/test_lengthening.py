import pytest

from mnsearch import cyrillic


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("баярлалааа", "баярлалаа"),
        ("Тийммм, маааш гоёёё!", "Тийм, маш гоё!"),
        ("БАЯРЛАЛААААА", "БАЯРЛАЛАА"),
        ("bayarlalaaaa, sainnn", "баярлалаа, сайн"),
    ],
)
def test_letters_that_are_drawn_out_are_shortened(typed, meant):
    assert cyrillic(typed) == meant


@pytest.mark.parametrize("text", ["СССР", "ХХААХҮЯ", "ааа", "1000 төгрөг", "XXXI зуун", "www.aaa.mn"])
def test_abbreviations_numbers_and_addresses_stay(text):
    assert cyrillic(text) == text
