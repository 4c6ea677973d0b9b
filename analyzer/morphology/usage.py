"""How each lemma is mostly written. The lexicon also has the spellings that a reader must accept."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from functools import cache, cached_property
from typing import NamedTuple

from analyzer.files.datafile import read_rows
from analyzer.morphology.features import LANG

PATH = LANG / "learned" / "usage.tsv"
NONE = "-"  # an empty cell
_LONGEST_ENDING = 5
_LEAST_LEMMAS = 3
_FEW, _MOST = 0.1, 0.5  # Between these shares, an ending decides nothing.


class Use(NamedTuple):
    """What the texts show of one lemma."""

    marks: tuple[str, ...] = ()  # +n for a behaviour that it mostly has, and -n for one that it mostly lacks
    harmony: int = 0  # the bit of its harmony, if its letters mislead
    forms: tuple[str, ...] = ()  # usual forms that the rules would not choose


class Usage:
    """Uses by class and lemma."""

    def __init__(self, uses: Mapping[tuple[str, str], Use]) -> None:
        self._uses = uses

    def of(self, word_class: str, lemma: str) -> Use:
        """An empty use for a lemma that the texts did not have."""
        return self._uses.get((word_class, lemma), Use())

    @cached_property
    def _by_ending(self) -> dict[tuple[str, str], Counter[str]]:
        counts: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
        for (word_class, lemma), use in self._uses.items():
            for length in range(2, min(len(lemma) - 1, _LONGEST_ENDING) + 1):
                for mark in use.marks:
                    counts[word_class, lemma[-length:]][mark] += 1
        return dict(counts)

    def has(self, word_class: str, lemma: str, behaviour: str, *, by_analogy: bool) -> bool | None:
        """Whether the lemma behaves so, or else most that end alike. None if nothing shows it."""
        yes, no, marks = f"+{behaviour}", f"-{behaviour}", self.of(word_class, lemma).marks
        if yes in marks or no in marks:
            return yes in marks
        for length in range(_LONGEST_ENDING, 1, -1) if by_analogy else ():
            counts = self._by_ending.get((word_class, lemma[-length:]))
            if counts and (total := counts[yes] + counts[no]) >= _LEAST_LEMMAS:
                share = counts[yes] / total
                return True if share > _MOST else False if share < _FEW else None
        return None


@cache
def shipped_usage() -> Usage:
    """That of the shipped table, which is read at the first call."""

    def words(cell: str) -> tuple[str, ...]:
        return () if cell == NONE else tuple(cell.split())

    return Usage(
        {
            (row["class"], row["lemma"]): Use(words(row["marks"]), int(row["harmony"]), words(row["forms"]))
            for row in read_rows(PATH)
        }
    )
