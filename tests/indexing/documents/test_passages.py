"""How a text is cut into passages. The texts are model-written."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from indexing.documents.ordinals import number_in
from indexing.documents.passages import LONGEST, cut

LAW = """НЭГДҮГЭЭР БҮЛЭГ

НИЙТЛЭГ ҮНДЭСЛЭЛ

1 дүгээр зүйл.Зорилт
1.1.Энэ журам номын санд үйлчилнэ.
Арван зургадугаар зүйл.
1.Уншигч дараах эрхтэй:
1/ном авах;
2/хүсэлт гаргах.
2.Эрхийг шилжүүлэхгүй.
17 дугаар зүйл.Энэ журмыг баталсан өдрөөс нь мөрдөнө."""


def texts(text, headings=()):
    return [(one.heading, text[one.start : one.end]) for one in cut(text, headings)]


def test_a_law_is_cut_by_its_articles():
    chapter = "НЭГДҮГЭЭР БҮЛЭГ. НИЙТЛЭГ ҮНДЭСЛЭЛ › "
    assert [(one.heading.removeprefix(chapter), sorted(one.labels)) for one in cut(LAW)] == [
        ("1 дүгээр зүйл.Зорилт", ["1", "1.1", "chapter 1"]),
        ("Арван зургадугаар зүйл.", ["16", "16.1", "16.1.1", "16.1.2", "16.2"]),
        ("17 дугаар зүйл", ["17"]),
    ]


@pytest.mark.parametrize(
    ("numeral", "number"),
    [
        ("Гуравдугаар", "3"),
        ("ДӨРӨВДҮГЭЭР", "4"),
        ("Аравдугаар", "10"),
        ("Хорин наймдугаар", "28"),
        ("Тавин тавдугаар", "55"),
        ("Далан долдугаар", "77"),
        ("Наян есдүгээр", "89"),
        ("Нэг зуун ерэн нэгдүгээр", "191"),
        ("19¹ дүгээр", "19'"),
    ],
)
def test_ordinals(numeral, number):
    assert number_in(numeral) == number
    assert list(cut(f"{numeral} зүйл.\nБичвэр.")[0].labels) == [number]


@pytest.mark.parametrize(
    ("text", "headings"),
    [
        ("# Заавар\n## Амралт\nЗун амарна.\n## Цалин\nСар бүр.\n```\n# тайлбар\n```", ()),
        ("<h1>Заавар</h1><h2>Ам<b>ралт</b></h2><p>Зун амарна.</p><h2>Цалин</h2><p>Сар бүр.</p>", ()),
        ("Заавар\nАмралт\nЗун амарна.\nЦалин\nСар бүр.", [(1, "Заавар"), (2, "Амралт"), (2, "Цалин")]),
    ],
)
def test_headings_of_markup_and_of_readers(text, headings):
    (first, rest), (second, pay) = texts(text, headings)
    assert (first, second) == ("Заавар › Амралт", "Заавар › Цалин")
    assert "Зун амарна." in rest and "Сар бүр." in pay


def test_a_page_ends_a_passage_and_its_heading_goes_on():
    found = cut("1 дүгээр зүйл.Ус\n1.1.Эхний нүүр.\f\f1.2.Гурав дахь нүүр.")
    assert [(one.page, one.heading) for one in found] == [(1, "1 дүгээр зүйл.Ус"), (3, "1 дүгээр зүйл.Ус")]


def test_an_item_keeps_the_line_that_introduces_it():
    items = "".join(f"\n3.1.{number}.{'хог хаях ' * 20};" for number in range(1, 20))
    first, *later = cut(f"3.1.Дараах үйлдлийг хориглоно:{items}\n3.2.{'Бусад заалт. ' * 90}")
    assert first.introduction == later[-1].introduction == ""
    assert {one.introduction for one in later[:-1]} == {"3.1.Дараах үйлдлийг хориглоно:"}


def test_sentences_are_not_cut_at_initials_or_numbers():
    text = "Тайланг дарга Б. Болд, Д.Сүрэн нар 12.1. Дэх заалтаар 3.5 хувиар баталлаа. " * 50
    found = [piece for _, piece in texts(text)]
    assert len(found) > 2 and all(
        piece.startswith("Тайланг") and piece.endswith("баталлаа.") for piece in found
    )


PIECES = [
    "\n",
    "\f",
    " ",
    "1.1.",
    "2 дугаар зүйл.",
    "БҮЛЭГ",
    "# ",
    "ус:",
    "/",
    "-",
    "Үг. ",
    "я" * 700,
    "урт үг " * 90,
]


@given(st.lists(st.sampled_from(PIECES), max_size=25).map("".join))
def test_passages_are_short_in_order_and_lose_nothing(text):
    pieces = [piece for _, piece in texts(text)]
    assert all(0 < len(piece) <= LONGEST for piece in pieces)
    assert "".join("".join(pieces).split()) == "".join(text.split())
