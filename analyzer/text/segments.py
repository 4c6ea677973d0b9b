"""The value that the stages of a tokenizer hand on."""

from dataclasses import dataclass

LONGEST_GAP = 80  # inside a token: a line end and an indent


@dataclass(slots=True)
class Segment:
    """A normalised word or number, and its span. A stage makes a new one, and changes none."""

    term: str
    start: int
    end: int
    typed: str  # without its ending
    ending: str | None = None
    first_part: "Segment | None" = None  # of a broken word that was joined


@dataclass(slots=True)
class SegmentedText:
    """A text, the kind of each of its characters, and its segments."""

    text: str
    kinds: str
    segments: list[Segment]
