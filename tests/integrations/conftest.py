import os
from importlib.util import find_spec

import pytest

from mnsearch import Index
from tests.indexing.search.test_passages import DOCUMENTS

# Without its extra, a file cannot be imported. In CI that is a failure.
NEEDED = {"langchain": "langchain_tests", "llama_index": "llama_index", "spacy": "spacy", "bm25s": "bm25s"}
collect_ignore = [
    f"test_{name}.py" for name, package in NEEDED.items() if not (find_spec(package) or os.environ.get("CI"))
]


@pytest.fixture(scope="module")
def index(tmp_path_factory):
    with Index(tmp_path_factory.mktemp("index")) as opened:
        opened.add(DOCUMENTS)
        yield opened
