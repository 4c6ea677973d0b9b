"""Every public name has a docstring, and every example in the source runs."""

import ast
import doctest
import inspect
from functools import cached_property
from importlib import import_module
from pathlib import Path

import pytest

import mnsearch

ROOT = Path(__file__).parents[2]
PACKAGES = ("analyzer", "indexing", "qrels", "eval", "mnsearch")
WITH_EXAMPLES = sorted(
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    for package in PACKAGES
    for path in (ROOT / package).rglob("*.py")
    if ">>> " in path.read_text("utf-8")
)


def public(name, value):
    """The modules, classes, functions and methods of ours that are reached from a value, by name."""
    if isinstance(value, property | cached_property | classmethod | staticmethod):
        value = getattr(value, "fget", None) or getattr(value, "func", None) or value.__func__
    if inspect.ismodule(value):
        members = {member: getattr(value, member) for member in value.__all__}
    elif not callable(value) or str(getattr(value, "__module__", "")).split(".")[0] not in PACKAGES:
        return
    elif inspect.isclass(value):
        members = {m: inspect.getattr_static(value, m) for m in dir(value) if not m.startswith("_")}
    else:
        members = {}
    yield name, value
    for member, inner in members.items():
        yield from public(f"{name}.{member}", inner)


def docstring(value):
    """A class's is read from its source, since dataclasses and named tuples make one up."""
    if inspect.isclass(value):
        return ast.get_docstring(ast.parse(inspect.getsource(value)).body[0]) or ""
    return value.__doc__ or ""


@pytest.fixture(scope="module")
def docstrings():
    return {name: docstring(value) for name, value in public("mnsearch", mnsearch)}


def test_every_public_name_has_a_docstring(docstrings):
    assert {"mnsearch.Index.search", "mnsearch.japanese.PatternMatcher"} <= set(docstrings)
    assert [name for name, text in docstrings.items() if not text.strip()] == []


def test_a_dozen_have_an_example(docstrings):
    assert sum(">>> " in text for text in docstrings.values()) >= 12


@pytest.mark.parametrize("module", WITH_EXAMPLES)
def test_examples_run(module, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    outcome = doctest.testmod(import_module(module), verbose=False, optionflags=doctest.ELLIPSIS)
    assert outcome.attempted and not outcome.failed
