"""Numbers, abbreviations, and text from PDFs and old fonts."""

import doctest
import random

import pytest

from analyzer import core
from analyzer.compiler import tables
from analyzer.core import VARIANTS, shipped_tokenizer
from indexing.schema.analyzers import MongolianAnalyzer
from mnsearch import Analyzer

PLAIN, LEARNED = Analyzer("none"), Analyzer()
WORDS = {
    **{row["example"]: row["term"] for row in tables.rows("numbers.tsv")},
    "12.1.3.Хууль 12.1-д 7.2,7.3 зүйл12.1": "12.1.3 хууль 12.1 7.2 7.3 зүйл 12.1",
    "2019.05.06-ны 2019-05-06 2018-2019 12:30": "2019.05.06 2019.05.06 2018 2019 12 30",
    "1,2,3; 2018,2019; 0,125; 100 200; 1\u00a0250": "1 2 3 2018 2019 0.125 100 200 1250",
    "192.168.100.200 802.11b": "192.168.100.200 802.11b",
    "2019оны5сарын 2019он5сар 3,5км 40м2 5г": "2019 оны 5 сарын 2019 он 5 сар 3.5 км 40 м2 5 г",
    "2019-нд 2019нд 2019онд 10аас 5дахь 5-дахь": "2019 2019 2019 онд 10 5 дахь 5 дахь",
    "5-р 5р 5 р 5-p 5дугаар 5 дугаар 5-дугаар 4\r\nДҮГЭЭР 4 дvгээрт": "5 5 5 5 5 5 5 4 4",
    "зүйл5 дугаар 5 \n  дугаар": "зүйл 5 5",
    "утасны дугаар 5, дугаар 5 дугаартай": "утасны дугаар 5 дугаар 5 дугаартай",
    "mp3 H2O Н2О со2 mp3тоглуулагч Ковид19": "mp3 h2o h2o co2 mp3 тоглуулагч ковид 19",
    "25ºC 25ºС 25°С 25 ºС 5ºдºр": "25 c 25 с 25 с 25 с 5 өдөр",
    "ºвºл ¿йлдвэр ªВªЛ ¯ндэс х¿¿": "өвөл үйлдвэр өвөл үндэс хүү",
    "XX ХХ хх ХIХ ХV ХҮIII": "xx xx xx xix xv xviii",
    "Х зуун ХШ зууны Х-р Х¯ дүгээр Х.Бат ХШ": "x зуун xiii зууны x xv х бат хш",
    "A/231 А/231 в-12 231/А Б/5 C.Зориг XXK-ийн": "a 231 a 231 b 12 231 a б 5 с зориг ххк",
    "УИХ- ын УИХ - ын УИХ-\nын ХХК- үүд «Говь»- ийн 5 - р": "уих уих уих ххк говь 5",
    "нийгэм- эдийн нийгэм-эдийн сайд- Д.Бат хариу - д": "нийгэм эдийн нийгэм эдийн сайд д бат хариу д",
    "бай-\nгууллагын бай- \r\n  гууллагын бай\u00ad\nгууллагын бай- гууллагын": "байгууллагын " * 4,
    "БАЙ-\nГУУЛЛАГА бай-\nгуул-\nлага": "байгууллага байгууллага",
    "физик-\nхими физик- хими Бат-\nОчир 2018-\n2019": "физик хими физик хими бат очир 2018 2019",
    "үүнд:\n- ном\n- аар\n-гууль": "үүнд ном аар гууль",
}
ENGLISH = "A cap, a MAC or a B-52: I/O at x/2. ¿Qué? Nº 5 is well-\nknown, 1st of 40kg, XX p. 3 - p"


@pytest.mark.parametrize("text", WORDS)
def test_words(text):
    assert PLAIN.terms(text) == [token.term for token in PLAIN.tokens(text)] == WORDS[text].split()


def test_english_stays_as_it_is():
    assert PLAIN.tokens(ENGLISH) == Analyzer("none", model_version=1).tokens(ENGLISH)


def test_spans_cover_what_was_typed():
    spans = ["5 дугаар", "40", "кг", "бай-\r\nгууллагын", "УИХ- ын", "¿г", "1 000,5"]
    text = "🙂 5 дугаар 40кг бай-\r\nгууллагын УИХ- ын ¿г 1 000,5."
    assert [text[token.start : token.end] for token in LEARNED.tokens(text)] == spans


def test_chunks_give_the_words_of_the_whole_text():
    rng, tokenizer = random.Random(1), shipped_tokenizer()
    parts = [
        *"    \n\t-–\u00ad.,/º¿»ХхIШVpрC",
        "5",
        "000",
        "2019",
        "дугаар",
        "зуун",
        "ын",
        "үүд",
        "УИХ",
        "бай",
        "гуул",
        "кг",
    ]
    for _ in range(3000):
        text = "".join(rng.choices(parts, k=rng.randrange(12)))
        assert PLAIN.terms(text) == [token.term for token in tokenizer.words(text)], text


def test_abbreviations_stay_whole_and_headings_do_not():
    text, terms = "ЭМД эмд ҮХ-ийн ЭМД, ХУУЛИЙН ТӨСЛИЙГ", "эмд эм үх эмд хууль төсөл"
    assert LEARNED.terms(text) == [token.term for token in LEARNED.tokens(text)] == terms.split()
    assert LEARNED.lemmatize(text) == terms
    assert MongolianAnalyzer("learned", {}).both(text) == ("эмд эмд үх эмд хуулийн төслийг", terms)
    assert LEARNED.analyze("ҮХ-ийн")[1:] == ("үх", "noun", LEARNED.analyze("НҮБ-ын").suffixes)
    assert "is an abbreviation" in str(LEARNED.explain("ЭМД"))


@pytest.mark.parametrize("variant", [name for name in VARIANTS if name not in ("learned", "gold")])
def test_other_variants_do_not_read_capitals(variant):
    assert Analyzer(variant).terms("ЭМД НОМЫН-д") == Analyzer(variant).terms("эмд номын-д")


def test_a_user_dictionary_wins_and_one_for_model_1_loads():
    lines = ["эмд => даатгал", "40кг keep", "10аас => арав", "СО2 => хий", "12.1 => заалт"]
    analyzer = Analyzer(user_dictionary=lines)
    assert analyzer.terms("ЭМД ЭМД-ын СО2 12.1 10") == ["даатгал", "даатгал", "хий", "заалт", "10"]
    assert Analyzer(**analyzer.settings).fingerprint == analyzer.fingerprint


def test_an_ending_begins_no_broken_word():
    assert PLAIN.terms("УИХ-ын\u00ad\nгишүүн") == ["уих", "гишүүн"]


def test_the_examples_in_the_analyzers_docstrings():
    failed, attempted = doctest.testmod(core)
    assert attempted and not failed
