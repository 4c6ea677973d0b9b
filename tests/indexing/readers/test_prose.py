"""PDF, docx, HTML and Markdown: their text, their titles, their faults and their limits."""

import json
import subprocess
import sys
from contextlib import closing

import docx
import pytest
from docx.opc.packuri import PackURI
from docx.opc.part import Part

from analyzer.files import limits
from indexing.readers.prose.extractor import Extractor
from indexing.readers.sandbox import UnreadableError
from mnsearch import Index, InputError
from mnsearch.cli import main
from tests.conftest import ROOT
from tests.indexing.readers.office import SCAN, paragraph, pdf, saved, word, write


@pytest.fixture(scope="module")
def read():
    with closing(Extractor()) as extractor:
        yield lambda kind, data: extractor.extract(
            kind, data.encode() if isinstance(data, str) else data, None
        )


def test_pdf_has_pages_and_a_title(read):
    found = read("pdf", pdf("Усны хууль\nГүний ус", "", "Малын бэлчээр", title="Microsoft Word - a.doc"))
    assert found[:4] == ("Усны хууль", "Усны хууль\nГүний ус\f\fМалын бэлчээр", 3, None)
    assert read("pdf", pdf("Гүний ус", title="Тайлан")).title == "Тайлан"


def test_pdf_words_broken_at_line_ends_are_whole(read):
    first = "төрийн бай-\nгууллага, физик-\nхими, Бат-\nОчир, УИХ-\nын infor-\nmation, сур\xad\nгууль, бо-"
    assert read("pdf", pdf(first, "ловсрол ба ус")).text.split() == [
        *("төрийн", "байгууллага,", "физик-хими,", "Бат-Очир,", "УИХ-ын", "information,", "сургууль,"),
        *("боловсрол", "ба", "ус"),
    ]


def test_a_partly_scanned_pdf_gives_its_text_and_names_the_pages(read):
    found = read("pdf", pdf("Гүний ус", SCAN, SCAN))
    assert found.text.strip() == "Гүний ус" and "pages 2, 3 are scanned" in found.remark


def test_docx_has_tables_headers_and_footnotes(read):
    document = docx.Document()
    document.add_paragraph("Төсөл")
    document.add_heading("Усны хууль", 0)
    runs = document.add_paragraph("бай")
    runs.add_run("гууллага\tба").bold = True
    row = document.add_table(1, 2).rows[0].cells
    row[0].merge(row[1]).text = "Бэлчээр"
    row[0].add_table(1, 1).cell(0, 0).text = "Хадлан"
    document.sections[0].header.paragraphs[0].text = "Яам"
    notes = f'<w:footnotes xmlns:w="{docx.oxml.ns.nsmap["w"]}">{paragraph("Зүүлт")}</w:footnotes>'
    part = Part(PackURI("/word/footnotes.xml"), "application/xml", notes.encode(), document.part.package)
    document.part.relate_to(part, docx.opc.constants.RELATIONSHIP_TYPE.FOOTNOTES)
    text = "Төсөл\nУсны хууль\nбайгууллага ба\nБэлчээр\nХадлан\nЗүүлт\nЯам"
    assert read("word", saved(document))[:2] == ("Усны хууль", text)


def test_docx_has_a_text_box_once_and_no_deleted_text(read):
    box = f"<w:txbxContent>{paragraph('Хайрцаг')}</w:txbxContent>"
    body = (
        f"{paragraph('Тушаал')}<w:p><w:del><w:r><w:delText>хуучин</w:delText></w:r></w:del>"
        "<w:ins><w:r><w:t>шинэ</w:t></w:r></w:ins><w:r><w:instrText>PAGE</w:instrText><mc:AlternateContent>"
        f"<mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback></mc:AlternateContent></w:r></w:p>"
    )
    assert read("word", word(body))[:2] == ("Тушаал", "шинэ\nХайрцаг")


def test_html_is_what_a_reader_sees(read):
    page = (
        "<title>Ус &amp; мал</title><style>p {}</style><script>var a</script><!-- b --><p><b>Х</b>уу&shy;ль\n"
        "ба<br>журам<table><tr><td>нэг<td>хоёр</table><script>c</script><ul><li>гурав<li>дөрөв</ul>"
    )
    assert read("html", page)[:2] == ("Ус & мал", "Хууль ба\nжурам\nнэг хоёр\nгурав\nдөрөв")
    assert read("html", "<svg><title>Зураг</title></svg><p>Цэс<h1>Тайлан</h1>").title == "Тайлан"


@pytest.mark.parametrize(
    ("declared", "real"),
    [
        *((name, name) for name in ("windows-1251", "koi8-r", "utf-16")),
        *((name, "cp1251") for name in ("utf-8", "iso-8859-1", "base64", "none")),
        ("windows-1251", "utf-8"),
    ],
)
def test_html_charsets(read, declared, real):
    assert read("html", f'<meta charset="{declared}"><p>Малын бэлчээр'.encode(real)).text == "Малын бэлчээр"


