"""The application in this process: the JSON API, and what every response shares."""

import shutil
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from string import Formatter

import pytest
from fastapi.testclient import TestClient

from analyzer.files.limits import QUERY_CHARACTERS
from indexing.documents.document import Document
from indexing.engines import Server, open_engine
from indexing.schema import schema
from mnsearch import Index
from mnsearch.web.api import LARGEST_BODY, LONGEST_TEXT
from mnsearch.web.app import create_app
from mnsearch.web.backend import Backend
from mnsearch.web.wording import MESSAGES, preferred_language

DOCUMENTS = [
    {"id": "law", "title": "Үндсэн хуулийн төсөл", "text": "Хуулиар ба журмаар баталсан.", "note": "private"},
    {"id": "work", "title": "Ажлын хууль", "text": "Үндсэн цалин"},
    {"id": "exact", "title": "Үндсэн хууль"},
    {"id": "letters", "title": "Хуурай салхи"},
]


@pytest.fixture
def notices():
    return []


@pytest.fixture
def serve(tmp_path, notices):
    def opened():
        return Index(tmp_path / "index", notify=notices.append)

    def start(variant="learned", **settings):
        engine = open_engine("tantivy", str(tmp_path / "index"), Server())
        engine.add(map(Document, DOCUMENTS), schema.Schema(variant, **settings))
        backend = stack.enter_context(closing(Backend(opened, notices.append)))
        return TestClient(create_app(backend), base_url="http://localhost")

    with ExitStack() as stack:
        yield start


@pytest.fixture
def client(serve):
    return serve()


def search(client, q, **params):
    return client.get("/api/search", params={"q": q} | params).json()


def ids(answer):
    return [hit["id"] for hit in answer["hits"]]


def failure(reply):
    return reply.status_code, reply.json()["error"]["code"]


def test_search_gives_highlights_and_the_analysis(client):
    answer = search(client, 'төслийн "үндсэн хуулиар"')
    assert (answer["total"], answer["pages"], ids(answer)) == (2, 1, ["law", "exact"])
    assert answer["words"][0] == {"word": "төслийн", "lemma": "төсөл", "start": 0, "end": 7}
    assert [phrase["text"] for phrase in answer["phrases"]] == ["үндсэн хуулиар"]
    assert answer["hits"][0]["highlights"]["snippet"][0] == {"text": "Хуулиар", "marked": True}
    assert "private" not in str(answer)


def test_search_without_stemming(client):
    answer = search(client, "Хуулийн", stemming="false")
    assert (ids(answer), answer["words"][0]["lemma"]) == (["law"], "хуулийн")


def test_pages_divide_the_hits(client):
    pages = [ids(search(client, "хууль", size=2, page=page)) for page in (1, 2, 3, 5000)]
    assert pages[0] + pages[1] == ids(search(client, "хууль"))
    assert list(map(len, pages)) == [2, 1, 0, 0]


@pytest.mark.parametrize(
    ("path", "status", "code"),
    [
        ("search", 400, "missing_parameter"),
        ("lemmatize", 400, "missing_parameter"),
        pytest.param("search?q=" + "ө" * (QUERY_CHARACTERS + 1), 400, "too_long", id="long"),
        *(
            (f"search?q=a&page={page}", 400, "bad_paging")
            for page in ("0", "-1", "x", "²", "1.5", "", "1001")
        ),
        pytest.param("search?q=a&page=" + "9" * 5000, 400, "bad_paging", id="digits"),
        ("search?q=a&size=101", 400, "bad_paging"),
        ("search?q=a&stemming=maybe", 400, "bad_switch"),
        ("other", 404, "not_found"),
    ],
)
def test_bad_requests(client, path, status, code):
    assert failure(client.get(f"/api/{path}")) == (status, code)


def test_odd_queries_are_just_queries(client):
    for query in "", " ", '"', '""', "*", "a:b AND (", "\x00", "ᠮᠣᠩᠭᠣᠯ", "😀", "{0}", "ө" * QUERY_CHARACTERS:
        assert search(client, query)["total"] == 0
        assert client.get("/", params={"q": query, "compare": 1}).status_code == 200


def test_lemmatize_uses_the_settings_of_the_index(serve):
    client, text = serve(stop_words=True), "Ажлын ба"
    answer = client.get("/api/lemmatize", params={"text": text}).json()
    assert [(word["word"], word["lemma"]) for word in answer["words"]] == [("Ажлын", "ажил"), ("ба", None)]
    assert client.post("/api/lemmatize", json={"text": text}).json() == answer


