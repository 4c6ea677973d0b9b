"""The zips of `make plugins`, installed on real nodes."""

import gzip
import json
import random
import re
import shutil
import subprocess
from functools import partial
from pathlib import Path

import pytest

from analyzer.model import versions
from indexing.schema.subwords import grams, pairs, parts, prefixes
from mnsearch import Analyzer, Index

ROOT = Path(__file__).parent.parent.parent
VARIANTS = ["learned", "rules", "loanword-rules", "none"]
DICTIONARY = ["# names", "ажлын keep", "зузуг noun", "хүмүүс => хүн"]
SENTENCE = "НҮБ-ын хүмүүсийн ажлын ба ЗУЗУГААС авсан номуудыг 2020-нд"
LAW = "Монгол Улсын Үндсэн хуулийн төслийг хэлэлцэв"
CHAINS = {
    "custom": {"tokenizer": "mongolian", "filter": ["mongolian_lemma"]},
    "after_standard": {"tokenizer": "standard", "filter": ["mongolian_lemma"]},
}
WRONG_SETTINGS = [
    ({"user_dictionary": ["# names", "ном noun", "ном adjective"]}, "user_dictionary, line 3"),
    ({"variant": "best"}, "unknown variant 'best'"),
    ({"model_version": 999}, "unknown model version 999"),
    ({"model_version": "latest"}, "model_version must be a whole number"),
]
# What the plain names give, for ever.
first_model = partial(Analyzer, model_version=1)


def built(server, pattern="*.zip"):
    zips = sorted((ROOT / "plugin/dist" / server).glob(pattern))
    assert zips, "run `make plugins` first"
    return zips


@pytest.fixture(
    scope="module", params=["elasticsearch-8.7", "elasticsearch-8", "opensearch-2", "opensearch-3"]
)
def server(request, nodes, start_node):
    """Every server that takes the analysis plugin."""
    if request.param == "elasticsearch-8.7":
        oldest = start_node(request.param, PLUGINS=str(*built("elasticsearch-8", "analysis-*.zip")))
        yield oldest
        oldest.close()
    else:
        built(request.param)
        yield nodes(request.param)


@pytest.fixture(scope="module")
def texts():
    words = [row.split("\t")[0] for row in (ROOT / "tests/data/terms-1.tsv").read_text("utf-8").splitlines()]
    rng = random.Random(1)
    letters = "абгийлнорсуүхыэөАӨҮcoyeA019 -–'\"».,\n\u00ad\u0306\u0308\u200bİßᠮ日😀"
    noise = ["".join(rng.choices(letters, k=2000)) for _ in range(3)]
    abstracts = (ROOT / "qrels/sample/documents.jsonl").read_text("utf-8").splitlines()[:20]
    return [" ".join(words), *noise, *abstracts, SENTENCE, ""]


def create(server, name, use="mongolian", **analysis):
    mappings = {"properties": {"text": {"type": "text", "analyzer": use}}}
    return server.request("PUT", f"/{name}", {"settings": {"analysis": analysis}, "mappings": mappings})


def tokens(server, name, text, **how):
    return server.request("POST", f"/{name}/_analyze", {"text": text, **(how or {"field": "text"})})["tokens"]


def terms(server, name, text, **how):
    return [token["token"] for token in tokens(server, name, text, **how)]


def add(server, name, *texts):
    for number, text in enumerate(texts):
        server.request("PUT", f"/{name}/_doc/{number}", {"text": text})
    server.request("POST", f"/{name}/_refresh")


def found(server, name, query):
    return sorted(
        int(hit["_id"])
        for hit in server.request("POST", f"/{name}/_search", {"query": query})["hits"]["hits"]
    )


def test_the_analyzer_needs_no_settings(server, name, texts):
    create(server, name)
    analyzer = first_model()
    for text in texts:
        assert terms(server, name, text) == analyzer.terms(text)
    no_index = server.request("POST", "/_analyze", {"analyzer": "mongolian", "text": "ажлын"})
    assert no_index["tokens"][0]["token"] == "ажил"


@pytest.mark.parametrize("variant", VARIANTS)
def test_variants(server, name, texts, variant):
    create(server, name, "mn", analyzer={"mn": {"type": "mongolian", "variant": variant}})
    assert terms(server, name, texts[0]) == first_model(variant).terms(texts[0])


