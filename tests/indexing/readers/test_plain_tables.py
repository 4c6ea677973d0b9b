"""Tables without usual names or ids, workbooks of several sheets, and formulas."""

import json
import zipfile

import openpyxl
import pytest

from indexing.readers import ReadOptions, read_documents
from indexing.readers.tables.formulas import value_of
from mnsearch import Index


@pytest.fixture
def read(tmp_path):
    def sources(name, content=None, **options):
        if content is not None:
            (tmp_path / name).write_text(content, encoding="utf-8")
        sources.notices = []
        reading = ReadOptions(notify=sources.notices.append, for_index=True, **options)
        return [document.source for document in read_documents(tmp_path / name, reading)]

    return sources


def save(path, **sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title == "hidden" else "visible"
        for row in rows:
            sheet.append(row)
    book.save(path)


WATER, HERDS = "Гүний усны нөөцийг тогтоов", "Малын бэлчээрийг судлав"


@pytest.mark.parametrize(
    ("content", "first"),
    [
        (f"Хэн,Юу\nБат,{WATER}\nДорж,{HERDS}", {"Хэн": "Бат", "Юу": WATER}),
        (f"Тайлан;;\n\nАжил;Он;Хэн\n{WATER};2019;Бат\n{HERDS};2020;Дорж", {"Он": "2019"}),
        (f"д/д,Ажил\n7,{WATER}\n8,{HERDS}", {"id": "7"}),
        (f"1,Ус,{WATER}\n2,Мал,{HERDS}", {"id": "1", "column 2": "Ус"}),
        (f"n/a,Ус,{WATER}\n2,Мал,{HERDS}", {"column 1": "n/a"}),
        (f"Ерөнхий,,Тоо\nХэн,Ажил,Он\nБат,{WATER},2019\nДорж,{HERDS},2020", {"Он": "2019"}),
        (f"d7\t{WATER}\nd9\t{HERDS}", {"id": "d7"}),
        (f"2019,{WATER}\n2020,{HERDS}", {"column 1": "2019"}),
        (f"Бат,{WATER}\nДорж,{HERDS}", {"column 1": "Бат"}),
        (f"{WATER}\n{HERDS}", {}),
    ],
)
def test_a_table_needs_no_usual_names_and_no_header(read, content, first):
    found = read("a.csv", content)
    assert [source["text"] for source in found] == [WATER, HERDS]
    assert first.items() <= found[0].items()
    assert "is the text too" in " ".join(read.notices)


def test_columns_without_a_header_are_named_by_number(read):
    found = read("a.csv", f"1,Ус,{WATER}\n2,Мал,{HERDS}", columns={"title": "column 2"})
    assert [(source["id"], source["title"]) for source in found] == [("1", "Ус"), ("2", "Мал")]


def test_the_column_taken_as_text_counts_once_and_keeps_its_name(tmp_path):
    documents = [{"id": 1, "Юу": WATER, "Хэн": "Бат"}, {"id": 2, "text": WATER, "Хэн": "Бат"}]
    with Index(tmp_path / "index", variant="learned") as index:
        index.add(documents)
        one, other = index.search("ус").hits
        assert one.score == other.score
        index.reindex(search_columns="юу")
        assert [hit.id for hit in index.search("ус бат").hits] == ["1"]


@pytest.mark.parametrize("name", ["a.jsonl", "a.json"])
def test_json_needs_no_ids(read, name):
    records = [{"text": WATER}, {"text": HERDS}]
    content = json.dumps(records) if name == "a.json" else "\n".join(map(json.dumps, records))
    ids = [source["id"] for source in read(name, content)]
    assert [one.rpartition(":")[2] for one in ids] == ["1", "2"] and "has no ids" in read.notices[0]
    assert ids == [source["id"] for source in read(name)]


@pytest.mark.parametrize("first", ["д/д", "id", "Он"])
def test_every_sheet_is_read(read, tmp_path, first):
    save(
        tmp_path / "a.xlsx",
        notes=[["Энэ бол тайлбар"], ["Хоёр дахь мөр"]],
        old=[[first, "Гарчиг"], [1, "Ус"]],
        new=[[first, "Гарчиг"], [1, "Мал"]],
        other=[["Ажил", "Тоо"], [WATER, 5], [None, 5]],
        hidden=[["Гарчиг"], ["Нууц"]],
    )
    found = read("a.xlsx")
    assert [source.get("title") or source["text"] for source in found] == ["Ус", "Мал", WATER]
    assert len({source["id"] for source in found}) == 3
    assert (
        "'hidden' is hidden" in read.notices[0]
        and "Left out" in read.notices[1]
        and "'notes'" in read.notices[1]
    )
    (alone,) = read("a.xlsx", sheet="new")
    assert alone["id"] == ("1" if first == "id" else found[1]["id"])


def test_a_formula_without_a_saved_value(read, tmp_path):
    rows = [
        ["д/д", "Гарчиг", "Хэн", "Дүн"],
        ["=ROW()-1", '=C2&" ус"', "Гүний", "=SUM(A1:A2)"],
        ["=A2+1", "Мал", "=D2"],
    ]
    save(tmp_path / "a.xlsx", data=rows)
    assert [(source["id"], source["title"]) for source in read("a.xlsx")] == [("1", "Гүний ус"), ("2", "Мал")]
    assert "cell D2 of sheet 'data' has a formula" in read.notices[0] and "cell C3" in read.notices[1]


def test_a_formula_whose_saved_value_is_empty_is_no_loss(read, tmp_path):
    save(tmp_path / "a.xlsx", data=[["id", "title", "text"], [1, "Ус", '=IF(A2,"","x")']])
    with zipfile.ZipFile(tmp_path / "a.xlsx") as old, zipfile.ZipFile(tmp_path / "b.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b'<c r="C2">', b'<c r="C2" t="str">'))
    assert read("b.xlsx")[0]["text"] == "" and "has a formula" not in " ".join(read.notices)


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ('=CONCATENATE("а ""б"" ", $A$1, 1+2*(3-1))', 'а "б" ус5'),
        ('=HYPERLINK("a.pdf", UPPER(A1))', "УС"),
        *(
            (formula, None)
            for formula in ("=1/0", "=A1+1", "=Other!A1", "=(1", "=", "=1,2", "=" + "(" * 5000)
        ),
    ],
    ids=lambda given: ascii(given)[:30],
)
def test_simple_formulas(formula, value):
    assert value_of(formula, 1, lambda *_: "ус") == value
