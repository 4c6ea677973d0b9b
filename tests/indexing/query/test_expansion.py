import importlib.util

import pytest

from indexing.query.rewrite.abbreviations import shipped_lines
from indexing.schema.abbreviations import abbreviations_in
from mnsearch import Index

TEXTS = {
    "short": "УИХ-ын гишүүн үг хэлэв",
    "long": "Улсын Их Хурлын гишүүн асуув",
    "apart": "Их мөнгө улсын төсөвт орж, хурал тарав",
    "defines": "Эрдэс баялгийн бодлогын баримт (цаашид “ЭББ баримт” гэх), хог ангилах цэг (цаашид “ХАЦ” гэх)",
    "uses": "ХАЦ-ийг нээв",
    "spells": "Шинэ хог ангилах цэгүүд",
    "name": "Тэр Бэлчээр хамгаалах үндэсний зөвлөлд ажилладаг",
    "initials": "БХҮЗ хуралдав",
    "digits": "25 настай залуу",
    "words": "Хорин таван нас хүрсэн иргэн",
    "16": "16 дугаар зүйл",
    "sixteenth": "Арван зургадугаар зүйлд зааснаар",
    "year": "хоёр мянга арван есөн онд",
    "million": "таван сая төгрөг",
    "joined": "Автозамын засвар",
    "split": "Авто замын сүлжээ",
    "Баянзүрх": "Баянзүрхэд бороо оров",
    "Баян-Зүрх": "Баян-Зүрх уул",
    "car": "Автомашины дугуй",
    "clinic": "Өрхийн эмнэлэгт үзүүлэв",
    "debt": "Хууль ба өр",
    "party": "Ардчилсан намын дарга",
    "hunt": "Ан агнав",
    "vat": "Нэмэгдсэн өртгийн албан татварыг төлөв",
    "unions": "Монголын Үйлдвэрчний Эвлэлийн Холбоо Дархан хотод",
    "hospital": "Улсын нэгдүгээр төв эмнэлэгт хэвтэв",
    "protected": "ТХГН-ийн хил",
    "percent": "100 хувь",
    "thousands": "арван мянган доллар",
    "fraction": "2.5 тэрбум юань",
    "third": "гурав дахь өдөр",
    "july": "07 дугаар сарын",
    "mail": "и-мэйлээр илгээв",
    "covid": "COVID19 тархав",
    "farming": "Хөдөө аж ахуйн салбар",
    "drawn": "Ямар сайхаааан юм",
    "begins": "Нэмж эх бичвэрийг уншив",
}
SYNONYMS = ["тэрэг, автомашин", "поликлиник => өрхийн эмнэлэг"]
CASES = [
    ("УИХ", ["short", "long"]),
    ("уих-аас", ["short", "long"]),
    ('"Улсын Их Хуралд"', ["long", "short"]),
    ('"УИХ-ын гишүүн"', ["short", "long"]),
    ("Улсын Их Хурлын гишүүд", ["long", "short"]),
    ("25 нас", ["digits", "words"]),
    ('"хорин таван настай"', ["words", "digits"]),
    ("16-р зүйл", ["16", "sixteenth"]),
    ("арван зургаадугаар зүйл", {"16", "sixteenth"}),
    ("2019", ["year"]),
    ("5000000 төгрөг", ["million"]),
    ("5 сая", ["million"]),
    ("автозам", ["joined", "split"]),
    ("авто замаар", ["split", "joined"]),
    ("Баянзүрх", ["Баянзүрх", "Баян-Зүрх"]),
    ("Баян зүрх", ["Баян-Зүрх", "Баянзүрх"]),
    ("тэрэгний", ["car"]),
    ("поликлиникт", ["clinic"]),
    ("UIH", ["short", "long"]),
    ("АН-ын", ["hunt", "party"]),
    ("ан", ["hunt"]),
    ("ноат", ["vat"]),
    ("зуун хувь", ["percent"]),
    ("10000", ["thousands"]),
    ("хоёр тэрбум таван зуун сая", ["fraction"]),
    ("3-р өдөр", ["third"]),
    ("долдугаар сар", ["july"]),
    ("имэйл", ["mail"]),
    ("covid 19", ["covid"]),
    ("хөдөөажахуй", ["farming"]),
    ("сайхан", ["drawn"]),
]
LEARNED = [
    ("ХАЦ", {"defines", "uses", "spells"}),
    ("хог ангилах цэгт", {"defines", "uses", "spells"}),
    ("БХҮЗ-ийн", ["initials", "name"]),
    ("бэлчээр хамгаалах үндэсний зөвлөл", ["name", "initials"]),
    ("МҮЭХ-ны", ["unions"]),
    ("УНТЭ", ["hospital"]),
    ("тусгай хамгаалалттай газар нутаг", ["protected"]),
]


