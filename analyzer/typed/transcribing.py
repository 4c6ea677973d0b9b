"""Restores a text that was typed in Latin letters, and leaves what was meant in them."""

import re
from collections.abc import Iterator
from operator import itemgetter
from typing import NamedTuple

from analyzer import model
from analyzer.errors import UsageError
from analyzer.model import Model
from analyzer.morphology.entries import NEVER
from analyzer.text.memo import Memo
from analyzer.typed.english import English
from analyzer.typed.habits import LONGEST, PLAIN, Habits
from analyzer.typed.restoring import UNSEEN, Restorer
from analyzer.typed.wordtree import SortedWords

_DOMAINS = "mn|com|org|net|edu|gov|io|info|ru|cn|jp|kr|uk"
_FILES = "txt|pdf|docx?|xlsx?|csv|json|html|jpg|png|exe|zip|py|conf"
# Links, e-mail, handles, tags, paths, file names and identifiers.
_ADDRESS = re.compile(
    rf"://|www\.|[@#]\w|\w[_\\=]\w|^\W?[~.]*/\w+/|\w\.(?:{_DOMAINS}|{_FILES})\b|^--?[a-z]+$|</?[a-z]+>"
)
_CHUNK = re.compile(r"\S+")
_WORD = re.compile(r"[^\W_]+(?:(?<=[a-z])['’][a-z]+)?")
_LATIN = re.compile("[a-zA-Zöüőűōūëïĭ]", re.IGNORECASE)
_CYRILLIC = re.compile("[а-яёөү]", re.IGNORECASE)
_ROMAN = re.compile("(?=[IVX]{2})X{0,3}(?:IX|IV|V?I{0,3})")
_NUMBERED = re.compile("([0-9]+)([a-z]{2,}|[rn])")
_JOINERS = frozenset("-‐‑–'’") | {" -", '"-', "”-", "»-", ")-", "%-"}
_SENTENCE_END = re.compile('[.!?:"“”«»()]')

_SWITCH, _SWITCH_AT_STOP = 25, 12  # from one language to the other
_INITIALS, _AN_INITIAL = 45, 20  # of a Latin abbreviation
_CAPITAL = 20
_ENDING, _A_NUMBER = 40, 20
_LONGEST_ECHO = 3
_READINGS = 3
_CACHED = 20_000


class _Choice(NamedTuple):
    """A word's cost if it stays, and what else it may be."""

    staying: int
    readings: list[tuple[str, int]]


class _Word(NamedTuple):
    start: int
    end: int
    choice: _Choice
    switch: int  # what it costs if its language is not that of the word before


def _cased(word: str, like: str) -> str:
    if like.isupper() and len(like) > 1:
        return word.upper()
    return word.capitalize() if like[0].isupper() else word


def _foreign(words: list[_Word]) -> list[bool]:
    """Which words stay: the cheapest way through the line, where a change of language has its cost."""
    restored, stayed, switches = 0, 0, []
    for _, _, (staying, readings), switch in words:
        switches.append((stayed + switch < restored, restored + switch < stayed))
        restored, stayed = (
            min(restored, stayed + switch) + (readings[0][1] if readings else NEVER),
            min(stayed, restored + switch) + staying,
        )
        if len(switches) == 1:  # A line is likelier to be Mongolian.
            stayed += _SWITCH_AT_STOP
    stays, found = stayed + _SWITCH_AT_STOP < restored, []
    for switched in reversed(switches):
        found.append(stays)
        stays ^= switched[stays]
    return found[::-1]


