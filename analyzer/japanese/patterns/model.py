"""The rules of the four stages, as the loader gives them."""

from dataclasses import dataclass, field
from typing import NamedTuple

from analyzer.japanese.patterns.categories import categories_of
from analyzer.japanese.tokenizer import Morpheme

_FORM = 5  # ipadic's field for the inflected form


class Condition(NamedTuple):
    """A test on one morpheme. Each field holds alternatives, and an empty one allows anything."""

    surfaces: frozenset[str]
    lemmas: frozenset[str]
    pos: tuple[str, ...]
    forms: tuple[str, ...]
    categories: frozenset[str] = frozenset()

    def holds(self, word: Morpheme) -> bool:
        return (
            (not self.surfaces or word.surface in self.surfaces)
            and (not self.lemmas or word.lemma in self.lemmas)
            and (not self.pos or ",".join(word.features).startswith(self.pos))
            and (not self.forms or "".join(word.features[_FORM : _FORM + 1]).startswith(self.forms))
            and (not self.categories or self._in_category(word))
        )

    def _in_category(self, word: Morpheme) -> bool:
        pos, kind, *_ = *word.features, ""
        if pos != "名詞" or kind == "接尾":  # 家 in 専門家 is no house
            return False
        return not self.categories.isdisjoint(categories_of(word.surface, guess=kind == "一般"))


class Correction(NamedTuple):
    """Morphemes that meet `old` become `new`, whose offsets count from the first of them."""

    old: tuple[Condition, ...]
    new: tuple[Morpheme, ...]


class Candidate(NamedTuple):
    """A label for the morphemes that meet a condition, and for runs of morphemes with a spelling."""

    name: str
    conditions: tuple[Condition, ...]
    spellings: tuple[str, ...]


class Constituent(NamedTuple):
    labels: frozenset[str]
    optional: bool


class Segment(NamedTuple):
    """Adjacent constituents. `before` (nearest first) and `after` are context, outside the span."""

    before: tuple[Constituent, ...]
    body: tuple[Constituent, ...]
    after: tuple[Constituent, ...]
    max_gap: int | None = None  # morphemes since the previous segment


class Pattern(NamedTuple):
    segments: tuple[Segment, ...]
    repeat: bool


class Bunkei(NamedTuple):
    name: str
    gloss: str
    nested: bool  # reported even inside a longer pattern
    patterns: tuple[Pattern, ...]
    examples: tuple[str, ...]


class LiteralUse(NamedTuple):
    """Contexts in which the words of a pattern have their own meaning."""

    name: str
    contexts: tuple[Segment, ...]
    examples: tuple[str, ...]
    exceptions: tuple[Segment, ...] = ()
    other_names: tuple[str, ...] = ()  # more patterns that the rule holds for
    written: tuple[str, ...] = ()  # if any, the match must contain one
    not_written: tuple[str, ...] = ()  # the match must contain none
    part: int | None = None  # whose neighbours count, from 1; else those of the whole match


@dataclass
class Rules:
    corrections: list[Correction] = field(default_factory=list)
    candidates: list[Candidate] = field(default_factory=list)
    bunkei: list[Bunkei] = field(default_factory=list)
    literal_uses: list[LiteralUse] = field(default_factory=list)
    spellings: set[str] = field(default_factory=set)  # those that stand for themselves in a `cand_name`
