"""Names, and words that no lexicon has. The words are model-written."""

import pytest

from mnsearch import Analyzer

FORMS = {
    "Төмөрчулуун": "Төмөрчулууны төмөрчулуунаас Төмөрчулуунд Төмөрчулуунтай",
    "Ишбалдан": "Ишбалдангийн Ишбалдангаас Ишбалданд",
    "Сувдцагаан": "Сувдцагааны Сувдцагаанаас Сувдцагааныг",
    "Галсандорж": "Галсандоржийн Галсандоржид Галсандоржоос",
    "Үүрийнтуяа": "Үүрийнтуяагийн Үүрийнтуяад Үүрийнтуяаг",
    "Лаптев": "Лаптевын Лаптевт Лаптевтай",
    "Неймаро": "Неймарогийн Неймарогоос",
    "Белгород": "Белгородын Белгородоос",
    "Тверь": "Тверьт Тверьтэй",
    "халаагуур": "халаагуурын халаагууруудаас халаагуурт",
    "цахимжуулагч": "цахимжуулагчийн цахимжуулагчдад",
    "хроматограф": "хроматографын хроматографаар",
    "лазержуулах": "лазержуулсан лазержуулдаг лазержуулж",
    "дайсан": "дайснаар дайсны дайснууд",
    "гагнуурчин": "гагнуурчны гагнуурчинд гагнуурчнаас",
    "таславч": "таславчийн таславчаар",
    "перфокарт": "перфокартын перфокартаас",
    "тоо": "тоонуудаар тоонуудын",
}


@pytest.mark.parametrize("lemma", FORMS)
def test_each_form_gets_the_bare_word(lemma):
    words = [lemma, *FORMS[lemma].split()]
    assert Analyzer().terms(" ".join(words)) == [lemma.lower()] * len(words)


def test_the_shared_cases(shared):
    terms, wrong = Analyzer().terms, []
    for row in (shared / "cases/terms.tsv").read_text("utf-8").splitlines()[1:]:
        _, text, compare, other = row.replace("\\n", "\n").split("\t")
        expected = other.split() if compare == "gives" else terms(other)
        if (terms(text) == expected) == (compare == "differs"):
            wrong.append(text)
    assert wrong == []
