"""The notebooks that need no server. tests/servers/test_notebook_server.py runs the other."""

import re
from pathlib import Path

import nbclient
import nbformat
import pytest

NOTEBOOKS = Path(__file__).parents[2] / "notebooks"
OFFLINE = {
    "1-experiment.ipynb": ["(d) loanword-rules", "(e) gold", "image/png", "S01"],
    "2-error-analysis.ipynb": ["found by lemma", "cut too much", "→", "corrected", "after"],
}


def test_every_notebook_is_run_by_a_test():
    assert {path.name for path in NOTEBOOKS.glob("*.ipynb")} == {*OFFLINE, "3-elasticsearch.ipynb"}


@pytest.mark.parametrize("path", sorted(NOTEBOOKS.glob("*.ipynb")), ids=lambda path: path.name)
def test_stored_without_outputs_and_with_public_imports_only(path):
    notebook = nbformat.read(path, as_version=4)
    nbformat.validate(notebook)
    for cell in notebook.cells:
        assert not cell.get("outputs") and not cell.get("execution_count")
        assert not re.search(
            r"(from|import) (subprocess|analyzer|indexing|qrels|eval|mnsearch\.)", cell.source
        )


@pytest.mark.parametrize(("name", "expected"), OFFLINE.items(), ids=OFFLINE)
def test_runs(name, expected, monkeypatch):
    monkeypatch.delenv("MPLBACKEND", raising=False)
    notebook = nbclient.execute(nbformat.read(NOTEBOOKS / name, as_version=4), cwd=NOTEBOOKS, timeout=120)
    outputs = str([cell.get("outputs") for cell in notebook.cells])
    assert [text for text in expected if text not in outputs] == []
