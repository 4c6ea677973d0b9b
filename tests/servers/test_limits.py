"""Documents and queries that a server would refuse as they are."""

import random
from concurrent.futures import ThreadPoolExecutor

import pytest

from analyzer.files.limits import QUERY_CHARACTERS
from indexing.engines.servers import snapshot, source
from mnsearch import Preprocessor

NAMES = [
    *("_id", "_version", "_source", "_routing", "_index", "_seq_no", "_doc_count", "_mine"),
    *("", " ", ".", "...1", "a..b", "No.", ".a", "a. .b", "\n", "\0", "*", "x" * 60_000),
    *("id.old", "title.en", "text.", "a", "a.b", "a.b.c", ".".join("a" * 40), "он сар"),
    *("mnsearch", "mnsearch.terms", "mnsearch.other", source.PACKED, f"{source.PACKED}.a"),
]
VALUES = [{"": 1, "a..b": [{".": None}]}, {"a": 1, "a.b": 2}, {}, [], [[], {}], None, 10**30, 0.1, [1, "a"]]
both_routes = pytest.mark.parametrize("analysis", ["python", "plugin"])


@both_routes
@pytest.mark.on("elasticsearch-8", "opensearch-3")
def test_any_column_and_id_survives_a_round_trip(opened, analysis):
    columns = [{name: "ус"} for name in NAMES] + [{"value": value} for value in VALUES]
    columns += [dict.fromkeys(NAMES, "ус"), {source.PACKED: 'mnsearch-columns/1 {"id": "other"}'}]
    documents = [{"id": str(number), "text": "Хуулийн төсөл"} | more for number, more in enumerate(columns)]
    documents += [{"id": name, "text": "Хууль"} for name in ("ө" * 600, "ө" * 601, "a/b?c#d %", "_all", "..")]
    expected, index = {document["id"]: document for document in documents}, opened(analysis=analysis)
    index.add(documents)
    index.reindex()
    assert {hit.id: hit.document for hit in index.search("хууль", 100).hits} == expected
    assert {name: index.get(name) for name in expected} == expected
    assert index.search("ус").total == len(NAMES) + 1
    assert index.delete("ө" * 600, "ө" * 602, "") == ["ө" * 602, ""]
    assert len(index) == len(expected) - 1


@pytest.mark.on("elasticsearch-8")
def test_an_ordinary_document_is_stored_as_it_is(opened, node, name):
    document = {"id": "1", "text": "Хууль", "он": 2003, "a.b": {"c": [1.5, None]}}
    opened(analysis="plugin").add([document])
    assert node.request("GET", f"/{name}/_doc/1")["_source"] == document


def long_queries():
    """Each ends in the one word that a document has."""
    rng, letters = random.Random(1), "абвгдеёжзийклмноөпрстуүфхцчшэюя"

    def words(length):
        return ["".join(rng.choices(letters, k=length)) for _ in range(1000)]

    texts = [" ".join(words(length)) for length in (1, 2, 7, 300)]
    texts.append(" ".join(map(chr, range(0x4E00, 0x5200))))
    return [text[: QUERY_CHARACTERS - 9] + " хуулиар" for text in texts]


# No random word sounds like a Greek one.
DOCUMENTS = [{"id": "1", "text": "Үндсэн хуулийн төсөл"}, {"id": "2", "text": "κανένα"}]


@both_routes
@pytest.mark.on("opensearch-2", "opensearch-3")
def test_the_longest_queries_are_answered(opened, analysis):
    index, phrase = opened(analysis=analysis), " ".join(map(str, range(520)))
    index.add([*DOCUMENTS, {"id": "3", "text": phrase}])
    for query in long_queries():
        assert [hit.id for hit in index.search(query).hits] == ["1"]
    assert [hit.id for hit in index.search(f'"{phrase}"').hits] == ["3"]
    assert [hit.id for hit in index.search("".join(f'"{n}"' for n in range(420))).hits] == ["3"]
    once, often = (index.search("хууль " * times).hits[0].score for times in (1, 333))
    assert often == pytest.approx(333 * once, rel=0.001)


@pytest.mark.on("opensearch-3")
def test_the_preprocessor_makes_the_longest_queries(node, name):
    preprocessor = Preprocessor()
    node.request("PUT", f"/{name}", {"mappings": preprocessor.mappings()})
    node.request("PUT", f"/{name}/_doc/1?refresh=true", preprocessor(DOCUMENTS[0]))
    for query in long_queries():
        assert node.request("POST", f"/{name}/_count", {"query": preprocessor.query(query)})["count"] == 1


@pytest.mark.on("elasticsearch-8")
def test_hits_past_the_servers_window_are_reached(opened, monkeypatch):
    index = opened(variant="none")
    index.add({"id": str(number), "text": "ус " * (1 + number % 7) + "гол"} for number in range(30))
    every = index.search("ус", 30).hits
    monkeypatch.setattr(snapshot, "_WINDOW", 10)
    for offset, limit in (0, 100), (5, 10), (25, 10), (10, 0), (40, 5):
        assert index.search("ус", limit, offset).hits == every[offset : offset + limit]


@pytest.mark.on("opensearch-2")
def test_threads_search_while_the_analysis_changes_hands(opened):
    index = opened()
    index.add(DOCUMENTS)
    with ThreadPoolExecutor(5) as pool:
        rebuilding = pool.submit(opened(analysis="plugin").reindex)

        def search(_):
            totals = {index.search("хууль").total}
            while not rebuilding.done():
                totals.add(index.search("хууль").total)
            return totals

        assert list(pool.map(search, range(4))) == [{1}] * 4
    assert rebuilding.result() == 2
