"""PDF: reading order, fields and notes, titles, and what is named as left out."""

import random
import re
import shutil
import subprocess
from collections import Counter
from itertools import chain

import pytest

from analyzer.files import limits
from indexing.readers.prose.pdf import extract
from indexing.readers.sandbox import UnreadableError
from mnsearch.cli import main
from tests.indexing.readers.drawing import ASTRAL, LIGATURE, Pdf, at, column, image, string

LEFT = ["Малчид өвөлжөөндөө буусны", "дараа худгийн усыг шалгаж,", "өвс тэжээлээ бүрэн нөөцөлж", "авдаг."]
RIGHT = ["Сумын төвийн номын санд шинэ", "ном ирсэн тул уншигчдын тоо", "өнгөрсөн оныхоос үлэмж өссөн", "юм."]
BODY = column(60, 500, LEFT + RIGHT)
SIGNATURE = at(20, 20, "Digitally signed by B.Bat Date: 2023.05.06 10:11:12 +08:00", 8)


def read(*pages, title=""):
    file = Pdf()
    for page in pages:
        file.page(page)
    return extract(file.saved(title=title), None)


def lines(*content):
    return read(content).text.split("\n")


def words(text):
    return re.findall(r"[^\W\d_]+", text)


def in_two_fonts(x, y, text):
    """The commands for ө and ү, and those for the other letters."""
    runs = [(run[0][0] in "өүӨҮ", run) for run in re.finditer("[өүӨҮ]+|[^өүӨҮ]+", text)]
    return [
        "".join(at(x + 5 * run.start(), y, run[0], font=font) for has, run in runs if has == (font == "G"))
        for font in "GF"
    ]


@pytest.mark.parametrize("by_line", [True, False])
def test_letters_of_a_fallback_font_stay_in_their_words_and_columns(by_line):
    drawn = [in_two_fonts(x, 700 - 12 * n, t) for x, c in ((60, LEFT), (205, RIGHT)) for n, t in enumerate(c)]
    assert lines(*chain(*(drawn if by_line else zip(*drawn, strict=True)))) == LEFT + RIGHT


@pytest.mark.parametrize("seed", range(3))
def test_glyphs_drawn_in_any_order(seed):
    glyphs = [at(60 + 5 * x, 700 - 12 * y, c) for y, line in enumerate(LEFT) for x, c in enumerate(line)]
    random.Random(seed).shuffle(glyphs)
    assert lines(*glyphs) == LEFT


@pytest.mark.parametrize("order", ["down", "across", "backwards"])
@pytest.mark.parametrize("offset", [0, 5])
def test_columns_are_read_in_turn_under_their_heading(order, offset):
    left, right = column(60, 700, LEFT), column(205, 700 - offset, RIGHT)
    body = {"down": left + right, "backwards": right + left, "across": chain(*zip(left, right, strict=True))}
    found = lines(at(190, 40, "7"), *body[order], at(120, 730, "Орон нутгийн мэдээ", 16))
    assert found == ["Орон нутгийн мэдээ", *LEFT, *RIGHT, "7"]


def test_justified_columns():
    def justified(x, texts):
        for number, text in enumerate(texts):
            first, second = text.split()
            yield at(x, 700 - 12 * number, first) + at(x + 90 - 5 * len(second), 700 - 12 * number, second)

    left, right = ["нэг хоёр", "гурав дөрөв", "тав зургаа"], ["долоо найм", "ес арав"]
    assert lines(*justified(60, left), *justified(160, right)) == left + right


def test_a_table_is_read_by_rows_and_a_cell_whole():
    rows = [[["Аймаг"], ["Мал"]], [["Архангай"], ["адуу"]], [["Говь", "нутаг"], ["хоёр бөхт", "тэмээ"]]]
    cells = [column(60 + 90 * x, 700 - 16 * y, c) for y, row in enumerate(rows) for x, c in enumerate(row)]
    found = lines(*chain(*cells), at(400, 800, "Хавсралт"))
    assert found == ["Хавсралт", "Аймаг Мал", "Архангай адуу", "Говь", "нутаг", "хоёр бөхт", "тэмээ"]


def test_numbers_stay_with_their_clauses_in_columns():
    def clauses(x, numbers):
        return [
            [at(x, 700 - 48 * n, number), *column(x + 30, 700 - 48 * n, LEFT)]
            for n, number in enumerate(numbers)
        ]

    found = lines(*chain(*clauses(60, ["1.", "2."]), *clauses(300, ["3.", "4."])))
    assert found == [line for number in "1234" for line in (f"{number}. {LEFT[0]}", *LEFT[1:])]


