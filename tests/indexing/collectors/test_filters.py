import json
import pickle
from datetime import date

import pytest

from indexing.documents.sort_keys import key_of
from indexing.query.filters import filter_text, parse_filters
from mnsearch import Count, Index, Range, UsageError
from mnsearch.cli import main

ODD = ("_id", "a.b", "id.x", "Огноо ба цаг", "-x", "a=b", "*", "mnsearch")
DOCUMENTS = [
    {"id": "10", "text": "Усны тухай хууль", "year": 2019, "kind": "Өргөдөл", "date": "2019.05.06"},
    {"id": "9", "text": "Хууль, хуулийн төсөл", "year": "2019.0", "kind": ["орон", "үнэ", "Орон"]},
    {"id": "a", "text": "Хуульч ирэв", "year": "2021", "kind": "өргөдөл ", "date": "2020-06-30 10:00"},
    {"id": "b", "text": "Малын тоо", "year": None, "kind": "пүүс", "date": "2020/7/1", "sum": "1 200,50"},
    {"id": "c", "text": "Газрын хууль", "year": "987", "kind": "Өргөдөл", "date": 2020, "sum": 90},
    {"id": "d", "text": "Ус", "year": "тодорхойгүй", "open": True, "keywords": "ус, мал", "sum": {"x": 1}}
    | dict.fromkeys(ODD, 'a..b OR "*"'),
]
CASES = [
    ("", {"filters": {"year": 2019}}, "9 10"),
    ("", {"filters": {"year": ["2021", 987.0]}}, "a c"),
    ("", {"filters": {"year": None}}, "b"),
    ("", {"filters": {"year": []}}, ""),
    ("", {"filters": {"Year": Range(1000)}}, "9 10 a"),
    ("", {"filters": {"year": Range("2019-01-01", "2020-06")}}, "9 10"),
    ("", {"filters": {"year": 2019, "kind": "ӨРГӨДӨЛ"}}, "10"),
    ("", {"filters": {"kind": "үнэ"}}, "9"),
    ("", {"filters": {"sum": Range(100, 1200.5)}}, "b"),
    ("", {"filters": {"date": Range("2019-01-01", "2020-06")}}, "10 a c"),
    ("", {"filters": {"date": Range(high=2019)}}, "10"),
    ("", {"filters": {"date": date(2020, 6, 30)}}, "a"),
    ("", {"filters": {"date": 2020}}, "a b c"),
    ("", {"filters": {"open": "TRUE", "keywords": "мал"}}, "d"),
    ("", {"filters": {"open": 1}}, ""),
    ("", {"filters": {"text": "малын тоо"}}, "b"),
    ("", {"filters": parse_filters(filter_text(name, 'a..b OR "*"') for name in ODD)}, "d"),
    ("", {"filters": {"kind": "*"}}, ""),
    ("", {"filters": parse_filters(["year>987", "year<2021"])}, "9 10"),
    ("", {"filters": parse_filters(["date>2019", "date<2020-07"])}, "a c"),
    ("", {"filters": parse_filters(["year=..1000", "year=2021"])}, "a c"),
    ("", {"filters": parse_filters(["year=987", "year=2021", "year>=2000"])}, "a"),
    ("", {"sort": "year"}, "c 9 10 a d b"),
    ("", {"sort": "-year"}, "d a 9 10 c b"),
    ("", {"sort": "kind"}, "9 10 a c b d"),
    ("", {"sort": "kind:desc"}, "9 b 10 a c d"),
    ("", {"sort": "date"}, "10 c a b 9 d"),
    ("", {"sort": "id", "exclude": ["ус", "газрын хууль"]}, "9 a b"),
    ("", {"sort": "year", "limit": 2, "offset": 1}, "9 10"),
    ("хууль", {"sort": "-year"}, "9 10 c a"),  # `a` has only part of the word.
    ("хууль", {"filters": {"kind": "өргөдөл"}}, "c 10 a"),
    ('"газрын хууль"', {"sort": "year"}, "c"),
    ("?", {"sort": "year"}, ""),
]


def answers(index):
    """Of every case, for comparing engines."""
    found = [index.search(query, facets=["year", "kind", "_id"], **options) for query, options, _ in CASES]
    hits = [[(hit.id, hit.partial, hit.document) for hit in results.hits] for results in found]
    return index.columns(), hits, [(r.total, r.partial_total, r.facets) for r in found]


@pytest.fixture(scope="module")
def index(tmp_path_factory):
    with Index(tmp_path_factory.mktemp("index")) as opened:
        opened.add(DOCUMENTS)
        yield opened


@pytest.mark.parametrize(("query", "options", "ids"), CASES)
def test_filters_and_sorting(index, query, options, ids):
    assert [hit.id for hit in index.search(query, **options).hits] == ids.split()


@pytest.mark.parametrize(
    "same",
    [
        (2019, "2019", " 2019.0", "2 019", "2,019", "2.019e+3"),
        (1200.5, "1\xa0200,50", "1,200.5", "1.200,5", "1200,5"),
        (-0.125, "−0,125", "-.125"),
        ("2019-05-06", "2019.05.06", "2019/5/6", "6.5.2019", "2019-05-06T00:00:00Z", "2019 оны 5-р сарын 6"),
        ("2019-05", "2019/5", "2019 оны 5 дугаар сар"),
        ("Сайн  уу", "саи\u0306н уу"),
    ],
)
def test_spellings_of_one_value(same):
    assert len(set(map(key_of, same))) == 1


