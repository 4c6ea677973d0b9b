"""Searching for passages. The texts are model-written."""

import pickle

import pytest

from mnsearch import Index, NoPassagesError

FILLER = "Байгууллага тайлангаа журмын дагуу гаргаж, холбогдох нэгжид хүргүүлнэ. "


def law(name, title, clauses, **columns):
    """Twelve articles of four clauses, of which `clauses` gives some their text."""
    lines = []
    for article in range(1, 13):
        lines.append(f"{article} дугаар зүйл.{clauses.get(str(article), 'Ерөнхий заалт')}")
        lines += (f"{article}.{n}.{clauses.get(f'{article}.{n}', FILLER * 2)}" for n in range(1, 5))
    return {"id": name, "title": title, "text": "\n".join(lines)} | columns


DOCUMENTS = [
    law(
        "water",
        "Усны тухай хууль",
        {"7": "Худаг", "7.2": "Малчин худгаа жил бүр цэвэрлэнэ.", "10.4": "Голын эрэгт машин угаахгүй."},
        year=2012,
    ),
    law(
        "forest",
        "Ойн тухай хууль",
        {
            "3.1": "Юу ч, хэн ч, ямар ч үед болох уу?",
            "5.3": "Малчин түлээгээ намар бэлтгэнэ, усны эх биш 10.4.",
        },
        year=2020,
    ),
    {"id": "note", "title": "Зар", "text": "# Ажил\nЖолооч авна.\n# Сургалт\nЗөгий үржүүлэх сургалт болно."},
]


def best(index, query, **options):
    found = index.passages(query, **options)
    for passage in found:
        assert index.get(passage.id)[passage.field][passage.start : passage.end] == passage.text
    assert [one.score for one in found] == sorted((one.score for one in found), reverse=True)
    return [(passage.id, passage.heading.partition(" ")[0]) for passage in found]


def check(index):
    """For every engine."""
    index.add(DOCUMENTS)
    assert best(index, "Хэн худаг цэвэрлэх вэ, ямар үед болох уу?")[0] == ("water", "7")
    assert best(index, "malchin tulee")[0] == ("forest", "5")
    assert best(index, "Малчин зөгий үржүүлж болох уу?")[0] == ("note", "Сургалт")
    assert best(index, "малчин", filters={"year": 2020})[0] == ("forest", "5")
    assert best(index, '"худгаа жил бүр" малчин') == [("water", "7")]
    assert best(index, "малчин", exclude="худаг") == [("forest", "5")]
    assert len(best(index, "тайлан", limit=20, offset=10)) == 14
    for query in "Усны тухай хуулийн 10.4", "усны хуулийн 10 дугаар зүйлийн 4 дэх хэсэгт юу гэсэн бэ?":
        assert index.passages(query)[0].text == "10.4.Голын эрэгт машин угаахгүй."
    assert best(index, "Ойн хуулийн арван хоёрдугаар зүйл")[0] == ("forest", "12")

    results = index.search("худаг цэвэрлэх", facets="year")
    (hit,) = (hit for hit in results.hits if not hit.partial)
    assert "".join(piece.text for piece in hit.highlights.snippet) == hit.passages[0].text
    assert hit.passages[0].heading == "7 дугаар зүйл.Худаг"
    assert (len(index), index.search("тайлан").total, results.facets["year"][0].count) == (3, 2, 1)

    index.add(law("water", "Усны тухай хууль", {"2.1": "Булгийн эхийг хашина."}))
    assert (best(index, "худаг", all_words=True), best(index, "булаг")[0]) == ([], ("water", "2"))
    index.reindex()
    assert best(index, "булаг")[0] == ("water", "2")
    index.delete("water")
    assert best(index, "булаг", all_words=True) == []


def test_passages(tmp_path):
    check(Index(tmp_path))


@pytest.mark.parametrize("options", [{"variant": "learned"}, {"variant": "ngram"}, {"model_version": 2}])
def test_other_rankings_have_passages_too(tmp_path, options):
    index = Index(tmp_path, **options)
    index.add(DOCUMENTS)
    assert best(index, "худгаа цэвэрлэх")[0] == best(index, "худгаа", stemming=False)[0] == ("water", "7")
    assert best(index, "зөгий")[0] == ("note", "Сургалт")


