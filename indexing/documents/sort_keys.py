"""A value as a string that is equal for equal values, and that any engine sorts as the values are sorted.

Numbers come first, then dates, then text. Indexes store these strings, so their form never changes.
"""

import hashlib
import re
from decimal import Decimal

from indexing.documents import values

DATES, TEXTS = "d", "t"  # what their keys begin with; a number's begins with a, b or c
AFTER = "z"  # After a number's key or a date's digits, it sorts past all that begin so.
YEARS = r"c5003[12][0-9]{0,3}\."  # matches the keys of 1000 to 2999, in Python, tantivy and Lucene
LONG = "\x1f"  # ends the key of a text that is too long to be counted
LONGEST_COUNTED = 300  # characters
SORTED_LETTERS = 100

_ZERO_EXPONENT = 5000
_COMPLEMENT = str.maketrans("0123456789", "9876543210")
# A letter takes one byte, in the order of the Mongolian alphabet. What sorts before а is escaped.
_ALPHABET = "абвгдеёжзийклмноөпрстуүфхцчшщъыьэюя"
_PACKED = {ord(letter): chr(ord("A") + at) for at, letter in enumerate(_ALPHABET)}
_PACK = {code: f"!{chr(code)}" for code in range(ord("а")) if chr(code) != " "} | _PACKED
_UNPACK = {short: chr(code) for code, short in _PACK.items()}
_PACKED_CHARACTER = re.compile("!?.", re.DOTALL)
_YEAR = re.compile(YEARS).fullmatch


def of_number(amount: int | Decimal) -> str:
    """The sign, the exponent and the digits: 120 → c500212."""
    if not amount:
        return "b."
    if isinstance(amount, int):
        figures = str(abs(amount))
        exponent = len(figures) - 1
    else:
        figures, exponent = "".join(map(str, amount.as_tuple().digits)), amount.adjusted()
    digits = f"{exponent + _ZERO_EXPONENT:04}{figures.rstrip('0')}"
    return f"c{digits}." if amount > 0 else f"a{digits.translate(_COMPLEMENT)}z"


def of_date(digits: str) -> str:
    """A month is not its first day."""
    return DATES + values.moment(digits) + (digits if len(digits) < len("yyyymmdd") else "")


def of_text(folded: str) -> str:
    key = TEXTS + folded[:SORTED_LETTERS].translate(_PACK)
    if rest := folded[SORTED_LETTERS:]:
        key += f"\x1e{hashlib.sha256(rest.encode()).hexdigest()[:12]}"
    return key + LONG * (len(folded) > LONGEST_COUNTED)


def key_of(value: object) -> str:
    text = values.folded(value)
    if len(text) <= values.LONGEST_NUMBER and not text[:1].isalpha():
        if (amount := values.number(text)) is not None:
            is_code = text[0] == "0" and text[1:2].isdigit()  # 007 is not 7.
            return of_number(amount) + (text if is_code else "")
        if digits := values.date_digits(text):
            return of_date(digits)
    return of_text(text)


def text_of(key: str) -> str:
    """The first letters of a text, folded, given its key."""
    return "".join(_UNPACK.get(short, short) for short in _PACKED_CHARACTER.findall(key, len(TEXTS)))


def among_dates(key: str) -> str:
    """Where a key sorts in a column that has dates: there, 2019 is a year."""
    return DATES + key[len("c5003") : -1].ljust(len("yyyy"), "0") if _YEAR(key) else key


def of_id(name: str) -> str:
    """Ids settle ties. 9 comes before 10."""
    return name.rjust(20) if name.isdigit() else name[:LONGEST_COUNTED]


def of_name(name: str) -> tuple[str, str]:
    """Columns are listed in this order."""
    return key_of(name), name