def test_order_of_different_values():
    numbers = ["-3", "7", "007", "10", "9007199254740992", "9007199254740993"]
    texts = ["2019-13-45", "zoo", "ес", "Ёс", "жил", "оя", "Өв", "пүүс", "уя", "үг", "я" * 200]
    ordered = [*numbers, "2019-05-06", "2019-05-06 9:30", "2019-05-06 10:00", "2019/10/1", *texts]
    assert sorted(ordered[1::2] + ordered[::2], key=key_of) == ordered
    assert key_of("я" * 200) != key_of("я" * 201)


def test_counts_ignore_their_own_values_but_not_their_range(index):
    results = index.search("", 1, filters={"kind": "пүүс"}, facets=["kind", "sum"])
    assert results.facets == {
        "kind": [Count("Өргөдөл", 3), Count("Орон", 1), Count("пүүс", 1), Count("үнэ", 1)],
        "sum": [Count("1 200,50", 1)],
    }
    assert pickle.loads(pickle.dumps(results)) == results
    assert index.search("", filters={"year": Range(2020)}, facets="year").facets["year"] == [Count("2021", 1)]


def test_parts_of_words_count_only_if_nothing_else_does(index):
    results = index.search("хууль", filters={"kind": "өргөдөл"}, facets="kind")
    assert (results.total, results.partial_total, results.facets["kind"][0].count) == (3, 1, 2)
    assert index.search("хууль", filters={"year": 2021}, facets="kind").facets["kind"] == [
        Count("Өргөдөл", 1)
    ]


def test_scores_are_those_of_a_plain_search(index):
    plain, sorted_ = (Index(index.name).search("усны хууль", sort=sort).hits for sort in (None, "year"))
    assert {hit.id: hit.score for hit in sorted_} == pytest.approx({hit.id: hit.score for hit in plain})


def follows_changes(reader, writer):
    def counts():
        return reader.search("", facets="n").facets["n"]

    writer.add({"id": n, "text": "ус", "n": n} for n in range(120))
    assert counts() == [Count(n, 1) for n in range(100)]
    writer.add([{"id": 0, "text": "ус", "n": 119, "new": "x" * 400}])
    assert counts()[0] == Count(119, 2)
    assert reader.columns() == ["id", "n", "new", "text"]
    long = reader.search("ус", filters={"new": "x" * 400}, facets="new")
    assert (long.total, long.facets) == (1, {"new": []})
    writer.delete(range(120))
    assert counts() == []


def test_another_writer_is_seen(tmp_path):
    assert Index(tmp_path).columns() == []
    follows_changes(Index(tmp_path), Index(tmp_path))


@pytest.mark.parametrize("options", [{"filters": {"yaer": 1}}, {"facets": "yaer"}, {"sort": "-yaer"}])
def test_an_unknown_field_names_the_others(index, options):
    with pytest.raises(UsageError, match=r"'yaer'; the fields are .*kind.*year"):
        index.search("ус", **options)


@pytest.mark.parametrize(
    "options", [{"filters": "a=1"}, {"filters": {"year": {"a": 1}}}, {"facets": [1]}, {"sort": ["year"]}]
)
def test_wrong_types(index, options):
    with pytest.raises(UsageError):
        index.search("ус", **options)


def test_parsing():
    texts = ["a=1", "a=2", "b=2015..2019", "c>=1", "c<=2", "d=x=y", "e==1..2", "f=за...", "g="]
    assert parse_filters(texts) == {
        "a": ["1", "2"],
        "b": Range("2015", "2019"),
        "c": Range("1", "2"),
        "d": "x=y",
        "e": "1..2",
        "f": "за...",
        "g": "",
    }


@pytest.mark.parametrize("text", ["year", "=1", "year>", "year>x", "a=1..x", "a=2019..2015", "a<2019-02-30"])
def test_bad_filters(text):
    with pytest.raises(UsageError, match=text):
        parse_filters([text])


def test_command(index, capsys):
    def printed(*options):
        assert main(["search", "--index", index.name, *options]) == 0
        return capsys.readouterr().out.splitlines()

    options = "--filter", "year>=2019", "--sort=-year", "--json"
    assert [json.loads(line)["id"] for line in printed(*options)] == ["a", "9", "10"]
    last = json.loads(printed(*options, "--facet", "kind")[-1])
    assert (last["total"], last["facets"]["kind"][0]) == (3, {"value": "Өргөдөл", "count": 2})
    assert printed("--facet", "open", "ус")[-2:] == ["open:", "      1  true"]
    with pytest.raises(SystemExit, match="2"):
        printed()


def test_an_index_of_the_first_release(first_release, jsonl, tmp_path):
    first_release("mnsearch", "index", jsonl(*DOCUMENTS), "--index", tmp_path / "old")
    results = Index(tmp_path / "old").search("хууль", filters={"year": Range(2019, 2020)}, sort="id")
    assert [hit.id for hit in results.hits] == ["9", "10"]
