"""`Index` searches an index that the user made from our export, and never writes to it."""

import pytest

from mnsearch import Index, MnsearchError, export

SOURCES = {
    "1": {"нэр": "Хуулийн төсөл", "агуулга": "Малчдын бэлчээрийн тухай", "year": 2003},
    "2": {"нэр": "Тайлан", "агуулга": "Бэлчээр доройтжээ", "year": 2019},
}


@pytest.fixture
def index(node, name):
    node.request("PUT", f"/{name}", export("ус", fields=["нэр", "агуулга"], title_field="нэр")["index.json"])
    for key, source in SOURCES.items():
        node.request("PUT", f"/{name}/_doc/{key}?refresh", source)
    with Index(name, engine=node.engine, url=node.url) as opened:
        yield opened


def test_it_is_searched(index, run, node):
    (hit,) = index.search("malchin").hits
    assert hit.document == SOURCES["1"] | {"id": "1"} == index.get("1")
    assert [piece.text for piece in hit.highlights.snippet if piece.marked] == ["Малчдын"]
    assert [hit.id for hit in index.search("бэлчээр", filters={"year": 2019}).hits] == ["2"]
    assert (len(index), index.suggest("доро")) == (2, ["доройтжээ"])
    assert "[Бэлчээр]" in run("mnsearch", "search", "бэлчээрт", "--index", index.name, *node.options).stdout


@pytest.mark.on("elasticsearch-8")
def test_it_is_never_changed(index):
    for change in lambda: index.add([{"id": "3", "text": "ус"}]), lambda: index.delete("1"), index.reindex:
        with pytest.raises(MnsearchError, match="only searches it"):
            change()
    assert len(index) == 2
