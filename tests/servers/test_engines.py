"""`mnsearch index`, `search`, `reindex` and `eval.run` on real servers."""

import json
import runpy
import threading
from functools import cache

import pytest

from mnsearch import Analyzer, Index, Preprocessor, evaluate
from mnsearch.cli import main
from qrels import collection

LAW = {"id": "1", "title": "Үндсэн хуулийн төсөл", "keywords": ["нууц"], "year": 2003}
WORK = {"id": "2", "title": "Ажлын байр", "text": "Хуулиар үндсэн цалин", "year": "unknown"}


@pytest.fixture
def cli(node, name, capsys):
    def command(*args, status=0, index=name):
        assert main([*map(str, args), "--index", index, *node.options]) == status
        return capsys.readouterr()

    return command


def ids(output):
    return [json.loads(line)["id"] for line in output.out.splitlines()]


@pytest.mark.parametrize("analysis", ["python", "plugin"])
def test_index_and_search(cli, node, name, jsonl, analysis):
    cli("index", jsonl(LAW, WORK), "--analysis", analysis)
    assert ids(cli("search", "төслийн хууль", "--json")) == ["1", "2"]
    assert ids(cli("search", '"үндсэн хууль"', "--json")) == ["1"]
    assert ids(cli("search", "нууц", "--json")) == ["1"]
    assert ids(cli("search", "*", "--json")) == []
    source = node.request("GET", f"/{name}/_doc/1")["_source"]
    assert {field: source[field] for field in LAW} == LAW
    (index,) = node.request("GET", f"/{name}/_mapping").values()
    assert index["mappings"]["_meta"]["variant"] == "combined"


def test_other_rules_are_refused_until_reindex(cli, node, name, jsonl):
    cli("index", jsonl(LAW, WORK), "--variant", "none")
    (index,) = node.request("GET", f"/{name}/_mapping").values()
    node.request("PUT", f"/{name}/_mapping", {"_meta": index["mappings"]["_meta"] | {"fingerprint": "older"}})
    assert "other rules" in cli("search", "ажил", status=1).err
    cli("reindex", "--variant", "learned")
    assert ids(cli("search", "ажил", "--json")) == ["2"]
    assert len(node.request("GET", f"/{name}*")) == 1


def test_reindex_lifts_the_write_block_of_an_interrupted_one(cli, node, name, jsonl):
    cli("index", jsonl(LAW))
    node.request("PUT", f"/{name}/_settings", {"index.blocks.write": True})
    assert "mnsearch reindex" in cli("index", jsonl(WORK), status=1).err
    cli("reindex")
    cli("index", jsonl(WORK))
    cli("delete", "1")
    assert ids(cli("search", "хууль", "--json")) == ["2"]


def test_searches_never_fail_during_reindex(node, name):
    def opened(**settings):
        return Index(name, engine=node.engine, url=node.url, **settings)

    opened().add(LAW | {"id": str(number)} for number in range(1200))
    rebuilding = threading.Thread(target=opened(variant="rules").reindex)
    reader, totals = opened(), []
    rebuilding.start()
    while rebuilding.is_alive():
        totals.append(reader.search("хууль").total)
    assert set(totals) == {1200}
    assert reader.variant == "rules"


def test_an_index_that_we_did_not_make_is_left_alone(cli, node, name, jsonl):
    node.request("PUT", f"/{name}/_doc/1?refresh=true", {"title": "theirs"})
    for command in (["index", jsonl(LAW)], ["reindex"], ["search", "ном"]):
        assert "not made by mnsearch" in cli(*command, status=1).err
    assert "cannot name an index" in cli("reindex", status=1, index="*").err
    assert node.request("GET", f"/{name}/_doc/1")["_source"] == {"title": "theirs"}


def test_every_rejected_document_is_reported(cli, node, name, jsonl):
    cli("index", jsonl(LAW))
    node.request("PUT", f"/{name}/_mapping", {"properties": {"year": {"type": "integer"}}})
    message = cli("index", jsonl(LAW, WORK, WORK | {"id": "3"}), status=1).err
    assert "1 documents arrived and 2 were rejected" in message
    assert "id '2': " in message
    assert "[year]" in message
    assert ids(cli("search", "хууль", "--json")) == ["1"]


def test_the_wrong_kind_of_server_gets_one_line(run, node):
    other = {"elasticsearch": "opensearch", "opensearch": "elasticsearch"}[node.engine]
    message = run(
        "mnsearch", "search", "ном", "--index", "x", "--engine", other, "--url", node.url, status=1
    ).stderr
    assert "is not" in message
    assert message.count("\n") == 1


def test_the_preprocessor_drops_into_a_bulk_call(node, name, client_8):
    if node.engine == "elasticsearch":
        from elasticsearch import helpers

        client = runpy.run_path(client_8 / "sitecustomize.py")["Client"](node.url)
    else:
        from opensearchpy import OpenSearch, helpers

        client = OpenSearch(node.url)
    preprocessor = Preprocessor(fields=["body"])
    node.request("PUT", f"/{name}", {"mappings": preprocessor.mappings()})
    documents = [{"id": "a", "body": ["Ажлын байр"]}, {"id": "b", "body": "Хуулийн төсөл"}]
    helpers.bulk(client, preprocessor.actions(documents, name), refresh=True)
    hits = node.request("POST", f"/{name}/_search", {"query": preprocessor.query("хууль")})["hits"]["hits"]
    assert [hit["_source"]["body"] for hit in hits] == ["Хуулийн төсөл"]