def test_posted_bodies_are_checked(client):
    def post(body):
        return client.post("/api/lemmatize", content=body)

    for body in b"", b"\xff", b"[]", b'{"text": 1}', b"[" * 200_000:
        assert failure(post(body)) == (400, "bad_body")
    assert failure(post(iter([b" " * LARGEST_BODY, b"{}"]))) == (413, "body_too_large")
    assert failure(post(b'{"text": "%s"}' % (b"a" * (LONGEST_TEXT + 1)))) == (400, "too_long")
    assert post(rb'{"text": "a\ud800b"}').status_code == 200
    assert failure(client.delete("/api/lemmatize")) == (405, "wrong_method")


def test_a_failure_is_503_and_its_cause_goes_once_to_the_operator(serve, tmp_path, notices):
    client = serve()
    shutil.rmtree(next((tmp_path / "index").glob("terms-*")))
    for _ in range(2):
        reply = client.get("/api/health")
        assert failure(reply) == (503, "engine_failed") and tmp_path.name not in reply.text
    assert len(notices) == 1 and "mnsearch reindex" in notices[0]


def test_requests_at_once_rebuild_an_outdated_index_once(client, monkeypatch, notices):
    monkeypatch.setattr(schema, "_REVISION", -1)
    with ThreadPoolExecutor(6) as pool:
        assert list(pool.map(lambda query: search(client, query)["total"], ["хууль"] * 6)) == [3] * 6
    assert len(notices) == 1


def test_an_index_without_exact_forms(serve):
    assert failure(serve(comparable=False).get('/api/search?q="a"&stemming=0')) == (400, "no_exact_forms")


@pytest.mark.parametrize("query", ["хууль", '"үндсэн хууль"'])
def test_the_comparison_credits_stemming_with_whole_words_only(serve, query):
    client = serve("combined")
    page = client.get("/", params={"q": query, "compare": 1}).text
    assert "Stemming added 1 result." in page and page.count("only with stemming") == 1
    partial = [hit["id"] for hit in search(client, query)["hits"] if hit["partial"]]
    assert partial == (["letters"] if query == "хууль" else [])
    assert ("Another matches only part of a word." in page) == bool(partial)
    assert search(client, query)["partial_total"] == len(partial)
    plain = client.get("/", params={"q": query}).text
    assert ('3 results</span><span class="whole">. Another matches' in plain) == bool(partial)


def test_only_local_hosts_are_answered(client):
    for host in "localhost", "LOCALHOST:8000", "127.0.0.1:1", "[::1]:8000":
        assert client.get("/api/health", headers={"Host": host}).json()["status"] == "ok"
    for host in "other.example", "localhost.other.example", "127.0.0.1.other.example:80", "localhost:x", "[":
        assert failure(client.get("/", headers={"Host": host})) == (400, "foreign_host")


def test_an_open_server_takes_any_host_and_an_unforeseen_error_is_503():
    backend = Backend(lambda: 1 / 0, print)
    reply = TestClient(create_app(backend, None), base_url="http://other.example").get("/api/health")
    assert failure(reply) == (503, "engine_failed")


def test_every_page_has_the_policy_and_none_documents_the_api(client):
    paths = {"/": 200, "/?q=a&page=0": 400, "/docs": 404, "/redoc": 404, "/static/page.py": 404}
    for path, status in paths.items():
        reply = client.get(path)
        assert (reply.status_code, reply.headers["content-type"]) == (status, "text/html; charset=utf-8")
        assert "default-src 'none'" in reply.headers["content-security-policy"]


@pytest.mark.parametrize(
    ("header", "language"),
    [
        ("mn-MN,en;q=0.9", "mn"),
        ("en;q=0.5, ru, MN;q=0.8", "mn"),
        ("mn;q=0", "en"),
        ("mni", "en"),
        (";q=x,", "en"),
    ],
)
def test_accept_language(header, language):
    assert preferred_language(header) == language


def test_both_languages_have_every_message():
    for name, message in MESSAGES.items():
        if not name.endswith("_one"):
            english, mongolian = (
                {part[1] for part in Formatter().parse(message[code])} for code in ("en", "mn")
            )
            assert english - {None} == mongolian - {None}, name


def test_typing_options_and_suggestions(serve):
    client = serve("combined")
    answer = search(client, "huuliin tusul")
    assert (answer["searched_for"], ids(answer)[0]) == ("хуулийн төсөл", "law")
    assert search(client, "huuliin tusul", literal="true")["searched_for"] is None
    assert ids(search(client, "хууль цалин", all_words="true")) == ["work"]
    assert ids(search(client, "цал", prefix="true")) == ["work"]
    assert search(client, "хууль", exclude=["төсөл", "цалин"])["whole_total"] == 1
    assert client.get("/api/suggest", params={"q": "цал"}).json()["suggestions"] == ["цалин"]
    assert failure(client.get("/api/suggest")) == (400, "missing_parameter")
