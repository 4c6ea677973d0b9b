"""Restores a text that was typed in Latin letters, and leaves what was meant in them."""

import re
from collections.abc import Iterator
from operator import itemgetter
from typing import NamedTuple

from analyzer import model
from analyzer.errors import UsageError
from analyzer.model import Model
from analyzer.morphology.entries import NEVER
from analyzer.scripts.disambiguation import Chooser
from analyzer.scripts.edit_costs import LONGEST, PLAIN, EditCosts
from analyzer.scripts.english import English
from analyzer.scripts.lengthening import shortened
from analyzer.scripts.traditional.conversion import TraditionalConverter
from analyzer.scripts.traditional.stage import has_script
from analyzer.scripts.transliteration import UNSEEN, Transliterator
from analyzer.scripts.trie import SortedWords
from analyzer.text.memo import Memo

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
_NUMBERED = re.compile("(?![23]d$)([0-9]+)([a-z]{2,}|[rndt])")
_DRAWN_OUT = re.compile(r"([aeou])\1{2,}")  # goyoooo
_LETTER_DIGIT = re.compile("[46][aeiouv]")  # 4inii
_TWICE = re.compile("([a-z]{3,})2")  # tiim2 is тийм тийм
_PARTICLE = re.compile("(?<=[a-z]{3})(?:d?(?:aa|ee|oo|uu)|vv|yu|[lr](?:uu|vv))$")
_VOWELS = "аэиоуөүй"
_INITIAL = re.compile(r"\w\.\s?\w|[AI] [a-z]")  # B.Bat; but size L
_ENGLISH_SPELLING = re.compile("th|wh|ph|ck|ou|ea|oa|tion|ing$|[^e]ed$|c[lrt]|cal")
_JOINERS = frozenset("-‐‑–'’") | {" -", '"-', "”-", "»-", ")-", "%-"}
_SENTENCE_END = re.compile('[.!?:"“”«»()]')

