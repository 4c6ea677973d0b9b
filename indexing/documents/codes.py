"""Barcodes, order numbers and ids. Each is one term in a field of its own, and matches only whole."""

import re
import unicodedata
from collections.abc import Iterator, Mapping

from indexing.documents import values
from indexing.documents.column_names import plain_name

_SHORTEST = 3  # characters. Less is a row's number or a count.
_SHORTEST_AMONG_WORDS = 5  # The 100 of "100 хувь" is no id.
_LONGEST = 80
_PART = re.compile(r"[^\W_]+")
_DIGIT = re.compile(r"\d").search
_YEAR_OR_FRACTION = re.compile(r"(?:19|20)\d\d|-?\d+[.,]\d{1,2}|-?0[.,]\d+").fullmatch
_NUMBERING = re.compile(r"\b(?:id|no|code|number|код|дугаар)\b|№").search
_MOST_SPACES = 4  # 9911 2233, ISBN 978 99929 0 123


def term(code: str) -> str:
    """ZH/2024-001 → zh-2024-001. It is empty for what is too short or too long for a code."""
    text = code.removesuffix(".0")
    if not _SHORTEST <= len(text) <= _LONGEST:
        return ""
    joined = "-".join(_PART.findall(unicodedata.normalize("NFKC", text).casefold()))
    return joined if len(joined) >= _SHORTEST else ""


def _is_code(column: str, text: str) -> bool:
    if column == "id":  # A program's plain names (intro, b) would be found by queries in Latin letters.
        return not (text.isascii() and text.isalpha() and text.islower())
    if not _DIGIT(text) or text.count(" ") > _MOST_SPACES:
        return False
    if text.isdigit() and len(text) != len("2019"):
        return True
    return bool(_NUMBERING(plain_name(column))) or not (_YEAR_OR_FRACTION(text) or values.period(text))


def in_columns(source: Mapping[str, object]) -> Iterator[tuple[str, str]]:
    """Each column that has a code, with the code's term. Years, dates and fractions are left to filters."""
    for column, value in source.items():
        for item in value if isinstance(value, list) else (value,):
            if not isinstance(item, str | int | float) or isinstance(item, bool):
                continue
            text = str(item).removesuffix(".0")
            if len(text) <= _LONGEST and _is_code(column, text.strip()) and (found := term(text.strip())):
                yield column, found


def in_query(text: str) -> list[str]:
    """The query as a whole may be a code, and so may each longer word that has a digit."""
    words = (term(word) for word in text.split() if _DIGIT(word))
    found = [term(text.strip()), *(word for word in words if len(word) >= _SHORTEST_AMONG_WORDS)]
    return list(dict.fromkeys(filter(None, found)))


def is_lone_code(text: str) -> bool:
    """Whether a query is a code and nothing else, as when it comes from a scanner."""
    words = text.split()
    return len(words) == 1 and bool(_DIGIT(text)) and len(term(words[0])) >= _SHORTEST_AMONG_WORDS
