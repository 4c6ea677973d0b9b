"""The papers' examples, and model-written ones."""

import pytest

from analyzer.errors import UsageError
from analyzer.japanese.dictionary import shipped_dictionary
from analyzer.japanese.rendaku import Rendaku
from analyzer.japanese.tokenizer import JapaneseTokenizer


def found(text, origin, **settings):
    return [token.lemma for token in JapaneseTokenizer(**settings).tokenize(text) if token.origin == origin]


def cut(text, **settings):
    return "|".join(token.surface for token in JapaneseTokenizer(**settings).tokenize(text))


@pytest.mark.parametrize(
    ("text", "lemma"),
    [
        ("掘りごたつになっている。", "こたつ"),
        ("源氏ボタル", "ホタル"),
        ("いろはがるた", "かるた"),
        ("竹ばしごを登る", "はしご"),
        ("芝居がかった声", "かかる"),
        ("子供たちの笑いごえ", "こえ"),
    ],
)
def test_a_voiced_word_is_found_under_its_unvoiced_entry(text, lemma):
    assert found(text, "rendaku") == [lemma]
    assert not found(text, "rendaku", rendaku=False)


@pytest.mark.parametrize(
    "text",
    [
        "女性バイヤー",
        "くろごま",
        "フィリピン南部バシラン島。",
        "ごたつ",
        "そのごたつ",
        "部屋にごたつ",
        "掘り ごたつ",
        "水がたまる。",
        "時間がない。",
        "頭がいたい。",
    ],
)
def test_no_rendaku(text):
    assert not found(text, "rendaku")


@pytest.mark.parametrize(
    ("voiced", "constraint"),
    [
        ("ぞして", "a conjunction"),
        ("ご", "one character"),
        ("ボテル", "a loanword"),
        ("どかげ", "Lyman's law"),
    ],
)
def test_constraints_keep_a_candidate_out(voiced, constraint):
    proposed = Rendaku(shipped_dictionary()).propose("山" + voiced, 1)
    assert 1 + len(voiced) not in dict(proposed), constraint


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("ほいほい引き受ける", "ほいほい"),
        ("グニョグニョした", "グニョグニョ"),
        ("がたんがたんと走る", "がたんがたん"),
        ("どんがらどんがら鳴る", "どんがらどんがら"),
        ("ぎゅーぎゅー押す", "ぎゅーぎゅー"),
        ("もっふりした猫", "もっふり"),
        ("ふんにゃりと笑う", "ふんにゃり"),
    ],
)
def test_a_mimetic_word_is_one_adverb(text, word):
    token = JapaneseTokenizer().tokenize(text)[0]
    assert (token.surface, token.pos, token.origin) == (word, "副詞", "onomatopoeia")
    assert not found(text, "onomatopoeia", onomatopoeia=False)


@pytest.mark.parametrize(
    "text",
    ["いろいろな本", "本をよんだりする", "見ていていいよ", "すもももももももものうち", "バーバーショップ"],
)
def test_no_onomatopoeia(text):
    assert cut(text) == cut(text, onomatopoeia=False)
    assert not found(text, "onomatopoeia")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("撥水の布", "撥水|の|布"),
        ("フェレットを飼う", "フェレット|を|飼う"),
        ("ボルド・バトバヤルさん", "ボルド|・|バトバヤル|さん"),
        ("当駅の店側", "当|駅|の|店|側"),
        ("研究者数", "研究|者|数"),
        ("アナログ技術", "アナログ|技術"),
    ],
)
def test_unknown_words_are_cut_out(text, expected):
    assert cut(text) == expected


def test_w1_and_w2_decide_what_is_cut_and_joined():
    assert cut("撥水の布", w2=3) == cut("撥水の布", unknown=False) == "撥|水|の|布"
    assert cut("分析器", w2=0.25) == "分析器" != cut("分析器")
    assert cut("チャンプルユニット") == "チャンプル|ユニット"
    assert cut("チャンプルユニット", w1=6) == "チャンプルユニット"
    with pytest.raises(UsageError):
        JapaneseTokenizer(w1=float("nan"))


def test_a_noun_removed_from_the_dictionary_is_found():
    smaller = shipped_dictionary().without({"帯域"})
    assert found("帯域フィルタは使えなかった", "unknown", dictionary=smaller) == ["帯域"]
    assert not found("帯域フィルタは使えなかった", "unknown")
