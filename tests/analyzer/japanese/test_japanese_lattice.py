"""With every addition off the tokens are MeCab's; with them on, any text is covered in order."""

import json
from concurrent.futures import ThreadPoolExecutor

import fugashi
import ipadic
import pytest
from hypothesis import given
from hypothesis import strategies as st

from analyzer.japanese import lattice
from analyzer.japanese.tokenizer import JapaneseTokenizer

PIECES = [
    *"あいかがこごたつっんりーアカガボタルン・掘山一〇々ｱﾞaZя1１!。、 \t\n\u3000😀𠮷é",
    *["です", "する", "東京", "キラ", "ほい"],
]
JAPANESE = st.lists(st.sampled_from(PIECES), max_size=40).map("".join)


@pytest.fixture(scope="module")
def tokenizer():
    return JapaneseTokenizer()


@pytest.fixture(scope="module")
def agree():
    plain = JapaneseTokenizer(rendaku=False, onomatopoeia=False, unknown=False)
    mecab = fugashi.GenericTagger(ipadic.MECAB_ARGS)

    def check(text):
        ours = [(t.surface, t.features, t.origin == "unknown") for t in plain.tokenize(text)]
        assert ours == [(t.surface, tuple(t.feature), bool(t.is_unk)) for t in mecab(text)]

    return check


@pytest.mark.parametrize(
    "text",
    [
        "",
        "  ",
        " 東京 へ\t行く  ",
        "フィリピン南部バシラン島。",
        "Монгол хэл は 2,000 円😀",
        *(letter * count for letter in "アa1あ" for count in (24, 25, 26, 60)),
        "掘りごたつになっている。ほいほい引き受けるデン・ハーグの人、" * 400,
        "あ" * 5000,
    ],
    ids=lambda text: f"{text[:8]}-{len(text)}",
)
def test_tokens_are_mecabs(agree, text):
    agree(text)


@given(text=JAPANESE)
def test_tokens_are_mecabs_on_any_mixture(agree, text):
    agree(text)


def test_tokens_are_mecabs_on_the_gold_sentences(agree, shared):
    for path in sorted((shared / "japanese").glob("*.jsonl")):
        texts = {json.loads(line)["text"] for line in path.read_text("utf-8").splitlines()}
        for text in texts:
            agree(text)


@given(text=JAPANESE | st.text(st.characters(exclude_categories=())))
def test_tokens_cover_everything_but_spaces_in_order(tokenizer, text):
    position = 0
    for token in tokenizer.tokenize(text):
        assert position <= token.start < token.end
        assert text[token.start : token.end] == token.surface
        assert token.lemma and token.pos == token.features[0]
        assert not text[position : token.start].strip(" \t\n\v\rÐ")  # ipadic lists Ð for carriage return
        position = token.end
    assert not text[position:].strip(" \t\n\v\rÐ")


def test_surrogates_and_nul_are_tokens(tokenizer):
    assert "".join(t.surface for t in tokenizer.tokenize("山\ud800\0\uffff川")) == "山\ud800\0\uffff川"


@pytest.mark.parametrize("unit", ["あ", "山が見える。", "ア"])
def test_a_long_line_is_settled_as_it_is_read(monkeypatch, tokenizer, unit):
    monkeypatch.setattr(lattice, "_SETTLE_EVERY", 50)
    monkeypatch.setattr(lattice, "_LONGEST_DOUBT", 200)
    settled = []
    path = lattice._path
    monkeypatch.setattr(lattice, "_path", lambda *args: settled.append(path(*args)) or settled[-1])
    text = unit * (1200 // len(unit))
    assert "".join(token.surface for token in tokenizer.stream(text)) == text
    assert max(map(len, settled)) < 210


def test_threads_share_a_tokenizer(tokenizer):
    texts = [f"{n}匹の源氏ボタルがぴかぴか光る掘りごたつ" for n in range(100)]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(JapaneseTokenizer().tokenize, texts)) == list(map(tokenizer.tokenize, texts))
