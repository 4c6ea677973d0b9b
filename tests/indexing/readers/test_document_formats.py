"""doc, RTF, OpenDocument and pptx; the format by its content; spaced words, bare tags and headings."""

import struct

import pytest

from indexing.documents.markup import without_markup
from indexing.readers import ReadOptions, formats
from indexing.readers.prose import doc, html, markdown, rtf, slides
from indexing.readers.prose import opendocument as odf
from indexing.readers.prose import word as docx
from indexing.readers.prose.doc_forms import chosen_entry
from indexing.readers.prose.spacing import unspaced
from indexing.readers.sandbox import UnreadableError
from mnsearch import Index
from tests.indexing.readers.office import (
    compound,
    links,
    opendocument,
    paragraph,
    pdf,
    word,
    word_97,
    write,
    xml,
    zipped,
)


def test_doc_has_numbers_and_no_instruction_or_deleted_text():
    text = "Журам\rУс\rГол хуучин\rнэг\x07хоёр\x07\x07\x13 HYPERLINK a \x14холбоос\x15\r\x02 зүүлт\r"
    found = doc.extract(word_97(text, numbered=(0, 0, 1), deleted="хуучин"), None)
    assert found[:2] == ("1. Журам", "2. Ус\n2.1. Гол\nнэг\nхоёр\nхолбоос\nзүүлт")


@pytest.mark.parametrize(
    "source",
    [
        r"\ansicpg1251 \'ba\'e2\'ba\'eb\'e6\'ba\'ba \'bf\'f5\'fd\'f0",
        r"\ansicpg1252{\fonttbl{\f1\fcharset204 Arial;}}\f1 \'ba\'e2\'ba\'eb\'e6\'ba\'ba \'bf\'f5\'fd\'f0",
        r"{\fonttbl{\f0\fcharset0 Arial Mon;}}\'ba\'e2\'ba\'eb\'e6\'ba\'ba \'bf\'f5\'fd\'f0",
        r"\ansicpg1251 \u1257?\'e2\u1257\'3f\'eb\'e6{\uc2\u1257??}{\uc0\u1257} \u1199 ?\'f5\'fd\'f0",
        r"{\*\generator A;}өвөлжөө {\deleted x}{\pict\bin2 }}}үхэр",
        r"{\f0\*\cs7 өвөлжөө}} {\field{\*\fldinst A}{\fldrslt үхэр}}{",
    ],
)
def test_rtf_has_mongolian_letters_however_they_are_written(source):
    found = rtf.extract(f"{{\\rtf1{source}}}".encode(), None)
    assert f"{found.title} {found.text}".split() == ["өвөлжөө", "үхэр"]


def test_rtf_has_what_stands_beside_the_body():
    source = (
        r"{\rtf1{\info{\title Журам}{\author Бат}}{\header яам}\outlinelevel1{\listtext 2.1\tab}Ус\par\pard "
        r"гол{\footnote зүүлт}ын{\*\annotation санал}{\shp{\*\shpinst{\sp{\sn a}{\sv 1}}{\shptxt хайрцаг}}"
        r"{\shprslt хайрцаг}}{\object{\*\objdata 00}}}"
    )
    found = rtf.extract(source.encode(), None)
    assert found[:2] == ("Журам", "2.1 Ус\nголын\nяам\nзүүлт\nсанал\nхайрцаг")
    assert found.headings == ((2, "2.1 Ус"),) and "embedded object" in found.remark
    assert "cut short" in rtf.extract(source.encode()[:-9], None).remark


