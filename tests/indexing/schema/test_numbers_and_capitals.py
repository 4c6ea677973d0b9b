"""What `combined` finds besides lemmas."""

import pytest

from mnsearch import Index

TEXTS = {
    "part": "Хуулийн 12.1.3 дахь заалт",
    "clause": "Хуулийн 12.1 дэх хэсэг",
    "other": "Хуулийн 7.2 дахь хэсэг",
    "fund": "ЭМД сангийн төсөв",
    "law": "ҮХ-ийн цэц",
}


@pytest.fixture(scope="module")
def index(tmp_path_factory):
    with Index(tmp_path_factory.mktemp("numbers") / "index") as index:
        index.add([{"id": name, "text": text} for name, text in TEXTS.items()])
        yield index


@pytest.mark.parametrize(
    ("query", "marked"),
    [
        ("12.1", {"clause": ["12.1"], "part": ["12.1.3"]}),
        ("7", {"other": ["7.2"]}),
        ("эмд", {"fund": ["ЭМД"]}),
        ("үх", {"law": ["ҮХ-ийн"]}),
        ('"эмд сан"', {"fund": ["ЭМД", "сангийн"]}),
        ('"үх-ийн цэц"', {"law": ["ҮХ-ийн", "цэц"]}),
    ],
)
def test_is_found_as_a_whole_word(index, query, marked):
    results = index.search(query, highlight=True)
    hits = [
        (hit.id, [piece.text for piece in hit.highlights.snippet if piece.marked]) for hit in results.hits
    ]
    assert hits == list(marked.items())
    assert results.partial_total == 0 and not any(hit.partial for hit in results.hits)
