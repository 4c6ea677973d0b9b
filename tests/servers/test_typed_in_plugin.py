"""Either script finds the other by the plugin alone, with the files of `mnsearch export`."""

import json
from statistics import mean

import pytest
import pytrec_eval

from eval.retrieval.retyping import retype
from mnsearch.cli import main
from qrels import collection

PLACE = "QUERY"


def exported(node, name, folder, documents):
    """Fills an index, and returns a function from texts to their scores by id."""
    assert main(["export", "--query", PLACE, "--out", str(folder)]) == 0
    node.request("PUT", f"/{name}", json.loads((folder / "index.json").read_text("utf-8")))
    lines = [line for key, source in documents.items() for line in ({"index": {"_id": key}}, source)]
    assert not node.request("POST", f"/{name}/_bulk?refresh=true", lines)["errors"]
    request = (folder / "query.json").read_text("utf-8")

    def search(texts, size=100):
        bodies = (json.loads(request.replace(f'"{PLACE}"', json.dumps(text))) for text in texts)
        lines = [line for body in bodies for line in ({}, body | {"size": size, "_source": False})]
        answers = node.request("POST", f"/{name}/_msearch", lines)["responses"]
        return [{hit["_id"]: hit["_score"] for hit in answer["hits"]["hits"]} for answer in answers]

    return search


def test_either_script_finds_the_other(node, name, tmp_path):
    documents = {
        "cyrillic": {"title": "Хуулийн төсөл"},
        "latin": {"text": "khuuliin tosol"},
        "ending": {"text": "Малчдын хөдөлмөрийн"},
    }
    search = exported(node, name, tmp_path, documents)
    assert list(map(set, search(["huuliin tusul", "хуулийн төсөл"]))) == [{"cyrillic", "latin"}] * 2
    assert search(["Чингисийн"]) == [{}]


@pytest.mark.on("opensearch-3")
def test_latin_queries_keep_nine_tenths_of_the_map(node, name, tmp_path, shared):
    num = collection.load(shared / "collections/num")
    search = exported(node, name, tmp_path, {document.id: document.source for document in num.documents})
    keywords = num.query_sets[0]
    some = keywords.only(list(keywords.queries)[::5])
    judge = pytrec_eval.RelevanceEvaluator(some.judgments, {"map"})

    def mean_average_precision(texts):
        scores = judge.evaluate(dict(zip(some.queries, search(texts), strict=True)))
        return mean(scores.get(query, {"map": 0})["map"] for query in some.queries)

    clean = mean_average_precision(some.queries.values())
    assert clean > 0.55
    assert mean_average_precision(retype(text, "latin") for text in some.queries.values()) >= 0.9 * clean


def test_model_1_has_no_sound_keys(node, name):
    analysis = {"filter": {"keys": {"type": "mongolian_sounds", "model_version": 1}}}
    refusal = node.request("PUT", f"/{name}", {"settings": {"analysis": analysis}}, status=(400, 500))
    assert "has no sound keys" in json.dumps(refusal)
