"""The rules of the four stages, as the loader gives them."""

from dataclasses import dataclass, field
from typing import NamedTuple

from analyzer.japanese.tokenizer import Morpheme

_FORM = 5  # ipadic's field for the inflected form


class Condition(NamedTuple):
    """A test on one morpheme. Each field holds alternatives, and an empty one allows anything."""

    surfaces: frozenset[str]
    lemmas: frozenset[str]
    pos: tuple[str, ...]
    forms: tuple[str, ...]

    def holds(self, word: Morpheme) -> bool:
        return (
            (not self.surfaces or word.surface in self.surfaces)
            and (not self.lemmas or word.lemma in self.lemmas)
            and (not self.pos or ",".join(word.features).startswith(self.pos))
            and (not self.forms or "".join(word.features[_FORM : _FORM + 1]).startswith(self.forms))
        )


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


@dataclass
class Rules:
    corrections: list[Correction] = field(default_factory=list)
    candidates: list[Candidate] = field(default_factory=list)
    bunkei: list[Bunkei] = field(default_factory=list)
    literal_uses: list[LiteralUse] = field(default_factory=list)
    spellings: set[str] = field(default_factory=set)  # those that stand for themselves in a `cand_name`