@pytest.mark.parametrize(
    ("settings", "options"),
    [
        ({"stopwords": "_mongolian_"}, {"stop_words": True}),
        ({"stopwords": ["_mongolian_"]}, {"stop_words": True}),
        ({"stopwords": ["ном", "Ажил"]}, {"stop_words": ["ном", "Ажил"]}),
        ({"user_dictionary": DICTIONARY}, {"user_dictionary": DICTIONARY}),
        ({"variant": "none"}, {"variant": "none"}),
    ],
    ids=["shipped", "shipped-in-list", "own", "dictionary", "variant"],
)
def test_settings_of_the_analyzer_and_the_filter(server, name, settings, options):
    analyzers = {
        "whole": {"type": "mongolian", **settings},
        "parts": {"tokenizer": "mongolian", "filter": ["f"]},
    }
    create(server, name, analyzer=analyzers, filter={"f": {"type": "mongolian_lemma", **settings}})
    expected = first_model(**options).terms(SENTENCE)
    assert expected != first_model().terms(SENTENCE)
    for analyzer in analyzers:
        assert terms(server, name, SENTENCE, analyzer=analyzer) == expected


@pytest.mark.parametrize(("settings", "message"), WRONG_SETTINGS, ids=[m for _, m in WRONG_SETTINGS])
def test_wrong_settings_are_named_when_the_index_is_created(server, name, settings, message):
    kinds = {"analyzer": "mongolian", "filter": "mongolian_lemma"}
    if "model_version" in settings:
        kinds["tokenizer"] = "mongolian"
    for kind, type_ in kinds.items():
        body = {"settings": {"analysis": {kind: {"mn": {"type": type_, **settings}}}}}
        status = 500 if server.engine == "elasticsearch" and kind != "analyzer" else 400
        assert message in json.dumps(server.request("PUT", f"/{name}", body, status=(status,)))
        server.request("GET", f"/{name}", status=(404,))


def under_each_name(version):
    """Analysis settings, with an analyzer for each way to ask for a model."""
    pinned = {"model_version": version}
    return {
        "tokenizer": {"t": {"type": "mongolian", **pinned}},
        "filter": {"f": {"type": "mongolian_lemma", **pinned}},
        "analyzer": {
            "pinned": {"type": "mongolian", **pinned},
            "pinned_parts": {"tokenizer": "t", "filter": ["f"]},
            "named": {"type": f"mongolian_{version}", **pinned},
            "named_parts": {"tokenizer": f"mongolian_{version}", "filter": [f"mongolian_lemma_{version}"]},
        },
    }


@pytest.mark.parametrize("version", versions())
def test_every_released_model_has_its_names_and_can_be_pinned(server, name, texts, version):
    analysis = under_each_name(version)
    create(server, name, f"mongolian_{version}", **analysis)
    for text in texts[:4]:
        expected = Analyzer(model_version=version).terms(text)
        assert terms(server, name, text) == expected
        for analyzer in analysis["analyzer"]:
            assert terms(server, name, text, analyzer=analyzer) == expected, analyzer


@pytest.mark.parametrize("kind", ["elasticsearch-8", "opensearch-2"])
def test_a_further_model_needs_only_its_file(start_node, tmp_path, name, kind):
    """The plugins are built again, with a model in which є folds to э and номын is дэвтэр."""
    version, text = max(versions()) + 1, "Номын єв"
    for folder in ("plugin", "scripts", "analyzer/models"):
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=shutil.ignore_patterns("target", "dist"))
    for file in ("LICENSE", "NOTICE.md"):
        shutil.copy(ROOT / file, tmp_path)
    model = gzip.decompress((ROOT / "analyzer/models/1.model.gz").read_bytes()).decode()
    model = model.replace("\nє\tө\n", "\nє\tэ\n").replace("[fixed]\n", "[fixed]\nномын\tдэвтэр\n")
    (tmp_path / f"analyzer/models/{version}.model.gz").write_bytes(gzip.compress(model.encode()))
    subprocess.run([tmp_path / "scripts/build-plugins", kind], check=True)
    node = start_node(kind, PLUGINS=" ".join(map(str, tmp_path.glob("plugin/dist/*/*.zip"))))
    try:
        analysis = under_each_name(version)
        create(node, name, f"mongolian_{version}", **analysis)
        add(node, name, text)
        for analyzer in [f"mongolian_{version}", *analysis["analyzer"]]:
            assert terms(node, name, text, analyzer=analyzer) == ["дэвтэр", "эв"], analyzer
        for analyzer in ("mongolian", "mongolian_1"):
            assert terms(node, name, text, analyzer=analyzer) == ["ном", "өв"], analyzer
        for analyzer, expected in {f"mongolian_{version}": [0], "named_parts": [0], "mongolian": []}.items():
            query = {"query": "єв*", "fields": ["text"], "analyzer": analyzer}
            assert found(node, name, {"query_string": query}) == expected, analyzer
        assert simulate(node, {"field": "a", "model_version": version}, {"a": text}) == [{"a": "дэвтэр эв"}]
        assert simulate(node, {"field": "a"}, {"a": text}) == [{"a": "ном өв"}]

        both = {"analysis": {"analyzer": {"mn": {"type": f"mongolian_{version}", "model_version": 1}}}}
        refusal = node.request("PUT", f"/{name}-both", {"settings": both}, status=(400,))
        assert f"the type names model {version}" in json.dumps(refusal)
    finally:
        node.close()


