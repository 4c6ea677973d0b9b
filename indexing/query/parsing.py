"""Quotation marks are the only syntax of a query."""

import re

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