def filled(index):
    index.add({"id": name, "text": text} for name, text in TEXTS.items())
    return index


def check(index, query, expected):
    hits = index.search(query, all_words=True).hits
    assert type(expected)(hit.id for hit in hits) == expected, query
    whole = {hit.id for hit in index.search(query).hits if not hit.partial}
    assert whole >= set(expected), query


def marks(pieces):
    return [piece.text for piece in pieces if piece.marked]


@pytest.fixture(scope="module")
def index(tmp_path_factory):
    with Index(tmp_path_factory.mktemp("index"), synonyms=SYNONYMS) as opened:
        yield filled(opened)


@pytest.mark.parametrize(("query", "expected"), CASES + LEARNED)
def test_other_ways_to_say_it_match_whole_and_rank_below(index, query, expected):
    check(index, query, expected)


@pytest.mark.parametrize("query", ["УИХ", "25", "автозам", "БХҮЗ"])
def test_literal_turns_them_off(index, query):
    assert sum(not hit.partial for hit in index.search(query, literal=True).hits) == 1


@pytest.mark.parametrize(
    ("query", "name", "marked"),
    [("УИХ", "long", "Улсын Их Хурлын"), ("25", "words", "Хорин таван"), ("авто зам", "joined", "Автозамын")],
)
def test_they_are_marked_and_named(index, query, name, marked):
    results = index.search(query)
    assert [marks(hit.highlights.snippet) for hit in results.hits if hit.id == name] == [[marked]]
    assert results.also_searched


def test_a_verb_is_no_compound(index):
    assert index.search("нэмэх").also_searched == []


def test_a_number_before_a_unit_is_no_clause(tmp_path):
    clauses = "\n".join(f"25.{number}.Татвар төлнө." for number in range(1, 9))
    with Index(tmp_path) as index:
        index.add([{"id": "clauses", "text": clauses}, {"id": "age", "text": "Хорин таван нас хүрсэн"}])
        whole = [[hit.id for hit in index.search(q).hits if not hit.partial] for q in ("25 нас", "25")]
    assert (whole[0], set(whole[1])) == (["age"], {"age", "clauses"})


def test_an_exclusion_removes_only_what_it_names(index):
    assert [hit.id for hit in index.search("хууль", exclude="ор", all_words=True).hits] == ["debt"]
    assert not index.search("хууль", exclude="өр", all_words=True).hits


def test_an_opened_document_marks_a_phrase_as_one(index):
    document = {"id": "x", "text": "Ус ба хууль. Усны хуулийн төсөл, их ус."}
    assert marks(index.marked(document, '"усны хууль" төсөл')["text"]) == ["Усны хуулийн", "төсөл"]


@pytest.mark.parametrize(
    ("text", "short", "long"),
    [
        ("Энэ нь Ус, цаг уурын алба (УЦУА) юм", "уцуа", "Ус, цаг уурын алба"),
        ("жижиг болон дунд бизнес /цаашид ЖДБ гэх/", "ждб", "жижиг болон дунд бизнес"),
        ("Газрын тухай ерөнхий журам (цаашид «ГЕЖ» гэнэ)", "геж", "Газрын тухай ерөнхий журам"),
        ("ГМС (газарзүйн мэдээллийн систем)", "гмс", "газарзүйн мэдээллийн систем"),
    ],
)
def test_definitions(text, short, long):
    assert [one[:2] for one in abbreviations_in(text) if one.is_defined] == [(short, long)]


def test_the_shipped_lines_have_one_meaning_each():
    assert {"ТЕГ, Тагнуулын ерөнхий газар", "ТЕГ, Татварын ерөнхий газар"} <= set(shipped_lines())


@pytest.mark.parametrize("settings", [{"model_version": 1}, {"model_version": 2}, {"engine": "pyserini"}])
def test_on_older_models_and_without_doc_values(need, tmp_path, settings):
    need("engine" not in settings or importlib.util.find_spec("pyserini"), "Pyserini's light install")
    with Index(tmp_path / "index", synonyms=SYNONYMS, **settings) as index:
        filled(index)
        for query, expected in CASES:
            check(index, query, expected)


@pytest.mark.parametrize("variant", ["rules", "ngram"])
def test_synonyms_in_other_variants(tmp_path, variant):
    with Index(tmp_path, variant=variant, synonyms=["поликлиник => дугуй"]) as index:
        (hit,) = filled(index).search("поликлиник").hits
    assert (hit.id, hit.partial, marks(hit.highlights.snippet)) == ("car", False, ["дугуй"])
