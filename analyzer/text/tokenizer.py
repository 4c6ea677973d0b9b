"""Cuts text into words, and normalises them."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from analyzer.model import Model

LONGEST_TERM = 255  # Engines refuse or drop immense terms, so a longer word is cut.
WITH_ENDING = "-ын"  # In a key, this stands for any hyphenated ending.

# These run over a text's kinds of character: word, mark, invisible, joiner, breaker, punctuation.
_WORD = re.compile(r"w(?:[wmi]*[wm])?")
BEFORE_SUFFIX = re.compile(r"[pjmi]{0,3}j")
BEFORE_LOOSE_SUFFIX = re.compile(r"[pjmi]{0,2}bj")
# A hyphen may have slipped from its word (НҮБ -ын). After a space, a quote would be an opening one.
_LOOSE_HYPHENS = _HYPHEN, _DASH = " -", " –"
_FIRM_SPACE = re.compile(" (?![-–])")


class Token(NamedTuple):
    """A term, and the span of the original text that it came from.

    `text[start:end]` is what was typed, with any hyphenated ending. Offsets count characters.
    """

    term: str
    start: int
    end: int


def cyrillic_letters(model: Model) -> frozenset[str]:
    """Whatever folds to a letter of the alphabet."""
    (alphabet,) = model.lines("alphabet")
    return frozenset(alphabet) | {char for char, to in model.mapping("fold").items() if to in alphabet}


class Kinds(dict[int, str]):
    """A table for `str.translate` that fills as characters are met."""

    def __init__(self, model: Model, special: Mapping[str, str] | None = None) -> None:
        super().__init__({ord(char): kind for char, kind in (special or {}).items()})
        ranges = model.mapping("kinds")
        self._starts = [int(start, 16) for start in ranges]
        self._kinds = list(ranges.values())

    def __missing__(self, code: int) -> str:
        kind = self._kinds[bisect_right(self._starts, code) - 1]
        if code <= 0xFFFF:
            self[code] = kind
        return kind


class Tokenizer:
    """Words are runs of letters and digits. A *key* is a word with what its term needs of its case."""

    respelt: frozenset[str] = frozenset()  # Of words in small Mongolian letters, only these change.

    def __init__(self, model: Model) -> None:
        (alphabet,) = model.lines("alphabet")
        self.is_mongolian = re.compile(f"[{alphabet}]+").fullmatch
        self._capitals = frozenset(alphabet.upper())
        self._kinds = Kinds(model)
        self._fold = str.maketrans(model.mapping("fold"))
        self._cyrillic = model.part(cyrillic_letters)
        self._lookalikes = model.mapping("lookalikes")
        self._compose = model.mapping("compose")
        self._hyphenated = model.mapping("hyphenated")
        # Letters that need nothing but `lower`, which every Unicode version does alike.
        self.is_plain = re.compile(f"[{alphabet}{alphabet.upper()}]+|[a-zA-Z0-9]+").fullmatch

    def chunks(self, text: str) -> list[str]:
        """Parts that give the same words apart as together, and so can be cached."""
        return _FIRM_SPACE.split(text) if _HYPHEN in text or _DASH in text else text.split(" ")

    def words(self, text: str) -> Iterator[Token]:
        """Normalised words. A suffix after a hyphen or a quote only extends the word before it."""
        kinds = text.translate(self._kinds)
        last: Token | None = None
        for match in _WORD.finditer(kinds):
            start, end = match.span()
            raw = text[start:end]
            word = self.normalize(raw)
            gap = BEFORE_LOOSE_SUFFIX if text.endswith(_LOOSE_HYPHENS, 0, start) else BEFORE_SUFFIX
            if last and gap.fullmatch(kinds, last.end, start) and self.is_suffix(word, raw):
                last = Token(last.term, last.start, end)
                continue
            if last:
                yield last
            last = Token(word, start, end)
        if last:
            yield last

    def forms(self, text: str) -> list[str]:
        """The same words without their offsets; quick for a single word."""
        if self.is_plain(bare := text.rstrip(",.;:")):
            return [bare[:LONGEST_TERM].lower()]
        return [token.term for token in self.words(text)]

    def keyed(self, text: str) -> Iterator[Token]:
        """`words`, as keys. A key is a text that is its own key, so it is cached like a chunk."""
        return self.words(text)

    def keys(self, text: str) -> list[str]:
        """`forms`, as keys."""
        return self.forms(text)

    def form_of(self, key: str) -> str:
        """ҮХ-ын → үх."""
        return key.removesuffix(WITH_ENDING).lower() if key[0] in self._capitals else key

    def hyphenated_ending(self, token: str) -> str | None:
        """The ын of НҮБ-ын, given the text of one token."""
        _, *endings = (token[slice(*word.span())] for word in _WORD.finditer(token.translate(self._kinds)))
        return self.normalize(endings[-1]) if endings else None

    def is_suffix(self, word: str, raw: str) -> bool:
        """Whether a word after a hyphen is an ending, given also as it was typed."""
        kind = self._hyphenated.get(word)
        if kind == "word":  # Замын-Үүд, but ХХК-үүд and ХХК-ҮҮД
            return raw[0] == word[0] or raw[-1] != word[-1]
        return kind is not None

    def normalize(self, word: str) -> str:
        if self.is_plain(word):
            return word[:LONGEST_TERM].lower()
        kinds = word.translate(self._kinds)
        foreign = {char for char, kind in set(zip(word, kinds, strict=True)) if kind == "w"} - self._cyrillic
        if foreign <= self._lookalikes.keys() and not self._cyrillic.isdisjoint(word):
            word = word.translate({ord(char): self._lookalikes[char] for char in foreign})
        letters: list[str] = []
        for char, kind in zip(word.translate(self._fold), kinds, strict=True):
            if kind == "m" and letters:
                letters[-1] = self._compose.get(letters[-1] + char, letters[-1])
            elif kind not in "mi":
                if len(letters) == LONGEST_TERM:
                    break
                letters.append(char)
        return "".join(letters)
