import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest

from analyzer import core
from eval.lemmatization import accuracy
from mnsearch import Analyzer
from qrels.gold import read_labels

PAIRS = """
    алт>алт алтны>алт даргын>дарга хүмүүс>хүн хүмүүсийн>хүн оюутнууд>оюутан миний>би гурван>гурав
    санаа>санаа морины>морь орны>орон тогтолцоо>тогтолцоо бүтээгдэхүүний>бүтээгдэхүүн азийн>ази
    судалсан>судлах гэлээ>гэх байгааг>байх яваарай>явах судалгаа>судалгаа судлаачдын>судлаач
    ажилын>ажил програмчлалын>програмчлал зүмбэрдэлийн>зүмбэрдэл роботжуулсан>роботжуулах
    спектрометрийн>спектрометр Цэрэнпунцагийн>цэрэнпунцаг
"""


@pytest.mark.parametrize("pair", PAIRS.split())
def test_lemma(pair):
    word, lemma = pair.split(">")
    assert Analyzer().lemmatize(word) == lemma


def test_explain_shows_the_rivals():
    best, *others = Analyzer().explain("даргын").steps
    assert best.startswith("даргын = дарга (noun) + genitive")
    assert any("not:" in step for step in others)


def test_stop_words_are_off_by_default_and_go_in_every_form():
    text = "багш нарын ном ба түүний утга"
    assert Analyzer().terms(text) == ["багш", "нар", "ном", "ба", "тэр", "утга"]
    assert Analyzer(stop_words=True).terms(text) == ["багш", "ном", "утга"]
    assert Analyzer(stop_words=["Номууд"]).terms("номын утга") == ["утга"]


def test_pickles_with_its_settings():
    analyzer = Analyzer(user_dictionary=["номын keep"], stop_words=True)
    copy = pickle.loads(pickle.dumps(analyzer))
    assert copy.terms("номын ба") == ["номын"]
    assert copy.fingerprint == analyzer.fingerprint != Analyzer().fingerprint


def test_threads_share_a_bounded_cache(monkeypatch):
    monkeypatch.setattr(core, "_CACHED_CHUNKS", 5)
    text, analyzer = PAIRS.replace(">", " "), Analyzer()
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(analyzer.terms, [text] * 64)) == [Analyzer().terms(text)] * 64
    assert len(analyzer._cache) <= 5 + 8


@pytest.mark.parametrize(
    ("name", "floors"),
    [
        ("paradigms", {"all": 96.2}),
        ("running_text", {"all": 95, "verb": 95, "found by lemma": 95.4, "kept apart": 96}),
    ],
)
def test_accuracy_holds(shared, name, floors):
    table = accuracy.table(read_labels(shared / f"lemmas/{name}.tsv"), {"learned": Analyzer().lemmatize})
    measured = dict(zip(table["class"], table["learned"], strict=True))
    assert {row: measured[row] for row, floor in floors.items() if measured[row] < floor} == {}
