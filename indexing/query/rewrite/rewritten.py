"""A query's text as it was rewritten."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Rewrite:
    """A span of the typed text, and what it stands for."""

    start: int
    end: int
    best: str
    others: Mapping[str, float] = field(default_factory=dict)  # with weights, of which the best has 1


@dataclass(frozen=True)
class RewrittenText:
    """`words` are in order, and only those that are read in some other way than as typed."""

    typed: str
    words: tuple[Rewrite, ...] = ()

    def spelt(self, instead: Mapping[int, str]) -> str:
        """The best reading, but for the words that start at these offsets."""
        parts, at = [], 0
        for word in self.words:
            parts += [self.typed[at : word.start], instead.get(word.start, word.best)]
            at = word.end
        return "".join((*parts, self.typed[at:]))

    @property
    def text(self) -> str:
        return self.spelt({})

    def as_typed(self, offset: int) -> int:
        """Where an offset into `text` is in the typed text."""
        for word in self.words:
            if offset <= word.start:
                break
            offset = max(word.start, offset + word.end - word.start - len(word.best))
        return offset
