"""Numbers in digits and in words: 25 and хорин тав, 16 дугаар and арван зургадугаар."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from indexing.query.rewrite.spans import Expansion, QueryWords


class _Numeral(NamedTuple):
    alone: str
    attributive: str  # before a noun, or another numeral
    ordinals: tuple[str, ...]


def _numeral(alone: str, attributive: str, *stems: str) -> _Numeral:
    suffix = "дүгээр" if re.search("[эөүе]", alone) and alone != "тэрбум" else "дугаар"
    return _Numeral(alone, attributive, tuple(stem + suffix for stem in (*stems, alone)))


_NUMERALS = {
    0: _numeral("тэг", "тэг"),
    1: _numeral("нэг", "нэгэн"),
    2: _numeral("хоёр", "хоёр"),
    3: _numeral("гурав", "гурван"),
    4: _numeral("дөрөв", "дөрвөн"),
    5: _numeral("тав", "таван"),
    6: _numeral("зургаа", "зургаан", "зурга"),
    7: _numeral("долоо", "долоон", "дол"),
    8: _numeral("найм", "найман"),
    9: _numeral("ес", "есөн"),
    10: _numeral("арав", "арван"),
    20: _numeral("хорь", "хорин"),
    30: _numeral("гуч", "гучин"),
    40: _numeral("дөч", "дөчин"),
    50: _numeral("тавь", "тавин"),
    60: _numeral("жар", "жаран"),
    70: _numeral("дал", "далан"),
    80: _numeral("ная", "наян"),
    90: _numeral("ер", "ерэн"),
    100: _numeral("зуу", "зуун"),
    1000: _numeral("мянга", "мянган"),
    10**6: _numeral("сая", "сая"),
    10**9: _numeral("тэрбум", "тэрбум"),
}
_SCALES = (10**9, 10**6, 1000, 100)
_CARDINALS = {word: value for value, one in _NUMERALS.items() for word in (one.alone, one.attributive)}
_ORDINALS = {word: value for value, one in _NUMERALS.items() for word in one.ordinals}
_TENS = {one.attributive: value for value, one in _NUMERALS.items() if 10 <= value < 100}
_HOMONYMS = frozenset(("сая", "ер", "дал", "тавь", "хорь", "зуун"))  # Alone, these are mostly other words.
_NOUNS = frozenset(("сая", "зуун"))  # of the homonyms: those that are no number even as a whole query
# What numbers commonly count. After a homonym, one shows that it is a number: зуун хувь.
UNITS = frozenset(
    (
        *("жил", "сар", "хоног", "өдөр", "цаг", "минут", "секунд", "нас", "удаа", "дахин"),
        *("хувь", "төгрөг", "доллар", "юань", "евро", "нэгж", "хүн", "гишүүн", "ширхэг"),
        *("метр", "километр", "км", "грамм", "килограмм", "кг", "тонн", "литр", "га", "градус"),
    )
)
_FRACTION = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{1,3}").fullmatch
_DIGITS = re.compile("0|[1-9][0-9]{0,11}").fullmatch
_ORDINAL_SUFFIX = r"(?:д[уү]г[аэ]{2}р\w*|дахь|дэх)"
_SUFFIX = re.compile(_ORDINAL_SUFFIX).fullmatch
_JOINED_SUFFIX = re.compile("(?:дахь|дэх)$")
_ORDINAL_IN_DIGITS = re.compile(
    rf"0?([1-9]\d{{0,3}})(?:\s*-?\s*{_ORDINAL_SUFFIX}|-?р(?:-\w+|т)?)", re.IGNORECASE
).fullmatch
_LONGEST = 12  # words


def _parts(number: int) -> list[int]:
    """The values of its words: 2019 is 2, 1000, 10, 9."""
    for scale in _SCALES:
        if number >= scale:
            count, rest = divmod(number, scale)
            return [*_parts(count), scale, *(_parts(rest) if rest else ())]
    return [part for part in (number - number % 10, number % 10) if part] or [0]


def _readings(number: int) -> list[list[int]]:
    """нэг зуун тавь is also зуун тавь."""
    parts = _parts(number)
    return [parts, parts[1:]] if parts[0] == 1 and parts[1:2] in ([100], [1000]) else [parts]


def _ordinal_suffixes(last_part: int) -> tuple[str, str]:
    is_front = _NUMERALS[last_part].ordinals[0].endswith("дүгээр")
    return ("дүгээр", "дэх") if is_front else ("дугаар", "дахь")


def _in_words(number: int, *, ordinal: bool) -> Iterator[str]:
    for *leading, last in _readings(number):
        head = "".join(f"{'нэг' if part == 1 else _NUMERALS[part].attributive} " for part in leading)
        alone, attributive, ordinals = _NUMERALS[last]
        apart = (f"{alone} {suffix}" for suffix in _ordinal_suffixes(last))
        lasts = (*ordinals, *apart) if ordinal else (alone, attributive)
        yield from (head + word for word in lasts)
        if 10 < number < 100 and leading:
            yield from (head.strip() + word for word in lasts)


def _in_digits(number: int, *, ordinal: bool) -> Iterator[str]:
    if ordinal:
        suffix, _ = _ordinal_suffixes(_parts(number)[-1])
        yield from (f"{number} {suffix}", f"{number}-р", f"{number:02} {suffix}")  # 05 дугаар сар
        return
    yield str(number)
    if scale := next((scale for scale in _SCALES[:-1] if number >= scale), None):
        if not number % 1000:
            yield f"{number:,}".replace(",", ".")
        if not number % (scale // 100 if scale > 1000 else scale):
            yield f"{number / scale:g} {_NUMERALS[scale].alone}"


def _values(form: str, term: str) -> tuple[list[int], bool]:
    """Those of one word, which may be two that are joined, and whether it is an ordinal."""
    if (cardinal := _JOINED_SUFFIX.sub("", form)) != form and cardinal:  # гуравдахь
        values, _ = _values(cardinal, cardinal)
        return values, bool(values)
    for word in (form, term):
        tens = next((tens for tens in _TENS if word.startswith(tens) and word != tens), "")
        for head, rest in ([], word), ([_TENS.get(tens, 0)], word.removeprefix(tens)):
            if rest in _CARDINALS or rest in _ORDINALS:
                return [*head, (_CARDINALS | _ORDINALS)[rest]], rest in _ORDINALS
    return [], False


def _number(parts: Sequence[int]) -> int | None:
    """None unless a number is said so."""
    total = group = 0
    for part in parts:
        if part == 100:
            group = (group or 1) * part
        elif part in _SCALES:
            total, group = total + (group or 1) * part, 0
        else:
            group += part
    return total + group if list(parts) in _readings(total + group) else None


def _of_digits(digits: str, rest: Sequence[str]) -> int | None:
    """25, 5 сая or 2.5 сая."""
    if not rest:
        return int(digits) if _DIGITS(digits) else None
    scale = 0 if rest[1:] else _CARDINALS.get(rest[0], 0)
    if scale in _SCALES[:-1] and (_FRACTION(digits) or (_DIGITS(digits) and 0 < int(digits) < 1000)):
        return int(Decimal(digits) * scale)
    return None


def _counts(words: QueryWords, at: int) -> bool:
    """Whether a homonym is a number here. The сая of хэдэн сая төгрөг is not one million."""
    if not words.terms[1:]:
        return words.forms[at] not in _NOUNS
    is_bare = not at or words.forms[at] not in _NOUNS
    return is_bare and not UNITS.isdisjoint(words.terms[at + 1 : at + 2])


def _read(words: QueryWords, first: int, end: int) -> tuple[int, bool] | None:
    """The number that the whole span says, and whether it is an ordinal."""
    forms, terms = words.forms[first:end], words.terms[first:end]
    if in_digits := _ORDINAL_IN_DIGITS(written := words.written(first, end)):
        return int(in_digits[1]), True
    if "," in written and forms[1:]:
        return None
    if forms[0][0].isdigit():
        return None if (number := _of_digits(forms[0], terms[1:])) is None else (number, False)
    has_suffix = bool(forms[1:] and _SUFFIX(forms[-1]))
    read = list(map(_values, forms, terms))[: len(forms) - has_suffix]
    if not all(values for values, _ in read) or any(ordinal for _, ordinal in read[:-1]):
        return None
    if not forms[1:] and forms[0] in _HOMONYMS and not _counts(words, first):
        return None
    number = _number([value for values, _ in read for value in values])
    return None if number is None else (number, has_suffix or read[-1][1])


def numerals(words: QueryWords) -> Iterator[Expansion]:
    """Every other way to write each number. The longest is read: хорин тав is 25, and neither 20 nor 5."""
    done = 0
    for first, end in sorted(words.spans(1, _LONGEST), key=lambda span: (span[0], -span[1])):
        is_numeric = words.forms[first][0].isdigit() or _values(words.forms[first], words.terms[first])[0]
        if first >= done and is_numeric and (read := _read(words, first, end)):
            (number, ordinal), done = read, end
            for text in (*_in_digits(number, ordinal=ordinal), *_in_words(number, ordinal=ordinal)):
                yield words.expansion(first, end, text)
            if _JOINED_SUFFIX.fullmatch(words.forms[end - 1]):  # гуравдахь has the term of гурав.
                yield from (words.expansion(first, end, text) for text in _in_words(number, ordinal=False))
