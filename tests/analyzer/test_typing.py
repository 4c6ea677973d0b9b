"""Text as people type it."""

import unicodedata

import pytest

from mnsearch import Analyzer

CLEAN = {
    "євєл": "өвөл",
    "ЇЙЛДВЭР": "үйлдвэр",
    "ѳвѳл": "өвөл",
    "хvн": "хүн",
    "Yндэс": "үндэс",
    "cудалгаа": "судалгаа",
    "MOHГOЛ": "монгол",
    unicodedata.normalize("NFD", "Ёс зүй café"): "ёс зүй café",
    "су\u00adдал\u200bгаа\u180e": "судалгаа",
    "мо\u0301нгол": "монгол",
    "ном\u202fцаас\u00a0ус": "ном цаас ус",
    "ном\u202fын": "ном",
    "Open copy VIP": "open copy vip",
    "НҮБ-ын": "нүб",
    "НҮБ‑ЫН": "нүб",
    "НҮБ -ын ssh(1) –д": "нүб ssh 1",
    'ус "өөр" -газар': "ус өөр газар",
    "2020-нд": "2020",
    "2-р": "2",
    "50%-иар": "50",
    "FreeBSD-г": "freebsd",
    "make(1)-ийн": "make 1",
    '"Эрдэнэт"-ийн': "эрдэнэт",
    "«Эрдэнэт»ийн": "эрдэнэт",
    "ХХК-үүдийн": "ххк",
    "Бат-Очир": "бат очир",
    "физик-хими": "физик хими",
    "3-өрөө нэр-тоо 5-н ТҮЦ-г": "3 өрөө нэр тоо 5 түц",
    "1920-иод 1-рт 2-уулаа": "1920 1 2",
    "2020-он": "2020 он",
}


@pytest.mark.parametrize("variant", ["none", "dictionary", "rules", "loanword-rules", "learned"])
@pytest.mark.parametrize("typed", CLEAN)
def test_gives_the_terms_of_clean_text(variant, typed):
    analyzer = Analyzer(variant)
    assert analyzer.terms(typed) == analyzer.terms(CLEAN[typed])


@pytest.mark.parametrize("variant", ["none", "learned"])
@pytest.mark.parametrize("typed", CLEAN)
def test_gives_clean_terms(variant, typed):
    assert Analyzer(variant).terms(typed) == CLEAN[typed].split()


def test_a_capital_marks_a_word_that_looks_like_a_suffix():
    assert Analyzer("none").terms("Замын-Үүд Алтан-Од") == ["замын", "үүд", "алтан", "од"]


def test_a_span_takes_in_its_suffix():
    text = "🙂 НҮБ-ын хуу\u00adлийн"
    assert [(t.term, text[t.start : t.end]) for t in Analyzer().tokens(text)] == [
        ("нүб", "НҮБ-ын"),
        ("хууль", "хуу\u00adлийн"),
    ]


def test_an_immense_word_is_cut():
    assert Analyzer().terms("Ба" * 500_000) == [("ба" * 128)[:255]]
