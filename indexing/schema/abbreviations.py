"""Finds the abbreviations that a text defines, and the names in it that may be known by their initials."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

LONGEST = 9  # letters
CONJUNCTIONS = frozenset(("ба", "болон", "буюу", "and", "of", "for", "the"))  # may have no initial

_MOST = 300  # of each kind in a text
_REACH = 200  # characters before a definition
_LEAST_GUESSED = 3  # Two initials fit too many names.
_CAPITAL, _SMALL = "[А-ЯЁӨҮA-Z]", "[а-яёөүa-z]"
_OPENING, _CLOSING = '["“„«]?', '["”“»]?'
_DEFINITION = re.compile(
    rf"[(/]\s*((?:[Цц]аашид|[Тт]овчоор),?\s+(?:нь\s+)?)?{_OPENING}({_CAPITAL}{{2,{LONGEST}}}){_CLOSING}"
    r"(?:\s+гэ[^()/\n]{1,30})?\s*[)/]"
)
_SPELT_OUT = re.compile(rf"\(((?:[^\W\d_]{{2,30}},?[ -]){{1,{LONGEST}}}[^\W\d_]{{2,30}})\)")
_LAST_ABBREVIATION = re.compile(rf"\b({_CAPITAL}{{2,{LONGEST}}}) ?$")
_WORD = re.compile(r"[^\W\d_]+")
_CLAUSE_END = re.compile(r"[.;:!?()\d]")
# The nouns that end the names of bodies and documents, of which only the first word has a capital.
_HEAD = (
    "(?:газа?р|хороо|яам|зөвлөл|төв|сан|банк|холбоо|сургуул[ьи]|алба(?!н )|хура?л|шүүх|нам|байгууллаг"
    "|хүрээлэн|комисс|агентлаг|танхим|хэлт[эс]с?|эмнэлэ?г|академи|нийгэмлэг|эвлэл|корпорац|компани|бирж|станц"
    "|хөтөлбөр|систем|татвар|сүлжээ|парк|театр|музей|ордо?н|штаб|коллеж|институт|үйлдвэр|хоршоо|хөдөлгөөн"
    "|конвенц|гэрээ|хэлэлцээр|стандарт|төсө?л|бүс)(?:г?(?:ий|ы|и)?[нг]|а|[аи]?[дт]|н[дыи]й?|[гн]?(?:аа|ээ|оо|өө)[ср]|т[аэо]й)?"
)
_TITLED = f"{_CAPITAL}{_SMALL}{{1,25}}+"
_NEXT = rf",? {_CAPITAL}?{_SMALL}{{2,25}}+"
# After its first word: words with capitals; words up to a noun that ends a name; and up to a second one.
_NAME = re.compile(
    rf"{_TITLED}(?=((?:,?+ {_TITLED})(?: {_TITLED}){{1,6}}+)?)"
    rf"(?=(?:((?:{_NEXT}){{1,6}}? {_HEAD}\b)((?:{_NEXT}){{0,2}}? {_HEAD}\b)?)?)"
)


class Abbreviation(NamedTuple):
    """`short` is in small letters. Unless the text defines it, it is only the initials of `long`."""

    short: str
    long: str
    is_defined: bool


def initials(words: Iterable[str]) -> str:
    """In small letters, without those of conjunctions."""
    return "".join([word[0] for word in map(str.lower, words) if word not in CONJUNCTIONS])


def _long_form(short: str, before: str, *, is_announced: bool) -> str | None:
    """The last words, if they have these initials. After "цаашид", a word may give none, or two."""
    clause = _CLAUSE_END.split(before)[-1]
    words = list(_WORD.finditer(clause))[-2 * len(short) :]
    tails = [words[at:] for at in reversed(range(len(words) - 1)) if words[at][0][0].lower() == short[0]]
    fitting = [
        tail
        for tail in tails
        if short in (initials(word[0] for word in tail), "".join(word[0][0] for word in tail).lower())
    ]
    if is_announced and not fitting:
        loosely = re.compile(".*?".join(short)).match
        fitting = [tail for tail in tails if loosely("".join(word[0][0] for word in tail).lower())]
        fitting += [tail for tail in tails if tail[0][0].istitle() and _has_letters(tail, short)]
    return " ".join(clause[fitting[0][0].start() : fitting[0][-1].end()].split()) if fitting else None


def _has_letters(words: list[re.Match[str]], short: str) -> bool:
    letters = iter("".join(word[0] for word in words).lower())
    return all(letter in letters for letter in short)


def _defined(text: str) -> Iterator[Abbreviation]:
    for found in islice(_DEFINITION.finditer(text), _MOST):
        short, before = found[2].lower(), text[max(0, found.start() - _REACH) : found.start()]
        if long := _long_form(short, before, is_announced=bool(found[1])):
            yield Abbreviation(short, long, True)
    for found in islice(_SPELT_OUT.finditer(text), _MOST):
        last = _LAST_ABBREVIATION.search(text, max(0, found.start() - LONGEST - 1), found.start())
        if last and initials(_WORD.findall(found[1])) == last[1].lower():
            yield Abbreviation(last[1].lower(), found[1], True)


def _names_at(found: re.Match[str]) -> Iterator[str]:
    """A name may end before the capitals do, where another follows: Зам Тээврийн Төв Дархан хотод."""
    titled, headed, further = found.groups("")
    words = (found[0] + titled).split()
    yield from (" ".join(words[:end]).rstrip(",") for end in range(len(words), _LEAST_GUESSED - 1, -1))
    yield from (found[0] + headed + rest for rest in ("", further) if headed)


def _named(text: str) -> Iterator[Abbreviation]:
    names = dict.fromkeys(
        name for found in _NAME.finditer(text) if found.lastindex for name in _names_at(found)
    )
    for name in islice(names, _MOST):
        if len(short := initials(name.split())) >= _LEAST_GUESSED:
            yield Abbreviation(short, name, False)


def abbreviations_in(text: str) -> list[Abbreviation]:
    """Definitions first."""
    return [*(_defined(text) if "(" in text or "/" in text else ()), *_named(text)]
