"""Where BEIR scores otherwise than trec_eval on the same files."""

import pytest

from mnsearch import InputError, evaluate

TEXTS = {"1": "усны нөөц", "2": "усны чанар", "007": "хуулийн төсөл"}
HEADER = "query-id\tcorpus-id\tscore\n"


@pytest.fixture
def score(jsonl, tmp_path):
    def run(judgments, name="qrels/test.tsv", **options):
        jsonl(*({"_id": key, "title": "", "text": text} for key, text in TEXTS.items()), name="corpus.jsonl")
        jsonl({"_id": "1", "text": "усны нөөц"}, {"_id": "q", "text": "хуулийн"}, name="queries.jsonl")
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(judgments)
        table = evaluate(tmp_path, "none", **options)
        return table["map"][0], " ".join(table.attrs["notes"])

    return run


@pytest.mark.parametrize(
    ("name", "header"), [("qrels/test.tsv", HEADER), ("qrels/dev.tsv", ""), ("qrels.tsv", HEADER)]
)
@pytest.mark.parametrize("options", [{}, {"half": "held-out"}])
def test_a_query_does_not_find_its_own_id(score, tmp_path, name, header, options):
    value, notes = score(header + "1\t2\t1", name, out=tmp_path / "runs", **options)
    assert value == 1
    assert "has its id. Such queries: 1 (1)" in notes
    assert [line.split()[2] for line in (tmp_path / "runs/none.topics.run").read_text().splitlines()] == ["2"]


def test_the_judgment_of_its_own_id_stays(score):
    assert score(HEADER + "1\t1\t1\n1\t2\t1")[0] == 0.5


def test_in_trecs_format_topic_1_finds_document_1(score):
    value, notes = score("1 0 1 1", "qrels.txt")
    assert value == 1
    assert "BEIR" not in notes


@pytest.mark.parametrize("lacking", ["gone", "7"])
def test_a_judged_id_that_the_corpus_lacks_is_not_found(score, tmp_path, lacking):
    value, notes = score(f"{HEADER}q\t007\t1\nq\t{lacking}\t1", report=tmp_path / "report.html")
    assert value == 0.5
    assert f"lacks count as not found: 1 ({lacking})" in notes


def test_judgments_of_another_corpus_are_refused(score):
    with pytest.raises(InputError, match=r"test.tsv: the corpus has none of the judged documents: 1 \(x\)"):
        score(HEADER + "q\tx\t1")
