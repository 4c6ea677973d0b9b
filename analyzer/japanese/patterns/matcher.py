"""Runs the four stages over a text, one sentence at a time."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from analyzer.files.textfile import StrPath
from analyzer.japanese.dictionary import shipped_dictionary
from analyzer.japanese.lattice import cheapest_path
from analyzer.japanese.morpheme import Morpheme
from analyzer.japanese.patterns.contractions import Contractions
from analyzer.japanese.patterns.correct import Corrector
from analyzer.japanese.patterns.disambiguate import LiteralUses, outermost
from analyzer.japanese.patterns.label import Chart, Labeller
from analyzer.japanese.patterns.loader import load, shipped
from analyzer.japanese.patterns.search import Found, Searcher

_STOPS = frozenset("。｡！？!?")
MAX_SENTENCE = 5_000  # morphemes; keeps the chart small in a text without stops


class Match(NamedTuple):
    """Character offsets, end exclusive. A continuous match has one part."""

    start: int
    end: int
    name: str
    gloss: str
    parts: tuple[tuple[int, int], ...]


def _sentences(words: Iterable[Morpheme], text: str) -> Iterator[list[Morpheme]]:
    sentence: list[Morpheme] = []
    for word in words:
        if sentence and (
            sentence[-1].surface[-1:] in _STOPS
            or "\n" in text[sentence[-1].start : word.start]
            or len(sentence) >= MAX_SENTENCE
        ):
            yield sentence
            sentence = []
        sentence.append(word)
    if sentence:
        yield sentence


def _match(found: Found, chart: Chart) -> Match:
    parts = tuple((chart.words[start].start, chart.words[end - 1].end) for start, end in found.parts)
    return Match(parts[0][0], parts[-1][1], found.bunkei.name, found.bunkei.gloss, parts)


class PatternMatcher:
    """Finds the shipped patterns, and those in `rule_files`. A bad file raises `InputError`."""

    def __init__(self, rule_files: Sequence[StrPath] = ()) -> None:
        base = shipped()
        own = load(rule_files, base)
        self._dictionary = shipped_dictionary()
        self._additions = [Contractions(self._dictionary)]
        self._corrector = Corrector(own.corrections + base.corrections)
        self._labeller = Labeller(base.candidates + own.candidates, base.spellings | own.spellings)
        # Searched apart, so that a shipped pattern never hides a user's, nor the other way round.
        self._searchers = [Searcher(rules.bunkei) for rules in (base, own) if rules.bunkei]
        self._literal_uses = LiteralUses(base.literal_uses + own.literal_uses)

    def find(self, text: str) -> list[Match]:
        """The matches by their start, the longer first."""
        matches: dict[tuple[str, tuple[tuple[int, int], ...]], Match] = {}
        words = list(cheapest_path(self._dictionary, self._additions, text))
        for sentence in _sentences(self._corrector.correct(words), text):
            chart = self._labeller.chart(sentence)
            for searcher in self._searchers:
                functional = (f for f in searcher.search(chart) if not self._literal_uses.include(f, chart))
                for found in outermost(functional):
                    match = _match(found, chart)
                    if match.start < match.end:
                        matches[match.name, match.parts] = match
        return sorted(matches.values(), key=lambda match: (match.start, -match.end, match.name))