def test_a_clause_begins_a_line_with_its_number():
    found = lines(at(60, 700, "1.1."), *column(100, 700, LEFT), at(60, 652, "1.2."), *column(100, 652, RIGHT))
    assert found == [f"1.1. {LEFT[0]}", *LEFT[1:], f"1.2. {RIGHT[0]}", *RIGHT[1:]]


@pytest.mark.parametrize("angle", [2, 45, 90, 180, 270])
@pytest.mark.parametrize("rotation", [0, 90])
def test_turned_text_and_pages(angle, rotation):
    page = [*column(60, 780, LEFT), at(300, 400, "Төслийн хувилбар бүрэн эх", angle=angle)]
    found = extract(Pdf().page(page, entries=f"/Rotate {rotation}").saved(), None)
    assert found.text.split("\n") == [*LEFT, "Төслийн хувилбар бүрэн эх"]


@pytest.mark.parametrize(
    ("drawn", "text"),
    [
        (at(60, 700, "хууль") + at(85, 704, "1", 6) + at(88, 700, " ёсоор"), "хууль 1 ёсоор"),
        (at(60, 700, "12") + at(70, 704, "1", 6) + at(76, 700, "дүгээр"), "12 1 дүгээр"),
        (at(60, 700, "5 м") + at(75, 704, "2", 6) + at(81, 700, "газар"), "5 м2 газар"),
        (at(60, 700, "H") + at(65, 698, "2", 6) + at(68, 700, "O"), "H2O"),
        (at(60, 688, "М", 28) + at(75, 700, "алчид") + at(75, 688, "ирэв"), "Малчид\nирэв"),
        (at(60, 700, "Тод үсэг") + at(60.4, 700.3, "Тод үсэг", font="G"), "Тод үсэг"),
        (at(60, 700, "Тод үсэг") + at(61, 699, "Тод үсэг", font="G"), "Тод үсэг"),
        ("".join(at(60 + 5 * n + d, 700, c) for n, c in enumerate("хууль") for d in (0, 0.3)), "хууль"),
        (at(60, 700, f"o{LIGATURE}ice {ASTRAL}"), "office \U0001d400"),
        (at(60, 700, "Засгийн газар", state="2 Tc"), "Засгийн газар"),
        (at(60, 700, "Засгийн газар", state="4 Tc"), "Засгийн газар"),
        (at(60, 700, "Засгийн газар", state="-1 Tc"), "Засгийн газар"),
        (at(60, 700, "И Х   Х У Р А Л"), "И Х  Х У Р А Л"),
        (at(60, 700, "ИХ ХУРАЛ", state="9 Tc"), "И Х  Х У Р А Л"),
        (at(60, 700, "Нэр: ____________") + at(90, 701, "Бат"), "Нэр: ____________ Бат"),
        (at(60, 700, "Нэр:____________") + at(90, 700, "Бат"), "Нэр:____________ Бат"),
    ],
    ids=lambda value: "" if "Tj" in value else value,
)
def test_typography(drawn, text):
    assert read(drawn).text == text


def test_a_word_is_whole_across_columns_and_page_numbers():
    first = [*column(60, 700, ["энэ бол", "төрийн бай-"]), *column(200, 700, ["гууллага ба", "бага бо-"])]
    found = read([*first, at(300, 30, "1")], at(60, 700, "ловсрол юм"))
    assert found.text == "энэ бол\nтөрийн байгууллага\nба\nбага боловсрол\n1\fюм"


@pytest.fixture(scope="module")
def printed(need, tmp_path_factory):
    """Chromium's print of three layouts, with ө and ү from a second font, and its words."""
    need(shutil.which("chromium"), "chromium")
    folder, chosen = tmp_path_factory.mktemp("printed"), random.Random(0)
    texts = [" ".join(chosen.choices(words(" ".join(LEFT + RIGHT)), k=30)) for _ in range(27)]
    rows = ("<tr><td>" + "<td>".join(texts[start : start + 3]) for start in (18, 21, 24))
    (folder / "a.html").write_text(
        "<meta charset=utf-8><style>@font-face {font-family: few; src: local('DejaVu Sans'); unicode-range: "
        "U+4AE-4E9} body {font-family: few, 'DejaVu Serif'} table {break-before: page}</style>"
        f"<p>Яам<h1>Өвөлжилтийн бэлтгэл<br>ажлын тайлан</h1><p>{'<p>'.join(texts[:6])}"
        f"<div style='columns: 3; text-align: justify'><p>{'<p>'.join(texts[6:18])}</div>"
        f"<table border=1>{''.join(rows)}</table>",
        "utf-8",
    )
    flags = ["--headless", "--no-sandbox", "--disable-background-networking", "--no-pdf-header-footer"]
    command = ["chromium", *flags, f"--user-data-dir={folder}/profile", "--print-to-pdf=a.pdf", "a.html"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=120)
    return folder / "a.pdf", words("Яам Өвөлжилтийн бэлтгэл ажлын тайлан " + " ".join(texts))


