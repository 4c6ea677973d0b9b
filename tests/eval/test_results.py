from pathlib import Path

import pytest

from analyzer.errors import UnavailableError
from eval.published import pages, registry
from eval.results import main

ROOT = Path(__file__).parents[2]
PAGE = "# Title\n\n<!-- results: small -->\n| Variant | MAP |\n|---|---|\n| `none` | .475 |\n\nAfter.\n"


def _missing():
    raise UnavailableError("freebsd cannot be had")


@pytest.fixture
def page(tmp_path):
    (tmp_path / "README.md").write_text(PAGE, "utf-8")
    return tmp_path / "README.md"


@pytest.fixture
def results(page, monkeypatch, capsys):
    """Runs the command with one table, `small`, of these rows."""

    def run(rows, *args):
        make = rows if callable(rows) else lambda: [["Variant", "MAP"], *rows]
        monkeypatch.setattr(registry, "makers", lambda: {"small": make})
        return main([*args, "--root", str(page.parent)]), "".join(capsys.readouterr())

    return run


def test_the_docs_have_exactly_the_registered_tables():
    copies = list(pages.copies(ROOT))
    assert {copy.name for copy in copies} == set(registry.makers())
    assert [copy.name for copy in copies if len(copy.lines) < 3] == []


def test_a_table_is_printed_and_agrees(results):
    assert "| `none` | .475 |\n" in results([["`none`", ".475"]], "small")[1]
    assert results([["`none`", ".475"]], "--check", "--strict")[0] == 0


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([["`none`", ".480"]], "README.md, line 6: column 2 has '.475', but the result is '.480'"),
        ([["`none`", ".475"], ["`ngram`", ""]], "line 6: the table has 2 rows, but the result has 3"),
        ([], "line 6: the table has 2 rows, but the result has 1"),
    ],
)
def test_a_difference_is_named_and_rewritten(results, page, rows, message):
    status, output = results(rows, "--check")
    assert status == 1
    assert message in output
    assert results(rows, "--write")[0] == results(rows, "--check")[0] == 0
    assert page.read_text("utf-8").startswith("# Title\n\n<!-- results: small -->\n| Variant")
    assert page.read_text("utf-8").endswith("|\n\nAfter.\n")


@pytest.mark.parametrize("rows", [_missing, [["`none`", _missing]]])
def test_missing_data_are_skipped_unless_strict(results, rows):
    status, output = results(rows, "--check")
    assert status == 0
    assert "small: freebsd cannot be had" in output
    assert results(rows, "--check", "--strict")[0] == 1


def test_a_skipped_cell_keeps_its_figure(results, page):
    assert results([["whole words", _missing]], "--write")[0] == 0
    assert page.read_text("utf-8") == PAGE.replace("`none`", "whole words")
    assert results([["a", _missing], ["b", _missing]], "--write")[0] == 1


@pytest.mark.parametrize(
    ("text", "args", "message"),
    [
        (PAGE, ["large"], "unknown table 'large'; choose from small"),
        (PAGE.replace("small", "large"), [], "README.md, line 3: no table is called 'large'"),
        ("# Title\n", [], "has the line <!-- results: small -->"),
    ],
)
def test_a_wrong_name_is_an_error(results, page, text, args, message):
    page.write_text(text, "utf-8")
    status, output = results([], "--check", *args)
    assert status == 1
    assert message in output