class Transcriber:
    def __init__(self, source: Model) -> None:
        self._restorer, self._habits = source.part(Restorer), source.part(Habits)
        self._english = source.part(English)
        endings = sorted(source.mapping("hyphenated"))
        self._endings = SortedWords(endings, [_ENDING] * len(endings))
        self._echoes = {word: (after, int(gain)) for word, after, gain in source.rows("echoes")}
        self._deciding = frozenset("".join(after for after, _ in self._echoes.values()))
        self._choices = Memo(self._choice, _CACHED)

    def _as_ending(self, typed: str) -> list[tuple[str, int]]:
        found = self._habits.search(typed.lower(), self._endings.branches, plainly=True)
        return [(_cased(p.beginning, typed), p.bound) for p in found if p.is_word][:_READINGS]

    def _with_digits(self, typed: str) -> _Choice:
        """2r, 3nastai and 4adal are Mongolian, but not 3d and mp4."""
        number, letters = match.groups() if (match := _NUMBERED.fullmatch(typed)) else ("", "")
        found = self._as_ending(letters) or self._plain_readings(letters)
        readings = [(number + word, cost + _A_NUMBER) for word, cost in found]
        spelt = typed.lower().replace("4", "ch").replace("6", "sh")
        if spelt.isalpha() and not typed.isupper():
            readings += [(_cased(word, typed), cost) for word, cost in self._plain_readings(spelt)]
        return _Choice(self._english.cost(letters or spelt) + _A_NUMBER, sorted(readings, key=itemgetter(1)))

    def _typing(self, reading: tuple[str, int]) -> int:
        return reading[1] - self._restorer.word_cost(reading[0])

    def _plain_readings(self, typed: str) -> list[tuple[str, int]]:
        """The listed words that it spells out in full."""
        found = self._restorer.readings(typed, _READINGS)
        return [r for r in found if self._restorer.is_listed(r[0]) and self._typing(r) <= PLAIN]

    def _as_word(self, typed: str) -> _Choice:
        small = typed.lower().replace("’", "'")
        staying = self._english.cost(small)
        if typed.isupper():
            staying = min(staying, _INITIALS + _AN_INITIAL * len(typed))
        readings = self._restorer.readings(small, _READINGS if len(small) <= _LONGEST_ECHO else 1)
        if typed[0].isupper() and small not in self._habits.shorthands:
            # A name or an abbreviation is seldom clipped or misspelt, and a strange one is often foreign.
            if readings and self._typing(readings[0]) > PLAIN:
                readings = self._restorer.readings(small, _READINGS)
            readings = [(r[0], r[1] + 2 * max(0, self._typing(r) - PLAIN)) for r in readings]
            staying -= _CAPITAL * (staying > UNSEEN)
        return _Choice(staying, sorted(((_cased(w, typed), cost) for w, cost in readings), key=itemgetter(1)))

    def _choice(self, typed: str) -> _Choice:
        if not _LATIN.search(typed):
            return _Choice(NEVER, [(typed, 0)]) if _CYRILLIC.search(typed) else _Choice(0, [(typed, 0)])
        if len(typed) > LONGEST or _ROMAN.fullmatch(typed):
            return _Choice(0, [])
        if any(map(str.isdigit, typed)):
            return self._with_digits(typed)
        if not (typed.isupper() or typed[1:] == typed[1:].lower()):  # FreeBSD, iPhone; but TSetseg
            return (
                self._as_word(typed.capitalize()) if typed[:2] in ("TS", "CH", "SH", "KH") else _Choice(0, [])
            )
        choice = self._as_word(typed)
        return choice._replace(staying=NEVER) if _CYRILLIC.search(typed) and choice.readings else choice

    def _words(self, line: str) -> Iterator[_Word]:
        end = 0
        for chunk in _CHUNK.finditer(line):
            if _ADDRESS.search(chunk[0]):
                continue
            for match in _WORD.finditer(line, *chunk.span()):
                typed, gap = match[0], line[end : match.start()]
                choice, switch = (
                    self._choices[typed],
                    _SWITCH_AT_STOP if _SENTENCE_END.search(gap) else _SWITCH,
                )
                joined = end and gap in _JOINERS and not typed.istitle() and _LATIN.match(typed)
                if joined and (endings := self._as_ending(typed)):  # DNA-iin
                    choice, switch = choice._replace(readings=endings), _SWITCH_AT_STOP
                if choice.readings:  # A word that can only stay says little of its neighbours.
                    yield _Word(*match.span(), choice, switch)
                end = match.end()

    def _after(self, before: str, readings: list[tuple[str, int]]) -> str:
        """байна уу, but ирсэн үү."""
        vowel = next((letter for letter in reversed(before.lower()) if letter in self._deciding), "")

        def cost(reading: tuple[str, int]) -> int:
            after, gain = self._echoes.get(reading[0].lower(), ("", 0))
            return reading[1] - gain * (bool(vowel) and vowel in after)

        return min(readings, key=cost)[0]

    def line(self, line: str) -> str:
        words, end, before = list(self._words(line)), 0, ""
        pieces: list[str] = []
        for word, stays in zip(words, _foreign(words), strict=True):
            before = "" if stays else self._after(before, word.choice.readings)
            if not stays:
                pieces += line[end : word.start], before
                end = word.end
        return "".join(pieces) + line[end:]


def cyrillic(text: str) -> str:
    """Mongolian that was typed in Latin letters, in Cyrillic: `huuliin tusul` → `хуулийн төсөл`.

    Capitals, punctuation, numbers, addresses, Cyrillic and real Latin words stay as they are.
    """
    if not isinstance(text, str):
        raise UsageError(f"expected a text, not {type(text).__name__}")
    return "\n".join(map(model.load().part(Transcriber).line, text.split("\n")))
