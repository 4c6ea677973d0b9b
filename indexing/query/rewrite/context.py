"""Weighs the corrections of a query's words by which of them stand together in the documents."""

from collections.abc import Mapping, Sequence
from itertools import pairwise, product
from math import log

from indexing.query.rewrite.words import Correction, QueryWord
from indexing.query.vocabulary import Term, Vocabulary
from indexing.schema.fields import MAIN_FIELD
from indexing.schema.subwords import pairs

_PAIRED = 5  # A word's best corrections, of which the index is asked whether they stand by its neighbours'.
_PAIR = 25  # what it is worth that they do
_IN_FULL = 15  # A way to type a word that leaves out no letter costs no more.
_PLACES = 50  # in a document, at which a word may stand by chance
_MOST_COLLOCATIONS = 20


def _pair(first: Correction, second: Correction) -> Term:
    return "pairs", pairs([first.lemma, second.lemma])


def in_context(
    words: Sequence[QueryWord], options: Sequence[Sequence[Correction]], vocabulary: Vocabulary | None
) -> list[list[float]]:
    """For each correction, the cost of the cheapest spelling of the whole query that has it."""
    counts = _pair_counts(options, vocabulary) if vocabulary else {}
    gains = _collocations(words, options, counts, vocabulary) if vocabulary else {}

    def link(first: Correction, second: Correction) -> float:
        count = counts.get(_pair(first, second))
        by_pair = _PAIR + 3 * log(count) if count else 0
        return -max(by_pair, gains.get((first, second), 0))

    before = [[0.0] * len(found) for found in options]
    after = [[0.0] * len(found) for found in options]
    for at in range(1, len(options)):
        last = list(zip(options[at - 1], before[at - 1], strict=True))
        before[at] = [min(cost + one.cost + link(one, own) for one, cost in last) for own in options[at]]
        following = list(zip(options[-at], after[-at], strict=True))
        after[-at - 1] = [
            min(c + one.cost + link(own, one) for one, c in following) for own in options[-at - 1]
        ]
    return [
        [left + own.cost + right for left, own, right in zip(*parts, strict=True)]
        for parts in zip(before, options, after, strict=True)
    ]


def _pair_counts(options: Sequence[Sequence[Correction]], vocabulary: Vocabulary) -> dict[Term, int]:
    best = [
        sorted((one for one in found if one.in_index), key=lambda one: one.cost)[:_PAIRED] or found[:1]
        for found in options
    ]
    open_pairs = (product(*two) for two in pairwise(best) if len(two[0]) * len(two[1]) > 1)
    return vocabulary.frequencies({_pair(*two) for found in open_pairs for two in found})


def _collocations(
    words: Sequence[QueryWord],
    options: Sequence[Sequence[Correction]],
    counts: Mapping[Term, int],
    vocabulary: Vocabulary,
) -> dict[tuple[Correction, Correction], float]:
    """The pointwise mutual information of lemmas that are typed in full, in Latin letters.

    Гадаад өр is likelier than гадаад үр, however common үр is elsewhere.
    """
    bigrams = [
        ((first, second), (MAIN_FIELD, first.lemma, second.lemma))
        for two, found in zip(pairwise(words), pairwise(options), strict=True)
        if any(word.latin for word in two)
        for first, second in product(*found)
        if counts.get(_pair(first, second)) and max(first.edit_cost, second.edit_cost) <= _IN_FULL
        if first.lemma_frequency and second.lemma_frequency
    ][:_MOST_COLLOCATIONS]
    together = vocabulary.bigram_frequencies({bigram for _, bigram in bigrams}) if bigrams else {}
    return {
        (first, second): 10
        * log(count * _PLACES * vocabulary.documents / (first.lemma_frequency * second.lemma_frequency))
        for (first, second), bigram in bigrams
        if (count := together[bigram])
    }
