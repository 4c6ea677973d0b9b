"""The public names: they are enough for our own clients, explained, and cheap to import."""

import ast
import doctest
import inspect
import subprocess
import sys
from pathlib import Path

import pytest

import mnsearch
from mnsearch import InputError, UsageError, files, lexicon, loanwords

PACKAGE = Path(mnsearch.__file__).parent
MODULES = {name: found for name in mnsearch.__all__ if inspect.ismodule(found := getattr(mnsearch, name))}
OURS = ("analyzer", "indexing", "qrels", "eval", "mnsearch")
# The command line also has the helpers of `python -m eval.…`, and starts the page.
ALLOWED = {
    "cli": (
        "mnsearch.cli",
        "mnsearch.web",
        "analyzer.terminal",
        "indexing.options",
        "eval.run",
        "eval.tables",
    ),
    "web": ("mnsearch.web",),
}


def internals(source, allowed=()):
    """The names of ours that a module takes, and that are neither exported nor allowed."""
    nodes, used = list(ast.walk(ast.parse(source))), set()
    for node in nodes:
        if isinstance(node, ast.Import):
            used |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            used |= {f"{'mnsearch.' * node.level}{node.module}.{alias.name}" for alias in node.names}
    for node in nodes:
        if isinstance(node, ast.Attribute) and getattr(node.value, "id", None) in MODULES:
            used |= {f"{module}.{node.attr}" for module in used & {f"mnsearch.{node.value.id}"}}
    public = {f"mnsearch.{name}" for name in (*mnsearch.__all__, "__version__")}
    public |= {f"{module.__name__}.{name}" for module in MODULES.values() for name in module.__all__}
    prefixes = tuple(f"{name}." for name in allowed)
    return {
        name for name in used - public if name.split(".")[0] in OURS and not f"{name}.".startswith(prefixes)
    }


@pytest.mark.parametrize("client", ALLOWED)
def test_a_client_uses_only_exported_names(client):
    paths = list((PACKAGE / client).rglob("*.py"))
    found = {
        (path.name, name) for path in paths for name in internals(path.read_text("utf-8"), ALLOWED[client])
    }
    assert paths
    assert found == set()


def test_the_check_sees_each_way_to_an_internal():
    source = (
        "import indexing.index\nfrom mnsearch import Index, _limits, files\nfiles.garbage, files.read_lines"
    )
    assert internals(source) == {"indexing.index", "mnsearch._limits", "mnsearch.files.garbage"}


@pytest.mark.parametrize(
    "module", [*MODULES.values(), inspect.getmodule(mnsearch.export)], ids=lambda m: m.__name__
)
def test_the_examples_run(module):
    failed, attempted = doctest.testmod(module)
    assert (failed, attempted > 0) == (0, True)


def test_every_name_imports_without_any_package_and_none_before_its_use():
    program = (
        "import sys, mnsearch; print([name for name in sys.modules if name.startswith('mnsearch.')]);"
        "from mnsearch import *"
    )
    done = subprocess.run(
        [sys.executable, "-S", "-c", program], cwd=PACKAGE.parent, capture_output=True, text=True
    )
    assert (done.stdout, done.stderr) == ("['mnsearch._packages']\n", "")


def test_files_give_documents_and_texts(tmp_path):
    table, words = tmp_path / "laws.csv", tmp_path / "words.lst"
    table.write_text("id,гарчиг,text\n1,Ус,Усны тухай хууль\n", "cp1251")
    words.write_text("мал\n", "utf-16")
    assert list(files.read_documents(table)) == [{"id": "1", "title": "Ус", "text": "Усны тухай хууль"}]
    assert list(files.read_texts(table, words)) == ["Ус", "Усны тухай хууль", "мал"]


def test_wrong_use_gets_a_typed_error():
    with pytest.raises(InputError, match="no Mongolian word"):
        lexicon.learn(["English alone"])
    with pytest.raises(UsageError, match="unknown method"):
        loanwords.Finder("papr")
    with pytest.raises(UsageError, match="not one Cyrillic word"):
        loanwords.Finder("paper").detect("хоёр үг")
    with pytest.raises(UsageError, match="kept for the terms"):
        mnsearch.export(fields=["mnsearch"])
