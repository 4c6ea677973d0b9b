"""Question words and citations."""

import pytest

from indexing.query.citations import citation_in
from indexing.query.questions import without_question_words
from indexing.schema.schema import Schema


@pytest.mark.parametrize(
    ("question", "rest"),
    [
        ("Хэдэн настай хүн гишүүн болох вэ?", "настай хүн гишүүн"),
        ("Татварыг хэнд, хэзээ төлөх ёстой юу", "татварыг төлөх"),
        ("Сүү уу гэж юуг хэлдэг вэ?", "сүү уу гэж хэлдэг"),
        ("хэнз хурга", "хэнз хурга"),
        ("юу вэ?", "юу вэ"),
    ],
)
def test_question_words_are_left_out(question, rest):
    assert without_question_words(Schema(model_version=3).words.analyze(question)).both[0] == rest


@pytest.mark.parametrize(
    ("text", "label"),
    [
        ("Авлигын эсрэг хуулийн 10.4", "10.4"),
        ("хуулийн 11.1.8 дахь заалт юу вэ?", "11.1.8"),
        ("4.1-д юу гэж заасан бэ", "4.1"),
        ("16 дугаар зүйл", "16"),
        ("16-р зүйлийн 3 дахь хэсгийн 2 дахь заалт", "16.3.2"),
        ("Арван долдугаар зүйлийн 17.2", "17.2"),
        ("3 дугаар бүлэг", "chapter 3"),
        ("Үндсэн хууль 25 зүйл", "25"),
        ("25 зүйл ургамал", None),
        ("татвар 1.5 хувь", None),
        ("2019.05.06", None),
        ("5 дугаар сар", None),
    ],
)
def test_citations(text, label):
    found = citation_in(text)
    assert (found and found.label) == label
