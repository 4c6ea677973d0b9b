"""A mistake in a table stops the compiler, which names its place."""

import shutil
import sys

import pytest

from analyzer.compiler import __main__ as compiler
from analyzer.compiler import checks, generate, releases, tables
from analyzer.learning import wordlists

CACHES = [f for module in (tables, generate) for f in vars(module).values() if hasattr(f, "cache_clear")]
NAMES = "element\tplace\tbehaviour\nбат\tany\t-\nбалдан\tany\tg\n"


@pytest.fixture
def lang(tmp_path, monkeypatch):
    """A copy of the tables, which the compiler reads in place of the shipped ones."""
    folder = shutil.copytree(wordlists.LANG, tmp_path / "lang")
    (folder / "names.tsv").write_text(NAMES, "utf-8")
    monkeypatch.setattr(wordlists, "LANG", folder)
    monkeypatch.setattr(releases, "write", lambda _: pytest.fail("a model was compiled"))
    monkeypatch.setattr(sys, "argv", ["compiler", "model"])
    for cached in CACHES:
        cached.cache_clear()
    yield folder
    for cached in CACHES:
        cached.cache_clear()


def complaint(capsys):
    assert compiler.main() == 1
    return capsys.readouterr().err


def edit_first_row(path, edit):
    """Replaces the first row by what `edit` makes of its cells, and returns its line number."""
    lines = path.read_text("utf-8").splitlines()
    header, first, *_ = (i for i, line in enumerate(lines) if not line.startswith("#"))
    row = dict(zip(lines[header].split("\t"), lines[first].split("\t"), strict=True))
    lines[first : first + 1] = ["\t".join(new.values()) for new in edit(row)]
    path.write_text("\n".join(lines) + "\n", "utf-8")
    return first + 1


def test_shipped_tables_pass():
    checks.check()


@pytest.mark.parametrize(
    ("name", "column", "cell", "cause"),
    [
        ("suffixes.tsv", "group", "plurl", "unknown group 'plurl'"),
        ("suffixes.tsv", "after", "noun plurl", "unknown group 'plurl'"),
        ("suffixes.tsv", "joins", "lnog", "unknown joins 'lnog'"),
        ("suffixes.tsv", "leaves", "nuon", "unknown class 'nuon'"),
        ("suffixes.tsv", "leaves", "noun dorp", "unknown behaviour 'dorp'"),
        ("suffixes.tsv", "leaves", "noun +x", "'+x' is not a cost"),
        ("suffixes.tsv", "leaves", "", "the cell is empty"),
        ("suffixes.tsv", "form", "UUd", "the Latin letter 'd'"),
        ("suffixes.tsv", "cost", "3O", "'3O' is not a whole number"),
        ("suffixes.tsv", "paper", "Yes", "unknown value 'Yes'"),
        ("suffixes.tsv", "group", "plural\t", "expected 9 columns, found 10"),
        ("suffixes.tsv", "example", "ном", "not a lemma and its form"),
        ("suffixes.tsv", "example", "ном номоос", "does not give its example"),
        ("spelling.tsv", "class", "adjective", "unknown class 'adjective'"),
        ("spelling.tsv", "joins", "genitive acusative", "unknown joins 'acusative'"),
        ("spelling.tsv", "lemma", "Qи", "unknown letter set 'Q'"),
        ("spelling.tsv", "lemma", "\u0421и", "(U+0421)"),
        ("spelling.tsv", "lemma", "[л][o][г]и", "the Latin letter 'o'"),
        ("spelling.tsv", "form", "Cий~", "the form needs the lemma's sets"),
        ("spelling.tsv", "harmony", "bak", "unknown harmony 'bak'"),
        ("spelling.tsv", "behaviour", "-dorp", "unknown behaviour '-dorp'"),
        ("spelling.tsv", "paper", "any", "unknown value 'any'"),
        ("spelling.tsv", "example", "ном номын", "does not give its example"),
        ("derivations.tsv", "joins", "hole", "unknown joins 'hole'"),
        ("derivations.tsv", "example", "явах явдал", "does not give its example"),
        ("costs.tsv", "name", "rarset", "'rarset'"),
        ("costs.tsv", "cost", "1.5", "not a whole number"),
        ("harmony.tsv", "side", "middle", "unknown value 'middle'"),
        ("harmony.tsv", "A", "a", "the Latin letter 'a'"),
        ("letters.tsv", "letters", "абc", "the Latin letter 'c'"),
        ("loanword_rules.tsv", "pattern", "[кп", "not a regular expression"),
        ("loanword_rules.tsv", "example", "ном", "does not give its example"),
        ("typing.tsv", "kind", "flod", "'flod'"),
        ("typing.tsv", "from", "U+12G4", "not a character's code"),
        ("typography.tsv", "kind", "legasy", "'legasy'"),
        ("numbers.tsv", "width", "two", "not a whole number"),
        ("names.tsv", "place", "frist", "unknown place 'frist'"),
        ("names.tsv", "behaviour", "г", "unknown behaviour 'г'"),
        ("paper/noun_rules.tsv", "ending", "гaa", "the Latin letter 'a'"),
        ("paper/noun_rules.tsv", "stem", "VZ", "the Latin letter 'Z'"),
        ("paper/noun_rules.tsv", "example", "ном номд", "does not give its example"),
        ("paper/vowels.tsv", "cluster", "(SS", "is not a regular expression"),
    ],
)
def test_bad_cell(lang, capsys, name, column, cell, cause):
    line = edit_first_row(lang / name, lambda row: [row | {column: cell}])
    assert any(f"{name}, line {line}: " in told and cause in told for told in complaint(capsys).splitlines())


@pytest.mark.parametrize("name", ["suffixes.tsv", "spelling.tsv", "costs.tsv", "names.tsv"])
def test_repeated_row(lang, capsys, name):
    line = edit_first_row(lang / name, lambda row: [row, row])
    assert f"{name}, line {line + 1}: repeats line {line}" in complaint(capsys)


def test_missing_cost(lang, capsys):
    edit_first_row(lang / "costs.tsv", lambda _: [])
    assert "costs.tsv: the row 'rarest' is missing" in complaint(capsys)


@pytest.mark.parametrize(
    ("content", "told"),
    [
        (NAMES.replace("place", "where").encode(), "line 1: the header lacks the column 'place'"),
        (NAMES.encode("cp1251"), "line 2: save the file as UTF-8"),
    ],
    ids=["header", "encoding"],
)
def test_unreadable_table(lang, capsys, content, told):
    (lang / "names.tsv").write_bytes(content)
    assert f"names.tsv, {told}" in complaint(capsys)


def test_written_entries(lang, capsys):
    (lang / "written/a.txt").write_text("зюзя noun n g\nзюзя noun g n\n", "utf-8")
    (lang / "written/b.txt").write_text("# A comment\nзюзя noun\nзюzя noun\n", "utf-8")
    conflict, latin = complaint(capsys).splitlines()
    assert conflict.endswith("written/b.txt, line 2: 'зюзя' is entered differently in written/a.txt, line 1")
    assert latin.startswith("written/b.txt, line 3: the Latin letter 'z'")
