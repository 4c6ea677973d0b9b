import pytest

from indexing.documents import Document
from indexing.query.parsing import quoted
from indexing.recipe import Recipe
from indexing.snippets import Highlighter

FILLER = "бусад үг " * 40


def snippet(query, text):
    pieces = Highlighter(Recipe(), query).snippet(Document({"id": "1", "text": text}))
    return "".join(f"[{piece.text}]" if piece.marked else piece.text for piece in pieces)


@pytest.mark.parametrize("gap", [1, 500])
def test_a_phrase_goes_before_its_words_however_far_it_is(gap):
    text = f"Мэдээллийн цахим санг {FILLER * gap} мэдээллийн сангийн {FILLER}"
    shown = snippet('"мэдээллийн сан"', text)
    assert "[мэдээллийн] [сангийн]" in shown
    assert shown.startswith("… ") and shown.endswith(" …")


def test_a_short_text_is_shown_whole():
    assert snippet("хонь", '("Хонины тоо (25 %)." ...') == '("[Хонины] тоо (25 %)." ...'


def test_long_runs_are_shortened():
    assert snippet("адуу", f"Адууны{'-' * 9000}{'я' * 9000}") == f"[Адууны]{'-' * 20}…{'я' * 100}…"


@pytest.mark.parametrize(
    ("query", "phrases"),
    [
        ('«"Эрдэнэт" үйлдвэр»', ['"Эрдэнэт" үйлдвэр']),
        ('"«Эрдэнэт» үйлдвэр" ба „ус“', ["«Эрдэнэт» үйлдвэр", "ус"]),
        ('"үндсэн хууль” 5', ["үндсэн хууль"]),
        ('хоолой 5"', []),
    ],
)
def test_quotation_marks_pair(query, phrases):
    assert quoted(query) == phrases
