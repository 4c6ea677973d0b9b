"""Simulates how people type a Cyrillic text. It shares no table with the reader that it tests."""

import random
import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING

from analyzer.errors import UsageError

if TYPE_CHECKING:
    from qrels.collection import Collection

_WORD = re.compile("[а-яёөү]+", re.IGNORECASE)
_SHORT = "аэиоуөү"
_CONSONANT = "[бвгджзклмнпрстфхцчшщ]"
_INNER_VOWEL = re.compile(f"(?<={_CONSONANT})[{_SHORT}](?={_CONSONANT})")
_KEY_ROWS = ("фцужэнгшүзкъ", "йыбөахролдп", "ячёсмитьвю")

# How many writers choose each spelling, roughly as counted in public posts.
_PLAIN = dict(zip("абгджзиклмнопрстуфэ", "abgdjziklmnoprstufe", strict=True)) | {
    "ч": "ch",
    "ш": "sh",
    "щ": "sh",
}
_LATIN = {
    "ө": {"u": 63, "o": 31, "e": 5, "ö": 1},
    "ү": {"u": 117, "v": 18, "y": 4, "ü": 1},
    "х": {"h": 242, "x": 26, "kh": 7},
    "в": {"v": 45, "w": 8},
    "ц": {"ts": 9, "c": 1},
    "я": {"ya": 8, "y": 2},
    "ё": {"yo": 8, "y": 2},
    "ю": {"yu": 9, "y": 1},
    "е": {"e": 7, "ye": 3},
    "й": {"i": 9, "": 1},
    "ь": {"i": 6, "": 4},
    "ъ": {"i": 4, "": 6},
    "ы": {"ii": 5, "i": 4, "y": 1},
}
_KEYBOARD = {"ө": {"о": 8, "у": 1, "е": 1}, "ү": {"у": 1}}
_SINGLE_VOWELS = 32 / 338
_CLIPPED_WORDS = 0.08


def _choose(counts: Mapping[str, int], chance: random.Random) -> str:
    return chance.choices(list(counts), list(counts.values()))[0]


def _writer(habits: Mapping[str, Mapping[str, int]], chance: random.Random) -> dict[str, str]:
    return {letter: _choose(counts, chance) for letter, counts in habits.items()}


def _cased(typed: str, like: str) -> str:
    if len(like) > 1 and like.isupper():
        return typed.upper()
    return typed.capitalize() if like[0].isupper() else typed


def _latin(text: str, chance: random.Random) -> str:
    letters = str.maketrans(_PLAIN | _writer(_LATIN, chance))
    single = chance.random() < _SINGLE_VOWELS

    def spell(match: re.Match[str]) -> str:
        word = match[0].lower()
        if chance.random() < _CLIPPED_WORDS and not match[0].isupper():
            word = _INNER_VOWEL.sub("", word)
        if single:
            word = re.sub(f"([{_SHORT}])\\1", r"\1", word).replace("ий", "и")
        return _cased(word.translate(letters) or "i", match[0])

    return _WORD.sub(spell, text)


def _keyboard(text: str, chance: random.Random) -> str:
    letters = _writer(_KEYBOARD, chance)
    return text.translate(str.maketrans(letters | {old.upper(): new.upper() for old, new in letters.items()}))


def _vowel_errors(word: str) -> list[list[str]]:
    """A short vowel after the first syllable is wrong, missing or extra."""
    first = next((at for at, letter in enumerate(word) if letter in _SHORT + "яеёю"), len(word))
    places = [match.start() for match in _INNER_VOWEL.finditer(word, first + 1)]
    gaps = [gap.end() for gap in re.finditer(f"{_CONSONANT}(?={_CONSONANT})", word) if gap.start() > first]
    vowels = "эөи" if set(word) & set("эөү") else "аои"
    return [
        [word[:at] + vowel + word[at + 1 :] for at in places for vowel in vowels if vowel != word[at]],
        [word[:at] + word[at + 1 :] for at in places],
        [word[:at] + vowel + word[at:] for at in gaps for vowel in vowels if vowel in word],
    ]


def _sign_errors(word: str) -> list[list[str]]:
    confused = {"ий": "ы и", "ы": "ий и", "ь": "и й ъ", "ъ": "ь", "й": "и ь", "и": "ь й ы"}
    found = re.compile("|".join(confused)).finditer(word, 1)
    return [[word[: m.start()] + new + word[m.end() :] for m in found for new in confused[m[0]].split()]]


def _slips(word: str) -> list[list[str]]:
    places = range(len(word))
    beside = [pair for row in _KEY_ROWS for keys in (row, row[::-1]) for pair in pairwise(keys)]
    return [
        [word[:at] + new + word[at + 1 :] for at in places for old, new in beside if old == word[at]],
        [word[:at] + word[at + 1 :] for at in places],
        [word[:at] + word[at] + word[at:] for at in places],
        [
            word[:at] + word[at + 1] + word[at] + word[at + 2 :]
            for at in places[:-1]
            if word[at] != word[at + 1]
        ],
    ]


def _keyboard_errors(word: str) -> list[list[str]]:
    return [[word.replace("ө", "о").replace("ү", "у")] if set(word) & set(_KEYBOARD) else []]


_MISSPELLINGS = {_vowel_errors: 149, _sign_errors: 43, _slips: 42, _keyboard_errors: 12}


def _typos(text: str, chance: random.Random) -> str:
    """One misspelling, in a word of four letters or more if there is one."""
    words = [match for match in _WORD.finditer(text) if len(match[0]) > 1]
    if not words:
        return text
    match = chance.choice([match for match in words if len(match[0]) > 3] or words)
    possible = [
        (list(filter(None, errors(match[0].lower()))), count) for errors, count in _MISSPELLINGS.items()
    ]
    (ways,) = chance.choices(
        [ways for ways, _ in possible], [count if ways else 0 for ways, count in possible]
    )
    return text[: match.start()] + _cased(chance.choice(chance.choice(ways)), match[0]) + text[match.end() :]


_TYPISTS: dict[str, tuple[Callable[[str, random.Random], str], str]] = {
    "latin": (_latin, "in Latin letters"),
    "keyboard": (_keyboard, "on a keyboard without ө and ү"),
    "typos": (_typos, "with one misspelling each"),
}
KINDS = tuple(_TYPISTS)


def retype(text: str, kind: str, seed: int = 0) -> str:
    """The text as one writer would type it. The text and the seed together choose the writer."""
    if kind not in _TYPISTS:
        raise UsageError(f"unknown kind of typing {kind!r}; choose from {', '.join(KINDS)}")
    return _TYPISTS[kind][0](text, random.Random(f"{seed} {text}"))


def retyped(collection: "Collection", kind: str, seed: int = 0) -> "Collection":
    """The same documents and judgments, with every query retyped."""
    query_sets = [
        replace(
            query_set, queries={name: retype(text, kind, seed) for name, text in query_set.queries.items()}
        )
        for query_set in collection.query_sets
    ]
    note = f"The queries are simulated: retyped {_TYPISTS[kind][1]}, with seed {seed}."
    return replace(collection, query_sets=query_sets, notes=[*collection.notes, note])
