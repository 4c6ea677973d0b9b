"""One index for both scripts. The texts are model-written."""

import pytest

from mnsearch import Index, InputError

TRADITIONAL = {"id": "t", "body": "ᠮᠣᠩᠭᠣᠯ ᠤᠯᠤᠰ\u202fᠤᠨ ᠬᠠᠤᠯᠢ\u202fᠶᠢᠨ ᠲᠥᠰᠦᠯ\u202fᠢ ᠪᠠᠲᠤᠯᠠᠪᠠ᠃"}
DOCUMENTS = [
    TRADITIONAL,
    {"id": "c", "body": "Хуулийн төслийг хэлэлцэв."},
    {"id": "x", "body": "Морь уралдав."},
]
MENKSOFT = "\ue2f1\ue289\ue2bb\ue2ea"


@pytest.fixture(scope="module")
def index(tmp_path_factory):
    with Index(tmp_path_factory.mktemp("scripts") / "index") as made:
        made.add(DOCUMENTS)
        yield made


@pytest.mark.parametrize(
    "query", ["хууль", "huuli", "ᠬᠠᠤᠯᠢ", "ᠬᠠᠣᠯᠢ ᠳᠤ", '"хуулийн төсөл"', '"ᠬᠠᠤᠯᠢ ᠶᠢᠨ ᠲᠥᠰᠦᠯ"']
)
def test_any_query_finds_both(index, query):
    results = index.search(query)
    assert {hit.id for hit in results.hits if not hit.partial} == {"t", "c"} and not results.warning


def test_a_mark_covers_the_suffix(index):
    (hit,) = (hit for hit in index.search("хууль").hits if hit.id == "t")
    assert [piece.text for piece in hit.highlights.snippet if piece.marked] == ["ᠬᠠᠤᠯᠢ\u202fᠶᠢᠨ"]


def test_passages_are_found_across_the_scripts(index):
    assert [passage.text for passage in index.passages("Монгол улс", limit=1)] == [TRADITIONAL["body"]]


def test_a_word_is_completed_in_its_script(index):
    assert index.suggest("ᠬᠠᠤ")[:1] == ["ᠬᠠᠤᠯᠢ"]
    assert {hit.id for hit in index.search("ᠬᠠᠤ", prefix=True).hits} >= {"t", "c"}


def test_an_earlier_model_still_refuses_the_script(tmp_path):
    with Index(tmp_path / "index", model_version=2) as old, pytest.raises(InputError, match="traditional"):
        old.add([TRADITIONAL])


def test_an_old_font_is_named(tmp_path):
    notes = []
    with Index(tmp_path / "index", notify=notes.append) as made:
        with pytest.raises(InputError, match="Menksoft"):
            made.add([{"id": "a", "body": MENKSOFT}])
        made.add([{"id": "a", "body": f"Энэ үгийг хуучин фонтоор бичжээ: {MENKSOFT}"}])
        assert made.search("фонт").total == 1 and any("Menksoft" in note for note in notes)


def test_a_page_keeps_the_narrow_space_before_a_suffix(tmp_path):
    text = "ᠬᠠᠤᠯᠢ\u202fᠶᠢᠨ ᠲᠥᠰᠦᠯ"
    (tmp_path / "law.html").write_text(f"<h1>{text}</h1><p>{text}\u202f  1</p>", "utf-8")
    with Index(tmp_path / "index") as index:
        index.add(tmp_path / "law.html")
        (hit,) = index.search("хууль").hits
    assert hit.document["title"] == text and hit.document["text"].endswith(f"{text} 1")
