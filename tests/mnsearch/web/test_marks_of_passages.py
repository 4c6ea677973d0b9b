"""What a hit's passages mark, and the match at which its link opens. The text is model-written."""

import re
from contextlib import closing
from html import unescape

import pytest
from fastapi.testclient import TestClient

from mnsearch import Index
from mnsearch.web.app import create_app
from mnsearch.web.backend import Backend
from mnsearch.web.visibility import Visibility

FILLER = "Байгууллага тайлангаа жил бүр нийтэд мэдээлж, хяналтын дүнг хэлэлцэнэ. " * 12
TEXT = (
    f"1 дүгээр зүйл.Бэлчээр\n\n1.1.{FILLER}\n\n1.2.{FILLER}\n\n1.3.{FILLER}\n\n"
    f"2 дугаар зүйл.Шүүгч\n\n2.1.Дөчин нас хүрсэн хүн даргалж, хорин таван нас хүрсэн хүн шүүнэ."
    + f"\n\n{FILLER}"
    * 6
)


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    with Index(folder := tmp_path_factory.mktemp("marks")) as index:
        index.add({"id": "law", "title": "Журам", "text": TEXT})
    with closing(Backend(lambda: Index(folder), print, Visibility(None))) as backend:
        yield TestClient(create_app(backend), base_url="http://localhost")


def test_a_passage_that_matches_by_its_heading_has_that_marked(client):
    headings = re.findall("<h4.*</h4>", client.get("/", params={"q": "бэлчээрийн"}).text)
    assert headings[1:] and all("<mark>Бэлчээр</mark>" in heading for heading in headings)


def test_a_hit_opens_at_the_match_with_the_most_words(client):
    link = re.search('<h3[^>]*><a href="./([^"#]*)', client.get("/", params={"q": "25 нас"}).text)[1]
    after = client.get("/" + unescape(link)).text.partition('id="found"')[2]
    assert re.search("<mark>(.*?)</mark>", after)[1] == "хорин таван"
