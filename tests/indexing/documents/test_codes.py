"""Barcodes, order numbers, ids and files' names are found."""

import unicodedata

import openpyxl
import pytest

from mnsearch import Index

TABLE = """код,Барааны нэр,Баркод,Захиалгын дугаар,Гэрээ,Он,Жин
104520,Ааруул,8650001234567,2024,ZH-2024-001,2019,12.5
104521,Шар тос,8650007654321,12/345,ZH-2024-002,2019,1.5
A-17,Борц 100 хувь,8650001234568,0042,ZH-2023-001,2020,3
100,Ааруул,8650005550001,123/45,ZH-2023-002,2020,3
"""
EXACT = {
    "8650001234567": ["104520"],
    "8650001234569": [],
    "104521": ["104521"],
    "a-17": ["A-17"],
    "0042": ["A-17"],
    "2024": ["104520", "104521"],
    "12/345": ["104521"],
    "zh-2024-002": ["104521"],
    "2019": [],
    "12.5": [],
}


def check(index, folder):
    (folder / "goods.csv").write_text(TABLE, "utf-8")
    index.add(folder / "goods.csv")
    for query, ids in EXACT.items():
        results = index.search(query)
        assert [hit.id for hit in results.hits if not hit.partial] == ids, query
        assert len(query) < 5 or results.total == len(ids), query
    assert index.search("ааруул 8650005550001").hits[0].id == "100"
    assert [hit.id for hit in index.search("ааруул 8650005550001", all_words=True).hits] == ["100"]
    assert [hit.id for hit in index.search("100 хувь").hits] == ["A-17"]


@pytest.mark.parametrize("variant", ["combined", "learned"])
def test_a_code_is_found_exactly(tmp_path, variant):
    index = Index(tmp_path / "index", variant=variant)
    check(index, tmp_path)
    (piece,) = index.search("8650007654321").hits[0].highlights.snippet
    assert (piece.text, piece.marked) == ("8650007654321", True)


def test_numbers_and_lists_of_a_program_are_codes(tmp_path):
    index = Index(tmp_path)
    index.add([{"id": 1, "text": "ус", "barcode": 8650007654321.0, "phones": ["9911 2233", 88112233]}])
    assert [index.search(query).total for query in ("8650007654321", "9911-2233", "88112233")] == [1, 1, 1]


def test_codes_in_lists_objects_and_groups_of_digits(tmp_path):
    index = Index(tmp_path)
    cells = ["8650001111111, 8650002222222", "+976 88112233", "9911 2233", "978-99929-0-123-4", "№77812"]
    index.add(
        [
            {"id": "A1", "text": "ус", "meta": {"ean": "8650005555555"}}
            | dict(zip("abcde", cells, strict=True))
        ]
    )
    for query in "8650002222222", "88112233", "99112233", "9789992901234", "77812", "8650005555555", "a1":
        assert index.search(query).total == 1, query
    assert not index.search("99929").total


def test_an_id_is_found_in_every_table_that_has_it(tmp_path):
    for name in "ab":
        rows = "".join(f"{number},{name}\n" for number in range(1, 102))
        (tmp_path / f"{name}.csv").write_text(f"дугаар,text\n{rows}", "utf-8")
    index = Index(tmp_path / "index")
    index.add(tmp_path)
    assert index.search("101").total == 2


def test_only_chosen_columns_have_codes(tmp_path):
    index = Index(tmp_path, search_columns=["text"])
    index.add([{"id": "104520", "text": "ус", "phone": "99112233"}])
    assert (index.search("99112233").total, index.search("104520").total) == (0, 0)


@pytest.mark.parametrize("form", ["NFC", "NFD"])
@pytest.mark.parametrize("name", ["Түрээсийн гэрээ ёслол.txt", "2024_түрээсийн-гэрээ.ёслол.md"])
def test_a_file_is_found_by_its_name(tmp_path, name, form):
    (tmp_path / "архив").mkdir()
    (tmp_path / "архив" / unicodedata.normalize(form, name)).write_text("Талууд тохиролцов.", "utf-8")
    index = Index(tmp_path / "index")
    index.add(tmp_path)
    for query in "түрээсийн гэрээ", "ёслол", unicodedata.normalize("NFD", "түрээсийн"):
        assert [hit.partial for hit in index.search(query, all_words=True).hits] == [False]
    assert not any(index.search(word, literal=True, all_words=True).total for word in ("txt", "md", "архив"))


def test_rows_are_found_by_their_tables_name(tmp_path):
    for name in "Цалингийн бүртгэл.csv", "export.csv":
        (tmp_path / name).write_text(f"id,text\n{name[:3]},Болд\n", "utf-8")
    index = Index(tmp_path / "index")
    index.add(tmp_path)
    index.reindex()
    assert [hit.document for hit in index.search("цалин болд", all_words=True).hits] == [
        {"id": "Цал", "text": "Болд"}
    ]
    assert not index.search("export", literal=True, all_words=True).total


def test_rows_are_found_by_their_sheets_name_and_objects_by_their_files(tmp_path):
    book = openpyxl.Workbook()
    for number, title in enumerate(["Архангай", "Лист2"]):
        sheet = book.create_sheet(title)
        sheet.append(["id", "text"])
        sheet.append([number, "адуу"])
    book.save(tmp_path / "a.xlsx")
    (tmp_path / "Нөөц.jsonl").write_text('{"id": 2, "text": "ус"}', "utf-8")
    index = Index(tmp_path / "index")
    index.add(tmp_path)
    found = [[hit.id for hit in index.search(word).hits] for word in ("архангай", "лист", "нөөц")]
    assert found == [["0"], [], ["2"]]
