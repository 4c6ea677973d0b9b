"""The Elasticsearch notebook, on a real node."""

from pathlib import Path

import nbclient
import nbformat

NOTEBOOK = Path(__file__).parent.parent.parent / "notebooks" / "3-elasticsearch.ipynb"


def test_indexes_searches_and_removes_its_index(nodes, monkeypatch, client_8):
    node = nodes("elasticsearch-8")
    monkeypatch.setenv("MNSEARCH_URL", node.url)
    for name in ("USER", "PASSWORD", "API_KEY", "CA_FILE"):
        monkeypatch.delenv(f"MNSEARCH_{name}", raising=False)
    before = node.request("GET", "/_alias").keys()
    notebook = nbclient.execute(nbformat.read(NOTEBOOK, as_version=4), cwd=NOTEBOOK.parent, timeout=120)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    whole, _, count, word, phrase = [output.data["text/plain"] for output in outputs if "data" in output]
    assert "S01" in whole and "S02" in whole
    assert count == "60"
    assert "S01" in word and "S02" in word
    assert "S01" in phrase and "S02" not in phrase
    assert node.request("GET", "/_alias").keys() == before
