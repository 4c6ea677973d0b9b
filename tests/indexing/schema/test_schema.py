import pickle
import shutil

import pytest

from analyzer.errors import UnavailableError
from indexing.schema.hunspell import Hunspell
from indexing.schema.schema import Schema
from mnsearch import Preprocessor


def test_combined_fields():
    assert Schema("combined", stop_words=True).terms("Усны ба хуулийн") == {
        "terms": "ус хууль",
        "forms": "усны хуулийн",
        "grams": "_усн усны сны_ _хуу хуул уули улий лийн ийн_",
        "pairs": "ус_хуу",
    }


def test_a_preprocessor_can_be_sent_to_another_process():
    copy = pickle.loads(pickle.dumps(Preprocessor("learned", user_dictionary=["гбх => газар"])))
    assert copy({"text": "ГБХ усны"})["mnsearch"] == {"terms": ["газар ус"]}


def test_baselines():
    assert Schema("prefix", comparable=False).terms("судалгааны ус") == {"terms": "судал ус"}
    assert Schema("ngram", comparable=False).terms("ч ус") == {"terms": "_ч_ _ус_"}


def test_hunspell_gives_its_longest_stem(need):
    need(shutil.which("hunspell"), "hunspell and hunspell-mn")
    assert Schema("hunspell").terms("хуулийн qqq") == {"terms": "хууль qqq", "forms": "хуулийн qqq"}


def test_without_hunspell_it_says_what_to_install(monkeypatch, tmp_path):
    monkeypatch.setenv("DICPATH", str(tmp_path))
    with pytest.raises(UnavailableError, match="hunspell-mn"):
        Hunspell()
