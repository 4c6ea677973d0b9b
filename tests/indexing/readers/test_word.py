"""A docx loses no word: its numbers, drawings, imported parts and broken links."""

import base64
import io
import zipfile

import pytest

from indexing.readers.prose import word as reader
from indexing.readers.prose.numbering import spelled
from tests.indexing.readers.office import paragraph, word, word_with, xml, zipped


def read(body, **parts):
    return reader.extract(word_with(paragraph("Журам") + body, **parts), None)


def item(text, use=None, depth=None, style=None, more=""):
    number = f'<w:ilvl w:val="{depth}"/>' * (depth is not None) + f'<w:numId w:val="{use}"/>' * (
        use is not None
    )
    properties = f'<w:pStyle w:val="{style}"/>' * bool(style) + f"<w:numPr>{number}</w:numPr>{more}"
    return f"<w:p><w:pPr>{properties}</w:pPr><w:r><w:t>{text}</w:t></w:r></w:p>"


def level(depth, pattern, form="decimal", more=""):
    return (
        f'<w:lvl w:ilvl="{depth}"><w:start w:val="1"/><w:numFmt w:val="{form}"/>{more}'
        f'<w:lvlText w:val="{pattern}"/></w:lvl>'
    )


def numbered(body, levels, override="", styles=""):
    lists = (
        f'<w:abstractNum w:abstractNumId="0">{levels}</w:abstractNum>'
        '<w:abstractNum w:abstractNumId="1"><w:numStyleLink w:val="L"/></w:abstractNum>'
        '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>'
        f'<w:num w:numId="2"><w:abstractNumId w:val="0"/>{override}</w:num>'
        '<w:num w:numId="3"><w:abstractNumId w:val="1"/></w:num>'
    )
    styles += '<w:style w:styleId="L"><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style>'
    return read(
        body,
        n=("numbering", "numbering.xml", xml("w:numbering", lists)),
        s=("styles", "styles.xml", xml("w:styles", styles)),
    )


CLAUSES = level(0, "%1.") + level(1, "%1.%2.") + level(2, "%3)", "russianLower")
RESTART = '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="5"/></w:lvlOverride>'
ROMAN = f'<w:lvlOverride w:ilvl="0">{level(0, "%1", "upperRoman")}</w:lvlOverride>'


@pytest.mark.parametrize(
    ("items", "levels", "override", "numbers"),
    [
        ("10 11 12 12 10 11 12", CLAUSES, "", "1. 1.1. а) б) 2. 2.1. а)"),
        ("11 10", CLAUSES, "", "1.1. 2."),
        ("10 20 30", CLAUSES, "", "1. 2. 3."),
        ("10 11 20 21 20", CLAUSES, RESTART, "1. 1.1. 5. 5.1. 6."),
        ("10 20", CLAUSES, ROMAN, "1. II"),
        ("10 11", level(0, "%1", "upperRoman") + level(1, "%1.%2", more="<w:isLgl/>"), "", "I 1.1"),
        ("10 11 10 11", level(0, "%1") + level(1, "%2)", more='<w:lvlRestart w:val="0"/>'), "", "1 1) 2 2)"),
        ("10 00 90", level(0, "•", "bullet"), "", ""),
    ],
)
def test_lists_are_counted_as_word_counts_them(items, levels, override, numbers):
    found = numbered("".join(item("ус", *one) for one in items.split()), levels, override)
    assert found.text.replace("ус", "").split() == numbers.split()


def test_styles_give_numbers_and_headings():
    styles = (
        '<w:style w:styleId="a"><w:name w:val="heading 1"/><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr>'
        '</w:pPr></w:style><w:style w:styleId="b"><w:basedOn w:val="a"/><w:pPr><w:outlineLvl w:val="1"/>'
        "</w:pPr></w:style>"
    )
    levels = level(0, "%1 дүгээр бүлэг") + level(1, "%1.%2", more='<w:pStyle w:val="b"/>')
    deleted = item("", style="a", more="<w:rPr><w:del/></w:rPr>")
    body = item("Ус", style="a") + deleted + item("Гол", style="b") + item("Хавсралт", 0, style="a")
    found = numbered(body, levels, styles=styles)
    assert found.headings == ((1, "1 дүгээр бүлэг Ус"), (2, "1.1 Гол"), (1, "Хавсралт"))
    assert found.text.split("\n")[1:] == [line for _, line in found.headings]