def test_a_printed_page_has_its_words_in_order(printed):
    found = extract(printed[0].read_bytes(), None)
    assert words(found.text) == printed[1]
    assert (found.title, found.remark) == ("Өвөлжилтийн бэлтгэл ажлын тайлан", None)


def test_no_word_that_pdftotext_reads_is_lost(printed, need):
    need(shutil.which("pdftotext"), "pdftotext")
    judged = Counter(words(subprocess.check_output(["pdftotext", printed[0], "-"], encoding="utf-8")))
    assert judged and not judged - Counter(words(extract(printed[0].read_bytes(), None).text))


@pytest.mark.parametrize("has_appearance", [True, False])
@pytest.mark.parametrize("is_listed", [True, False])
def test_a_value_follows_its_label_once(has_appearance, is_listed):
    file = Pdf()
    fields = [
        file.annotation("Widget", y, f"/FT /Tx /T (f{y}) /V {string(value)}", value * has_appearance)
        for y, value in ((695, "Өвөлжөө"), (665, "Хоёрдугаар баг"))
    ]
    file.page([at(60, 700, "Хүсэлт:"), at(60, 670, "Хаяг:")], fields)
    found = extract(file.saved(f"/AcroForm << /Fields [{' '.join(fields)}] >>" * is_listed), None)
    assert found.text == "Хүсэлт: Өвөлжөө\nХаяг: Хоёрдугаар баг"


def test_fields_give_what_a_reader_sees():
    file = Pdf()
    options = f"/Opt [[(a) {string('Архангай')}] [(b) {string('Булган')}] [(c) {string('Ховд')}]]"
    two_lines = string("нэг\rхоёр")
    entries = [
        (f"/FT /Ch /Ff 131072 {options} /V (b)", None),
        (f"/FT /Ch /Ff 2097152 {options} /V [(a) (c)]", None),
        (f"/FT /Ch /Ff 393216 {options} /V {string('Увс')}", None),
        (f"/FT /Tx /Ff 4096 /V {two_lines}", None),
        ("/FT /Tx /Ff 8192 /V (secret)", None),
        ("/FT /Tx /F 2 /V (hidden)", "hidden"),
        ("/FT /Btn /V /Yes /AS /Yes", "4"),
        ("/FT /Sig", "Баталсан"),
    ]
    fields = [
        file.annotation("Widget", 700 - 30 * n, f"/T (f{n}) {e}", d) for n, (e, d) in enumerate(entries)
    ]
    kid = file.annotation("Widget", 100, f"/Parent {len(file.objects) + 2} 0 R")
    parent = file.add(f"<< /FT /Tx /T (p) /V {string('Өвлөсөн')} /Kids [{kid}] >>")
    file.page("", [*fields, kid])
    found = extract(file.saved(f"/AcroForm << /Fields [{' '.join(fields)} {parent}] >>"), None)
    assert words(found.text) == ["Булган", "Архангай", "Ховд", "Увс", "нэг", "хоёр", "Баталсан", "Өвлөсөн"]


def test_notes_and_stamps_are_on_their_page():
    file = Pdf()
    notes = [
        file.annotation("Text", 700, f"/Contents {string('Шалгах')}"),
        file.annotation("Popup", 700, f"/Contents {string('Шалгах')}"),
        file.annotation("FreeText", 600, f"/Contents {string('Нэмэлт')}", "Нэмэлт"),
        file.annotation("Highlight", 500, f"/RC {string('<body><p>Чу<b>хал</b></p><p>санал</p></body>')}"),
        file.annotation("Stamp", 400, "", "Хуулбар үнэн"),
    ]
    found = extract(file.page(at(60, 800, "Нэг"), notes).page(at(60, 800, "Хоёр")).saved(), None)
    assert found.text == "Нэг\nХуулбар үнэн\nШалгах\nНэмэлт\nЧухал\nсанал\fХоёр"


