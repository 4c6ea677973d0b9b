"""Quotation marks are the only syntax of a query."""

import re
from dataclasses import dataclass

from analyzer.errors import UsageError
from analyzer.files.limits import QUERY_CHARACTERS

# Marks of one kind pair first: «"Эрдэнэт" үйлдвэр» is one phrase.
_QUOTED = re.compile('«[^«»]*»|"[^"]*"|[“„][^“”„]*[”“]|["“„«][^"“”„«»]*["”“»]')


def quoted(text: str) -> list[str]:
    """What stands in quotation marks."""
    return [phrase[1:-1] for phrase in _QUOTED.findall(text)]


def checked(text: str) -> str:
    if not isinstance(text, str):
        raise UsageError(f"a query is a string, not {type(text).__name__}")
    if len(text) > QUERY_CHARACTERS:
        raise UsageError(f"the query has {len(text):,} characters; the limit is {QUERY_CHARACTERS:,}")
    return text


@dataclass(frozen=True)
class Request:
    """What is searched for, as `Index.search` was asked."""

    text: str
    stemming: bool = True
    literal: bool = False  # no other readings of its words
    prefix: bool = False  # The last word may be unfinished.
    all_words: bool = False
    exclude: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        checked(" ".join(map(checked, (self.text, *self.exclude))))
