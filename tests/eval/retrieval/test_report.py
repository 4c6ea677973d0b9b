"""`eval.run --report`, `--table` and `--format`."""

import csv
import io
import json
import re
import subprocess
import sys
from html.parser import HTMLParser

import pandas as pd
import pytest

from eval import tables
from eval.retrieval import experiment, summary
from eval.retrieval.report import changes, plots
from eval.retrieval.report.verdict import verdict
from eval.run import main
from eval.tables import Number, OutputTable

MARKUP = '<script>alert("$x^$")</script> & {{ 7 * 7 }}'


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.attributes, self.parts = [], [], []
        self.source = path.read_text("utf-8")
        self.feed(self.source)
        self.text = " ".join(" ".join(self.parts).split())

    def handle_starttag(self, tag, attrs):
        self.tags.append(tag)
        self.attributes += attrs

    def handle_data(self, data):
        self.parts.append(data)


@pytest.fixture
def report(tmp_path):
    def write(*args):
        assert main([*map(str, args), "--report", str(tmp_path / "report.html")]) == 0
        return Page(tmp_path / "report.html")

    return write


@pytest.fixture
def topics(jsonl):
    """Stemming wins the first topic, loses the second, and does nothing for the last two."""
    folder = jsonl(
        {"id": "a", "title": "хуулийн төсөл"},
        {"id": "b", "title": "ажлын шинэ байр олох"},
        {"id": "c", "title": "ажил"},
    ).parent
    (folder / "topics.tsv").write_text(f"<b>1\tхууль {MARKUP}\n2\tажлын\n3\tтөсөл\n4\tнүүрс\n", "utf-8")
    (folder / "qrels.txt").write_text("<b>1 0 a 1\n2 0 b 1\n3 0 a 1\n4 0 a 1\n")
    return folder


def test_the_sample_gives_the_papers_tables_in_a_page_that_loads_nothing(report, capsys):
    page = report(*(f"--variant={variant}" for variant in ("combined", *"edcba")), "--json")
    for expected in ("demonstration", "table 2", "table 3", "(b) dictionary", "(e) gold", "Student’s t"):
        assert expected in page.text
    for row in json.loads(capsys.readouterr().out):
        assert f"{row['map']:.4f} {row['ndcg@10']:.4f}" in page.text
    assert page.tags.count("svg") == 8  # each for a desk and for a phone
    assert not {"script", "link", "img", "image", "iframe"} & set(page.tags)
    assert not re.search(r"https?:|@import|url\((?!#)", page.source)
    ids = [value for name, value in page.attributes if name == "id"]
    assert len(ids) == len(set(ids))
    assert {value for name, value in page.attributes if name.endswith("href")} <= {"#" + id for id in ids}


def test_one_variant_is_compared_with_none_both_ways(report, topics, capsys):
    page = report("--collection", topics, "--variant", "learned", "--json")
    assert [row["variant"] for row in json.loads(capsys.readouterr().out)] == ["learned"]
    assert "learned 1 2 1 +1.0000 -0.5000" in page.text
    gained, lost = page.text.split("gained most")[1].split("lost most")
    assert "also finds хуулийн 1.000 +1.000" in gained
    assert "(a) none ажлын 1.000 learned ажил 0.500 -0.500" in lost
    assert "table 2" not in page.text and str(topics) not in page.source


def test_the_report_begins_with_the_winner(report, topics):
    page = report("--collection", topics, "--variant", "learned")
    opening = page.text.split("Documents")[0]
    assert "learned wins, with a MAP of 0.6250. That is 0.1250 above (a) none (+25.0%)" in opening
    assert "not significant" in opening


def test_the_verdict_names_the_runner_up_a_tie_and_a_winning_baseline():
    low, middle, high = [0.1, 0.2, 0.3], [0.9, 0.3, 0.6], [0.6, 0.71, 0.79]
    headline, (over_none, over_next) = verdict(pd.DataFrame({"none": low, "x": middle, "y": high}))
    assert headline == "y wins, with a MAP of 0.7000."
    assert over_none.startswith("0.5000 above (a) none (+250.0%), which is significant")
    assert over_next.startswith("0.1000 above x (+16.7%), which is not significant")
    assert verdict(pd.DataFrame({"none": low, "x": low})) == ("(a) none and x tie, with a MAP of 0.2000.", [])
    assert verdict(pd.DataFrame({"none": [1.0], "x": [0.0]}))[1] == ["1.0000 above x"]


def test_users_text_stays_text(report, topics):
    page = report("--collection", topics, "--variant", "learned")
    assert MARKUP in page.text and "<b>1" in page.text
    assert not {"script", "b"} & set(page.tags)
    svg = plots.mean_precision("x", pd.DataFrame({"none": [0.5], "$x^$ <b>": [1.0]}))
    assert "$x^$ &lt;b&gt;" in svg


def test_dropped_queries_and_skipped_variants_are_named(report, topics):
    page = report("--collection", topics, "--drop-unanswered")
    assert "Dropped 1 of 4 topics" in page.text and "Not available (e) gold" in page.text


def test_only_none_and_only_one_query(report, jsonl):
    folder = jsonl({"id": "a", "title": "ажил", "keywords": ["ажил"]}).parent
    page = report("--collection", folder, "--variant", "none")
    assert "One query gives no interval" in page.text and "Add a variant" in page.text
    assert not re.search(r"\bnan\b", page.source)


