"""Topics, qrels, gold tables and user dictionaries as people save them."""

import openpyxl
import pytest

from mnsearch import Analyzer, InputError
from qrels import collection
from qrels.gold import read_labels

DOCUMENTS = [{"id": "007", "title": "Төсөл"}, {"id": "b", "title": "Ус"}]
TOPICS = [
    "1\tтөсөл, өмч\n2\tус",
    "Асуулгууд\n\nID;Query\n1.0;төсөл, өмч\n2.0;ус\n;\n",
    'sep=,\n1,"төсөл, өмч"\n2,ус',
    '{"_id": "1", "text": "төсөл, өмч"}\n{"_id": "2", "text": "ус"}',
    "<top>\n<num> Number: 1\n<title> төсөл, өмч\n<desc> x\n</top><top><num>2</num><title>ус</title></top>",
    'id,topic,author\n1,"төсөл, өмч",Бат\n2,ус,Бат',
]
QRELS = [
    "1 0 007 1\n2  0  b  2\n",
    "1\t0\t7\t1.0\n\n2\t0\tb\t2",
    "query-id\tcorpus-id\tscore\n1\t007\t1\n2\tb\t2",
    "Үнэлгээ\nID;Topic;Doc ID;Relevance\n2;1;7.0;1\n1;2;b;2",
    "qid iter docno rel\n1 0 007 1\n2 0 b 2",
    '{"query-id": 1, "corpus-id": "007", "score": 1.0}\n{"query-id": 2, "corpus-id": "b", "score": 2}',
]


@pytest.fixture(params=["utf-8-sig", "utf-16", "cp1251"])
def save(request, tmp_path):
    def write(name, text):
        typed = text.translate(str.maketrans("өүҮ", "єїЇ")) if request.param == "cp1251" else text
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_bytes(typed.replace("\n", "\r\n").encode(request.param))
        return tmp_path / name

    return write


@pytest.mark.parametrize(("topics", "qrels"), list(zip(TOPICS, QRELS, strict=True)))
def test_topics_and_qrels(save, jsonl, topics, qrels):
    save("topics.tsv", topics)
    save("qrels.txt", qrels)
    (found,) = collection.load(jsonl(*DOCUMENTS).parent).query_sets
    assert found.queries == {"1": "төсөл, өмч", "2": "ус"}
    assert found.judgments == {"1": {"007": 1}, "2": {"b": 2}}


def test_a_beir_folder(save, jsonl):
    save("queries.jsonl", TOPICS[3])
    save("qrels/test.tsv", QRELS[2])
    corpus = jsonl(
        *({"_id": d["id"], "title": "", "text": d["title"]} for d in DOCUMENTS), name="corpus.jsonl"
    )
    loaded = collection.load(corpus.parent)
    assert [document.id for document in loaded.documents] == ["007", "b"]
    assert len(loaded.query_sets[0].queries) == 2


def test_a_spreadsheet_is_a_collection(run, save):
    path = save("тайлан.csv", "Код;Гарчиг;Түлхүүр үг\n1;Хуулийн төсөл;хууль\n2;;\n3;Усны нөөц;ус")
    done = run("eval.run", "--collection", path, "--variant", "learned", "--skip-bad")
    assert "1.0000" in done.stdout
    assert "line 3: the row has no text" in done.stderr


def test_gold_table(save):
    path = save("gold.csv", "Алтан жагсаалт;;\n Class ;FORM;Lemma\n\nnoun;Төслийн;төсөл")
    assert read_labels(path) == [("төслийн", "төсөл", "noun")]


@pytest.mark.parametrize(
    "text",
    [
        "гбх => төсөл\nхулангийн keep",
        "sep=;\nМиний толь\nForm;Lemma\nгбх;төсөл\n;\nхулангийн;keep",
        "гбх,төсөл,,\nхулангийн,noun,,5.0",
        '№,form,lemma,Тайлбар\n1,гбх,төсөл,"товчлол, шинэ"\n2,хулангийн,keep,',
        "lemma,form\nтөсөл,гбх\nхулангийн,keep",
        '"гбх"\t"төсөл"\nхулангийн\t',
    ],
)
def test_user_dictionary(save, text):
    assert Analyzer(user_dictionary=save("words.csv", text)).terms("ГБХ хулангийн") == ["төсөл", "хулангийн"]


def test_a_user_dictionary_in_a_workbook(run, tmp_path):
    path, book = tmp_path / "words.xlsx", openpyxl.Workbook()
    for row in ["Миний толь"], ["Form", "Lemma"], ["гбх", "төсөл"]:
        book.active.append(row)
    book.save(path)
    assert run("mnsearch", "lemmatize", "--user-dictionary", path, stdin="ГБХ").stdout == "төсөл\n"
    with pytest.raises(InputError, match="is a workbook"):
        Analyzer(user_dictionary=path)
    book.active.append(["ном", "nuon"])
    book.save(path)
    assert "words.xlsx, line 4" in run("mnsearch", "lemmatize", "--user-dictionary", path, status=1).stderr


@pytest.mark.parametrize(
    ("topics", "qrels", "output"),
    [
        ("topics.csv", None, ["--table", "topics.csv"]),
        ("mine.csv", "judged.csv", ["--table", "judged.csv"]),
        ("mine.csv", "topics.qrels", ["--out", "."]),
    ],
)
def test_no_output_replaces_an_input(run, jsonl, tmp_path, topics, qrels, output):
    inputs = {tmp_path / topics: TOPICS[0], tmp_path / (qrels or "qrels.txt"): QRELS[0]}
    for path, text in inputs.items():
        path.write_text(text, "utf-8")
    named = ["--topics", tmp_path / topics, "--qrels", tmp_path / qrels] if qrels else []
    done = run(
        "eval.run", "--collection", jsonl(*DOCUMENTS), *named, output[0], tmp_path / output[1], status=1
    )
    assert "is a file of the collection" in done.stderr
    assert {path: path.read_text("utf-8") for path in inputs} == inputs
