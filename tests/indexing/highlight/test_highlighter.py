import pytest

from indexing.documents.document import Document
from indexing.highlight.cache import TextCache
from indexing.highlight.highlighter import Highlighter
from indexing.index import Index
from indexing.query.builder import build
from indexing.query.parser import Request, quoted
from indexing.schema.schema import Schema

FILLER = "бусад үг " * 40


def snippet(query, text):
    highlighter = Highlighter(Schema(), build(Request(query, literal=True), Schema(), None), TextCache())
    pieces = highlighter.snippet(highlighter.shown(Document({"id": "1", "text": text}))).pieces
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
    assert snippet("адуу", f"Адууны{'-' * 900}{'я' * 900}") == f"[Адууны]{'-' * 20}…{'я' * 100}…"
    assert snippet("адуу", f"Адууны{'-' * 9000}{'я' * 9000}") == f"[Адууны]{'-' * 20}… …"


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


@pytest.mark.parametrize(
    ("query", "form"),
    [
        ("ажил", "АЖЛЫН"),
        ("хууль", "Хуулиар"),
        ("төсөл", "тєслийн"),
        ("сургууль", "сургуулийн"),
        ("2019", "2019"),
    ],
)
def test_a_long_text_shows_any_form(query, form):
    assert f"[{form}]" in snippet(query, f"{FILLER * 50}{form} {FILLER * 50}")


def test_a_long_text_shows_the_passage_with_most_words():
    text = f"усны {FILLER}" * 40 + f"усны нөөцийн {FILLER}" * 40 + f"гүний усны нөөцөд {FILLER}"
    assert "[гүний] [усны] [нөөцөд]" in snippet("гүний усны нөөц байхгүй", text)


def test_long_hits_tell_their_page_and_whether_they_are_partial(tmp_path):
    index = Index(tmp_path / "index")
    pages = f"{FILLER * 40}\f" * 2
    index.add(
        [
            {"id": "whole", "text": f"{pages}хуулийн {FILLER}", "tags": ["a"]},
            {"id": "letters", "text": f"{pages}хуульч"},
            {"id": "short", "text": "хуулиар"},
        ]
    )
    for _ in range(2):
        hits = {hit.id: hit for hit in index.search("хууль").hits}
        found = {name: (hit.partial, hit.page) for name, hit in hits.items()}
        assert found == {"whole": (False, 3), "letters": (True, 3), "short": (False, None)}
        assert hits["whole"].document["tags"].pop() == "a"
