import pytest

PROGRAM = """
import sys
sys.modules[sys.argv[2]] = None
import mnsearch.integrations
try:
    __import__("mnsearch.integrations." + sys.argv[1])
except ImportError as error:
    print(error)
"""


@pytest.mark.parametrize(
    ("module", "package"),
    [("langchain", "langchain_core"), ("llama_index", "llama_index"), ("spacy", "spacy")],
)
def test_an_adapter_names_its_extra(run, module, package):
    assert f"'.[{module.replace('_', '-')}]'" in run.code(PROGRAM, module, package)