def test_a_file_keeps_its_headings_and_they_are_no_column(tmp_path):
    body = f"<h1>Заавар</h1><h2>Тайлан</h2><p>{FILLER * 70}</p><h2>Амралт</h2><p>Зун амарна.</p>"
    (tmp_path / "a.html").write_text(f"<html><body>{body}</body></html>", "utf-8")
    index = Index(tmp_path / "index")
    index.add(tmp_path / "a.html")
    index.reindex()
    (passage, *_) = index.passages("Хэзээ амрах вэ?")
    assert (passage.heading, passage.title, passage.page) == ("Амралт", "Заавар", None)
    assert index.columns() == ["id", "path", "text", "title"]
    assert pickle.loads(pickle.dumps(passage)) == passage


def test_a_hidden_column_gives_no_passage(tmp_path):
    index = Index(tmp_path)
    index.add({"id": 1, "text": "Ус", "note": "Нууц тэмдэглэл. " * 400})
    assert index.passages("нууц")[0].field == "note"
    assert (
        index.passages("нууц", shown_columns=[])
        == index.search("нууц", shown_columns=[]).hits[0].passages
        == []
    )


def test_a_long_text_is_not_analysed_by_a_search(tmp_path, monkeypatch):
    index = Index(tmp_path)
    index.add(DOCUMENTS[:2])
    monkeypatch.delattr("indexing.documents.passages.cut")
    monkeypatch.delattr("indexing.highlight.highlighter.Highlighter.snippet")
    assert index.passages("худаг") and index.search("худаг", partial=False).hits[0].passages


def test_partial_hits_can_be_left_out(tmp_path):
    index = Index(tmp_path)
    index.add([{"id": 1, "text": "Хууль"}, {"id": 2, "text": "Хуульч"}])
    for options in {}, {"sort": "-id"}, {"facets": "id"}:
        results = index.search("хууль", partial=False, **options)
        assert ([hit.id for hit in results.hits], results.total, results.partial_total) == (["1"], 2, 1)
        assert len(index.search("хуулбар", partial=False, literal=True, **options).hits) == 2


def test_an_older_index_says_that_passages_need_a_reindex(second_release, jsonl, tmp_path):
    second_release("mnsearch", "index", jsonl(*DOCUMENTS), "--index", tmp_path / "old")
    index = Index(tmp_path / "old")
    with pytest.raises(NoPassagesError, match="mnsearch reindex"):
        index.passages("худаг")
    assert any(piece.marked for piece in index.search("худаг").hits[0].highlights.snippet)
    index.reindex()
    assert best(index, "худаг")[0] == ("water", "7")


@pytest.mark.parametrize(
    ("query", "name", "start"),
    [
        ("Усны тухай хуулийн 5.2", "water", "5.2."),
        ("Усны тухай хуулийн тавдугаар зүйл", "water", "5 дугаар"),
        ("Усны бохирдлын тухай хуулийн 5 дугаар зүйлд юу гэж заасан бэ?", "pollution", "5 дугаар"),
    ],
)
def test_a_citation_goes_to_the_law_that_it_names(tmp_path, query, name, start):
    rival = {"5.2": "Усны тухай хуулийн дагуу усыг хамгаална.", "5.4": "Бохирдол гэж усны хорыг хэлнэ. " * 9}
    with Index(tmp_path) as index:
        index.add([law("water", "УСНЫ ТУХАЙ", {}), law("pollution", "УСНЫ БОХИРДЛЫН ТУХАЙ ХУУЛЬ", rival)])
        (found,) = index.passages(query, 1)
    assert (found.id, found.text[: len(start)]) == (name, start)


def test_a_number_in_words_outranks_an_article_of_that_number(tmp_path):
    with Index(tmp_path) as index:
        index.add([law("a", "Дүрэм", {"3.2": "Арван хоёр настай хүүхэд элсэнэ.", "5.1": "Нас хамаагүй."})])
        assert "Арван хоёр настай" in index.passages("12 нас")[0].text
