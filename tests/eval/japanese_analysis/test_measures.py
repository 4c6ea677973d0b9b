"""The measures of the two papers on Japanese words."""

import pytest

from eval.japanese_analysis import recognition, removal
from eval.japanese_analysis.gold import Span
from eval.japanese_analysis.tokens import plain_tokenizer


@pytest.mark.parametrize(
    ("span", "condition"),
    [
        (Span("これは笑いごえです。", 5, 7, "こえ"), "A"),
        (Span("これは目ぼしです。", 4, 6, "ほし"), "B"),
        (Span("これは丸ぎこえです。", 4, 7, "きこえ"), "C"),
        (Span("これは鼻づらです。", 4, 6, "つら"), "D"),
    ],
)
def test_each_condition_of_rendaku(span, condition):
    gold, running = recognition.rendaku([span], ["山に登る。"])
    assert gold[condition] == gold["total"] == 1
    assert (running["sentences"], running["total"]) == (1, 0)


def test_onomatopoeia_counts_repeats_that_the_dictionary_lacks():
    gold = [Span("ごにょごにょ話す", 0, 6, ""), Span("どんどん進む", 0, 4, ""), Span("もももも", 0, 4, "")]
    marked, running = recognition.onomatopoeia(gold, ["もっふりした猫がぐにょぐにょ動く"])
    assert [marked[name] for name in ("recognised", "precision", "words", "recall")] == [1, 100, 2, 50]
    assert (running["recognised"], running["precision"]) == (1, 0)


def test_a_bunsetsu_is_a_compound_with_its_function_words():
    tokens = plain_tokenizer().tokenize("穴を空けてバッチ処理を依頼していた。")
    assert [removal.bunsetsu_around(at, tokens) for at in (0, 2, 9, 11)] == [
        (0, 2),
        (2, 5),
        (5, 11),
        (11, 17),
    ]


def test_the_sweep_scores_each_method():
    mecab, heuristic, paper = removal.sweep(["その油膜を見た。"], [(1, 1)])
    assert mecab["nouns"] == removal.DRAWS
    assert (mecab["found"], heuristic["found"]) == (0, 100)
    assert [paper[name] for name in ("bunsetsu", "overrun", "found", "precision")] == [100, 0, 100, 100]
