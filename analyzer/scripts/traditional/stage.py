"""The tokenizer's stage for the traditional script. Its tables load at the first word of the script."""

import re
from collections.abc import Iterator

from analyzer.files.encodings import may_have_block
from analyzer.model import Model
from analyzer.scripts.traditional.letters import CONTROLS, SCRIPT, is_traditional, key_of, letters_of
from analyzer.scripts.traditional.words import TraditionalWords
from analyzer.text.segments import Segment, SegmentedText

_GAP = f"[ \t\xa0\u202f{CONTROLS}]{{1,3}}"
_is_gap = re.compile(_GAP).fullmatch  # between a word and its suffix
_HAS_O = re.compile("[ᠣᠥ]").search
_OF_SCRIPT = re.compile(f"[᠐-᠙{SCRIPT}]").search

_DIGITS = str.maketrans("᠐᠑᠒᠓᠔᠕᠖᠗᠘᠙", "0123456789")
_LAST_VOWEL = f"[ᠠᠡ](?![{SCRIPT}])"  # The separator before it is part of the word.
_SEPARATED = re.compile(
    f"\u180e(?!{_LAST_VOWEL})(?=((?:[{SCRIPT}\u180b-\u180d\u180f]|\u180e(?={_LAST_VOWEL})){{1,16}}))"
)
_AFTER_A_GAP = re.compile(f"({_GAP})(?=([{SCRIPT}][{SCRIPT}{CONTROLS}]*))")


def has_script(text: str) -> bool:
    return may_have_block(text, 0x18) and _OF_SCRIPT(text) is not None


class TraditionalScript:
    def __init__(self, model: Model) -> None:
        self._model, self.suffixes = model, model.mapping("traditional-suffixes")

    def suffix_names(self, word: str) -> str | None:
        """Of a suffix that is written apart, parted by +. None for any other word."""
        return self.suffixes.get(key_of(letters_of(word)))

    def _is_suffix(self, gap: str, word: str) -> bool:
        """No suffix has o or ö. So after a plain space ᠣᠨ is the year, and not a mistyped ᠤᠨ."""
        if not _is_gap(gap) or (_HAS_O(word) and not gap.strip(" \t\xa0")):
            return False
        return self.suffix_names(word) is not None

    def rewritten(self, text: str) -> str:
        """With ASCII digits, and with U+202F for a vowel separator that stands before a suffix."""
        return _SEPARATED.sub(self._gap, text.translate(_DIGITS)) if has_script(text) else text

    def _gap(self, found: re.Match[str]) -> str:
        return found[0] if self.suffix_names(found[1]) is None else "\u202f"

    def unbroken(self, text: str) -> str:
        """For `Chunker`, which then sees numbers, and no space before a suffix."""
        if not has_script(text):
            return text
        return _AFTER_A_GAP.sub(self._kept, self.rewritten(text))

    def _kept(self, found: re.Match[str]) -> str:
        return found[1] if self.suffix_names(found[2]) is None else found[1].replace(" ", "\t")

    def convert(self, given: SegmentedText) -> SegmentedText:
        """A suffix only extends the word before it, as the ын of НҮБ-ын does."""
        if not has_script(given.text):
            return given
        return SegmentedText(given.text, given.kinds, list(self._converted(given)))

    def _with_suffixes(self, given: SegmentedText) -> Iterator[tuple[Segment, list[str]]]:
        last: Segment | None = None
        names: list[str] = []
        for word in given.segments:
            if (
                last
                and is_traditional(word.term)
                and self._is_suffix(given.text[last.end : word.start], word.term)
            ):
                last = Segment(last.term, last.start, word.end, last.typed, last.ending)
                names.append(self.suffix_names(word.term) or "")
                continue
            if last:
                yield last, names
            last, names = word, []
        if last:
            yield last, names

    def _converted(self, given: SegmentedText) -> Iterator[Segment]:
        for word, names in self._with_suffixes(given):
            if is_traditional(word.term):
                cyrillic = self._model.part(TraditionalWords).form_of(word.term, names)
                word = Segment(cyrillic, word.start, word.end, word.typed)
            yield word