def test_odt_has_numbers_notes_frames_and_margins():
    styles = (
        '<text:list-style style:name="L"><text:list-level-style-number text:level="1" style:num-format="1"/>'
        '<text:list-level-style-number text:level="2" style:num-format="a" text:display-levels="2"/>'
        "</text:list-style><office:master-styles><style:master-page><style:footer><text:p>яам</text:p>"
        "</style:footer></style:master-page></office:master-styles>"
    )
    item = "<text:list-item><text:p>ус</text:p>{}</text:list-item>"
    inner = f"<text:list>{item.format('')}</text:list>"
    body = (
        "<text:tracked-changes><text:p>хуучин</text:p></text:tracked-changes><text:p>Журам</text:p>"
        '<text:h text:outline-level="2">Гол</text:h><text:p>гол<text:note><text:note-citation>1'
        "</text:note-citation><text:p>зүүлт</text:p></text:note>ын<text:s/>эх<draw:frame><draw:text-box>"
        "<text:p>хайрцаг</text:p></draw:text-box><draw:object-ole/></draw:frame></text:p>"
        f'<text:list text:style-name="L">{item.format(inner)}</text:list>'
        f'<text:list text:style-name="L" text:continue-numbering="true">{item.format("")}</text:list>'
    )
    found = odf.extract(opendocument(body, styles), None)
    assert found[:2] == ("Журам", "Гол\nголын эх\n1 ус\n1.a ус\n2 ус\nзүүлт\nхайрцаг\nяам")
    assert found.headings == ((2, "Гол"),) and "embedded object" in found.remark


def shape(text, role="", properties=""):
    placeholder = f'<p:nvSpPr><p:nvPr><p:ph type="{role}"/></p:nvPr></p:nvSpPr>' * bool(role)
    return (
        f"<p:sp>{placeholder}<p:txBody><a:p>{properties}<a:r><a:t>{text}</a:t></a:r></a:p></p:txBody></p:sp>"
    )


def presentation():
    table = "<a:tbl><a:tc><a:txBody><a:p><a:r><a:t>нүд</a:t></a:r></a:p></a:txBody></a:tc></a:tbl>"
    number = '<a:pPr><a:buAutoNum type="arabicParenR" startAt="3"/></a:pPr>'
    order = '<p:sldIdLst><p:sldId id="1" r:id="b"/><p:sldId id="2" r:id="a"/></p:sldIdLst>'
    return zipped(
        {
            "ppt/presentation.xml": xml("p:presentation", order),
            "ppt/_rels/presentation.xml.rels": links(a=("slide", "a.xml"), b=("slide", "/ppt/b.xml")),
            "ppt/a.xml": xml("p:sld", f"<p:grpSp>{shape('өвөлжөө', '', number)}</p:grpSp>{table}"),
            "ppt/b.xml": xml("p:sld", shape("Тайлан", "ctrTitle")),
            "ppt/_rels/a.xml.rels": links(
                n=("notesSlide", "n.xml"), c=("comments", "c.xml"), l=("slideLayout", "l.xml")
            ),
            "ppt/n.xml": xml("p:notes", shape("тэмдэглэл", "body")),
            "ppt/c.xml": xml("p:cmLst", "<p:cm><p:text>санал</p:text></p:cm>"),
            "ppt/l.xml": xml("p:sldLayout", shape("Click to add", "title") + shape("яам")),
        }
    )


def test_pptx_has_a_page_for_each_slide():
    text = "Тайлан\f3) өвөлжөө\nнүд\nтэмдэглэл\nсанал\nяам"
    assert slides.extract(presentation(), None) == ("Тайлан", text, 2, None, ((1, "Тайлан"),))


@pytest.mark.parametrize(
    ("reader", "data", "cause"),
    [
        (doc, word_97("ус\r", flags=0x100), "password"),
        (doc, compound(WordDocument=b"\xdc\xa5"), "Word 95"),
        (odf, opendocument("", **{"META-INF/manifest.xml": "<encryption-data/>"}), "password"),
        (rtf, b"{\\rtf1" + b"{" * 9999, "5,000 levels"),
        (rtf, b"{\\rtf1{\\pict 00}}", "OCR"),
    ],
    ids=range(5),
)
def test_the_cause_is_named(reader, data, cause):
    with pytest.raises(UnreadableError, match=cause):
        reader.extract(data, None)


