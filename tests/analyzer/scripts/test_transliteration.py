import random

import pytest

from analyzer import model
from analyzer.model import Model, dumps
from analyzer.scripts import trie
from analyzer.scripts.edit_costs import EditCosts
from analyzer.scripts.transliteration import UNSEEN, Transliterator

RESTORER = Transliterator(model.load(2))
LISTED = "huuliin хуулийн, tusul төсөл, bgaa байгаа, ymar ямар, hvvhed хүүхэд, 4adal чадал, mgl монгол"
CYRILLIC = "овол өвөл, уйлдвэр үйлдвэр, хуулын хуулийн, хүүхдйн хүүхдийн, уг уг"
NEW = "surguuliudaasaa сургуулиудаасаа, biotehnologiinhoo биотехнологийнхоо, zorgoltoi зорголтой"


@pytest.mark.parametrize("pair", f"{LISTED}, {CYRILLIC}, {NEW}".split(", "))
def test_the_first_reading(pair):
    typed, word = pair.split()
    assert RESTORER.readings(typed, 3)[0][0] == word


def test_a_reading_costs_its_typing_and_its_word():
    habits = EditCosts(model.load(2))
    readings = RESTORER.readings("ur", 5)
    assert {"үр", "өр"} <= dict(readings).keys()
    assert readings == [(w, habits.cost("ur", w) + RESTORER.word_cost(w)) for w, _ in readings]


def test_word_costs_follow_frequency():
    costs = [RESTORER.word_cost(word) for word in ("байна", "хууль", "сургуулиудаасаа", "щцфыкъ")]
    assert costs == sorted(set(costs))
    assert costs[1] < UNSEEN <= costs[2]


def test_any_input_gives_a_bounded_sorted_list():
    chance = random.Random(0)
    words = ["".join(chance.choices("uoiyhs4'өь日", k=chance.randrange(45))) for _ in range(30)]
    for typed in ("", "123", "u" * 40, "u" * 100_000, *words):
        costs = [cost for _, cost in RESTORER.readings(typed, 3)]
        assert costs == sorted(costs)[:3]


def test_packed_words_are_read_back():
    costs = {"а": 60, "аа": 90, "аав": 70, "аавынхантайгаасаа": 150, "ааг": 120, "аавч": 100, "ус": 80}
    tree = trie.Trie(Model(dumps({"words": trie.rows(costs)})))
    assert {word: tree.cost(word) for word in [*costs, "у", "аавы"]} == costs | {"у": None, "аавы": None}
    assert tree.branches("аа") == {"": 90, "в": 70, "г": 120}
