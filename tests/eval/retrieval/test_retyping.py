import pytest

from analyzer.errors import UsageError
from eval.retrieval.retyping import KINDS, retype
from mnsearch import evaluate

TEXT = "Үндсэн хуулийн төсөл хэлэлцэх FreeBSD 2019"


def _many(kind, text=TEXT):
    return [retype(text, kind, seed) for seed in range(100)]


@pytest.mark.parametrize("kind", KINDS)
def test_the_seed_chooses_the_writer_and_other_text_stays(kind):
    assert _many(kind) == _many(kind)
    assert len(set(_many(kind))) > 2
    assert all(text.endswith(" FreeBSD 2019") and text[0].isupper() for text in _many(kind))
    assert retype("DNA 5", kind) == "DNA 5"


def test_one_writer_keeps_one_spelling():
    assert set(_many("latin", "ах ах ах")) == {"ah ah ah", "ax ax ax", "akh akh akh"}
    assert set(_many("keyboard", "өвөл үг")) == {"овол уг", "увул уг", "евел уг"}


def test_exactly_one_word_is_misspelt():
    for text in _many("typos"):
        assert sum(a != b for a, b in zip(text.split(), TEXT.split(), strict=True)) == 1


def test_an_experiment_says_that_its_queries_are_simulated():
    table = evaluate(variants="none", typed="latin", seed=3)
    assert table["map"].max() < 0.1
    assert any("simulated" in note and "seed 3" in note for note in table.attrs["notes"])
    with pytest.raises(UsageError, match="latin"):
        evaluate(typed="morse")
