"""The method `paper` for unknown words, on the paper's examples and model-written ones."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from analyzer.errors import UsageError
from analyzer.japanese.dictionary import shipped_dictionary
from analyzer.japanese.ishikawa.automaton import Automaton
from analyzer.japanese.ishikawa.detection import PseudoBunsetsu
from analyzer.japanese.ishikawa.lattice import cheapest_sequence
from analyzer.japanese.tokenizer import JapaneseTokenizer


def marked(tokens):
    return "".join(f"[{token.surface}]" if token.origin == "unknown" else token.surface for token in tokens)


def analysed(text, removed=(), w1=1, w2=1):
    method = PseudoBunsetsu(shipped_dictionary().without(removed), w1, w2)
    return " ".join(map(marked, method.bunsetsu(text)))


@pytest.mark.parametrize("removed", [(), ("帯域",), ("フィルタ", "アナログ"), ("周波数", "技術")])
def test_the_papers_success(removed):
    text = "帯域フィルタや周波数分析器というアナログ技術は使えなかった"
    assert analysed(text, removed) == "[帯域フィルタ]や [周波数分析器]という [アナログ技術]は 使えなかった"


def test_the_papers_failure_gets_the_bunsetsu_that_it_calls_right():
    text = "カードにパンチ機で穴を空けてバッチ処理を依頼していた"
    assert analysed(text, ["カード"]) == "[カード]に [パンチ機]で 穴を 空けて [バッチ処理]を 依頼していた"


@pytest.mark.parametrize(
    ("text", "accepted"),
    [
        ("本には", True),
        ("お酒を", True),
        ("選んだ", True),
        ("書かれていなかった", True),
        ("依頼していた", True),
        ("読んます", False),
        ("本をが", False),
        ("には", False),
        ("アナログ技術", False),
    ],
)
def test_the_automaton(text, accepted):
    parses = Automaton(shipped_dictionary(), text).bunsetsu()
    assert ((0, len(text)) in {(p.words[0].start, p.words[-1].end) for p in parses}) == accepted


def test_the_costs_are_the_papers():
    text = "ヂヂヂの技術資料を読む"
    sequence = cheapest_sequence(Automaton(shipped_dictionary(), text).bunsetsu(), len(text), 2, 0.5)
    assert [(text[b.start : b.end], b.kind, b.cost) for b in sequence] == [
        ("ヂヂヂの", "pn", 4),
        ("技術資料を", "nn", 2 + 2 + 0.5),
        ("読む", "other", 2),
    ]


def test_w1_and_w2_each_change_the_choice():
    assert analysed("山登り教室") == "山 登り 教室"
    assert analysed("山登り教室", w1=6) == analysed("山登り教室", w2=0.25) == "[山登り教室]"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("ヂヂヂには本が", "[ヂヂヂ]には 本が"),
        ("バトバヤルが走る", "[バトバヤル]が 走る"),
        ("これはヂヂヂです", "これは [ヂヂヂ]です"),
        ("ヂヂヂ", "[ヂヂヂ]"),
    ],
)
def test_the_unknown_word_is_cut_out(text, expected):
    assert analysed(text) == expected


def test_what_ends_a_clause_keeps_its_analysis():
    text = "「本」は約三年、掘りごたつでごにょごにょ話す。"
    ours, default = JapaneseTokenizer(unknown_method="paper"), JapaneseTokenizer()
    assert [(t.surface, t.origin) for t in ours.tokenize(text)] == [
        (t.surface, t.origin) for t in default.tokenize(text)
    ]


@given(
    st.text("山技術約おのがでしたるっヂカー・、 A1\0", max_size=30),
    st.sampled_from([-1, 0, 1, 6]),
    st.sampled_from([-1, 0, 1]),
)
def test_the_tokens_cover_the_text(text, w1, w2):
    tokens = JapaneseTokenizer(unknown_method="paper", w1=w1, w2=w2).tokenize(text)
    assert "".join(token.surface for token in tokens) == text.replace(" ", "")
    assert all(token.surface == text[token.start : token.end] != "" for token in tokens)


def test_an_unknown_method_is_refused():
    with pytest.raises(UsageError, match="heuristic or paper"):
        JapaneseTokenizer(unknown_method="mecab")


def test_a_long_clause_is_cut():
    tokens = JapaneseTokenizer(unknown_method="paper").tokenize("技術" * 60)
    assert [len(token.surface) for token in tokens] == [100, 20]
