"""Joins fragments into words and lines by where they stand, whatever the order of their drawing."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import NamedTuple

from indexing.readers.prose.pdf.glyphs import WORD_GAP, Fragment

# In ems.
_LEVEL = 0.15
_SPACE = 0.34  # the widest that is not stretched
_STRETCHED_SPACE = 0.7
_TRACKING = 0.5
_SPACED_LETTERS = 4  # in a row


@dataclass(slots=True)
class Segment:
    """Words on one baseline, with no gap between them that could part two columns."""

    words: list[Fragment]
    left: float
    right: float
    baseline: float
    size: float
    order: int

    @classmethod
    def of(cls, words: list[Fragment]) -> "Segment":
        """It takes after its longest word, which is the least likely to be in a fallback font."""
        main = max(words, key=lambda word: len(word.text))
        right = max(word.right for word in words)
        return cls(words, words[0].left, right, main.baseline, main.size, main.order)


class Line(NamedTuple):
    """A line of text, and the size of most of its letters."""

    text: str
    size: float
    baseline: float
    angle: int
    is_bold: bool = False


def _rows(fragments: list[Fragment]) -> Iterator[list[Fragment]]:
    row: list[Fragment] = []
    for fragment in sorted(fragments, key=lambda fragment: -fragment.baseline):
        if row and row[-1].baseline - fragment.baseline > _LEVEL * min(fragment.size, row[-1].size):
            yield row
            row = []
        row.append(fragment)
    if row:
        yield row


def _once(row: list[Fragment]) -> list[Fragment]:
    """From left to right, without what is drawn again as bold or as a shadow."""
    kept: list[Fragment] = []
    for fragment in sorted(row, key=lambda fragment: fragment.left):
        if kept and fragment.left < (last := kept[-1]).right:
            near = min(_LEVEL * last.size, (fragment.right - fragment.left) / 2)
            if fragment.right < last.right + near and fragment.text in last.text:
                last.ends_word |= fragment.ends_word and fragment.right > last.right - near
                continue
            if fragment.left < last.left + near and fragment.text.startswith(last.text):
                kept.pop()
        kept.append(fragment)
    return kept


def _segments(row: list[Fragment]) -> Iterator[Segment]:
    words: list[Fragment] = []
    sweeps: set[int] = set()
    longest = 0
    for fragment in _once(row):
        if words:
            last = words[-1]
            gap = (fragment.left - last.right) / min(last.size, fragment.size)
            # The г of үг is narrow enough to fit between the ү and a space that is drawn next.
            is_before_space = fragment.right < last.space_left + WORD_GAP * last.size
            if (is_before_space or not last.ends_word) and -0.4 < gap < WORD_GAP:
                if len(fragment.text) > longest:  # A word takes after its main font.
                    last.order, last.size, last.is_bold = fragment.order, fragment.size, fragment.is_bold
                    longest = len(fragment.text)
                last.text += fragment.text
                last.right, last.ends_word = fragment.right, fragment.ends_word or is_before_space
                last.space_left = max(last.space_left, fragment.space_left)
                sweeps.add(fragment.sweep)
                continue
            # Two cells can stand as close as two words. The order of drawing tells, unless it is a jumble.
            is_same_line = fragment.sweep in sweeps or len(sweeps) > len(words) + 1
            if gap > (_STRETCHED_SPACE if is_same_line else _SPACE):
                yield Segment.of(words)
                words, sweeps = [], set()
        words.append(fragment)
        sweeps.add(fragment.sweep)
        longest = len(fragment.text)
    yield Segment.of(words)


def segments(fragments: list[Fragment]) -> list[Segment]:
    """Of fragments that run in one direction."""
    return [segment for row in _rows(fragments) for segment in _segments(row)]


def _spaced(letters: list[Fragment]) -> str:
    """Letters that stand apart. A wider gap parts two words, and spaces that were typed are kept."""
    if len(letters) < _SPACED_LETTERS or 2 * sum(letter.text.isalpha() for letter in letters) <= len(letters):
        return " ".join(letter.text for letter in letters)
    gaps = [(after.left - letter.right) / letter.size for letter, after in pairwise(letters)]
    usual = sorted(gaps)[len(gaps) // 3]
    is_tracked = usual < _TRACKING and 2 * sum(letter.ends_word for letter in letters) < len(letters)
    text = letters[0].text
    for gap, (letter, after) in zip(gaps, pairwise(letters), strict=True):
        is_wide = gap > usual + 0.18
        text += " " * ((is_wide or letter.ends_word) if is_tracked else 1 + is_wide) + after.text
    return text


def _line(words: list[Fragment]) -> Line:
    sizes: Counter[float] = Counter()
    for word in words:
        sizes[word.size] += len(word.text)
    runs = groupby(words, key=lambda word: len(word.text.rstrip(".,:;")) <= 1)
    text = " ".join(
        _spaced(list(run)) if are_letters else " ".join(word.text for word in run)
        for are_letters, run in runs
    )
    is_bold = 2 * sum(len(word.text) for word in words if word.is_bold) > sizes.total()
    return Line(text, round(sizes.most_common(1)[0][0], 1), words[0].baseline, words[0].angle, is_bold)


def lines(ordered: list[Segment]) -> Iterator[Line]:
    """Segments that are read in turn and stand side by side are one line, as a clause and its number are."""
    words: list[Fragment] = []
    for segment in ordered:
        if words:
            is_level = abs(segment.baseline - words[-1].baseline) < max(segment.size, words[-1].size) / 2
            is_alike = 0.6 < segment.size / words[-1].size < 1 / 0.6 or len(words[-1].text) <= 2
            if not (is_level and is_alike and segment.left > words[-1].left):
                yield _line(words)
                words = []
        words += segment.words
    if words:
        yield _line(words)
