"""Text that came through the wrong encoding is repaired where that is certain, and otherwise named."""

import json

import pytest

from analyzer.files import garbage
from indexing.readers import ReadOptions, read_documents
from mnsearch import Index
from mnsearch.cli import main
from qrels import collection


def misread(encoding):
    return lambda text: "".join(
        bytes([byte]).decode(encoding, "ignore") or chr(byte) for byte in text.encode()
    )


WAYS = {
    "1252": misread("cp1252"),
    "latin-1": misread("latin-1"),
    "1251": misread("cp1251"),
    "1252 twice": lambda text: misread("cp1252")(misread("cp1252")(text)),
    "1251 twice": lambda text: misread("cp1251")(misread("cp1251")(text)),
    "1251 as latin-1": lambda text: (
        text.translate(str.maketrans("өүӨҮ", "єїЄЇ")).encode("cp1251").decode("latin-1")
    ),
}
LOSSY = "хуулийн төсөл".encode().decode("cp1252", "replace")


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("text", ["ус", "Өмчийн эрх", "«Эрдэнэт» ХХК ч 2020 оны № 5 PDF Их Рашаан"])
def test_repairs(way, text):
    assert garbage.mended(WAYS[way](text)) == text


def test_a_trimmed_last_letter_is_restored():
    assert garbage.mended(WAYS["latin-1"]("өмчлөх эрх").strip()) == "өмчлөх эрх"


@pytest.mark.parametrize(
    "text",
    [
        "Créé à Orléans",
        "Ääni",
        "ººр ¿¿л",
        "Тєр, ТЄВЄЄС",
        "2×3 ÷ 4°С",
        "Хэзээ?хаана",
        "Хэн?хэзээ?яаж",
        "Хэзээ ?хаана",
    ],
)
def test_sound_text_is_left_alone(text):
    assert (garbage.mended(text), garbage.diagnose(text)) == (text, None)


@pytest.mark.parametrize("text", [LOSSY, "ер?нхий", "байхг?й", "т?с?л", "?йлдвэр", "ажилг?йдэл"])
def test_lost_letters_are_named_and_not_guessed(text):
    assert garbage.mended(text) == text and garbage.diagnose(text)


@pytest.mark.parametrize("way", WAYS)
def test_a_table_with_its_header_and_keywords(tmp_path, way):
    (tmp_path / "a.csv").write_text(WAYS[way]("id,гарчиг,түлхүүр үг,Хэн\n1,Усны эрх,ус; эрх,Дорж\n"), "utf-8")
    notices = []
    (document,) = read_documents(tmp_path / "a.csv", ReadOptions(notify=notices.append))
    assert document.source == {"id": "1", "title": "Усны эрх", "keywords": ["ус", "эрх"], "Хэн": "Дорж"}
    assert "line 2: repaired mojibake in 'keywords'" in " ".join(notices)


def test_keywords_and_topics_of_a_collection(tmp_path):
    record = {"id": "1", "title": "Ус", "keywords": [WAYS["1252"]("гүний ус"), LOSSY]}
    (tmp_path / "documents.jsonl").write_text(json.dumps(record))
    notices = []
    assert collection.load(tmp_path, ReadOptions(notify=notices.append)).query_sets[0].queries == {
        "single-0001": "гүний ус"
    }
    assert "in 'keywords', the text is mojibake" in notices[-1]
    (tmp_path / "topics.tsv").write_text("7\t" + WAYS["1251"]("усны эрх"), "utf-8")
    (tmp_path / "qrels.txt").write_text("7 0 1 1")
    loaded = collection.load(tmp_path)
    assert (
        loaded.query_sets[0].queries == {"7": "усны эрх"} and "repaired mojibake in 1 of 1" in loaded.notes[0]
    )


def test_a_query(tmp_path):
    with Index(tmp_path / "index", variant="learned") as index:
        index.add({"id": 1, "title": "Усны хууль"})
        typed = WAYS["1252"]("ус, хуулийн")
        found = index.search(typed)
        assert (found.total, found.searched_for, found.warning) == (1, "ус, хуулийн", None)
        assert [typed[word.start : word.end] for word in found.words] == typed.split(", ")
        assert "mojibake" in index.search(typed, literal=True).warning
        assert "mojibake" in index.search(LOSSY).warning


def test_lemmatize(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr("gc.disable", lambda: None)
    (tmp_path / "a.txt").write_text("\n".join(["усны", WAYS["1252"]("хуулийн"), LOSSY]), "utf-8")
    assert main(["lemmatize", str(tmp_path / "a.txt")]) == 0
    out, err = capsys.readouterr()
    assert out.splitlines()[:2] == ["ус", "хууль"]
    assert "line 2: repaired mojibake" in err and "line 3: the text is mojibake" in err
