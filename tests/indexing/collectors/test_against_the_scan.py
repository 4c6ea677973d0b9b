"""Random filters, facets and sorts give what the second release gives, which read every document."""

import json
import pickle
import random

import pytest

from indexing.collectors import sorting
from indexing.engines.tantivy import searcher
from mnsearch import Index, Range, parse_filters

TEXTS = ["хууль", "хуулийн төсөл", "хуульч ирэв", "усны хууль ба газар", "малын тоо", "ус"]
NUMBERS = [
    0,
    -3,
    -3.5,
    "-30",
    7,
    "007",
    "7.0",
    0.25,
    "1 200,50",
    1200.5,
    1500,
    2019,
    "2020",
    3000,
    10**17 + 1,
]
DATES = ["2019-05", "2019-05-06", "6.5.2019", "2019-05-06 10:30", "2020/1/1", "2021 оны 5-р сарын 6"]
WORDS = [
    "Өвс",
    "өвс ",
    "ӨВС",
    "овс",
    "Ёс",
    "ес",
    "Zoo",
    'a "b"',
    "а б",
    "аб",
    "İ",
    True,
    "я" * 150,
    "я" * 400,
]
POOLS = {"n": NUMBERS, "d": [*DATES, 2019, 2021, 5], "t": WORDS, "any": NUMBERS + DATES + WORDS + [None, " "]}
BOUNDS = [-3.2, 0, 7, 1200.5, 2019, 2020, "2019-05", "2019-05-06", "2020-01-01"]

ANSWERS = """
import json, pickle, sys
from mnsearch import Index
documents, cases = pickle.load(open(sys.argv[1], "rb"))
index = Index(sys.argv[2])
index.add(documents)
pickle.dump([index.search(**case) for case in cases], open(sys.argv[1], "wb"))
"""


def documents(chance):
    for number in range(150):
        document = {"id": chance.choice(["", "x"]) + str(number), "title": chance.choice(TEXTS)}
        for name, pool in POOLS.items():
            if count := chance.choice([0, 1, 1, 1, 3]):
                document[name] = chance.sample(pool, count) if count > 1 else chance.choice(pool)
        yield document


def wanted(chance, name):
    low, high = (chance.choice([None, *BOUNDS]) for _ in range(2))
    span = Range(low, high, low_open=chance.random() < 0.3, high_open=chance.random() < 0.3)
    return chance.choice(
        [span, span, None, chance.choice(POOLS[name]), [span, *chance.sample(POOLS[name], 3)]]
    )


def cases(chance, count):
    for _ in range(count):
        yield {
            "query": chance.choice(["", "", "хууль", "ус мал", '"хуулийн төсөл"']),
            "exclude": chance.choice([(), (), "газар"]),
            "filters": {name: wanted(chance, name) for name in chance.sample([*POOLS], chance.randint(0, 2))},
            "facets": chance.sample([*POOLS], chance.randint(1, 2)),
            "sort": chance.choice([None, "id", *POOLS, *(f"-{name}" for name in POOLS)]),
            "offset": chance.choice([0, 0, 3, 40]),
            "limit": chance.choice([0, 1, 10, 200]),
        }


def summary(results):
    hits = [(hit.id, hit.partial) for hit in results.hits]
    return results.total, results.partial_total, hits, json.dumps(results.facets, default=vars)


def check(index, second_release, folder, count):
    """The documents' texts are searched alone, so that equal texts have equal scores."""
    chance = random.Random(20)
    given, asked = list(documents(chance)), list(cases(chance, count))
    (folder / "cases").write_bytes(pickle.dumps((given, asked)))
    second_release.code(
        ANSWERS.replace("[2])", "[2], search_columns='title')"), folder / "cases", folder / "old"
    )
    index.add(given)
    for case, expected in zip(asked, pickle.loads((folder / "cases").read_bytes()), strict=True):
        assert summary(index.search(**case)) == summary(expected), str(case)


@pytest.mark.parametrize("cramped", [False, True])
def test_the_engine_agrees(second_release, tmp_path, monkeypatch, cramped):
    if cramped:
        monkeypatch.setattr(searcher, "_TIES", 2)
        monkeypatch.setattr(sorting, "_MOST_KEYS", 3)
    check(Index(tmp_path / "new", model_version=2, search_columns="title"), second_release, tmp_path, 300)


def test_an_older_index_is_scanned_until_it_is_rebuilt(second_release, tmp_path, monkeypatch):
    monkeypatch.setattr(searcher, "_PART", 40)
    notices = []
    index = Index(tmp_path / "old", notify=notices.append)
    check(index, second_release, tmp_path, 150)
    assert sum("older format" in notice and "`mnsearch reindex`" in notice for notice in notices) == 1
    index.reindex()
    monkeypatch.delattr("indexing.engines.scan.Scan.collect")
    assert index.search(filters=parse_filters("n=007")).total


def many_columns(index):
    index.add(
        {"id": n, "text": "ус"} | {f"багана.{c}": [c + n, f"утга {n}"] for c in range(2000)} for n in range(3)
    )
    assert len(index.columns()) == 2002
    for column in range(0, 2000, 199):
        name = f"багана.{column}"
        results = index.search(filters={name: Range(column + 1)}, facets=name, sort=f"-{name}")
        assert [hit.id for hit in results.hits] == ["2", "1"]
        assert [one.value for one in results.facets[name]] == [column + 1, column + 2, "утга 1", "утга 2"]


def test_two_thousand_columns_of_mixed_types(tmp_path):
    many_columns(Index(tmp_path))


def test_the_commonest_of_many_values_are_counted_across_segments(tmp_path, monkeypatch):
    monkeypatch.setattr(searcher, "_COUNTED_TERMS", 150)
    index = Index(tmp_path, variant="none")
    index.add({"id": n, "text": "ус", "n": min(n, 900)} for n in range(903))
    index.add({"id": n, "text": "ус", "n": n - 100} for n in range(1000, 1900))
    counts = [(one.value, one.count) for one in index.search(facets="n").facets["n"]]
    assert counts == [(900, 4), *((n, 1) for n in range(99))]