def test_content_decides_the_format(tmp_path):
    spaced = "Ө В Ө Л Ж Ө Ө"
    files = {
        "a.doc": word_97(f"{spaced}\r"),
        "b.doc": f"{{\\rtf1 {spaced}}}",
        "c.doc": f"<body><p>{spaced}",
        "d.doc": word(paragraph(spaced)),
        "e.docx": word_97(f"{spaced}\r"),
        "f.rtf": spaced,
        "g.odt": opendocument(f"<text:p>{spaced}</text:p>"),
        "h": presentation(),
        "i.doc": '<?xml version="1.0"?>' + xml("w:wordDocument", paragraph(spaced)),
        "j.doc": f"MIME-Version: 1.0\nContent-Type: multipart/related; boundary=b\n\n--b\n\n{spaced}\n--b--",
        "k.txt": spaced,
        "l.md": f"# {spaced}",
        "m.pdf": pdf(spaced),
    }
    with Index(tmp_path / "index") as index:
        index.add(write(tmp_path / "a", files))
        assert sorted(hit.id[0] for hit in index.search("өвөлжөө", 20).hits) == [name[0] for name in files]


@pytest.mark.parametrize("data", [compound(Workbook=b""), opendocument("", kind="spreadsheet")], ids=range(2))
def test_a_workbook_under_a_document_s_name_is_a_table(tmp_path, data):
    path = write(tmp_path, {"a.doc": data}) / "a.doc"
    assert formats.kind_of(path, ReadOptions(), named=False) == formats.RECORDS


def test_a_clause_is_found_by_its_number(tmp_path):
    files = {"a.doc": word_97("ус\rгол\rэх\r", numbered=(0, 0, 1)), "b.txt": "өөр бичвэр"}
    with Index(tmp_path / "index") as index:
        index.add(write(tmp_path / "a", files))
        assert [hit.id for hit in index.search("2.1").hits] == ["a.doc"]


@pytest.mark.parametrize(
    ("text", "joined"),
    [
        ("Т О Г Т О О Х нь:", "ТОГТООХ нь:"),
        ("М О Н Г О Л  У Л С Ы Н\tИ Х", "МОНГОЛ УЛСЫН ИХ"),
        ("М о н г о л   У л с", "Монгол Улс"),
        ("Т\xa0У\xa0Ш\xa0А\xa0А\xa0Л №5", "ТУШААЛ №5"),
        ("Т  А  Й  Л  А  Н", "ТАЙЛАН"),
        ("Д А Р Г А Б.Бат", "ДАРГА Б.Бат"),
        ("Ж У Р А М ч бий", "ЖУРАМ ч бий"),
        ("А К Т", "АКТ"),
        ("Д А Р Г А Д.Бат", "ДАРГА Д.Бат"),
        ("Т У Ш А А Л А/12", "ТУШААЛ А/12"),
        ("Н Э Г. Ерөнхий", "НЭГ. Ерөнхий"),
        ("Т О Г Т ОО Л", "ТОГТООЛ"),
        ("Т О  Г Т О О Л", "ТОГТООЛ"),
        ("А Л Б А Н Б И Ч И Г", "АЛБАН БИЧИГ"),
        ("М О Н Г О Л У Л С Ы Н Х У У Л Ь", "МОНГОЛ УЛСЫН ХУУЛЬ"),
        ("Т О Д О Р Х О Й Л О Л Т", "ТОДОРХОЙЛОЛТ"),
        ("Ò Î Ã Ò Î Î Ë", "ÒÎÃÒÎÎË"),
    ],
)
def test_spaced_words_are_joined(text, joined):
    assert unspaced(text) == joined


@pytest.mark.parametrize(
    "text",
    ["Б. Д. О. Ц. Бат", "А Б В Г Д", "а э и о у ө ү", "тэр ч л ирнэ", "а я и в доме", "x y z", "Т\tО\tМ\tО"],
)
def test_initials_and_lists_of_letters_stay(text):
    assert unspaced(text) == text


