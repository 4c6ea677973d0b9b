"""Files as people save them give the documents of a clean file."""

import csv
import gzip
import io
import json
import zipfile

import openpyxl
import pytest

from analyzer.files import limits, textfile
from indexing.readers import ReadOptions, read_documents
from mnsearch import InputError, UsageError

RECORDS = [
    {
        "id": "1",
        "title": "Үндсэн хууль",
        "summary": 'Төсөл; "өмч", эрх\nхоёр дахь мөр',
        "keywords": ["хууль", "өмч"],
    },
    {"id": "2", "title": "Ус", "summary": "Гүний усны нөөц", "keywords": ["ус"]},
]
EXPECTED = [(r["id"], [r["title"], r["summary"]], r["keywords"]) for r in RECORDS]
JSONL = "".join(json.dumps(record, ensure_ascii=False) + "\n" for record in RECORDS)
HEADER = "id,title,summary,keywords\n"
ROWS = '1,Үндсэн хууль,"Төсөл; ""өмч"", эрх\nхоёр дахь мөр","хууль, өмч"\n2,Ус,Гүний усны нөөц,ус\n'
SEMICOLONS = (
    'id;title;summary;keywords\n1;Үндсэн хууль;"Төсөл; ""өмч"", эрх\nхоёр дахь мөр";'
    '"хууль; өмч"\n2;Ус;Гүний усны нөөц;ус'
)
TEXTS = {
    "a.jsonl": JSONL,
    "lines.json": JSONL,
    "array.json": json.dumps(RECORDS, indent=2, ensure_ascii=False),
    "wrapped.json": json.dumps({"documents": RECORDS, "count": 2}),
    "named.json": json.dumps({"version": 1, "abstracts": RECORDS}),
    "described.json": json.dumps({"id": "all", "title": "Сан", "documents": RECORDS}),
    "comma-first.json": '{"documents":[' + "\n,".join(map(json.dumps, RECORDS)) + "]}",
    "null.jsonl": JSONL.replace('["ус"]', '["ус", null]'),
    "numbers.jsonl": JSONL.replace('"1"', "1.0").replace('"title"', '" Title"'),
    "a.csv": HEADER + ROWS,
    "no-extension": HEADER + ROWS,
    "semicolons.csv": SEMICOLONS,
    "sep.csv": "sep=;\n" + SEMICOLONS,
    "a.tsv": 'id\ttitle\tsummary\tkeywords\n1\tҮндсэн хууль\t"Төсөл; ""өмч"", эрх\nхоёр дахь мөр"'
    "\tхууль;өмч\n2\tУс\tГүний усны нөөц\tус",
    "titled.csv": "Хураангуй,,,\n\n Дугаар ,ГАРЧИГ,Хураангуй,Түлхүүр  үг\n,,,\n" + ROWS + "\n\n",
    "labelled.csv": "Төслийн нэр:,Усны судалгаа,Огноо:,2020\nХийсэн:,Бат,,\n\n" + HEADER + ROWS,
    "excel-ids.csv": HEADER + ROWS.replace("1,Ү", "1.0,Ү").replace("хууль, өмч", "['хууль', 'өмч']"),
}
SAVED = {
    "utf-8": str.encode,
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 without a mark": lambda text: text.encode("utf-16-be"),
    "windows-1251": lambda text: text.translate(str.maketrans("өүҮ", "єїЇ")).encode("cp1251"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
}


@pytest.fixture
def read(tmp_path):
    def documents(name, content=None, **options):
        if content is not None:
            (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return [(d.id, d.texts, d.keywords) for d in read_documents(tmp_path / name, ReadOptions(**options))]

    return documents


@pytest.mark.parametrize("saved", SAVED)
@pytest.mark.parametrize("name", TEXTS)
def test_same_as_a_clean_file(read, name, saved):
    assert read(name, SAVED[saved](TEXTS[name])) == EXPECTED


def test_json_streams_across_blocks(read, monkeypatch):
    monkeypatch.setattr(textfile, "_BLOCK", 41)
    assert read("a.json", TEXTS["array.json"]) == read("b.json", TEXTS["wrapped.json"]) == EXPECTED


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path)


def test_xlsx(read, tmp_path):
    rows = [["Тайлан"], [], ["Дугаар", "Нэр", "Abstract", "Түлхүүр үг"]]
    rows += [[float(r["id"]), r["title"], r["summary"], ", ".join(r["keywords"])] for r in RECORDS]
    workbook(tmp_path / "one.xlsx", notes=[["Код", "Утга"], [1, "Ус"]], data=rows)
    assert read("one.xlsx") == EXPECTED
    workbook(tmp_path / "two.xlsx", old=rows[:4], new=rows)
    assert [name for name, _, _ in read("two.xlsx")] == ["1", "new:1", "2"]
    assert read("two.xlsx", sheet="new") == EXPECTED


def test_trec(read):
    text = "<DOC>\n<DOCNO> d1 </DOCNO><HEADLINE>Ус</HEADLINE>\n<TEXT><P>а &amp; б < в</P></TEXT>\n</DOC>\n"
    assert read("news.txt", text) == [("d1", ["Ус", "а & б < в"], [])]


def test_trec_keeps_text_around_what_is_no_element(read):
    text = '<DOC id="x"><DOCNO>1</DOCNO><HR><TITLE>Ус</TITLE><TEXT type=a>a<b ба c>d</TEXT></DOC>'
    assert read("a.trec", text) == [("1", ["Ус", "a<b ба c>d"], [])]
    text = "<DOC><DOCNO>1</DOCNO><HEAD><![CDATA[Ус <i>]]></HEAD><P>Мал</P></DOC>"
    assert read("a.trec", text) == [("1", ["Ус <i>", "Мал"], [])]


def test_a_folder_leaves_nothing_out_in_silence(read, tmp_path):
    (tmp_path / "texts/topics").mkdir(parents=True)
    files = {
        "topics/a.txt": "Ус",
        "ft911": "<DOC><DOCNO>b</DOCNO>Мал</DOC>",
        "queries.txt": "1",
        "c.pdf": "%PDF",
    }
    for name, text in files.items():
        (tmp_path / "texts" / name).write_text(text, "utf-8")
    notices = []
    assert [name for name, _, _ in read("texts", notify=notices.append)] == ["b", "topics/a"]
    assert "c.pdf is not a text file" in notices[0] and "queries.txt is named as" in notices[-1]


def test_a_collection_saved_as_unicode_text(read, tmp_path):
    (tmp_path / "documents.txt").write_text(TEXTS["a.tsv"], "utf-16")
    assert read(".") == EXPECTED


def test_folder_of_text_files(read, tmp_path):
    (tmp_path / "texts/2020").mkdir(parents=True)
    (tmp_path / "texts/2020/a.txt").write_bytes("Ус\r\nГүний ус".encode("utf-16"))
    (tmp_path / "texts/b.txt.gz").write_bytes(gzip.compress("Хууль".encode()))
    assert read("texts") == [("2020/a", ["Ус", "Гүний ус"], []), ("b", ["Хууль"], [])]


def test_a_quotation_mark_in_tsv_may_be_text(read):
    assert [texts for _, texts, _ in read("a.tsv", 'id\ttitle\n1\t"Эрдэнэт"-ийн\n2\t"Ус\n3\tНом')] == [
        ['"Эрдэнэт"-ийн'],
        ['"Ус'],
        ["Ном"],
    ]


def test_says_which_column_is_what_and_takes_options(read, tmp_path):
    notices = []
    found = read(
        "a.csv", "Сэдвийн тухай,Он\nУс,2020", columns={"text": "сэдвийн тухай"}, notify=notices.append
    )
    assert [texts for _, texts, _ in found] == [["Ус"]]
    assert "no id column" in notices[0]
    assert "Сэдвийн тухай as text, id; stored but not searched: Он" in notices[1]


def test_made_ids_belong_to_one_file(read, tmp_path):
    for year in "2020", "2021":
        (tmp_path / year / "data").mkdir(parents=True)
    first, second, again = (read(f"{year}/data/a.csv", "Гарчиг\nУс")[0][0] for year in (2020, 2021, 2020))
    assert first == again != second
    assert first.startswith("a.csv-") and first.endswith(":2")


def test_thousands_are_not_taken_for_decimals(read):
    assert [name for name, _, _ in read("a.csv", "id;title\n1;Ус\n1,000;Мал\n2,00;Ой")] == ["1", "1,000", "2"]


@pytest.mark.parametrize(
    ("content", "titles"),
    [
        ('id\ttitle\n1\t"Эрдэнэт\n2\tМал\n3\tХоолой 5"', ['"Эрдэнэт', "Мал", 'Хоолой 5"']),
        ("Гарчиг,Зохиогч\nУс,Бат\nНэр,Код", ["Ус", "Нэр"]),
        ('гарчиг\nУс\n"Мал, бэлчээр"\nОй; мод', ["Ус", "Мал, бэлчээр", "Ой; мод"]),
        ('id,title\r1,"нэг\nхоёр"\r2,Мал\r', ["нэг\nхоёр", "Мал"]),
        ("id,title\n1,МонЦемент ХХК".encode("cp1251"), ["МонЦемент ХХК"]),
        ("id,title\n1,Музей бизнес".encode("cp1251"), ["Музей бизнес"]),
        ("id,title\n1,“ЗАЛУУЧУУД” ШуУД".encode("cp1251"), ["“ЗАЛУУЧУУД” ШуУД"]),
        ('id\ttitle\n1\t"Дүн:\n1.\tУс\n•\tХөрс"\n2\tМал', ["Дүн:\n1.\tУс\n•\tХөрс", "Мал"]),
        ('id\ttitle\ttext\n1\t5"\t"Мал\n2\t6"\t"Ус\n3\t7"\t"Ой', ['5"', '6"', '7"']),
        (",Гарчиг,Тайлбар\n0,Ус,нэг\n1,Үр дүн,Хураангуй", ["Ус", "Үр дүн"]),
        (",Гарчиг\n0,Ус", ["Ус"]),
        ("Нэр:,Тайлан\nГарчиг,Зохиогч\nУс,Бат", ["Ус"]),
        ("Тайлан 2020\nГарчиг\nМал, бэлчээр\nУс, ой", ["Мал, бэлчээр", "Ус, ой"]),
        ("id,title,Тайлбар,Тайлбар\n1,Ус,а,б", ["Ус"]),
        ("Дугаар,Гарчиг\nID,Title\n1,Ус\r\n\x1a", ["Ус"]),
        ("№,Овог,Нэр,Сэдэв\n1,Бат,Дорж,Ус", ["Ус"]),
        ("id,Төсли\u0438\u0306н нэр\n1,Ус", ["Ус"]),
        ("id,title,year\n1,Ус\n2,Мал", ["Ус", "Мал"]),
        ("\ufeffid,title\n1,Ус\n\ufeffid,title\n2,Мал", ["Ус", "Мал"]),
    ],
    ids=ascii,
)
def test_odd_but_legitimate_tables(read, content, titles):
    assert [texts[0] for _, texts, _ in read("a.csv", content)] == titles


def test_windows_1251_may_show_late(read):
    text = "id,title\n1,a – b\n" + "".join(f"{n},{'word ' * 200}\n" for n in range(2, 99)) + "99,Усны хууль"
    found = read("a.csv", text.encode("cp1251"))
    assert (found[0][1], found[-1][1]) == (["a – b"], ["Усны хууль"])


@pytest.mark.parametrize(
    "text",
    [
        "???",
        "ᠮᠣᠩᠭᠣᠯ бичиг",
        "Ямар вэ?гэж асуув",
        "http://a.mn/хайлт?нэр=ус",
        "Créé",
        "Ääni",
        "日本国憲法改正論議",
    ],
)
def test_odd_text_is_not_garbage(read, text):
    record = {"id": 1, "title": text, "text": "Усны чанарын судалгаа"}
    assert read("a.jsonl", json.dumps(record))[0][1][0] == text


def test_an_object_with_an_id_is_a_document(read):
    record = {"Дугаар": 1, "Гарчиг": "Ус", "authors": [{"id": 7, "title": "Доктор"}]}
    assert read("a.json", json.dumps(record)) == [("1", ["Ус"], [])]


def test_no_cell_of_a_workbook_is_dropped(tmp_path):
    workbook(tmp_path / "a.xlsx", data=[["id", "title"], [1, "Ус", "тайлбар"]])
    assert next(read_documents(tmp_path / "a.xlsx")).source["column 3"] == "тайлбар"


def test_a_wrong_encoding_option(read):
    with pytest.raises(UsageError, match="not in the encoding utf-16"):
        read("a.csv", "id,title\n1,Ус", encoding="utf-16")


def line(text):
    return json.dumps({"id": "1", "text": text})


def zipped(*names):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name in names:
            archive.writestr(name, "")
    return content.getvalue()


BAD = {
    "line 1: the columns 'гарчиг' and 'нэр' could both be the title": ("a.csv", "id,гарчиг,нэр\n1,а,б"),
    "line 1: no known column": ("a.csv", "x,y\n1,2"),
    "line 3: has 3 cells": ("a.csv", "id,title\n1,а\n2,б,в"),
    "line 2: a quotation mark": ("a.csv", 'id,title\n1,"а\n2,б'),
    "the rows up to line 4": ("a.csv", 'id,title,text\n1,"Ус,нэг\n2,Мал,хоёр\n3,Хоолой 5",гурав'),
    "line 3: looks like the rest of line 2": ("a.csv", "id,title,year\n1,Гүний\nусны нөөц,2020"),
    "line 1: two columns are named 'title'": ("a.csv", "id,title,title\n1,а,б"),
    "'documents' is a second list": ("a.json", json.dumps({"data": RECORDS, "documents": RECORDS})),
    "'data' is a second list": ("a.json", json.dumps({"v": 1, "docs": RECORDS, "data": RECORDS})),
    "line 3: a second header": ("a.csv", "id,title,text\n1,а,б\nid,text,title\n2,б,а"),
    "line 5: has 3 cells": ("a.csv", "Гарчиг,Зохиогч\nУс,Бат\nМал,Дорж\nҮр дүн,Нэр\nХөрс,Болд,x"),
    "a DOS code page": ("a.jsonl", line("хуулийн төсөл".encode().decode("cp866"))),
    "read as GBK": ("a.jsonl", line("хуулийн ажил".encode().decode("gbk"))),
    "ө and ү were replaced": ("a.jsonl", line("М?НГ?Н УСНЫ ?НЭ")),
    "replaced its letters with ?": ("a.jsonl", line("??????? ?????")),
    "line 3: has half": ("a.csv", "id,title\n1,a\n2,монгол улсын хууль газар".encode("koi8-r")),
    "line 4: has half": ("a.csv", "id,title\n\n\n2,төрийн мөнгөний бодлого".encode("kz1048")),
    "line 2: a spreadsheet has rounded": ("a.csv", "id,title\n1.23457E+11,а"),
    "line 3: not valid JSON": ("a.json", '[\n{"id": 1, "text": "а"},\n{"id": 2 "text"}]'),
    "read as Windows-1252": ("a.jsonl", line("хуулийн төсөл".encode().decode("cp1252", "ignore"))),
    "UTF-8 that was read as Windows-1251": (
        "a.jsonl",
        line("ХУУЛИЙН төсөл".encode().decode("cp1251", "ignore")),
    ),
    "were replaced with ?": ("a.csv", "id,title\n1,Бүс нутаг".encode("cp1251", "replace")),
    "Mac Roman": ("a.jsonl", line("усны хууль".encode().decode("mac-roman"))),
    "Menksoft font": ("a.jsonl", line("\ue2f1\ue289\ue2bb\ue2ea \ue2c1\ue27e\ue317")),
    "line 2: has half of a surrogate pair, or is not valid": (
        "a.csv",
        "id,title\n1,Хуулийн Ажил".encode("koi8-r"),
    ),
    "limit of 64 levels": ("a.jsonl", '{"id": 1, "text": "а", "x": ' + "[" * 70 + "]" * 70 + "}"),
    "line 1: nested deeper": ("a.json", "[" * 100_000),
    "the limit for a document": ("a.jsonl", line("a" * limits.DOCUMENT_BYTES)),
    "times its size": ("a.jsonl.gz", gzip.compress(b" " * 30_000_000)),
    "cut-off gzip": ("a.jsonl.gz", gzip.compress(JSONL.encode())[:-20]),
    "not a readable xlsx": ("a.xlsx", b"PK\x03\x04 and no more"),
    "an OpenDocument file": ("a.ods", zipped("mimetype", "content.xml")),
    "a Word document": ("a.docx", zipped("[Content_Types].xml", "word/document.xml")),
    "a.xlsb: is damaged": ("a.xlsb", zipped("[Content_Types].xml", "xl/workbook.bin")),
    "unpack it first": ("a.zip", zipped("corpus.jsonl")),
    "--column id=NAME": ("a.jsonl", line("мал") + '\n{"key": "a", "text": "ус"}'),
    "old or encrypted Office": ("a.xls", b"\xd0\xcf\x11\xe0"),
    "line 1: <DOC> is not closed": ("a.trec", "<DOC><DOCNO>1</DOCNO>"),
    "has no documents": ("a.csv", ""),
}


@pytest.mark.parametrize("message", BAD)
def test_the_cause_is_named(read, message):
    with pytest.raises(InputError) as caught:
        read(*BAD[message])
    assert message in str(caught.value)


def test_a_workbook_bomb_is_refused(read, tmp_path):
    with zipfile.ZipFile(tmp_path / "a.xlsx", "w", zipfile.ZIP_DEFLATED) as file:
        file.writestr("xl/sharedStrings.xml", b" " * 30_000_000)
    with pytest.raises(InputError, match="times its size"):
        read("a.xlsx")


@pytest.mark.parametrize("name", ["num", "freebsd"])
def test_real_collections_are_not_taken_for_garbage(shared, name):
    assert len(list(read_documents(shared / "collections" / name))) > 600


@pytest.mark.parametrize(("separator", "encoding"), [("\t", "utf-16"), (";", "utf-8-sig")])
def test_a_real_collection_as_excel_saves_it(shared, read, tmp_path, separator, encoding):
    documents = list(read_documents(shared / "collections/num"))
    with (tmp_path / "a.txt").open("w", encoding=encoding, newline="") as file:
        csv.writer(file, delimiter=separator).writerows(
            [["id", "title", "text"], *([d.id, d.title, " ".join(d.texts[1:])] for d in documents)]
        )
    assert [(name, " ".join(texts).split()) for name, texts, _ in read("a.txt")] == [
        (d.id, " ".join(d.texts).split()) for d in documents
    ]
