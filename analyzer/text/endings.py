"""Attaches ordinals and endings to the word before them: 5 дугаар, 10аас, УИХ- ын."""

import re
from collections.abc import Callable, Iterator

from analyzer.model import Model
from analyzer.text.lookalikes import Lookalikes
from analyzer.text.segments import LONGEST_GAP, Segment, SegmentedText
from analyzer.text.tokenizer import BEFORE_LOOSE_SUFFIX, BEFORE_SUFFIX
from analyzer.text.typography import Typography

_GLUE = re.compile("[mi]*")
_DIGITS = "0123456789"


class Endings:
    """The stage that makes one segment of a word and its endings. `terms` are all that it acts on."""

    def __init__(self, model: Model, is_suffix: Callable[[str, str], bool]) -> None:
        self._table = table = model.part(Typography)
        self._is_suffix, self._hyphenated = is_suffix, model.mapping("hyphenated")
        self._lookalikes = model.part(Lookalikes)
        (self._alphabet,) = model.lines("alphabet")
        self._numeral_ends = self._lookalikes.numeral_letters | set(_DIGITS)
        self._after_numeral = {*table["ordinal"], *table["century"]}
        self.terms = frozenset({*self._after_numeral, *table["number-ending"], *self._hyphenated})
        blank, space = table.any_of("blank"), table.any_of("blank", "line-end")
        dash = table.any_of("hyphen", "dash")
        self._before_ordinal = re.compile(f"{space}+|{blank}?{dash}{space}*").fullmatch
        self._slipped = re.compile(f"{blank}{dash}").fullmatch
        self._spaced = re.compile(f"(.{{0,3}}?)({blank}?){dash}({space}+)").fullmatch

    def attach(self, given: SegmentedText) -> SegmentedText:
        """Also respells a Roman numeral that the next word shows to be one: Х зуун."""
        if len(given.segments) < 2:
            return given
        return SegmentedText(given.text, given.kinds, list(self._attached(given)))

    def _attached(self, given: SegmentedText) -> Iterator[Segment]:
        text, kinds = given.text, given.kinds
        last: Segment | None = None
        for segment in given.segments:
            word = segment.first_part or segment
            if last and word.term in self.terms and word.start - last.end <= LONGEST_GAP:
                gap = text[last.end : word.start]
                if numeral := self.numeral(last, gap, word):
                    last = Segment(numeral, last.start, last.end, last.typed)
                is_ordinal = numeral and word.term in self._table["ordinal"]
                if is_ordinal or self._is_ending(last, gap, kinds[last.end : word.start], word):
                    last = Segment(last.term, last.start, segment.end, last.typed, word.term)
                    continue
            if last:
                yield last
            last = segment
        if last:
            yield last

    def numeral(self, last: Segment, gap: str, word: Segment) -> str | None:
        """The term of `last` as a number, if it is one and `word` is its ordinal or "century"."""
        if word.term not in self._after_numeral or last.ending:
            return None
        if last.typed[-1] not in self._numeral_ends or (gap and not self._before_ordinal(gap)):
            return None
        in_digits = last.term[0] in _DIGITS and last.term[-1] in _DIGITS
        return self._lookalikes.numeral(last.term) or (last.term if in_digits else None)

    def _is_ending(self, last: Segment, gap: str, kinds: str, word: Segment) -> bool:
        if gap == " " or word.term in self._table["apart"]:
            return False
        after_number = last.typed[-1] in _DIGITS and not last.ending
        if word.term in self._table["number-ending"]:
            return after_number and gap in self._table["hyphen"]
        if not self._is_suffix(word.term, word.typed):
            return False
        if _GLUE.fullmatch(kinds):  # 10аас
            return after_number and word.term not in self._table["unit"]
        if BEFORE_SUFFIX.fullmatch(kinds) or (
            BEFORE_LOOSE_SUFFIX.fullmatch(kinds) and self._slipped(gap[-2:])
        ):
            return True
        spaced = self._spaced(gap)  # УИХ- ын
        if not spaced or "b" in kinds[: spaced.end(1)]:
            return False
        if word.typed[0].isupper() and not (len(word.term) > 1 and word.typed.isupper()):  # сайд- Д.Бат
            return False
        # A dash between ordinary words is punctuation.
        is_ordinary = last.typed[-1] in self._alphabet and not spaced[1]
        if self._hyphenated[word.term] == "word":
            return not is_ordinary and not spaced[2] and not word.typed.isupper()
        return not spaced[2] or (not is_ordinary and len(spaced[3]) == 1)
