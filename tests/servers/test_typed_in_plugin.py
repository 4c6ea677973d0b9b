"""The plugin and the files of `mnsearch export` alone, through each server's own client."""

import json
import runpy
import string
from pathlib import Path
from statistics import mean

import pytest
import pytrec_eval
from opensearchpy import OpenSearch

from eval.retrieval.retyping import retype
from mnsearch.cli import main
from qrels import collection

Elasticsearch = runpy.run_path(str(Path(__file__).with_name("client_8") / "sitecustomize.py"))["Client"]
PLACE = "QUERY"
PAGE = '<p class="тайлан">Малчдын <b>хөдөлмөрийн</b>&nbsp;аюулгүй байдал</p><script>нууц()</script>'
DOCUMENTS = {
    "law": {"title": "Хуулийн төсөл", "text": "Улсын Их Хурлын чуулган үндсэн хуулийг хэлэлцэв"},
    "reversed": {"text": "Төслийн тухай хууль ба дүрэм"},
    "latin": {"text": "khuuliin tosol"},
    "english": {"text": "Open source license for Linux"},
    "page": {"text": PAGE},
    "car": {"text": "Автомашины татварыг УИХ-аар батлав"},
    "cattle": {"text": "Үхрийн өвчин"},
}


class Exported:
    """An index that is made, filled and searched as an application would."""

    def __init__(self, node, name, folder, documents, *options):
        self.name, self.folder = name, folder
        if node.engine == "opensearch":
            self.client = OpenSearch(node.url, timeout=60)
        else:
            self.client = Elasticsearch(node.url, request_timeout=60)
        assert main(["export", "--query", PLACE, "--out", str(folder), *options]) == 0
        self.client.indices.create(index=name, body=self.body("index.json"))
        lines = [line for key, source in documents.items() for line in ({"index": {"_id": key}}, source)]
        assert not self.client.bulk(index=name, body=lines, refresh=True)["errors"]

    def body(self, file, text=PLACE):
        return json.loads((self.folder / file).read_text("utf-8").replace(f'"{PLACE}"', json.dumps(text)))

    def hits(self, text, file="query.json"):
        return self.client.search(index=self.name, body=self.body(file, text))["hits"]["hits"]

    def found(self, text, file="query.json"):
        return {hit["_id"] for hit in self.hits(text, file)}


@pytest.fixture(scope="module")
def index(node, tmp_path_factory):
    folder = tmp_path_factory.mktemp("export")
    (folder / "synonyms.txt").write_text("унаа, автомашин\nмалын эмгэг => үхрийн өвчин\n", "utf-8")
    options = "--stop-words", "--synonyms", str(folder / "synonyms.txt")
    made = Exported(node, "exported-files", folder, DOCUMENTS, *options)
    yield made
    made.client.indices.delete(index=made.name)
    made.client.close()


def test_either_script_finds_the_other(index):
    for text in "huuliin tusul", "хуулийн төсөл", "хуулийн тосол":
        assert index.found(text) >= {"law", "reversed", "latin"}
    for text in "malchid", "hudulmuruus", "ходолмор":
        assert index.hits(text)[0]["_id"] == "page"
    assert index.hits("linux license")[0]["_id"] == "english"
    assert index.found("Чингисийн") == set()


@pytest.mark.parametrize("text", ["чуулганаар", "chuulganaar"])
def test_highlights(index, text):
    (fragment,) = index.hits(text)[0]["highlight"]["text"]
    assert fragment == DOCUMENTS["law"]["text"].replace("чуулган", "<em>чуулган</em>")


def test_phrases(index):
    expected = {
        '"хуулийн төслийг"': {"law"},
        "«хуулийн төслийг» дүрэм": {"law"},
        "“huuliin tusliig”": {"law"},
        '"хууль ба дүрэм"': {"reversed"},
        '"huuli ba durem"': {"reversed"},
        '"хуулийн төсөл" "үндсэн хууль"': {"law"},
        '"хуулийн төсөл" "хууль ба дүрэм"': set(),
        '"дүрэм" хууль': {"reversed"},
        '"open source license"': {"english"},
        '"license source"': set(),
    }
    assert {text: index.found(text) for text in expected} == expected


