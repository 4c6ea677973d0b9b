import re

import pytest

from indexing.query.rewrite.pronunciation import cyrillic_pattern, latin_pattern, sounds_like
from mnsearch import Index

TEXTS = {
    "iphone": "Шинэ iPhone зарна",
    "айфон": "Хуучин айфоноо зарна",
    "facebook": "Facebook-ийн хуудас",
    "фэйсбүүк": "Фэйсбүүкээр зар тавив",
    "google": "Google хайлт",
    "ютүб": "Ютүбээс бичлэг үзэв",
    "book": "Ном сайн байна",
    "name": "Name, sign",
    "thanks": "Тусалсанд баярлалаа",
    "thanksss": "Их баярлалааа",
    "tax": "Татвар төлж, хураамж төлөх. Эрх бүхий этгээд төлж болно",
    "dirt": "Бохир ус, эрх бүхий байгууллага",
    "pollution": "Агаарын бохирдол, эрх бүхий хүн",
    "gene": "Ген судлал",
    "says": "Тэгнэ гэнэ гэж хэлэв",
    "debt": "Гадаад өрийн хэмжээ өөр болж, үр дүн гарав",
    "debts": "Гадаад өрийг төлөх өөр арга, үр ашиг",
    "other": "Өөр үр тарих. Өөр зүйл, засаг",
    "road": "Авто зам барих зүйл, засаг",
    "graft": "Авлигатай тэмцэх тухай үндсэн хууль",
    "about": "Тухай, тэмдэглэх тухай зүйл, хурал",
    "meeting": "Хурал тэмдэглэх тухай засаг",
}
DOCUMENTS = [{"id": name, "text": text} for name, text in TEXTS.items()]


def marked(results):
    """The whole matches in order, each with its marked words."""
    return [
        (hit.id, *(piece.text for piece in hit.highlights.snippet if piece.marked))
        for hit in results.hits
        if not hit.partial
    ]


def found(index, query, **options):
    return [name for name, *_ in marked(index.search(query, **options))]


def check_names(index):
    assert marked(index.search("iPhone")) == [("iphone", "iPhone"), ("айфон", "айфоноо")]
    assert marked(index.search("айфон")) == [("айфон", "айфоноо"), ("iphone", "iPhone")]
    assert found(index, "facebook") == found(index, "Facebook-iin") == ["facebook", "фэйсбүүк"]
    assert found(index, "фэйсбүүкийн") == ["фэйсбүүк", "facebook"]
    assert found(index, "гүүглээр") == found(index, "гугл") == ["google"]
    assert found(index, "YouTube") == found(index, "youtube") == ["ютүб"]
    assert found(index, '"шинэ айфон"') == found(index, "шинэ айфон", all_words=True) == ["iphone"]
    assert index.search("айфон").also_searched == ["iphone"]
    assert found(index, "айфон", literal=True) == ["айфон"]
    assert found(index, "сайн") == found(index, "ном") == ["book"]


def check_corrections(index):
    for query in "баярлалаааааа", "bayarlalaaaa", "БАЯРРРЛАЛАА":
        assert found(index, query)[0] == "thanks"
    assert {*found(index, "баярлалааа")} == {"thanks", "thanksss"}
    lacking = index.search("түлж")
    assert (marked(lacking), lacking.searched_for, lacking.also_searched) == ([], None, [])
    assert index.search("gadaad ur").searched_for == "гадаад өр"
    assert {*found(index, "бохи")} == {*found(index, "bohi")} == {"dirt", "pollution"}
    assert found(index, "бохи", literal=True) == []


def check_completions(index):
    assert index.suggest("з")[0] != "зам"
    assert index.suggest("авто з")[0] == "авто зам"
    assert index.suggest("avligatai t")[0] == "авлигатай тэмцэх"
    assert index.suggest("гадаад ө")[:2] == ["гадаад өрийг", "гадаад өрийн"]
    assert index.search("авто з", prefix=True).also_searched[0] == "зам"