def test_forms_grams_and_pairs(server, name):
    create(server, name, filter={"form": {"type": "mongolian_lemma", "keep_form": True}})
    forms, lemmas = first_model("none").terms(LAW), first_model().terms(LAW)

    def chain(*filters):
        return terms(server, name, LAW, tokenizer="mongolian", filter=filters)

    assert chain("form") == forms
    assert chain("form", "mongolian_grams") == grams(forms).split()
    assert chain("mongolian_lemma", "mongolian_pairs") == pairs(lemmas).split()
    assert chain("mongolian_lemma", "mongolian_prefix") == prefixes(lemmas).split()
    assert chain("mongolian_lemma", "mongolian_parts") == parts(lemmas).split()
    assert terms(server, name, "Linux систем", tokenizer="mongolian", filter=["mongolian_latin"]) == ["linux"]


def test_the_search_analyzer_and_html(server, name):
    page = {"char_filter": ["mongolian_html"], "tokenizer": "mongolian_3", "filter": ["mongolian_lemma_3"]}
    text = {"type": "text", "analyzer": "page", "search_analyzer": "mongolian_search"}
    settings = {"analysis": {"analyzer": {"page": page}}}
    server.request("PUT", f"/{name}", {"settings": settings, "mappings": {"properties": {"text": text}}})
    add(server, name, f"<p>{LAW}</p>", "Linux <b>систем</b>")
    for typed, expected in {"tusluus": [0], "тослийн": [0], "linux": [1], "p b": []}.items():
        assert found(server, name, {"match": {"text": typed}}) == expected, typed
    assert found(server, name, {"match_phrase": {"text": "undsen huuli"}}) == [0]


@pytest.mark.parametrize("analyzer", ["mongolian", *CHAINS])
def test_search(server, name, analyzer):
    body = {
        "settings": {"analysis": {"analyzer": CHAINS}},
        "mappings": {"properties": {"text": {"type": "text", "analyzer": analyzer}}},
    }
    server.request("PUT", f"/{name}", body)
    add(server, name, f"😀 {LAW}", "Хуулийн үндсэн зарчим", "НҮБ-ын ажлын хэсэг")

    assert found(server, name, {"match": {"text": "хуулиар"}}) == [0, 1]
    assert found(server, name, {"match_phrase": {"text": "үндсэн хуулиар"}}) == [0]
    assert found(server, name, {"match_phrase": {"text": "НҮБ ажил"}}) == [2]
    # ажлын* would match if a pattern were lemmatized, and Xуул* begins with a Latin letter.
    for pattern, expected in {"АЖИ*": [2], "ажлын*": [], "Xуул*": [0, 1], "ТӨС?Л": [0]}.items():
        assert found(server, name, {"query_string": {"query": pattern, "fields": ["text"]}}) == expected, (
            pattern
        )
    assert found(server, name, {"simple_query_string": {"query": "АЖИ*", "fields": ["text"]}}) == [2]

    search = {"query": {"match": {"text": "төсөл"}}, "highlight": {"fields": {"text": {}}}}
    (hit,) = server.request("POST", f"/{name}/_search", search)["hits"]["hits"]
    assert hit["highlight"]["text"] == ["😀 " + LAW.replace("төслийг", "<em>төслийг</em>")]


def test_keywords_and_synonyms(nodes, name):
    server = nodes("opensearch-3")  # The other test servers have neither filter.
    filters = {
        "keep": {"type": "keyword_marker", "keywords": ["улсын"]},
        "same": {"type": "synonym_graph", "synonyms": ["ажлын, хөдөлмөрийн"]},
    }
    chain = {"tokenizer": "mongolian", "filter": ["keep", "mongolian_lemma", "same"]}
    create(server, name, filter=filters, analyzer={"mn": chain})
    assert terms(server, name, "улсын хуулийн", analyzer="mn") == ["улсын", "хууль"]
    assert sorted(terms(server, name, "ажлаас", analyzer="mn")) == ["ажил", "хөдөлмөр"]


