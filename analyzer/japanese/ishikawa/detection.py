"""Analyses each clause as bunsetsu, and cuts the unknown word out of each pseudo-bunsetsu (section 2)."""

from collections.abc import Iterable, Iterator
from itertools import takewhile

from analyzer.japanese.dictionary import Dictionary
from analyzer.japanese.ishikawa.automaton import Automaton, can_open
from analyzer.japanese.ishikawa.lattice import Bunsetsu, cheapest_sequence
from analyzer.japanese.morpheme import Morpheme, morpheme
from analyzer.japanese.unknown import NOUN, cut_at_dots

# Joining takes time with the cube of a clause's length.
_LONGEST_CLAUSE = 100


def is_settled(token: Morpheme) -> bool:
    """Punctuation, numbers and what another addition has found: the automaton does not read them."""
    return (
        token.origin in ("rendaku", "onomatopoeia")
        or token.pos == "記号"
        or token.features[1] == "数"
        or not token.surface.isalnum()
    )


class PseudoBunsetsu:
    def __init__(self, dictionary: Dictionary, w1: float, w2: float) -> None:
        self._dictionary, self._w1, self._w2 = dictionary, w1, w2

    def revise(self, text: str, tokens: Iterable[Morpheme]) -> Iterator[Morpheme]:
        """The word lattice's tokens tell where the clauses are, and are replaced inside them."""
        clause: list[Morpheme] = []
        for token in cut_at_dots(self._dictionary, text, tokens):
            settled = is_settled(token)
            if clause and (
                settled or token.start != clause[-1].end or token.end - clause[0].start > _LONGEST_CLAUSE
            ):
                yield from self._clause(text, clause)
                clause = []
            if settled or not (clause or can_open(token.features)):  # the は of 「本」は
                yield token
            else:
                clause.append(token)
        yield from self._clause(text, clause)

    def bunsetsu(self, clause: str) -> list[list[Morpheme]]:
        """The words of each bunsetsu of a text that has no punctuation."""
        automaton = Automaton(self._dictionary, clause)
        sequence = cheapest_sequence(automaton.bunsetsu(), len(clause), self._w1, self._w2)
        return [_words(clause, automaton, bunsetsu) for bunsetsu in sequence]

    def _clause(self, text: str, tokens: list[Morpheme]) -> Iterator[Morpheme]:
        # The 約 of 約3年 belongs to what follows.
        size = len(tokens) - len(list(takewhile(lambda token: token.pos == "接頭詞", reversed(tokens))))
        if size:
            offset = tokens[0].start
            for words in self.bunsetsu(text[offset : tokens[size - 1].end]):
                yield from (word._replace(start=word.start + offset, end=word.end + offset) for word in words)
        yield from tokens[size:]


def _words(clause: str, automaton: Automaton, bunsetsu: Bunsetsu) -> list[Morpheme]:
    """The unknown word is a noun: what is left of a pseudo-bunsetsu without its function words."""
    if bunsetsu.last is None:
        known = automaton.tail(bunsetsu.start, bunsetsu.end)
    else:
        first = bunsetsu.last.nouns_end if bunsetsu.pseudo else 0
        known = tuple(word for word in bunsetsu.last.words if word.start >= first)
    words = [morpheme(clause, start, end, entry.origin, entry.features) for start, end, entry in known]
    if bunsetsu.pseudo:
        end = known[0].start if known else bunsetsu.end
        words.insert(0, morpheme(clause, bunsetsu.start, end, "unknown", NOUN))
    return words
