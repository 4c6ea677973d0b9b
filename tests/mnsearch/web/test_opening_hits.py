"""Whole documents, stored fields and filters in the API and the commands; and what stays hidden."""

import json
from contextlib import ExitStack, closing
from urllib.parse import quote

import pytest
from fastapi.testclient import TestClient

from mnsearch import Index
from mnsearch.cli import main
from mnsearch.web.app import create_app
from mnsearch.web.backend import Backend
from mnsearch.web.visibility import Visibility

ODD_ID = "../тайлан/2019 #1?.pdf"
DOCUMENTS = [
    {"id": ODD_ID, "title": "Тайлан", "text": "Оршил.\fХуулийн төсөл\nбатлав.\x1b[2J", "он": 2019},
    {
        "id": "b",
        "title": "Хууль",
        "text": "<p>Нуур &amp; гол</p>",
        "он": "2021",
        "тайлбар": "нууцлал 99112233",
    },
    {"id": "c", "text": "Хуулиар", "он": 2015, "төрөл": "журам"},
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    with Index(path := tmp_path_factory.mktemp("hits") / "index") as index:
        index.add(DOCUMENTS)
    return str(path)


@pytest.fixture
def serve(folder):
    def start(columns=None):
        backend = stack.enter_context(closing(Backend(lambda: Index(folder), print, Visibility(columns))))
        return TestClient(create_app(backend), base_url="http://localhost")

    with ExitStack() as stack:
        yield start


def test_a_document_opens_by_any_id_with_its_matches(serve):
    client = serve()
    answer = client.get("/api/documents/" + quote(ODD_ID, safe=""), params={"q": "huuli"}).json()
    assert answer["document"] == {name: DOCUMENTS[0][name] for name in ("id", "title", "text")}
    assert [piece["text"] for piece in answer["highlights"]["text"] if piece["marked"]] == ["Хуулийн"]
    assert client.get("/api/documents/", params={"id": ODD_ID}).json()["id"] == ODD_ID


@pytest.mark.parametrize("name", ["nothing", "..%2F..%2Fpyproject.toml", "%00"])
def test_only_the_index_is_given_out(serve, name):
    client = serve("all")
    assert client.get(f"/api/documents/{name}").json()["error"]["code"] == "no_document"
    assert client.get(f"/document?id={name}").status_code == 404


@pytest.mark.parametrize("columns", [None, "он"])
def test_a_column_shows_only_when_it_is_named(serve, columns):
    def seen(client):
        pages = ("/?q=хууль+нууцлал", "/?q=9911", "/document?id=b", "/api/documents/b?q=x")
        answers = ("/api/search?q=нууцлал&fields=all", "/api/suggest?q=9911")
        return ["99112233" in client.get(address).text for address in pages + answers]

    assert not any(seen(client := serve(columns)))
    assert all(seen(serve("Тайлбар")))
    assert client.get("/api/suggest?q=нуу").json()["suggestions"] == ["нуур"]
    for asked in ("filter=тайлбар=x", "facet=тайлбар", "sort=-тайлбар", "from.тайлбар=1", "facet=none"):
        assert client.get(f"/api/search?q=хууль&{asked}").json()["error"]["code"] == "unknown_column"


def test_the_api_filters_counts_and_sorts(serve):
    client = serve("он,төрөл")
    answer = client.get("/api/search?filter=он>2015&facet=он&sort=-он&fields=он,тайлбар").json()
    assert [hit["fields"] for hit in answer["hits"]] == [{"он": "2021"}, {"он": 2019}]
    assert answer["facets"] == {"он": [{"value": 2019, "count": 1}, {"value": "2021", "count": 1}]}
    (hit,) = client.get("/api/search?q=хууль&from.он=2016&to.он=2020").json()["hits"]
    assert (hit["id"], hit["page"], "fields" in hit) == (ODD_ID, 2, False)
    assert client.get("/api/search?filter=он>хэзээ").json()["error"]["code"] == "bad_filter"


def test_show_prints_a_document_by_pages(folder, capsys):
    assert main(["show", ODD_ID, "--index", folder, "--query", "хууль"]) == 0
    out = capsys.readouterr().out
    assert "он: 2019" in out and "--- page 2 ---\n[Хуулийн] төсөл\nбатлав." in out and "\x1b" not in out
    assert main(["show", "b", "--index", folder, "--json"]) == 0
    assert json.loads(capsys.readouterr().out) == DOCUMENTS[1]
    assert main(["show", "absent", "--index", folder]) == 1
    assert "not in the index: absent" in capsys.readouterr().err


def test_search_prints_the_page_and_the_fields_that_are_asked_for(folder, capsys):
    assert main(["search", "төсөл", "--index", folder, "--json", "--fields", "он", "--limit", "1"]) == 0
    hit = json.loads(capsys.readouterr().out)
    assert (hit["page"], hit["fields"]) == (2, {"он": 2019})
    assert main(["search", "төсөл", "--index", folder]) == 0
    assert "(page 2)" in capsys.readouterr().out


def test_the_page_names_a_garbled_query(serve):
    client = serve()
    assert "garbled" in client.get("/", params={"q": "ÑƒÑ?Ð³Ð°Ñ†"}).text
    assert "garbled" not in client.get("/", params={"q": "ургац"}).text