_SWITCH, _SWITCH_AT_STOP = 25, 12  # from one language to the other
_INITIALS, _AN_INITIAL = 45, 20  # of a Latin abbreviation
_CAPITAL, _SPELT_AS_ENGLISH = 20, 45
_ENDING, _A_NUMBER, _A_LETTER_DIGIT = 40, 20, 45
_GLUED = 60  # a particle that is typed with no space before it
_FUNCTION_WORD = 66  # The English words that cost no more are not borrowed alone.
_READINGS, _WINDOW = 3, 40  # The neighbours seldom outweigh more.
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
        self._model = source
        self._restorer, self._habits = source.part(Transliterator), source.part(EditCosts)
        self._english, self._chooser = source.part(English), source.part(Chooser)
        endings = sorted(source.mapping("hyphenated"))
        self._endings = SortedWords(endings, [_ENDING] * len(endings))
        self._choices = Memo(self._choice, _CACHED)

    def _as_ending(self, typed: str) -> list[tuple[str, int]]:
        found = self._habits.search(typed.lower(), self._endings.branches, plainly=True)
        return [(_cased(p.beginning, typed), p.bound) for p in found if p.is_word][:_READINGS]

    def _with_digits(self, typed: str) -> _Choice:
        """2r, 3nastai and 4adal are Mongolian, but not 3d and mp4."""
        number, letters = match.groups() if (match := _NUMBERED.fullmatch(typed)) else ("", "")
        found = self._as_ending(letters) or self._plain_readings(letters)
        added = _A_NUMBER + _A_LETTER_DIGIT * bool(_LETTER_DIGIT.match(typed))
        readings = [(number + word, cost + added) for word, cost in found]
        if twice := _TWICE.fullmatch(typed):
            readings += [(word + "2", cost + _A_NUMBER) for word, cost in self._plain_readings(twice[1])]
            letters = twice[1]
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

    def _with_particle(self, typed: str) -> list[tuple[str, int]]:
        """boloh uu is also typed bolohuu."""
        cuts = [cut for cut in (len(typed) - 3, len(typed) - 2) if cut > 0 and _PARTICLE.match(typed, cut)]
        return [
            (word + particle, cost + self._typing((particle, more)) + _GLUED)
            for cut in cuts
            for word, cost in self._restorer.readings(typed[:cut], _READINGS, _WINDOW)
            for particle, more in self._restorer.readings(typed[cut:])
            if cost < UNSEEN
            and self._chooser.echoes(word, particle)
            and (word[-1] not in _VOWELS or particle[0] not in _VOWELS)
        ]

    def _as_word(self, typed: str) -> _Choice:
        small = shortened(typed, self._model) or _DRAWN_OUT.sub(r"\1\1", typed.lower())
        small = small.replace("’", "'")
        staying = self._english.cost(small)
        if typed.isupper():
            staying = min(staying, _INITIALS + _AN_INITIAL * len(typed))
        readings = self._restorer.readings(small, _READINGS, _WINDOW)
        if readings and readings[0][1] > UNSEEN:
            readings += [glued for glued in self._with_particle(small) if glued[0] not in dict(readings)]
            staying -= _SPELT_AS_ENGLISH * bool(staying > UNSEEN and _ENGLISH_SPELLING.search(small))
        if typed[0].isupper() and small not in self._habits.shorthands:
            # A name or an abbreviation is seldom clipped or misspelt, and a strange one is often foreign.
            if readings and self._typing(readings[0]) > PLAIN:
                readings = self._restorer.readings(small, _READINGS)
            doubt = 5 if typed.isupper() else 2
            readings = [(r[0], r[1] + doubt * max(0, self._typing(r) - PLAIN)) for r in readings]
            staying -= _CAPITAL * (staying > UNSEEN)
        return _Choice(staying, sorted(((_cased(w, typed), cost) for w, cost in readings), key=itemgetter(1)))

    def _choice(self, typed: str) -> _Choice:
        if not _LATIN.search(typed):
            short = shortened(typed, self._model)
            return _Choice(
                NEVER if _CYRILLIC.search(typed) else 0, [(_cased(short, typed) if short else typed, 0)]
            )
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
        end, shouted = 0, line.isupper()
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
                is_label = (
                    len(typed) == 1
                    and typed.isupper()
                    and not shouted
                    and not _INITIAL.match(line, match.start())
                )
                if not choice.readings or is_label:  # It can only stay, and says little of its neighbours.
                    choice = _Choice(0, [(typed, 0)])
                yield _Word(*match.span(), choice, switch)
                end = match.end()

    def _staying(self, words: list[_Word]) -> Iterator[bool]:
        foreign = [False, *_foreign(words), False]
        for at, (_, _, (staying, readings), _) in enumerate(words, 1):
            alone = len(words) > 1 and not foreign[at - 1] and not foreign[at + 1]
            native = alone and staying <= _FUNCTION_WORD and readings[0][1] < UNSEEN - PLAIN
            yield foreign[at] and not native

    def line(self, line: str) -> str:
        words = list(self._words(line))
        typed = [line[word.start : word.end] for word in words]
        chosen = self._chooser.choose(
            [
                (text, [(text, 0)] if stays else word.choice.readings)
                for text, word, stays in zip(typed, words, self._staying(words), strict=True)
            ]
        )
        pieces, end = [], 0
        for word, reading in zip(words, chosen, strict=True):
            pieces.append(line[end : word.start] + reading)
            end = word.end
        return "".join(pieces) + line[end:]


def cyrillic(text: str) -> str:
    """Mongolian in Latin letters or the traditional script, in Cyrillic: `huuliin tusul` → `хуулийн төсөл`.

    Capitals, punctuation, numbers, addresses, Cyrillic and real Latin words stay as they are.
    Letters that are drawn out are shortened, in either script: `баярлалааа` → `баярлалаа`.
    """
    if not isinstance(text, str):
        raise UsageError(f"expected a text, not {type(text).__name__}")
    source = model.load()
    lines = map(source.part(Transcriber).line, text.split("\n"))
    return "\n".join(
        source.part(TraditionalConverter).line(line) if has_script(line) else line for line in lines
    )
