"""The tokenizer of models with a table `typography`: it reads numbers, capitals and text from PDFs."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from analyzer.model import Model
from analyzer.text.chunks import Chunker
from analyzer.text.lookalikes import Lookalikes
from analyzer.text.segments import LONGEST_GAP, Segment, SegmentedText
from analyzer.text.tokenizer import WITH_ENDING, Token, Tokenizer
from analyzer.text.typography import Typography

ABBREVIATION = range(2, 9)  # its length


class Stages(NamedTuple):
    """The steps from a text to its words, in order. Each takes a value and returns one.

    A word of plain letters that stands alone skips them all, and `Chunker` must not cut what they join.
    """

    rewriters: Sequence[Callable[[str], str]]  # Each keeps the text's length, so offsets hold.
    segmenter: Callable[[str], SegmentedText]
    filters: Sequence[Callable[[SegmentedText], SegmentedText]]
    before_chunking: Sequence[
        Callable[[str], str]
    ] = ()  # Each turns the spaces that its stage joins into tabs.


class StagedTokenizer(Tokenizer):
    """Runs the stages that it is given, and makes tokens and keys of their segments."""

    def __init__(self, model: Model, stages: Stages) -> None:
        super().__init__(model)
        self._rewriters, self._segmenter, self._filters, self._before_chunking = stages
        self._chunker = Chunker(model)
        self._table = model.part(Typography)
        self.respelt = model.part(Lookalikes).numerals

    def _words(self, text: str) -> list[Segment]:
        for rewrite in self._rewriters:
            text = rewrite(text)
        segmented = self._segmenter(text)
        for stage in self._filters:
            segmented = stage(segmented)
        return segmented.segments

    def chunks(self, text: str) -> list[str]:
        for rewrite in self._before_chunking:
            text = rewrite(text)
        return self._chunker.split(text)

    def words(self, text: str) -> Iterator[Token]:
        return (Token(word.term, word.start, word.end) for word in self._words(text))

    def keyed(self, text: str) -> Iterator[Token]:
        return (Token(self._key(word), word.start, word.end) for word in self._words(text))

    def _plain(self, text: str) -> str | None:
        """The word of a text that has just one, and needs nothing but `lower`."""
        if self.is_plain(bare := text.rstrip(",.;:")) and len(bare) <= LONGEST_GAP:
            word = bare.lower()
            if word not in self.respelt and word not in self._table["respelt"]:
                return word
        return None

    def forms(self, text: str) -> list[str]:
        return [word] if (word := self._plain(text)) else [word.term for word in self._words(text)]

    def keys(self, text: str) -> list[str]:
        if not text.isupper() and (word := self._plain(text)):
            return [word]
        return [self._key(word) for word in self._words(text)]

    def hyphenated_ending(self, token: str) -> str | None:
        return next((word.ending for word in self._words(token)), None)

    def _key(self, word: Segment) -> str:
        if word.typed.isupper() and len(word.term) in ABBREVIATION and self.is_mongolian(word.term):
            return word.term.upper() + (WITH_ENDING if word.ending else "")
        return word.term
