"""Which row of a table is its header, and what becomes of the others."""

import pytest

from analyzer.errors import InputError
from indexing.readers import ReadOptions, read_documents


@pytest.fixture
def read(tmp_path):
    def sources(content, **options):
        (tmp_path / "a.csv").write_text(content, encoding="utf-8")
        notices = []
        reading = ReadOptions(notify=notices.append, for_index=True, **options)
        found = [document.source for document in read_documents(tmp_path / "a.csv", reading)]
        return found, "\n".join(notices)

    return sources


PHRASES = [
    "Save the file,Файлыг хадгалах",
    "Close,Хаах",
    "Send a letter,Захидал илгээх",
    "Try again,Дахин оролдох",
    "Sign out,Гарах",
]


@pytest.mark.parametrize("at", range(1, len(PHRASES) + 1))
@pytest.mark.parametrize(
    "row", ["Name,Таны нэр", "Title,Гарчиг", "Description,Тайлбар", "ID,Дугаар", "No,Үгүй", "Summary,Үр дүн"]
)
@pytest.mark.parametrize("form", ["{row}", "{n},{row}", "menu.key{n},{row}", "{row},{n}0", "{row}\n"])
def test_a_usual_name_among_records_makes_no_header(read, at, row, form):
    rows = [*PHRASES[:at], row, *PHRASES[at:]]
    found, _ = read("\n".join(form.format(n=n, row=one) for n, one in enumerate(rows, 1)))
    assert len(found) == len(rows)


@pytest.mark.parametrize(
    "first", ["Title,Гарчиг", "No,Үгүй", "Code,Код", "Name,Овог нэр", "Description,Дэлгэрэнгүй"]
)
def test_nor_does_a_name_and_its_translation_on_the_first_line(read, first):
    assert len(read("\n".join([first, *PHRASES]))[0]) == 6


@pytest.mark.parametrize("header", ["Англи нэр,Монгол нэр", "English,Mongolian", "title,орчуулга"])
@pytest.mark.parametrize("row", ["Name,Нэр", "ID,Name"])
def test_a_later_row_does_not_displace_the_header(read, header, row):
    found, _ = read("\n".join([header, *PHRASES[:2], row, *PHRASES[2:]]))
    assert len(found) == 6 and "Save the file" in found[0].values()


def test_a_list_of_one_column(read):
    assert len(read("Нээх\nХаах\nХадгалах\nНэр\nУстгах")[0]) == 5


PREAMBLES = [
    "",
    ",,,Сайдын тушаалын хавсралт\n\nХУДГИЙН БҮРТГЭЛ,,,\n",
    "БАТЛАВ,,,ЗӨВШӨӨРСӨН\nДарга Бат,,,Нягтлан Сараа\n,ХУДГИЙН БҮРТГЭЛ,,\n",
    "Байгууллага,Усны газар,,\nНэр,Худгийн бүртгэл,,\nОгноо,2024-01-05,,\n",
    "Байгууллага:,Усны газар,Огноо:,2024-01-05\n\n",
    "Гарчиг\nХудгийн бүртгэл\n",
    "БАТЛАВ,ЗӨВШӨӨРСӨН,ХЯНАСАН,\nДарга Бат,Нягтлан Сараа,Нярав Дорж,\n\nБҮРТГЭЛ,,,\n",
    "".join(f"Заавар {n}\n" for n in range(30)),
]
TABLES = {
    "Улсын бүртгэлийн нэгдсэн сан дахь худгийн гүн": "Байрлаж буй газар,"
    "Эзэмшигч иргэн эсвэл хуулийн этгээд,{},Төлөв\n"
    "Хар ус,Батын Дорж гэдэг малчин,40,Сайн\n"
    "Цагаан нуур,Сумын усны хоршоо болон өрхүүд,55,Муу\nУлаан даваа,Болд,12,Сайн",
    "Хариуцах эзэн": "Хийх ажлын нэр,Хугацаа,{},Тайлбар\n"
    "Худаг засах,Хавар,40,Яаралтай\nХашаа барих,Зун,Дорж,\nӨвс хадах,Намар,Болд,Хойшилсон",
    "Гүн": "№,Нэр,{},Тайлбар\n1,Хар ус,40,Сайн\n2,Цагаан нуур,55,\n3,Улаан даваа,12,Муу",
    "2023": "Сум,2022,{},2024\nХар ус,10,40,7\nЦагаан нуур,11,55,8\nУлаан даваа,9,12,3",
}


@pytest.mark.parametrize("name", TABLES)
@pytest.mark.parametrize("preamble", PREAMBLES, ids=range(len(PREAMBLES)))
def test_every_row_above_the_header_is_reported(read, preamble, name):
    found, told = read(preamble + TABLES[name].format(name))
    assert len(found) == 3 and found[0][name] == "40"
    for line, text in enumerate(preamble.splitlines(), 1):
        cells = ", ".join(filter(None, text.split(",")))
        assert not cells or f"line {line} is above the header, and is left out: '{cells}'" in told


BODY = "\n1,Хар ус,10,20,Зуд болсон\n2,Цагаан нуур,30,40,Ган болсон"