def test_no_other_character_is_syntax(index):
    expected = index.found("чуулган татвар")
    assert expected == {"law", "car"}
    for mark in [*string.punctuation.replace('"', ""), '""', "\0", "\n", "😀", "<!--"]:
        assert index.found(f"{mark}чуулган {mark} {mark}татвар{mark}") == expected, mark
        assert index.found(mark) == index.found(mark, "suggest.json") == set()
    assert index.found('чуулган "татвар') == expected
    assert index.found("") == set()
    assert "law" in index.found("huuliin tusliig chuulganaar heleltsev " * 50)


def test_completion(index):
    for text in "чуул", "chuul", "Хурлын ч", "hurliin chu":
        (hit,) = index.hits(text, "suggest.json")
        assert hit["_source"] == {"title": "Хуулийн төсөл"}
        assert "чуулган</em>" in hit["highlight"]["text.words"][0]
    assert index.found("hudul", "suggest.json") == index.found("ходол", "suggest.json") == {"page"}
    assert index.found("open sou", "suggest.json") == {"english"}


def test_synonyms_and_abbreviations(index):
    for text in "унааны", "unaanii":
        assert "<em>Автомашины</em>" in index.hits(text)[0]["highlight"]["text"][0]
    for text in "УИХ", "уих", "UIH", "Улсын Их Хурлын":
        assert index.found(text) >= {"law", "car"}, text
    assert "cattle" in index.found("малын эмгэгийн")
    assert "cattle" not in index.found("эмгэг")


def test_html_is_left_out(index):
    assert index.found("тайлан class script нууц nbsp") == set()
    assert index.found('"хөдөлмөрийн аюулгүй"') == {"page"}
    (fragment,) = index.hits("хөдөлмөр аюулгүй")[0]["highlight"]["text"]
    assert "<b><em>хөдөлмөрийн</em></b>&nbsp;<em>аюулгүй</em> байдал" in fragment


def test_the_manifest_names_the_text_fields(index):
    meta = index.client.indices.get_mapping(index=index.name)[index.name]["mappings"]["_meta"]
    assert meta["title"] == "title" and "text" in meta["fields"]


@pytest.mark.on("opensearch-3")
@pytest.mark.parametrize(("version", "text"), [("1", "хуулиар"), ("2", "huuliin")])
def test_exports_of_earlier_models(node, name, tmp_path, version, text):
    index = Exported(node, name, tmp_path, {"law": DOCUMENTS["law"]}, "--model-version", version)
    assert index.found(text) == {"law"}


@pytest.mark.on("opensearch-3")
def test_latin_queries_keep_the_map(node, name, tmp_path, shared):
    num = collection.load(shared / "collections/num")
    index = Exported(node, name, tmp_path, {document.id: document.source for document in num.documents})
    keywords = num.query_sets[0]
    some = keywords.only(list(keywords.queries)[::5])
    judge = pytrec_eval.RelevanceEvaluator(some.judgments, {"map"})

    def mean_average_precision(texts):
        queries = (index.body("query.json", text)["query"] for text in texts)
        lines = [line for query in queries for line in ({}, {"query": query, "size": 100, "_source": False})]
        answers = index.client.msearch(index=name, body=lines)["responses"]
        run = ({hit["_id"]: hit["_score"] for hit in answer["hits"]["hits"]} for answer in answers)
        scores = judge.evaluate(dict(zip(some.queries, run, strict=True)))
        return mean(scores.get(query, {"map": 0})["map"] for query in some.queries)

    clean = mean_average_precision(some.queries.values())
    assert clean > 0.55
    assert mean_average_precision(retype(text, "latin") for text in some.queries.values()) >= 0.96 * clean


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"type": "mongolian_sounds", "model_version": 1}, "has no sound keys"),
        ({"type": "mongolian_restore", "model_version": 2}, "use model 3 or later"),
        ({"type": "mongolian_synonyms", "synonyms": ["а, б", "а =>"]}, "synonyms, line 2"),
    ],
)
def test_wrong_settings(node, name, settings, message):
    analysis = {"filter": {"wrong": settings}}
    refusal = node.request("PUT", f"/{name}", {"settings": {"analysis": analysis}}, status=(400, 500))
    assert message in json.dumps(refusal)