@pytest.mark.parametrize(
    ("drawn", "title"),
    [
        ([at(60, 800, "ЖИШЭЭ ЯАМ"), at(60, 600, "Усны чанар", 20)], "Усны чанар"),
        ([at(60, 800, "12", 30), at(60, 600, "Усны чанар", 12)], "Усны чанар"),
        (
            [*column(60, 700, ["2024", "оны сумын", "тайлан"], 18), at(60, 560, "Оршил", 18)],
            "2024 оны сумын тайлан",
        ),
        (column(60, 700, ["Төрийн бай-", "гууллага"], 18), "Төрийн байгууллага"),
        ([at(200, 100, "НООРОГ", 60, angle=45), at(60, 700, "Тушаал", 14)], "Тушаал"),
        ([at(300, 820, "- 1 -"), *column(60, 700, ["УСНЫ ТУХАЙ", "ХУУЛЬ"])], "УСНЫ ТУХАЙ ХУУЛЬ"),
        ([at(300, 820, "Хуудас 1/2")], LEFT[0]),
        ([at(60, 700, "Усны", 18), at(60, 650, "чанар", 18)], "Усны чанар"),
        ([at(60, 700, "Цахим гарын үсгийн тухай", 14)], "Цахим гарын үсгийн тухай"),
        ([at(60, 700, "Ө", 16, font="G"), at(68, 700, "влийн", 18), at(60, 680, "ажил", 18)], "Өвлийн ажил"),
        ([at(60, 800, "Хавсралт"), at(60, 700, "Усны журам", font="Bold")], "Усны журам"),
        ([at(60, 800, "Усны журам"), at(60, 700, "Нэг. Зорилго", font="Bold")], "Усны журам"),
        ([at(60, 700, "Тушаал", 14), *column(60, 600, LEFT), at(90, 420, "ХУУЛБАР", 60)], "Тушаал"),
    ],
)
def test_the_title_is_the_largest_heading(drawn, title):
    assert read(drawn + BODY).title == title


def test_a_certificate_on_a_background_is_no_scan():
    found = read([image(), *column(60, 700, [*LEFT, *RIGHT, *LEFT, "Тоон гарын үсгээр баталгаажуулав."], 12)])
    assert found.remark is None


def test_a_stamp_is_no_title():
    file = Pdf()
    stamp = file.annotation("Stamp", 400, f"/AP << /N {file.form(at(2, 2, 'БАТЛАВ', 18))} >>")
    found = extract(file.page([at(60, 700, "Тушаал", 14), *BODY], [stamp]).saved(), None)
    assert found.title == "Тушаал" and "БАТЛАВ" in found.text
    found = read([image(), *column(20, 40, ["Архивч Б.Бат", "Улаанбаатар"])])
    assert not found.title and "scanned" in found.remark


def test_a_narrow_letter_between_a_borrowed_one_and_a_space():
    narrow = at(80, 700, "г", state="80 Tz")
    assert lines(at(60, 700, "тэр"), narrow, at(75, 700, "ү", font="G"), at(84, 700, " бий")) == ["тэрүг бий"]


def test_a_small_raised_letter_of_a_fallback_font_is_no_footnote():
    assert lines(at(60, 700, "төгр"), at(80, 701.3, "ө", 8, font="G"), at(84, 700, "г")) == ["төгрөг"]


def test_an_abbreviation_keeps_the_hyphen_before_its_suffix():
    assert lines(*column(60, 700, ["30 км-", "ын зайд"])) == ["30 км-ын", "зайд"]


def test_a_cover_gives_the_title():
    cover = [at(60, 800, "Яам"), *column(60, 600, ["Бэлчээрийн", "судалгаа"], 24)]
    assert read(cover).title == read([image(), SIGNATURE], cover, BODY).title == "Бэлчээрийн судалгаа"


@pytest.mark.parametrize(
    ("recorded", "title"),
    [("Худгийн тайлан", "Худгийн тайлан"), ("Blank template", "Усны чанар"), ("худгийн.html", "Усны чанар")],
)
def test_a_recorded_title_counts_if_it_fits_the_text(recorded, title):
    assert read([at(60, 700, "Усны чанар", 20), *BODY], title=recorded).title == title