@pytest.mark.parametrize("above", ["", "МАЛ ТООЛЛОГО,,,,\n", "Мал тооллого,,,,\n\n,,,,мян.толгой\n"])
@pytest.mark.parametrize(
    ("header", "name"),
    [
        ("№,Баг,Мал,,Тайлбар\n,,Хонь,Ямаа,", "Ямаа"),
        ("№,Нэр,Мал,,Тайлбар\n,,Хонь,Ямаа,\nА,Б,1,2,3", "Ямаа"),
        ("№,Баг,Мал,Мал,Тайлбар\n№,Баг,Хонь,Ямаа,Тайлбар", "Ямаа"),
        ("№,Баг,Мал,,Тайлбар\n,,2023,2024,", "Мал 2024"),
        ("№,Гарчиг,Эзэн,,Тайлбар\n,,Код,Нэр,", "Эзэн Нэр"),
        (",,Мал,,\n№,Баг,Хонь,Ямаа,Тайлбар", "Ямаа"),
        ("№,Баг,Мал,,Тайлбар\n,,Бог,,\n,,Хонь,Ямаа,", "Ямаа"),
        ("№,Баг,Нийт,,Тайлбар\n,,,Үүнээс хонь,", "Үүнээс хонь"),
        ("№,Баг,Хонь,Ямаа,Тайлбар\n1,2,3,4,5", "Ямаа"),
    ],
)
def test_a_header_of_several_rows(read, above, header, name):
    found, _ = read(above + header + BODY)
    assert [(one["id"], one[name], one["Тайлбар"]) for one in found] == [
        ("1", "20", "Зуд болсон"),
        ("2", "40", "Ган болсон"),
    ]


def test_names_that_repeat_get_their_groups(read):
    found, _ = read("Сум,2023,,2024,\n,Хонь,Ямаа,Хонь,Ямаа\nХар ус,1,2,3,4\nЦагаан нуур,5,6,7,8")
    assert [one["2024 Хонь"] for one in found] == ["3", "7"]


def test_a_column_without_a_name_takes_no_record_into_the_header(read):
    found, _ = read("title,,Хэн\nУс,гүний,\nМал,бог,Бат\nОй,шинэс,Дорж")
    assert [one["title"] for one in found] == ["Ус", "Мал", "Ой"]


def test_the_user_names_the_header(read):
    content = "\n".join(PHRASES)
    found, told = read(content, header=2)
    assert [one["Хаах"] for one in found] == ["Захидал илгээх", "Дахин оролдох", "Гарах"]
    assert "line 1 is above the header, and is left out: 'Save the file, Файлыг хадгалах'" in told
    assert len(read("id,title\n1,Ус\n2,Мал", header="none")[0]) == 3
    with pytest.raises(InputError, match="line 9: no row begins here"):
        read(content, header=9)


def test_a_header_far_down(read):
    found, told = read("а,б\n" * 300 + "id,title\n1,Ус", header=301)
    assert found == [{"id": "1", "title": "Ус"}] and "lines 51 to 300 are above" in told


@pytest.mark.parametrize("row", ["Нийт,,30", ",Нийт дүн,30", "Хоёрдугаар бүлэг,,", "Хянасан: Б.Бат,,"])
def test_totals_and_headings_are_searchable(read, row):
    found, _ = read(f"id,title,Тоо\n1,Ус,10\n{row}\n2,Мал,20\n{row}")
    assert len({one["id"] for one in found}) == 4 and found[1]["title"] in row.split(",")


@pytest.mark.parametrize(
    ("content", "count"),
    [
        ("адуу;мал\nчоно;араатан\nкод;нууц үг\nүнэг;араатан", 4),
        ("Нэр,Таны бүтэн нэрийг бичнэ\nХаяг,Оршин суугаа газрын хаяг\nНас,Одоогийн насыг бичнэ үү", 3),
        ("Захиалгын дугаар,Бараа,Серийн №\nЗХ-2024/0153,Сүү,SN 44-A1\n№77812,Тараг,9.789992", 2),
    ],
)
def test_a_small_table_keeps_its_first_record(read, content, count):
    assert len(read(content)[0]) == count


@pytest.mark.parametrize(
    "above",
    [
        "БАТЛАВ,ЗӨВШӨӨРСӨН,ХЯНАСАН\nДарга Бат,Нягтлан Сараа,Нярав Дорж\n\n",
        "Газар,Усны алба\nМаягт,Гуравдугаар маягт\n\n",
    ],
)
def test_long_names_above_words(read, above):
    table = "Хийхээр төлөвлөсөн ажил,Хамтран ажиллах хүмүүс,Хүрэхээр зорьсон зүйл\n"
    found, _ = read(f"{above}{table}Худаг гаргах,Засаг дарга,Ус нэмэгдэнэ\nЗам засах,Замчид,Осол буурна")
    assert [one["Хамтран ажиллах хүмүүс"] for one in found] == ["Засаг дарга", "Замчид"]


@pytest.mark.parametrize("names", ["Код,Нэр", "Код,Барааны нэр", "№,Нэр"])
def test_rows_with_one_code_are_all_kept_with_it(read, names):
    found, told = read(f"{names}\nA100,Гурил\nA100,Будаа")
    assert found[0]["id"] == found[1]["original id"] == "A100" and "line 3: 'A100'" in told


def test_a_code_and_a_name_for_each_level(read):
    found, _ = read("Код,Нэр,Код,Нэр\n01,Архангай,0101,Чулуут\n01,Архангай,0102,Ихтамир")
    assert [one["Нэр column 4"] for one in found] == ["Чулуут", "Ихтамир"]


@pytest.mark.parametrize("name", ["", "Ааруул"])
def test_a_barcode_without_words_is_kept(read, name):
    found, _ = read(f"Бараа,Баркод,Тоо\n{name},8650001234567,4\n,8650001234568,5")
    assert [one["Баркод"] for one in found] == ["8650001234567", "8650001234568"]
