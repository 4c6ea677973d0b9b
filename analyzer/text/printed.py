"""The tokenizer of models with a table `typography`: it reads numbers, capitals and text from PDFs."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from analyzer.model import Model
from analyzer.text.chunks import Chunker
from analyzer.text.line_ends import KnownCost, LineEnds
from analyzer.text.lookalikes import Lookalikes
from analyzer.text.old_fonts import OldFonts
from analyzer.text.segmenter import Segmenter
from analyzer.text.tokenizer import BEFORE_LOOSE_SUFFIX, BEFORE_SUFFIX, WITH_ENDING, Token, Tokenizer
from analyzer.text.typography import Typography

ABBREVIATION = range(2, 9)  # its length
_LONGEST_GAP = 80  # inside a token: a line end and an indent
_GLUE = re.compile("[mi]*")
_DIGITS = "0123456789"


@dataclass(slots=True)
class _Word:
    term: str
    start: int
    end: int
    typed: str  # without its ending
    ending: str | None = None


class PrintedTokenizer(Tokenizer):
    def __init__(self, model: Model, cost: KnownCost) -> None:
        super().__init__(model)
        self._table = table = model.part(Typography)
        self._fonts, self._pieces = OldFonts(model), Segmenter(model, self.normalize)
        self._scripts, self._line_ends = model.part(Lookalikes), LineEnds(model, cost)
        self.respelt = self._scripts.numerals
        (self._alphabet,) = model.lines("alphabet")
        self._numeral_ends = self._scripts.numeral_letters | set(_DIGITS)
        blank, space = table.any_of("blank"), table.any_of("blank", "line-end")
        dash = table.any_of("hyphen", "dash")
        self._before_ordinal = re.compile(f"{space}+|{blank}?{dash}{space}*").fullmatch
        self._slipped = re.compile(f"{blank}{dash}").fullmatch
        self._spaced = re.compile(f"(.{{0,3}}?)({blank}?){dash}({space}+)").fullmatch
        self._chunker = Chunker(model)

    def chunks(self, text: str) -> list[str]:
        return self._chunker.split(text)

    def words(self, text: str) -> Iterator[Token]:
        return (Token(word.term, word.start, word.end) for word in self._words(text))

    def keyed(self, text: str) -> Iterator[Token]:
        return (Token(self._key(word), word.start, word.end) for word in self._words(text))

    def _plain(self, text: str) -> str | None:
        """The word of a text that has just one, and needs nothing but `lower`."""
        if self.is_plain(bare := text.rstrip(",.;:")) and len(bare) <= _LONGEST_GAP:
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

    def _key(self, word: _Word) -> str:
        if word.typed.isupper() and len(word.term) in ABBREVIATION and self.is_mongolian(word.term):
            return word.term.upper() + (WITH_ENDING if word.ending else "")
        return word.term

    def _words(self, text: str) -> Iterator[_Word]:
        text = self._fonts.mend(text)
        kinds = text.translate(self._pieces.kinds)
        last: _Word | None = None
        for term, start, end in self._pieces.of(text, kinds):
            word = _Word(term, start, end, text[start:end])
            if last and start - last.end <= _LONGEST_GAP:
                gap = text[last.end : start]
                if self._takes_in(last, gap, kinds[last.end : start], word):
                    last.end = end
                    continue
            if last:
                yield last
            last = word
        if last:
            yield last

    def _takes_in(self, last: _Word, gap: str, kinds: str, word: _Word) -> bool:
        """Adds a word to the last, if it is its ordinal, its second half or its ending."""
        if self._is_ordinal(last, gap, word.term):
            last.ending = word.term
            return True
        if gap == " ":
            return False
        if (
            not last.ending
            and self._line_ends.is_break(gap)
            and self.is_mongolian(last.term + word.term)
            and self._line_ends.joins(last.term, gap, word.term, (last.typed, word.typed))
        ):
            last.term, last.typed = last.term + word.term, last.typed + word.typed
            return True
        if word.term not in self._table["apart"] and self._is_ending(last, gap, kinds, word):
            last.ending = word.term
            return True
        return False

    def _is_ordinal(self, last: _Word, gap: str, term: str) -> bool:
        """Also respells the last word, if this one shows it to be a Roman numeral."""
        is_ordinal = term in self._table["ordinal"]
        if not (is_ordinal or term in self._table["century"]) or last.ending:
            return False
        if last.typed[-1] not in self._numeral_ends or (gap and not self._before_ordinal(gap)):
            return False
        if numeral := self._scripts.numeral(last.term):
            last.term = numeral
        return is_ordinal and (numeral is not None or (last.term[0] in _DIGITS and last.term[-1] in _DIGITS))

    def _is_ending(self, last: _Word, gap: str, kinds: str, word: _Word) -> bool:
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
