import pytest

from mnsearch import Analyzer, UsageError


def pairs(text):
    return [tuple(pair.split(">")) for pair in text.split()]


WORKED_EXAMPLES = pairs("""
    хуулийн>хууль хуулиас>хууль ахын>ах ээжийн>ээж номын>ном явах>явах байшингаас>байшин хариад>харих
    ажлын>ажил станцийн>станц Хараагийн>хараа геологийн>геологи системчил>системчил
    ажлаас>ажил ахад>ах байшингийн>байшин сургуулиас>сургууль хүүхдэд>хүүхэд
    металлийг>металл магматизмийн>магматизм программыг>программ платформийн>платформ петрохимийн>петрохими
""")
GRAMMAR = pairs("""
    номыг>ном номд>ном гэрт>гэр номоос>ном номоор>ном номтой>ном номоо>ном номууд>ном номуудаас>ном
    номуудынхаа>ном номдоо>ном номтойгоо>ном ажлаараа>ажил хотруу>хот нохойн>нохой нохойгоор>нохой хотдоо>хот
    сурагчдын>сурагч судалгааны>судалгаа судалгаанд>судалгаа даргын>дарга бичгийн>бичиг багшид>багш
    явна>явах явлаа>явах явжээ>явах явав>явах явсан>явах явдаг>явах явж>явах яваад>явах явбал>явах
    явтал>явах явмагц>явах явсаар>явах явъя>явах яваарай>явах яваач>явах явахгүй>явах яваагүй>явах
    явсныг>явах явахдаа>явах явдгийг>явах явчихсан>явах судалсан>судлах ажилласан>ажиллах
    барьсан>барих хийгээд>хийх авч>авах эхэлсэн>эхлэх бичиж>бичих
    судалгаа>судалгаа судлаач>судлаач сурагч>сурагч ажилчин>ажилчин
""")


@pytest.mark.parametrize(("word", "lemma"), WORKED_EXAMPLES + GRAMMAR)
def test_loanword_rules(word, lemma):
    assert Analyzer("loanword-rules").lemmatize(word) == lemma


def test_without_loanword_detection_a_vowel_is_restored_wrongly_as_in_the_paper():
    assert Analyzer("rules").lemmatize("программыг") == "програмам"


def test_a_verb_outside_the_dictionary_is_not_reduced():
    assert Analyzer("rules").lemmatize("зүмбэрдсэн") == "зүмбэрдсэн"


def test_dictionary_reduces_only_its_own_words():
    assert Analyzer("dictionary").terms("ажлын хариад зүмбэрдэлийн") == ["ажил", "харих", "зүмбэрдэлийн"]


def test_none_only_normalises():
    assert Analyzer("none").terms("Үндсэн ХУУЛИЙН төсөл.") == ["үндсэн", "хуулийн", "төсөл"]


def test_gold_uses_its_table_and_never_runs_without_one():
    assert Analyzer("e", lemmas={"алтны": "алт"}).terms("Алтны номын") == ["алт", "номын"]
    with pytest.raises(UsageError, match=r"lemmas\.tsv"):
        Analyzer("gold")


def test_aliases_and_unknown_variants():
    assert [Analyzer(alias).variant for alias in "abcd"] == ["none", "dictionary", "rules", "loanword-rules"]
    with pytest.raises(UsageError, match="unknown variant 'z'"):
        Analyzer("z")


def test_explain_names_the_suffix_and_the_rule():
    explanation = Analyzer("d").explain("Байшингаас")
    assert explanation.lemma == "байшин"
    assert "ablative (-гаас): г is inserted" in str(explanation)
    assert "loanword by rule (c)" in str(Analyzer("d").explain("станцийн"))
