import pytest

from analyzer import model
from analyzer.morphology.paper_nouns import Repeated
from mnsearch import Analyzer, UsageError


def pairs(text):
    return [tuple(pair.split(">")) for pair in text.split()]


WORKED_EXAMPLES = pairs("""
    хуулийн>хууль хуулиас>хууль ахын>ах ээжийн>ээж номын>ном явах>явах байшингаас>байшин хариад>харих
    ажлын>ажил станцийн>станц Хараагийн>хараа геологийн>геологи системчил>системчил
    ажлаас>ажил ахад>ах байшингийн>байшин сургуулиас>сургууль хүүхдэд>хүүхэд
    металлийг>металл магматизмийн>магматизм программыг>программ платформийн>платформ петрохимийн>петрохими
""")
# Figures 8, 9 and 10 of the loanword paper, whose lemmatizer does not look for loanwords.
PRINTED_ERRORS = pairs("""
    сөөг>сөө мөөг>мөө баримжаа>баримж тогтолцоо>тогтолц хадаас>хад орны>ор бүтээгдэхүүний>бүтээгдэхүү
    морины>морин хулганы>хулга
    палеозойн>палеозой гранитоид>гранитои геологийн>геолог петрохимийн>петрохим террейний>террей азийн>аз
    диплойд>диплой
    металлийг>металал магматизмийн>магматизам программыг>програмам платформийн>платфорам
""")
LOANWORDS = pairs("""
    компанийн>компани компанийг>компани философийн>философи популяцийн>популяци
    анатомийн>анатоми астрономийн>астрономи азийн>ази системийн>систем тектоникийн>тектоник функцийн>функц
    банкны>банк дискний>диск банкнаас>банк физикт>физик тарифт>тариф акт>акт объектын>объект ландшафт>ландшафт
""")
GRAMMAR = pairs("""
    номыг>ном номд>ном гэрт>гэр номоос>ном номоор>ном номтой>ном номоо>ном номууд>ном номуудаас>ном
    номуудынхаа>ном номдоо>ном номтойгоо>ном ажлаараа>ажил нохойн>нохой нохойгоор>нохой хотдоо>хот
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


@pytest.mark.parametrize(("word", "lemma"), PRINTED_ERRORS)
def test_rules_make_the_errors_that_the_paper_prints(word, lemma):
    assert Analyzer("rules").lemmatize(word) == lemma


@pytest.mark.parametrize(("word", "lemma"), pairs("санаа>сан бариа>барь"))
def test_the_noun_rules_alone_make_those_that_a_verb_hides(word, lemma):
    assert Repeated(model.load(), []).cuts(word)[-1].lemma == lemma


@pytest.mark.parametrize(("word", "lemma"), LOANWORDS)
def test_a_loanword_loses_only_the_suffix(word, lemma):
    assert Analyzer("loanword-rules").lemmatize(word) == lemma


@pytest.mark.parametrize("word", ["хотруу", "гэрлүү", "аавынх", "алт"])
def test_only_the_suffixes_of_figure_4_come_off_where_figure_5_allows(word):
    assert Analyzer("rules").lemmatize(word) == word


@pytest.mark.parametrize(
    ("word", "lemma"),
    pairs("""
        санаа>санах бариа>барих эрхийн>эрх мөнхийн>мөнх газрын>газар алгоритмын>алгоритам
        академийн>академ контролийн>контроли
    """),
)
def test_the_departures_that_the_docs_list(word, lemma):
    assert Analyzer("loanword-rules").lemmatize(word) == lemma


def test_suffixes_come_off_until_none_fits():
    assert Analyzer("rules").analyze("номуудаасаа").suffixes == ("plural", "ablative", "reflexive")
    assert Analyzer("rules").lemmatize("баримжааны") == "баримжаа"


def test_the_three_variants_find_the_same_verbs():
    words = "хариад явсан судалсан барьсан бичиж хийгээд гэсэн явасан"
    assert Analyzer("b").terms(words) == Analyzer("c").terms(words) == Analyzer("d").terms(words)


def test_model_1_keeps_its_own_rules():
    terms = Analyzer("d", model_version=1).terms("компанийн анатомийн тогтолцоо хотруу")
    assert terms == ["компан", "анатомь", "тогтолцоо", "хот"]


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
