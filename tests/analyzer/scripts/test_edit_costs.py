import pytest

from analyzer import model
from analyzer.scripts.edit_costs import EditCosts

cost = EditCosts(model.load(2)).cost


@pytest.mark.parametrize(
    ("word", "spellings"),
    [
        ("хуулийн", "хуулийн huuliin xuuliin hulin huliyn"),
        ("өвөл", "өвөл uvul ovol owol evel"),
        ("үйлдвэр", "үйлдвэр уйлдвэр уйлдвр"),
        ("монгол", "mongol mgl mongl mongul"),
        ("сургууль", "сургууль сургуули сургуульь сургуулд"),
    ],
)
def test_a_rarer_habit_costs_more(word, spellings):
    costs = [cost(typed, word) for typed in spellings.split()]
    assert costs == sorted(set(costs))


def test_a_kept_habit_is_paid_for_once():
    assert cost("xux", "хөх") < cost("xuh", "хөх") + 5 < cost("xukh", "хөх")


@pytest.mark.parametrize(
    ("typed", "word"),
    [
        ("huulийн", "хуулийн"),
        ("хуулын", "хуулийн"),
        ("ажлийн", "ажлын"),
        ("tsuul", "цуул"),
        ("mognol", "монгол"),
    ],
)
def test_mixed_letters_and_one_misspelling_are_plausible(typed, word):
    assert cost(typed, word) is not None


@pytest.mark.parametrize(
    ("typed", "word"),
    [
        ("huuliin", "хэлний"),
        ("мкнгкл", "монгол"),
        ("ус", "ур"),
        ("өр", "орд"),
        ("", "ус"),
        ("a" * 5000, "аа"),
    ],
    ids=lambda text: text[:10],
)
def test_other_words_are_not(typed, word):
    assert cost(typed, word) is None
