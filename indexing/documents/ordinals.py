"""Ordinals as laws write them: 16 дугаар, 16-р, арван зургадугаар."""

import re

_UNITS = ("нэг", "хоёр", "гур(?:а?в|ван)", "дөр(?:ө?в|вөн)", "тав", "зург", "дол", "найм", "ес")
_TENS = ("ар(?:а?в)", "хор[ьи]", "гуч", "дөч", "тав[ьи]", "жар", "дал", "на[яй](?!м)", "ер")
_VALUES = [
    (re.compile(f"{stem}[а-яөү]{{0,3}}").fullmatch, value)
    for stem, value in (
        *zip(_TENS, range(10, 100, 10), strict=True),
        *zip(_UNITS, range(1, 10), strict=True),
        ("зуу", 100),
    )
]
_WORD = f"(?:{'|'.join((*_TENS, *_UNITS, 'зуу'))})[а-яөү]{{0,3}}?"
_SUFFIX = "д[уү]г[аэ]{2}р"
# For patterns that ignore case. An article that was inserted later has a raised digit: 19¹.
ORDINAL = (
    rf"(?:\d{{1,3}}[¹²³⁴⁵⁶⁷⁸⁹]?(?:\s*-?\s*{_SUFFIX}|-?р)"
    rf"|(?:{_WORD}\s+){{0,3}}{_WORD}\s?{_SUFFIX}[¹²³⁴⁵⁶⁷⁸⁹\d]?)"
)
CARDINAL = rf"(?:{_WORD}\s+)?{_WORD}"

_DIGITS = re.compile("[0-9]+")
_RAISED = re.compile(r"[¹²³⁴⁵⁶⁷⁸⁹]|(?<=р)\d")


def number_in(numeral: str) -> str:
    """What `ORDINAL` or `CARDINAL` has matched, in digits."""
    raised = "".join(_RAISED.findall(numeral.lower())) and "'"
    if digits := _DIGITS.match(numeral):
        return f"{int(digits[0])}{raised}"
    total = 0
    for word in re.sub(f"{_SUFFIX}.?", "", numeral.lower()).split():
        value = next((value for is_it, value in _VALUES if is_it(word)), 0)
        total = max(total, 1) * value if value == 100 else total + value
    return f"{total}{raised}"