def test_number_formats():
    forms = {"lowerRoman": "xxii", "upperLetter": "V", "russianUpper": "Ц", "ordinal": "22nd", "hex": "16"}
    forms |= {"ordinalText": "Twenty-second", "001, 002": "022", "none": "", "thaiNumbers": "22"}
    assert {form: spelled(22, form) for form in forms} == forms
    assert (spelled(28, "lowerLetter"), spelled(3, "decimalZero")) == ("bb", "03")


def test_diagrams_charts_and_word_art_stand_where_they_are_drawn():
    chart = (
        "<a:p><a:r><a:t>Тоо</a:t></a:r></a:p><c:f>Sheet1!A1</c:f><c:pt><c:v>Хонь</c:v></c:pt><c:v>Ямаа</c:v>"
    )
    found = read(
        '<w:p><dgm:relIds r:dm="d"/><c:chart r:id="c"/><v:textpath string="Нууц"/></w:p>'
        + paragraph("Төгсөв"),
        d=(
            "diagramData",
            "d.xml",
            xml("dgm:dataModel", "<dgm:t><a:p><a:r><a:t>Архив</a:t></a:r></a:p></dgm:t>"),
        ),
        c=("chart", "c.xml", xml("c:chartSpace", chart)),
    )
    assert found.text.split() == ["Архив", "Тоо", "Хонь", "Ямаа", "Нууц", "Төгсөв"]


MHT = (
    'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="b"\n\n--b\n'
    "Content-Type: text/html; charset=koi8-r\nContent-Transfer-Encoding: base64\n\n"
    f"{base64.b64encode('<p>тэмээ'.encode('koi8-r')).decode()}\n--b--\n"
)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.html", "<style>p {}</style><p>тэмээ"),
        ("a.htm", "<p>тэмээ".encode("utf-16")),
        ("a.mht", MHT),
        ("a.dat", "{\\rtf1\\ansicpg1251 тэмээ}".encode("cp1251")),
        ("a.docx", word_with(paragraph("тэмээ"))),
        ("a.txt", "тэмээ"),
    ],
    ids=range(6),
)
def test_an_imported_part_is_read_in_its_place(name, content):
    found = read(f'<w:altChunk r:id="a"/>{paragraph("адуу")}', a=("aFChunk", name, content))
    assert (found.text, found.remark) == ("тэмээ\nадуу", None)


def test_strict_open_xml():
    archive = zipfile.ZipFile(io.BytesIO(word(paragraph("Ус"))))
    old, new = b"schemas.openxmlformats.org/wordprocessingml/2006", b"purl.oclc.org/ooxml/wordprocessingml"
    strict = zipped({name: archive.read(name).replace(old, new) for name in archive.namelist()})
    assert reader.extract(strict, None).text == "Ус"


def test_what_is_missing_or_embedded_is_named_and_costs_no_other_word():
    found = read(
        f'<w:altChunk r:id="x"/><o:OLEObject r:id="o"/>{paragraph("Ус")}',
        i=("image", "../NULL", None),
        h=("header", "header1.xml", None),
        f=("footer", "footer1.xml", "<broken"),
    )
    assert found.text == "Ус" and "NULL" not in found.remark
    for said in "as x is not in", "header1.xml is missing", "footer1.xml is damaged", "an embedded object":
        assert said in found.remark


def test_a_text_box_splits_no_word():
    box = f"<w:r><w:pict><w:txbxContent>{paragraph('Хайрцаг')}</w:txbxContent></w:pict></w:r>"
    body = f"<w:p><w:r><w:t>Өвөл</w:t></w:r>{box}<w:r><w:t>жөө</w:t></w:r></w:p>"
    assert read(body).text == "Өвөлжөө\nХайрцаг"


@pytest.mark.parametrize(
    "page",
    [
        "&#1091;&#1089;",
        '<html><head><title/><script src="a"/></head><body>ус</body></html>',
        '<input value="ус"><input type="hidden" value="нууц">',
    ],
)
def test_imported_html_as_programs_write_it(page):
    assert read('<w:altChunk r:id="a"/>', a=("aFChunk", "a.html", page)).text == "ус"