def test_the_same_bytes_whatever_the_hash_seed_and_matplotlibrc(run, report, topics, tmp_path):
    options = ("--collection", topics, "--variant", "combined", "--variant", "d")
    (tmp_path / "matplotlibrc").write_text("axes.facecolor: red\ntext.usetex: True\n")
    env = {"PYTHONHASHSEED": "7", "MATPLOTLIBRC": str(tmp_path / "matplotlibrc")}
    run("eval.run", *options, "--report", tmp_path / "again.html", env=env)
    assert report(*options).source == Page(tmp_path / "again.html").source


def test_heavy_packages_are_imported_only_when_needed():
    code = (
        "import sys, eval.tables; assert 'pandas' not in sys.modules; "
        "import eval.run; assert 'matplotlib' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", code], check=True)


def test_the_interval_is_students():
    assert summary.margin(pd.Series([1.0, 2.0, 3.0])) == pytest.approx(4.3027 / 3**0.5, abs=1e-4)


def test_the_largest_gain_comes_first_and_the_mean_breaks_ties():
    change = pd.DataFrame({"x": [0.5, 1, 1, 0, -1], "y": [0.5, -1, 0, 0, -1]}, index=list("abcde"))
    assert changes.largest_gains(change) == ["c", "b", "a"]
    assert changes.largest_gains(-change) == ["e", "b"]


@pytest.mark.parametrize(
    ("option", "name", "cause"),
    [
        ("--report", "report.pdf", ".html"),
        ("--table", "table.xlsx", ".md, .tex, .csv"),
        ("--report", "missing/report.html", "missing"),
        ("--table", "missing/table.csv", "missing"),
        ("--table", "folder.md", "folder.md"),
        ("--table", "qrels.csv", "a file of the collection"),
    ],
)
def test_a_bad_output_fails_before_the_experiment(option, name, cause, tmp_path, monkeypatch, capsys):
    monkeypatch.delattr(experiment, "score_queries")
    (tmp_path / "folder.md").mkdir()
    (tmp_path / "qrels.csv").touch()
    assert main(["--collection", str(tmp_path), option, str(tmp_path / name)]) == 1
    assert cause in capsys.readouterr().err


def test_a_failed_run_leaves_outputs_as_they_were(tmp_path):
    old, new = tmp_path / "old.html", tmp_path / "new.csv"
    old.write_text("old")
    assert main(["--collection", str(tmp_path / "missing"), "--report", str(old), "--table", str(new)]) == 1
    assert old.read_text() == "old" and not new.exists()


def test_tables_are_written_and_printed(tmp_path, capsys):
    files = [f"--table={tmp_path / name}" for name in ("t.md", "t.tex", "t.CSV")]
    assert main(["--variant=a", "--variant=d", "--format=csv", *files]) == 0
    printed = capsys.readouterr()
    assert printed.out.startswith("queries,variant,count,MAP") and "demonstration" in printed.err
    assert (tmp_path / "t.CSV").read_bytes() == printed.out.replace("\n", "\r\n").encode("utf-8-sig")
    assert 0 < float(list(csv.DictReader(io.StringIO(printed.out)))[1]["p (Holm)"]) < 1e-4
    for name, mark in (("t.md", "| loanword-rules |"), ("t.tex", r"$\Delta$MAP")):
        text = (tmp_path / name).read_text("utf-8")
        assert mark in text and "demonstration" in text


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1", "@SUM(A1)", "\tx", "\rx", " =1", "\n=1"], ids=repr)
def test_csv_text_is_never_a_formula(text):
    rows = list(csv.reader(io.StringIO(tables.csv_text([text], [[text]]), newline="")))
    assert rows == [["'" + text]] * 2


def test_csv_numbers_stay_numbers():
    row = [-1, -0.5, Number(-0.25, "-0.2"), None, float("nan"), 'үг, "a"', "a=b"]
    assert tables.csv_text(["x"], [row]) == 'x\r\n-1,-0.5,-0.25,,,"үг, ""a""",a=b\r\n'


@pytest.mark.parametrize(
    ("form", "cell", "expected"),
    [
        ("markdown", "a|b\n*c* <i> [d](e) `f` \\ &", r"a\|b \*c\* &lt;i&gt; \[d\](e) \`f\` \\ &amp;"),
        ("latex", r"[5%] a_b & $#{}", r"{[}5\%{]} a\_b \& \$\#\{\}"),
        ("latex", "\\x~^\n--", r"\textbackslash{}x\textasciitilde{}\textasciicircum{} -{}-"),
        ("latex", -0.5, "$-$0.5"),
        ("text", "a\x1b[0m\nb", "a [0m b"),
    ],
    ids=repr,
)
def test_cells_are_escaped(form, cell, expected):
    assert expected in tables.FORMATS[form](OutputTable(["x"], [[cell]]))


def test_the_plots_fit_a_phone_and_stay_legible(report, topics, tmp_path, browser):
    report("--collection", topics, "--variant", "none", "--variant", "loanword-rules")
    page = browser.new_page(viewport={"width": 360, "height": 640})
    page.goto((tmp_path / "report.html").as_uri())
    boxes = [plot.bounding_box() for plot in page.locator("svg:visible").all()]
    assert len(boxes) == 2 and all(box["x"] + box["width"] <= 360 for box in boxes)
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert page.locator("svg:visible text", has_text="MAP").bounding_box()["height"] >= 10
    cut = "all => all.filter(one => one.scrollWidth > one.clientWidth + 1).map(one => one.textContent)"
    for width in 320, 360, 700, 800, 1280:
        page.set_viewport_size({"width": width, "height": 640})
        assert page.locator("html, .scroll, td").evaluate_all(cut) == [], width
        assert all(cell.is_visible() for cell in page.locator(".figures td:not(:empty)").all())