STOPPED = [
    "Хууль ба дүрэм батлав",
    "Хууль дүрэм",
    "Хууль болон энэ дүрэм",
    "Хууль шинэ дүрэм",
    "Дүрэм ба хууль",
]
PHRASES = ["хуулийн дүрэм", "хууль ба дүрмийн", "энэ хууль ба энэ дүрэм"]


@pytest.mark.on("opensearch-3")
@pytest.mark.parametrize(
    ("version", "with_plugin"), [(1, [[1], [0, 3], [2]]), (2, [[0, 1, 2]] * 3)], ids=["model-1", "model-2"]
)
def test_phrases_across_stop_words(node, name, tmp_path, version, with_plugin):
    """Only model 1 in the plugin keeps a stop word's position."""
    on_server = {"engine": node.engine, "url": node.url}
    routes = {
        "embedded": (tmp_path / "index", {}),
        "python": (f"{name}-python", on_server | {"analysis": "python"}),
        "plugin": (f"{name}-plugin", on_server | {"analysis": "plugin"}),
    }
    for route, (place, options) in routes.items():
        with Index(place, stop_words=True, model_version=version, **options) as index:
            index.add({"id": str(number), "text": text} for number, text in enumerate(STOPPED))
            matches = [sorted(int(hit.id) for hit in index.search(f'"{text}"').hits) for text in PHRASES]
        assert matches == (with_plugin if route == "plugin" else [[0, 1, 2]] * 3), route
    for text in STOPPED:
        expected = pairs(Analyzer(stop_words=True, model_version=version).terms(text)).split()
        given = tokens(node, f"{name}-plugin", text, field="mnsearch.pairs")
        assert [(token["position"], token["token"]) for token in given] == list(enumerate(expected))


@pytest.mark.parametrize(
    ("version", "indexed", "searched", "rules", "slop"),
    [
        (2, "lemma", "lemma same", ["журам, хууль ба дүрэм", "цалин, энэ ажлын хөлс", "ба, болон"], 0),
        (1, "lemma", "all same stop_only", ["журам, хууль ба дүрэм", "цалин, ажлын хөлс", "ба, болон"], 1),
        (1, *["all same stop_only"] * 2, ["хууль ба дүрэм => журам", "энэ ажлын хөлс => цалин"], 0),
    ],
    ids=["model-2", "model-1-expanded", "model-1-contracted"],
)
def test_synonyms_that_hold_a_stop_word(nodes, name, version, indexed, searched, rules, slop):
    server = nodes("opensearch-3")
    lemma = {"type": f"mongolian_lemma_{version}"}
    filters = {
        "all": lemma,
        "lemma": lemma | {"stopwords": "_mongolian_"},
        "stop_only": lemma | {"stopwords": "_mongolian_", "keep_form": True},
        "same": {"type": "synonym_graph", "synonyms": rules, "lenient": version > 1},
    }
    analyzers = {
        analyzer: {"tokenizer": f"mongolian_{version}", "filter": chain.split()}
        for analyzer, chain in {"mn": indexed, "mn_search": searched}.items()
    }
    create(server, name, "mn", filter=filters, analyzer=analyzers)
    laws = "Шинэ хууль ба дүрмийг батлав", "Шинэ журмыг батлав", "Дүрэм ба хууль"
    add(server, name, *laws, "Цалингаа авав", "Энэ ажлын хөлсийг авав")
    expected = {"журмын": [0, 1], "хууль ба дүрмээр": [0, 1], "шинэ журам батлах": [0, 1], "цалин": [3, 4]}
    matches = {
        (kind, text): found(server, name, {kind: {"text": {"query": text, "analyzer": "mn_search", **more}}})
        for kind, more in {"match": {"operator": "and"}, "match_phrase": {"slop": slop}}.items()
        for text in expected
    }
    assert matches == {(kind, text): expected[text] for kind, text in matches}


