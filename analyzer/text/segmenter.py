"""Cuts text at punctuation, and between a number and a Mongolian word: 40кг, but mp3 and Н2О."""

import re
from collections.abc import Callable

from analyzer.model import Model
from analyzer.text.lookalikes import Lookalikes
from analyzer.text.numbers import Numbers
from analyzer.text.segments import Segment, SegmentedText
from analyzer.text.tokenizer import LONGEST_TERM, Kinds, cyrillic_letters

_SHORTEST_WORD = 3  # Fewer letters before a digit are part of a code.

# These run over kinds of character, with d for a digit.
_START = re.compile("[wd]")
_LETTERS = re.compile("[wmi]*")
_DIGITS = re.compile("d*")


def _end(run: re.Pattern[str], kinds: str, start: int) -> int:
    found = run.match(kinds, start)
    return found.end() if found else start


class Segmenter:
    """The stage that turns a text into segments."""

    def __init__(self, model: Model, normalize: Callable[[str], str]) -> None:
        self._normalize, self._cyrillic = normalize, model.part(cyrillic_letters)
        self._numbers, self._spell = Numbers(model), model.part(Lookalikes).spell
        self._kinds = Kinds(model, dict.fromkeys("0123456789", "d"))

    def segment(self, text: str) -> SegmentedText:
        """The text with each of its words and numbers, normalised."""
        kinds = text.translate(self._kinds)
        segments, end = [], 0
        while found := _START.search(kinds, end):
            start = found.start()
            if found[0] == "w":
                end = self._word_end(text, kinds, start)
                typed = text[start:end]
                term = self._spell(self._normalize(typed), text, start, end)
                segments.append(Segment(term, start, end, typed))
                continue
            number, end = self._numbers.read(text, start)
            tail = text[end : _end(_LETTERS, kinds, end)]
            if kinds.startswith("w", end) and self._cyrillic.isdisjoint(tail):  # 802.11b
                middle, end = end, self._word_end(text, kinds, end)
                number += self._normalize(text[middle:end])
            segments.append(Segment(number[:LONGEST_TERM], start, end, text[start:end]))
        return SegmentedText(text, kinds, segments)

    def _is_word(self, letters: str) -> bool:
        return len(letters) >= _SHORTEST_WORD and not self._cyrillic.isdisjoint(letters)

    def _word_end(self, text: str, kinds: str, start: int) -> int:
        end = _end(_LETTERS, kinds, start)
        while kinds.startswith("d", end) and not self._is_word(text[start:end]):
            after = _end(_DIGITS, kinds, end)
            stop = _end(_LETTERS, kinds, after)
            if self._is_word(text[after:stop]):  # mp3|тоглуулагч, он|5сар
                end = after if self._cyrillic.isdisjoint(text[start:end]) else end
                break
            start, end = after, stop
        while kinds[end - 1] == "i":
            end -= 1
        return end