@pytest.mark.parametrize(
    "tag",
    ["<script>", "<STYLE>", "<textarea>", "<title>", '<iframe src="a">', "<plaintext>", "<!--", "<Name>"],
)
@pytest.mark.parametrize("start", ["Энд ", "", "- ", "<div>\n"])
def test_a_bare_tag_in_markdown_hides_nothing(tag, start):
    found = markdown.extract(f"# Заавар\n\n{start}{tag} таг\n\n## Мал\n\n*тэмээ*".encode(), None)
    assert "таг\nМал\nтэмээ" in found.text and found.headings == ((2, "Мал"),)


def test_words_between_two_mentions_of_a_tag_are_searched():
    found = markdown.extract("# А\n<script> гэж нээнэ.\n\nтэмээ\n\nЭцэст </script> гэнэ.".encode(), None)
    assert {"нээнэ.", "тэмээ", "гэнэ."} <= set(without_markup(found.text).split())
    assert markdown.extract("ус <script>f()</script> <b>мал</b>".encode(), None).text == "ус мал"


@pytest.mark.parametrize(
    "text",
    [
        "Нээх нь <script>.\n\nтэмээ\n\nХаах нь </script>.",
        'Таг "<style>" тэмээ "</style>"',
        "<script>\n\nтэмээ; `</script>`",
        "<!-- гэж эхэлнэ\n\nтэмээ `-->`",
        "<?php гэж эхэлнэ\n\nтэмээ\n\n?>",
        "<!DOCTYPE гэж эхэлнэ\n\nтэмээ",
        '<div class="a\n\nтэмээ',
        "Мал[^1]\n\n[^1]: тэмээ",
    ],
)
def test_markdown_that_only_looks_hidden_is_searched(text):
    assert "тэмээ" in without_markup(markdown.extract(f"# А\n\n{text}".encode(), None).text)


def test_html_has_headings_and_the_numbers_of_items():
    page = "<h1>Журам</h1><h2>Гүний<br>ус</h2><ol start=3><li><p>гол<li>нуур</ol><h3> </h3><h3>Мал</h3>"
    found = html.extract(page.encode(), None)
    assert found.text == "Гүний ус\n3. гол\n4. нуур\nМал" and found.headings == ((2, "Гүний ус"), (3, "Мал"))


def test_an_equation_field_gives_its_words():
    def field(*pieces):
        begin, end = (f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>' for kind in ("begin", "end"))
        return begin + "".join(f"<w:r><w:instrText>{one}</w:instrText></w:r>" for one in pieces) + end

    body = "<w:p>" + field("PAGE") + field(" E", r"Q \f(ор", "лого,зарлага)") + "</w:p>"
    written = r"{\rtf1{\field{\*\fldinst PAGE}}{\field{\*\fldinst{EQ \\f(орлого,зарлага)}}{\fldrslt}}}"
    assert docx.extract(word(body), None).text == "орлого зарлага"
    assert rtf.extract(written.encode(), None).text == "орлого зарлага"
    assert (
        doc.extract(word_97("\x13PAGE\x15\x13 EQ \\f(орлого,зарлага)\x15\r"), None).text == "орлого зарлага"
    )


@pytest.mark.parametrize(("result", "shown"), [(1, "Ховд"), (25, "Увс"), (7, "")])
def test_the_chosen_entry_of_a_list_in_a_doc(result, shown):
    entries = b"".join(struct.pack("<H", len(one)) + one.encode("utf-16-le") for one in ("Увс", "Ховд"))
    field = struct.pack("<iH4x4xH20xhHH", -1, 2 | result << 2, 0, -1, 2, 0) + entries
    assert chosen_entry(struct.pack("<IH62x", 0, 68) + field, 0) == shown
