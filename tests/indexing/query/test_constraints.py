import pytest

from mnsearch import Index, UsageError

DOCUMENTS = [
    {"id": "both", "text": "Усны тухай хуулийн 12.1.3 дахь заалт"},
    {"id": "water", "text": "Гүний уснаас дээж авав"},
    {"id": "law", "title": "Үндсэн хууль", "text": "ЭМД-ын сан"},
]
CASES = [
    ("ус хууль", {}, {"both", "water", "law"}),
    ("ус хууль", {"all_words": True}, {"both"}),
    ("хууль 12.1", {"all_words": True}, {"both"}),
    ("хууль эмд", {"all_words": True}, {"law"}),
    ("ус хууль", {"exclude": "хуулиар"}, {"water"}),
    ("ус хууль", {"exclude": ["гүний ус", "сан"]}, {"both"}),
    ("усны хууль", {"exclude": "хууль", "stemming": False}, {"both"}),
    ("?", {"exclude": "ус", "all_words": True}, set()),
]


@pytest.fixture(scope="module")
def index(tmp_path_factory):
    with Index(tmp_path_factory.mktemp("index")) as opened:
        opened.add(DOCUMENTS)
        yield opened


@pytest.mark.parametrize(("query", "options", "ids"), CASES)
def test_all_words_and_exclude(index, query, options, ids):
    assert {hit.id for hit in index.search(query, **options).hits} == ids


def test_conditions_leave_scores_alone(index):
    scores = {hit.id: hit.score for hit in index.search("ус хууль").hits}
    assert index.search("ус хууль", all_words=True).hits[0].score == pytest.approx(scores["both"])


def test_excluded_words_count_towards_the_limit(index):
    with pytest.raises(UsageError, match="limit"):
        index.search("ус", exclude=["мал"] * 1000)
