"""The language tag of a text on the page, which says in which direction it runs."""

import re
from collections.abc import Iterable

from mnsearch import Piece

_TRADITIONAL = re.compile("[\u1820-\u18aa]+")
_LETTERS = re.compile(r"[^\W\d_]+")


def language_of(content: str | Iterable[Piece]) -> str:
    """`mn-Mong` if most of its letters are of the traditional script, and else `mn`."""
    text = content if isinstance(content, str) else "".join(piece.text for piece in content)
    traditional = sum(map(len, _TRADITIONAL.findall(text)))
    return "mn-Mong" if traditional and 2 * traditional > sum(map(len, _LETTERS.findall(text))) else "mn"
