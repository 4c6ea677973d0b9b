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
_TWO_CHARACTERS = re.compile(r"[^\W\d_]\d").fullmatch  # A1 is no count.
_SHORTEST_PIECE = 6  # of a value that lists codes. Less may be a group of a number's digits.
_SHORTEST_UNGROUPED = 8  # digits, as in a phone number. 12/345 is not 123/45.
_PIECE = re.compile(r"[^\s,;|]+").findall
_WORD = re.compile(r"(?<![^\s,;|])[^\s\d,;|]*[^\W\d_][^\s\d,;|]*(?![^\s,;|])").search
_SECOND_ID = re.compile(r"~[0-9a-f]{8}$")  # what is added to an id that another source has too


def term(code: str) -> str:
    """ZH/2024-001 → zh-2024-001. It is empty for what is too short or too long for a code."""
    text = code.removesuffix(".0").lstrip("№ ")
    if _TWO_CHARACTERS(text):
        return text.casefold()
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


def _spellings(column: str, text: str) -> Iterator[str]:
    """A value whole, without the gaps between its digits, and each code that it lists."""
    if len(text) <= _LONGEST and _is_code(column, text):
        yield (found := term(text))
        if text.isalnum():
            return
        if len(digits := found.replace("-", "")) >= _SHORTEST_UNGROUPED and digits.isdigit():
            yield term(digits)
    if column == "id":
        yield term(_SECOND_ID.sub("", text)) if _SECOND_ID.search(text) else ""
    elif _DIGIT(text, 0, _LONGEST) and not _WORD(text) and len(pieces := _PIECE(text)) > 1:
        listed = (piece for piece in pieces if len(piece) >= _SHORTEST_PIECE and ":" not in piece)
        yield from (term(piece) for piece in listed if _is_code(column, piece))


def in_columns(source: Mapping[str, object]) -> Iterator[tuple[str, str]]:
    """Each column that has a code, with the code's term. Years, dates and fractions are left to filters."""
    for column, value in source.items():
        for item in (value,) if isinstance(value, str) else values.leaves(value):
            if not isinstance(item, str | int | float) or isinstance(item, bool):
                continue
            for found in _spellings(column, str(item).strip().removesuffix(".0")):
                if found:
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
