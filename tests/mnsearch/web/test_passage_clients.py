"""Passages, synonyms and whole words in the API and on the command line."""

import json
import re
from contextlib import closing
from html import unescape

import pytest
from fastapi.testclient import TestClient

from mnsearch import Index, Piece
from mnsearch.cli import main
from mnsearch.web.app import create_app
from mnsearch.web.backend import Backend
from mnsearch.web.excerpts import excerpt
from mnsearch.web.matches import Numbering, Span
from mnsearch.web.visibility import Visibility
from tests.mnsearch.web.conftest import LAW


@pytest.fixture
def client(library):
    with closing(Backend(lambda: Index(library), print, Visibility("он"))) as backend:
        yield TestClient(create_app(backend), base_url="http://localhost")


@pytest.fixture
def command(library, capsys):
    def run(*args, status=0):
        assert main([*map(str, args), "--index", str(library)]) == status
        return capsys.readouterr()

    return run


def test_the_api_pages_through_passages(client):
    def passages(**params):
        return client.get("/api/passages", params={"q": "малчин төлбөр"} | params).json()["passages"]

    best, second, *_ = passages()
    assert best["text"] == LAW[best["start"] : best["end"]] and "17 дугаар зүйл" in best["heading"]
    assert passages(size=1, page=2) == [second]
    assert "law" not in {passage["id"] for passage in passages(filter="он=2001")}
    assert passages(fields="title,нууц")[0]["fields"] == {"title": "Газрын тухай"}
    assert client.get("/api/search?q=малчин+төлбөр").json()["hits"][0]["passages"][0]["text"] == best["text"]


def test_passages_keep_hidden_columns_hidden(client):
    for route in "passages", "search":
        answer = client.get(f"/api/{route}?q=шифрлэсэн&fields=all").json()
        assert "шифрлэсэн мэдээ" not in str(answer) and "мэдээ." not in str(answer)
    for asked, code in ("q=ус&filter=нууц=x", "unknown_column"), ("filter=он=2001", "missing_parameter"):
        assert client.get(f"/api/passages?{asked}").json()["error"]["code"] == code
    assert client.get("/?from.нууц=x").status_code == 400


def test_the_api_lists_partial_hits_unless_told_not_to(client):
    every, whole = (client.get(f"/api/search?q=хуулга{more}").json() for more in ("", "&partial=false"))
    assert (len(every["hits"]), len(whole["hits"]), whole["pages"]) == (10, 1, 1)
    assert every["total"] == whole["total"]


@pytest.mark.parametrize("place", ["at=text:9-1", "at=text:999999-9999999", "at=нууц:0-9", "at=:-", "near=x"])
def test_a_place_that_is_not_there_still_opens_the_document(client, place):
    reply = client.get(f"/document?id=law&q=малчин&{place}")
    assert reply.status_code == 200 and "3 matches" in reply.text and "шифр" not in reply.text


def test_a_passage_without_a_match_opens_at_its_start():
    numbering = Numbering(Span("text", 6, 9))
    first, second = numbering.pages("text", [Piece("ус", True), Piece(" а\fб вг ", False), Piece("ус", True)])
    assert [run.number for run in first + second if run.is_match] == [1, 2]
    assert [(run.opens, run.number) for run in second] == [(False, 1), (True, 1), (False, 1), (False, 2)]


def test_a_passage_opens_at_its_line_with_the_most_matches():
    pieces = [
        Piece(text, text.isalpha()) for text in ("ус", ", ", "ус", "\n", "гол", ", ", "ус", "\n", "гол")
    ]
    (runs,) = Numbering(Span("text", 0, 99)).pages("text", pieces)
    assert [run.number for run in runs if run.opens] == [3]


def test_an_excerpt_keeps_the_most_matches():
    gap = Piece(" үг" * 60 + " ", False)
    cut = excerpt([Piece("ус", True), gap, Piece("ус", True), Piece(" ба ", False), Piece("гол", True), gap])
    text = "".join(piece.text for piece in cut)
    assert text.startswith("… үг") and text.endswith("үг …") and len(text.split()) == 47
    assert [piece.text for piece in cut if piece.marked] == ["ус", "гол"]


def test_search_prints_passages(command):
    out = command("search", "малчин төлбөр", "--passages", "--limit", 1).out
    assert "law  Газрын тухай" in out and "17 дугаар зүйл" in out and "[Малчин] бэлчээрийн [төлбөрийг]" in out
    rows = list(map(json.loads, command("search", "малчин", "--passages", "--json").out.splitlines()))
    assert list(rows[0]) == ["id", "field", "start", "end", "heading", "page", "score", "text", "title"]
    assert len(rows) >= 3 and all(row["text"] == LAW[row["start"] : row["end"]] for row in rows[:3])
    assert "Searched for малчин" in command("search", "malchin", "--passages").err
    assert "Nothing found" in command("search", '"ус малчин"', "--passages").err


@pytest.mark.parametrize("args", [["--filter=он=2001"], ["ус", "--sort=он"], ["ус", "--facet=он"]])
def test_passages_need_a_query_and_are_not_sorted(command, capsys, args):
    with pytest.raises(SystemExit):
        command("search", "--passages", *args)
    assert "--passages needs a QUERY" in capsys.readouterr().err


def test_whole_words(command):
    assert command("search", "хуулга").out.count("matches part of a word") == 9
    assert command("search", "хуулга", "--whole-words", "--json").out.count("\n") == 1


def test_synonyms_are_searched_named_and_marked(command, library, tmp_path):
    synonyms = ("--synonyms", library.parent / "synonyms.txt")
    printed = command("search", "морины", *synonyms)
    assert "[Адуу]" in printed.out and "Also searched for адуу." in printed.err
    assert json.loads(command("search", "морь", "--json", "--limit=1", *synonyms).out)["also_searched"] == [
        "адуу"
    ]
    assert "[Адууны]" in command("show", "short", "--query", "морь", *synonyms).out
    for args in ("search", "морь"), ("serve", "--port", "0"):
        assert "missing.txt" in command(*args, "--synonyms", tmp_path / "missing.txt", status=1).err


def test_an_index_without_passages_names_reindex_and_still_opens_at_the_match(
    second_release, jsonl, tmp_path, capsys
):
    second_release("mnsearch", "index", jsonl({"id": "law", "text": LAW}), "--index", old := tmp_path / "old")
    assert main(["search", "малчин", "--passages", "--index", str(old)]) == 1
    assert "reindex" in capsys.readouterr().err
    with closing(Backend(lambda: Index(old), print)) as backend:
        client = TestClient(create_app(backend), base_url="http://localhost")
        reply = client.get("/api/passages?q=малчин")
        assert (reply.status_code, reply.json()["error"]["code"]) == (400, "no_passages")
        link = re.search(r'href="\.(/document[^"]*)#found"', client.get("/?q=малчин+төлбөр").text)[1]
        assert '<span id="found"></span><span class="match" id="match-2">' in client.get(unescape(link)).text