def use_export(node, name, folder):
    node.request("PUT", f"/{name}", json.loads((folder / "index.json").read_text("utf-8")))
    for document in (LAW, WORK):
        node.request("PUT", f"/{name}/_doc/{document['id']}?refresh=true", document | {"year": 1})
    found = node.request("POST", f"/{name}/_search", json.loads((folder / "query.json").read_text("utf-8")))
    return [hit["_id"] for hit in found["hits"]["hits"]]


def test_export_for_the_plugin_gives_pythons_terms(node, name, tmp_path):
    assert main(["export", "--query", "төслөөс", "--stop-words", "--out", str(tmp_path)]) == 0
    assert use_export(node, name, tmp_path) == ["1"]
    text = "НҮБ-ын ба усны хуулийн ч төсөл 12.1.3"
    preprocessor = Preprocessor(stop_words=True, model_version=Analyzer().model_version)
    for field, (terms,) in preprocessor({"title": text})["mnsearch"].items():
        tokens = node.request("POST", f"/{name}/_analyze", {"analyzer": f"mn_{field}", "text": text})[
            "tokens"
        ]
        assert [token["token"] for token in tokens] == terms.split()


def test_export_as_stemmer_override_rules(nodes, name, jsonl, tmp_path):
    node = nodes("opensearch-3")  # the only test server with the stock filters
    assert (
        main(
            ["export", "--stemmer-override", str(jsonl(LAW, WORK)), "--query", "ажил", "--out", str(tmp_path)]
        )
        == 0
    )
    assert use_export(node, name, tmp_path) == ["2"]
    tokens = node.request(
        "POST", f"/{name}/_analyze", {"field": "title", "text": "НҮБ-ын Їндсэн ху\u00adулийн"}
    )
    assert [token["token"] for token in tokens["tokens"]] == ["нүб", "үндэс", "хууль"]


PRINTED = (
    "ЭМД эмд ҮХ-ийн УИХ- ын 12.1.3-т 3,5 1,250,000 2019/5/6 2019оны 40кг 5 дугаар 5-р 10аас 5-дахь mp3 СО2 "
    "ХХ зууны ºвºл ¿йлдвэр 25ºC бай-\r\nгууллагын физик-\nхими ХУУЛИЙН"
)


@pytest.mark.parametrize("stock", [False, True])
def test_exports_read_numbers_capitals_and_broken_words(nodes, name, jsonl, tmp_path, stock):
    node, corpus = nodes("opensearch-3"), ["--stemmer-override", str(jsonl({"id": "1", "text": PRINTED}))]
    assert main(["export", *corpus * stock, "--out", str(tmp_path)]) == 0
    node.request("PUT", f"/{name}", json.loads((tmp_path / "index.json").read_text("utf-8")))
    tokens = node.request("POST", f"/{name}/_analyze", {"field": "title", "text": PRINTED})["tokens"]
    assert [token["token"] for token in tokens] == Analyzer().terms(PRINTED)


@pytest.mark.parametrize("analysis", ["python", "plugin"])
def test_clauses_and_abbreviations_are_found_as_whole_words(opened, analysis):
    index = opened(analysis=analysis)
    texts = {"part": "12.1.3 дахь заалт", "other": "12.25 дахь хэсэг", "fund": "ЭМД сангийн төсөв"}
    index.add([{"id": key, "text": text} for key, text in texts.items()])
    for query, wanted in {"12.1": "part", "эмд": "fund", '"эмд сан"': "fund"}.items():
        results = index.search(query)
        assert [hit.id for hit in results.hits if not hit.partial] == [wanted]
        assert results.total - results.partial_total == 1


@pytest.fixture(scope="module")
def maps(shared, tmp_path_factory):
    """The MAP of two variants on an engine. Every tenth query of `num` is enough to compare engines."""
    num, folder = shared / "collections/num", tmp_path_factory.mktemp("topics")
    topics, qrels = [], []
    for query_set in collection.load(num).query_sets:
        for key, text in list(query_set.queries.items())[::10]:
            topics.append(f"{len(topics) + 1}\t{text}\n")
            qrels += [f"{len(topics)} 0 {document} 1\n" for document in query_set.judgments[key]]
    files = {"topics": folder / "topics.tsv", "qrels": folder / "qrels.txt"}
    for path, lines in zip(files.values(), (topics, qrels), strict=True):
        path.write_text("".join(lines), "utf-8")

    @cache
    def measure(**engine):
        return list(evaluate(num, variants=["loanword-rules", "combined"], **files, **engine)["map"])

    return measure


@pytest.mark.parametrize("analysis", ["python", "plugin"])
def test_map_is_that_of_the_embedded_engine(node, maps, analysis):
    assert maps(engine=node.engine, url=node.url, analysis=analysis) == pytest.approx(maps(), abs=0.01)
    assert node.request("GET", "/mnsearch-eval-*") == {}


@pytest.mark.parametrize("analysis", ["python", "plugin"])
def test_every_text_column_is_searched_without_html(opened, analysis):
    document = {
        "id": "1",
        "title": "<b>Ус</b>",
        "text": "<p>нуур&nbsp;цөл</p>",
        "Хэн": ["Дорж"],
        "a.b": "мал",
    }
    words = ["ус", "цөл", "дорж", "мал", "nbsp", "p"]
    index = opened(analysis=analysis, variant="combined")
    index.add(document)
    assert [word for word in words if index.search(word, literal=True).total] == words[:4]
    assert index.suggest("дор") == ["дорж"]
    index.reindex(search_columns="гарчиг,хэн")
    assert [word for word in words if index.search(word, literal=True).total] == ["ус", "дорж"]
    assert index.get("1") == index.search("ус").hits[0].document == document
