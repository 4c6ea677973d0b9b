"""Tells бай-⏎гууллагын, which is one word, from физик-⏎хими."""

import re
from collections.abc import Callable, Iterator

from analyzer.model import Model
from analyzer.text.endings import Endings
from analyzer.text.segments import LONGEST_GAP, Segment, SegmentedText
from analyzer.text.typography import Typography

KnownCost = Callable[[str], int | None]  # of a lemma of the lexicon or a regular form of one

_SHORTEST, _LONGEST = 4, 64  # of a broken word
_SHORTEST_PART = 3  # of a compound


class BrokenWords:
    """The stage that joins the parts of a word, judged by what they cost apart and together."""

    def __init__(self, model: Model, cost: KnownCost, endings: Endings) -> None:
        table = model.part(Typography)
        hyphen, soft, blank, end = map(table.any_of, ("hyphen", "soft-hyphen", "blank", "line-end"))
        self._gap = re.compile(
            f"(?:({soft})|{soft}?{hyphen}){blank}*({end}{table.any_of('blank', 'line-end')}*)?"
        )
        self._has_break = re.compile(
            table.any_of("hyphen", "soft-hyphen") + table.any_of("hyphen", "blank", "line-end")
        ).search
        (alphabet,) = model.lines("alphabet")
        self._is_mongolian = re.compile(f"[{alphabet}]+").fullmatch
        self._cost, self._endings, self._hyphenated = cost, endings, model.mapping("hyphenated")

    def join(self, given: SegmentedText) -> SegmentedText:
        """The same text, with one segment for each broken word."""
        if len(given.segments) < 2 or not self._has_break(given.text):
            return given
        return SegmentedText(given.text, given.kinds, list(self._joined(given)))

    def _joined(self, given: SegmentedText) -> Iterator[Segment]:
        last: Segment | None = None
        before: list[Segment] = []  # the word that `last` may be an ending of, and its other endings
        for word in given.segments:
            if last:
                gap = given.text[last.end : word.start]
                if 1 < len(gap) <= LONGEST_GAP and (found := self._gap.fullmatch(gap)):
                    # An ending or a numeral begins no word: УИХ-ын-⏎гишүүн, ХХҮ-⏎зуун.
                    so_far = SegmentedText(given.text, given.kinds, [*before, last])
                    host = self._endings.attach(so_far).segments[-1]
                    is_free = not host.ending and not self._endings.numeral(last, gap, word)
                    if is_free and self._is_one_word(last, found, word):
                        term, typed = last.term + word.term, last.typed + word.typed
                        last = Segment(term, last.start, word.end, typed, first_part=last.first_part or last)
                        before = []
                        continue
                    before = [host]
                else:
                    before.append(last)
                if word.term not in self._endings.terms:
                    before = []
                yield last
            last = word
        if last:
            yield last

    def _is_one_word(self, left: Segment, found: re.Match[str], right: Segment) -> bool:
        first, second = left.term, right.term
        if not (self._is_mongolian(first + second) and _SHORTEST <= len(first) + len(second) <= _LONGEST):
            return False
        if found[1] and found[2]:
            return True
        if right.typed[0].isupper() != (len(first) > 1 and left.typed.isupper()):  # Бат-⏎Очир, УИХ-⏎ын
            return False
        whole, one, other = map(self._cost, (first + second, first, second))
        is_ending = self._hyphenated.get(second) == "suffix"
        if not found[2]:  # A space may be a lost line end, but needs better evidence.
            return whole is not None and (one is None or other is None or whole < max(one, other))
        if one is None or other is None:
            return whole is not None or not is_ending or one is None
        if whole is None:
            return not is_ending and min(len(first), len(second)) < _SHORTEST_PART
        return whole <= one + other