@pytest.mark.parametrize(
    "pages",
    [
        [image()],
        [image() + SIGNATURE],
        [image() + at(20, 20, "Гарын үсэг зурсан: Б.Бат")],
        [[image(), SIGNATURE, *column(20, 120, ["DN: C=MN, O=Ministry, OU=Archive, CN=Bat " * 2] * 9, 5)]],
        [image(70, 200, 450, 450) + at(300, 30, "- 1 -")],
        [[*(image(0, y, 595, 100) for y in range(0, 800, 100)), at(400, 9, "Scanned with CamScanner")]],
        [image() + at(20, 20, f"Архивын хуулбар, дугаар {number}") for number in (1, 2)],
    ],
    ids=range(7),
)
def test_a_scan_is_refused_with_the_remedy(pages):
    with pytest.raises(UnreadableError, match=r"scanned.*ocrmypdf -l mon"):
        read(*pages)


def test_a_scan_inside_a_form_object_is_measured_on_the_page():
    file = Pdf()
    inner = file.form(image(0, 0, 1, 1), 1, 1)
    file.page(f"q 595 0 0 842 0 0 cm /X Do Q {SIGNATURE}", resources=f"/XObject << /X {inner} >>")
    with pytest.raises(UnreadableError, match="scanned"):
        extract(file.saved(), None)


def test_scanned_pages_are_named_and_others_are_not():
    recognised = image() + at(60, 700, "Таньсан бичвэр", state="3 Tr")
    slide = [image(), *column(60, 600, LEFT, 30)]
    found = read(BODY, image() + SIGNATURE, recognised, slide, image(), "", [image(0, 0, 90, 90), SIGNATURE])
    assert re.fullmatch(r"pages 2, 5 are scanned.*ocrmypdf -l mon.*", found.remark)
    assert found.text.count("\f") == 6 and "Таньсан бичвэр" in found.text


def test_a_large_picture_beside_text_is_named():
    logo, figure = image(20, 780, 50, 50), image(60, 40, 450, 200)
    found = read([logo, *BODY], [figure, *BODY], [figure, *BODY, at(90, 90, "Таньсан", state="3 Tr")])
    assert re.fullmatch(r"page 2 is partly pictures.*ocrmypdf -l mon.*", found.remark)


def test_what_is_left_out_is_named():
    file = Pdf()

    def attachment(name):
        return (
            f"<< /Type /Filespec /UF {string(name)} /EF << /F {file.stream('a', '/Type /EmbeddedFile')} >> >>"
        )

    file.page(BODY, [file.annotation("FileAttachment", 50, f"/FS {attachment('данс.xlsx')}")])
    file.page([*BODY, at(60, 700, "үл таних", font="U")])
    names = f"/Names << /EmbeddedFiles << /Names [(a) {attachment('гэрээ.docx')}] >> >>"
    remark = extract(
        file.saved(f"{names} /AcroForm << /Fields [] /XFA {file.stream('<xdp/>')} >>"), None
    ).remark
    assert re.search(r"page 2 is .*no Unicode.*attachments .*гэрээ.docx, данс.xlsx.*XFA", remark)


def test_words_in_private_characters_are_named_and_a_bullet_is_not():
    found = read(at(60, 700, "\ue001 Ус"), at(60, 700, "\ue001\ue002\ue003 Ус"))
    assert found.remark.startswith("page 2 is set partly in glyphs that have no Unicode")


def test_pages_are_still_read_when_time_runs_short(monkeypatch):
    monkeypatch.setattr(limits, "READING_SECONDS", 0)
    found = read(BODY)
    assert found.text.split("\n") == LEFT + RIGHT and "page 1 is read in the order of drawing" in found.remark


def test_a_run_finds_a_value_and_names_a_scan(tmp_path, capsys):
    file = Pdf()
    file.page(BODY, [file.annotation("Widget", 700, f"/FT /Tx /T (a) /V {string('Хаваржааны газар')}")])
    (tmp_path / "a").mkdir()
    (tmp_path / "a/form.pdf").write_bytes(file.saved())
    (tmp_path / "a/scan.pdf").write_bytes(Pdf().page(image() + SIGNATURE).saved())
    index = ["--index", str(tmp_path / "index")]
    main(["index", str(tmp_path / "a"), *index])
    assert "scan.pdf: is scanned" in capsys.readouterr().err
    main(["search", "хаваржаа", *index])
    assert "form.pdf" in capsys.readouterr().out