@pytest.mark.parametrize("version", versions())
def test_a_normalizer_for_keywords(node, name, version):
    chains = {"plain": "mongolian_normalize", "named": f"mongolian_normalize_{version}", "pinned": "f"}
    analysis = {
        "filter": {"f": {"type": "mongolian_normalize", "model_version": version}},
        "normalizer": {field: {"filter": [filter_]} for field, filter_ in chains.items()},
    }
    fields = {field: {"type": "keyword", "normalizer": field} for field in chains}
    mappings = {"properties": {"text": {"type": "keyword", "fields": fields}}}
    node.request("PUT", f"/{name}", {"settings": {"analysis": analysis}, "mappings": mappings})
    add(node, name, "ТЄСЛИЙН Xууль, НҮБ-ын", "Төсөл")  # with a Latin X
    for field in (f"text.{chain}" for chain in chains):
        assert found(node, name, {"term": {field: "Төслийн хууль, нүб-ын"}}) == [0]
        assert found(node, name, {"prefix": {field: "ТЄС"}}) == [0, 1]
        search = {"aggs": {"all": {"terms": {"field": field}}}}
        buckets = node.request("POST", f"/{name}/_search", search)["aggregations"]["all"]["buckets"]
        assert [bucket["key"] for bucket in buckets] == ["төслийн хууль, нүб-ын", "төсөл"]
    analysis["filter"]["f"]["model_version"] = 999
    refusal = node.request("PUT", f"/{name}-wrong", {"settings": {"analysis": analysis}}, status=(400,))
    assert "unknown model version 999" in json.dumps(refusal)


def test_a_normalizer_refuses_the_lemma_filter(server, name):
    """On Elasticsearch it refuses any filter of a stable plugin, even this one, which can normalise."""
    analysis = {"normalizer": {"mn": {"filter": ["mongolian_lemma"]}}}
    refusal = server.request("PUT", f"/{name}", {"settings": {"analysis": analysis}}, status=(400,))
    assert "may not use filter" in json.dumps(refusal)


def simulate(node, processor, *sources, status=(200,)):
    body = {
        "pipeline": {"processors": [{"mongolian_lemmatize": processor}]},
        "docs": [{"_source": source} for source in sources],
    }
    answer = node.request("POST", "/_ingest/pipeline/_simulate", body, status)
    return [doc["doc"]["_source"] if "doc" in doc else doc["error"]["reason"] for doc in answer["docs"]]


def test_the_processor_gives_the_terms_of_python(node, texts):
    analyzer = first_model()
    expected = [" ".join(analyzer.terms(text)) for text in texts]
    assert simulate(node, {"field": "a"}, {"a": texts}, {"a": LAW}) == [
        {"a": expected},
        {"a": " ".join(analyzer.terms(LAW))},
    ]


def test_settings_of_the_processor(node):
    settings = {
        "variant": "rules",
        "model_version": 1,
        "stopwords": "_mongolian_",
        "user_dictionary": DICTIONARY,
    }
    expected = " ".join(first_model("rules", stop_words=True, user_dictionary=DICTIONARY).terms(SENTENCE))
    assert simulate(node, {"field": "a.b", "target_field": "c.d", **settings}, {"a": {"b": SENTENCE}}) == [
        {"a": {"b": SENTENCE}, "c": {"d": expected}}
    ]


def test_the_processor_on_missing_and_wrong_values(node):
    sources = [{}, {"a": None}, {"a": 5}, {"a": ["ном", {}]}]
    assert all(
        isinstance(error, str) and "[a]" in error for error in simulate(node, {"field": "a"}, *sources)
    )
    lenient = simulate(
        node, {"field": "a", "ignore_missing": True}, *sources, {"a": ["ажлын", None]}, {"a": []}
    )
    assert lenient[:2] == sources[:2]
    assert all("must be a string or an array of strings" in error for error in lenient[2:4])
    assert lenient[4:] == [{"a": ["ажил", None]}, {"a": []}]


def test_a_wrong_processor_is_refused(node, name):
    for settings, message in [
        *WRONG_SETTINGS,
        ({"field": None}, "[field] is required"),
        ({"ignore_missing": "yes"}, "[ignore_missing] must be true or false"),
        ({"stopwords": [["ба"]]}, "[stopwords] cannot hold"),
        ({"varient": "rules"}, "varient"),
    ]:
        body = {"processors": [{"mongolian_lemmatize": {"field": "a", **settings}}]}
        assert message in json.dumps(node.request("PUT", f"/_ingest/pipeline/{name}", body, status=(400,)))


def test_the_requests_in_the_docs(node, name):
    """Each request runs, and its answer holds the text of each `# →` line after it."""
    blocks = re.findall(r"```http\n(.*?)```", (ROOT / "docs/plugin.md").read_text("utf-8"), re.DOTALL)
    requests = [request for block in blocks for request in block.replace("laws", name).split("\n\n")]
    assert requests
    for request in requests:
        first, *lines = request.strip().splitlines()
        body = "".join(line for line in lines if not line.startswith("#"))
        answer = node.request(*first.split(), json.loads(body) if body else None)
        for expected in re.findall(r"^# → (.*)", request, re.MULTILINE):
            assert expected in json.dumps(answer, ensure_ascii=False)