def test_markdown(read):
    text = "# Усны *хууль*\n\n[Журам](a.html) ба **дүрэм**\n\n|а|б|\n|-|-|\n|нэг|хоёр|\n\n<script>x</script>"
    assert read("markdown", text)[:2] == ("Усны хууль", "Журам ба дүрэм\nа б\nнэг хоёр")
    assert read("markdown", '---\ntitle: "Тайлан"\nauthor: Бат\n---\nУс')[:2] == ("Тайлан", "Ус\nБат")
    assert read("markdown", "Тайлан\nГүний ус")[:2] == ("Тайлан", "Гүний ус")


@pytest.mark.parametrize(
    ("kind", "data", "cause"),
    [
        ("pdf", pdf(SCAN), "scanned"),
        ("pdf", pdf("Ус", locked=True), "locked with a password"),
        ("pdf", pdf("Ус")[:60], "damaged"),
        ("word", b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "locked with a password;"),
        ("word", b"PK\x03\x04", "damaged"),
        ("html", b"\x81\x98\xfe\x00\x98" * 9, "not valid UTF-8"),
    ],
    ids=range(6),
)
def test_the_cause_is_named(read, kind, data, cause):
    with pytest.raises(UnreadableError, match=cause):
        read(kind, data)


def test_a_file_that_takes_too_long_costs_only_itself(read, monkeypatch):
    with monkeypatch.context() as patch, pytest.raises(UnreadableError, match="seconds"):
        patch.setattr(limits, "READING_SECONDS", 0)
        read("markdown", "*ус* " * 500_000)
    assert read("html", "<p>Ус").text == "Ус"


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces a cap on memory")
def test_limits_under_a_cap_on_memory(tmp_path):
    files = {
        "deep.html": ("<div>" * 1_000_000, "5,000 levels"),
        "deep.md": (">" * 100_000 + " ус", "100 levels"),
        "deep.docx": (word("<w:sdt>" * 9999 + "</w:sdt>" * 9999), "256 levels"),
        "bomb.docx": (word(" " * limits.WORD_XML_BYTES), "100 MB of XML"),
        "long.pdf": (pdf(*[b""] * (limits.PDF_PAGES + 1)), "10,000 pages"),
        "bomb.pdf": (pdf(b"BT /F 9 Tf " + b"<0430> Tj " * 3_000_000), "GB of memory"),
        **{f"large.{suffix}": ("", "larger than the limit") for suffix in ("pdf", "docx", "html", "md")},
    }
    folder = write(tmp_path / "a", {name: data for name, (data, _) in files.items()} | {"z.pdf": pdf("Ус")})
    for path in folder.glob("large.*"):
        with path.open("wb") as file:
            file.truncate(max(limits.FILE_BYTES.values()) + 1)
    program = (
        "import resource, sys; resource.setrlimit(resource.RLIMIT_AS, (400_000_000,) * 2)\n"
        "from indexing.readers import ReadOptions\n"
        "from indexing.engines.tantivy.engine import TantivyEngine\n"
        "from indexing.sources.intake import Intake\n"
        "engine = TantivyEngine(sys.argv[2])\n"
        "intake = Intake(sys.argv[1], ReadOptions(on_bad=print), engine, sync=False, skip=True)\n"
        "print([document.id for document in intake.documents()])"
    )
    command = [sys.executable, "-c", program, folder, tmp_path / "index"]
    *errors, ids = subprocess.check_output(command, cwd=ROOT, encoding="utf-8").splitlines()
    assert ids == "['z.pdf']"
    for error, (name, (_, cause)) in zip(errors, sorted(files.items()), strict=True):
        assert name in error and cause in error


def test_a_missing_extra_is_named_once_and_costs_no_other_file(tmp_path, monkeypatch):
    for package in "pypdfium2", "selectolax":
        monkeypatch.setitem(sys.modules, package, None)
    folder = write(tmp_path / "a", {"a.pdf": pdf("Ус"), "b.html": "Ус", "c.md": "Ус", "d.txt": "Ус"})
    with Index(tmp_path / "index") as index:
        with pytest.raises(InputError, match=r"a\.pdf and 1 more: .* the extra `documents`"):
            index.add(folder)
        assert len(index) == 2 and "c" in index
        monkeypatch.undo()
        assert index.add(folder) >= 2 and len(index) == 4


def test_a_hit_gives_its_page(tmp_path, capsys):
    files = {
        "a.pdf": pdf("", "Тайлан\nГүний ус", "Малын бэлчээр"),
        "b.pdf": pdf("Бэлчээр"),
        "c.txt": "Бэлчээр",
    }
    index = ["--index", str(tmp_path / "index")]
    assert main(["index", str(write(tmp_path / "a", files)), *index]) == 0
    capsys.readouterr()
    main(["search", "бэлчээрийн", "--json", *index])
    hits = map(json.loads, capsys.readouterr().out.splitlines())
    assert {hit["id"]: hit.get("page") for hit in hits} == {"a.pdf": 3, "b.pdf": 1, "c": None}
    main(["search", "мал", *index])
    assert "page 3" in capsys.readouterr().out