CHECKS = check_names, check_corrections, check_completions


@pytest.fixture(scope="module")
def index(tmp_path_factory):
    with Index(tmp_path_factory.mktemp("index")) as opened:
        opened.add(DOCUMENTS)
        yield opened


@pytest.mark.parametrize("check", CHECKS)
def test_in_a_folder(index, check):
    check(index)


@pytest.mark.parametrize("query", ["gen", "ur", "бохи", "tulj"])
def test_every_spelling_that_is_searched_is_named(index, query):
    results = index.search(query)
    named = " ".join([results.searched_for or query, *results.also_searched])
    assert {*found(index, query)} == {*found(index, named, literal=True)} != set()


@pytest.mark.parametrize(
    ("typed", "completed"),
    [
        ('"үндсэн ху', '"үндсэн хууль"'),
        ("«үндсэн ху", "«үндсэн хууль»"),
        ('"авто зам" “үндсэн ху', '"авто зам" “үндсэн хууль”'),
        ('"авто зам" үндсэн ху', '"авто зам" үндсэн хууль'),
        ('24" үндсэн ху', '24" үндсэн хууль'),
    ],
)
def test_a_completion_closes_an_open_quotation_mark(index, typed, completed):
    assert index.suggest(typed)[0] == completed


@pytest.mark.parametrize(
    ("name", "written"),
    [
        ("twitter", "твиттер твиттэр"),
        ("microsoft", "майкрософт микрософт"),
        ("windows", "виндовс виндоус"),
        ("chicago", "чикаго"),
        ("lexus", "лексус"),
        ("apple", "аппл эппл"),
        ("george", "жорж"),
        ("python", "пайтон питон"),
        ("shakespeare", "шекспир"),
        ("einstein", "эйнштейн"),
        ("hyundai", "хьюндай"),
        ("cruiser", "крузер"),
    ],
)
def test_a_name_and_its_cyrillic_spellings_find_each_other(name, written):
    for cyrillic in written.split():
        assert sounds_like(name, cyrillic) and not sounds_like(name, cyrillic[1:])
        for pattern, word in (cyrillic_pattern(name), cyrillic + "ийн"), (latin_pattern(cyrillic), name):
            assert word[0] in pattern.first_letters and re.fullmatch(pattern.expression, word)


def test_short_names_and_a_second_spelling_are_found(tmp_path):
    with Index(tmp_path) as index:
        index.add(
            {"id": text, "text": text} for text in ("web", "твиттер", "твиттэрт", "Chesney", "Тээврийн")
        )
        assert found(index, "веб") == ["web"]
        assert found(index, "Twitter") == ["твиттер", "твиттэрт"]
        assert found(index, "хийсний") == []
        assert found(index, "тээв") == ["Тээврийн"]  # also a rare form of тээх


def test_a_rare_word_that_stands_by_its_neighbour_beats_a_common_one(tmp_path):
    texts = ["Гадаад өрийн хэмжээ", *["Үр дүн гарав"] * 300, *["Гадаад бодлого"] * 40, *["Ном"] * 700]
    with Index(tmp_path) as index:
        index.add({"id": number, "text": text} for number, text in enumerate(texts))
        assert [index.search(query).searched_for for query in ("gadaad ur", "ur")] == ["гадаад өр", "үр"]


def test_the_traditional_script_is_completed_by_the_word_before(tmp_path):
    with Index(tmp_path) as index:
        index.add({"id": n, "text": text} for n, text in enumerate(["Үндсэн хууль", "Хайр", "Хайр"]))
        assert index.suggest("ᠬᠠ")[0] != "ᠬᠠᠤᠯᠢ"
        assert index.suggest("ᠦᠨᠳᠦᠰᠦᠨ ᠬᠠ")[0] == "ᠦᠨᠳᠦᠰᠦᠨ ᠬᠠᠤᠯᠢ"
        assert index.suggest("ᠨᠣᠮ\u202fᠬᠠ") == []  # A suffix follows that space.
