"""Ishikawa, Ito and Makino's experiment: a few of a text's nouns leave the dictionary, and are looked for."""

import random
from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from typing import Any, NamedTuple

from analyzer.japanese.dictionary import Dictionary, shipped_dictionary
from analyzer.japanese.ishikawa.automaton import can_open
from analyzer.japanese.ishikawa.detection import is_settled
from analyzer.japanese.lattice import cheapest_path
from analyzer.japanese.morpheme import Morpheme
from analyzer.japanese.tokenizer import UNKNOWN_METHODS
from eval.japanese_analysis.tokens import percent, plain_tokenizer

REMOVED_SHARE = 0.05
DRAWS = 5
WEIGHTS = tuple(product((0.25, 1, 6), (0.25, 1, 3)))


class _Trial(NamedTuple):
    """A sentence that has lost a noun."""

    text: str
    dictionary: Dictionary
    removed: list[Morpheme]
    reference: list[Morpheme]  # MeCab's tokens with the whole dictionary
    guessed: list[Morpheme]  # and with the smaller one


def _continues(before: Morpheme, token: Morpheme) -> bool:
    if is_settled(before) or is_settled(token) or before.end != token.start:
        return False
    if before.pos == "接頭詞" or not can_open(token.features):
        return True
    compound = token.pos in ("名詞", "接頭詞") or token.lemma in ("する", "できる")
    return compound and before.pos == "名詞"


def bunsetsu_around(position: int, tokens: Sequence[Morpheme]) -> tuple[int, int]:
    """The span of a content word or a compound noun, with its function words."""
    first = last = next(number for number, token in enumerate(tokens) if position < token.end)
    while first and _continues(tokens[first - 1], tokens[first]):
        first -= 1
    while last + 1 < len(tokens) and _continues(tokens[last], tokens[last + 1]):
        last += 1
    return tokens[first].start, tokens[last].end


def _is_removable(token: Morpheme) -> bool:
    return (
        token.origin == "dictionary"
        and token.pos == "名詞"
        and token.features[1] in ("一般", "サ変接続", "固有名詞")
        and len(token.surface) > 1
    )


def _trials(sentences: Sequence[str]) -> Iterator[_Trial]:
    plain = plain_tokenizer()
    analysed = {sentence: plain.tokenize(sentence) for sentence in sentences}
    words = sorted({t.surface for tokens in analysed.values() for t in tokens if _is_removable(t)})
    count = min(len(words), max(1, round(REMOVED_SHARE * len(words))))
    for seed in range(DRAWS):
        drawn = frozenset(random.Random(seed).sample(words, count))
        dictionary = shipped_dictionary().without(drawn)
        for text, tokens in analysed.items():
            if removed := [token for token in tokens if token.surface in drawn and _is_removable(token)]:
                yield _Trial(text, dictionary, removed, tokens, list(cheapest_path(dictionary, (), text)))


def _scores(trials: Sequence[_Trial], analyses: Iterable[list[Morpheme]]) -> dict[str, float | None]:
    outcomes: dict[str, list[bool]] = {"bunsetsu": [], "overrun": [], "found": [], "precision": []}
    for trial, tokens in zip(trials, analyses, strict=True):
        unknown = {token[:2] for token in tokens if token.origin == "unknown"}
        unknown -= {token[:2] for token in trial.reference if token.origin == "unknown"}
        for noun in trial.removed:
            right = bunsetsu_around(noun.start, trial.reference)
            chosen = [bunsetsu_around(i, tokens) for i, j in unknown if i < noun.end and noun.start < j]
            outcomes["bunsetsu"].append(right in chosen)
            outcomes["overrun"].append(any(end > right[1] for _, end in chosen))
            outcomes["found"].append(noun[:2] in unknown)
        outcomes["precision"] += (any(span == noun[:2] for noun in trial.removed) for span in unknown)
    return {"nouns": len(outcomes["found"])} | {name: percent(each) for name, each in outcomes.items()}


def sweep(sentences: Sequence[str], weights: Sequence[tuple[float, float]] = WEIGHTS) -> list[dict[str, Any]]:
    """MeCab's guessing, and then each method at each w1 and w2.

    `bunsetsu` is the paper's success: the noun's bunsetsu is chosen as one with an unknown word. `overrun` is
    its commonest failure: that bunsetsu reaches into the next. A noun is `found` if an unknown token has its
    span. `precision` is over the unknown tokens that MeCab does not have with the whole dictionary.
    """
    trials = list(_trials(sentences))
    rows = [{"method": "MeCab", "w1": None, "w2": None, **_scores(trials, (t.guessed for t in trials))}]
    for (name, method), (w1, w2) in product(UNKNOWN_METHODS.items(), weights):
        analyses = (list(method(t.dictionary, w1, w2).revise(t.text, t.guessed)) for t in trials)
        rows.append({"method": name, "w1": w1, "w2": w2, **_scores(trials, analyses)})
    return rows
