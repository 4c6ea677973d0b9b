"""A passage shortened for a list of hits."""

import re

from mnsearch import Piece

_WORDS = 45
_LEAD = 8  # words before the first match
_WORD = re.compile(r"\S+")


def excerpt(pieces: list[Piece]) -> list[Piece]:
    """The run of words with the most different matches, the earliest among equals."""
    words = list(_WORD.finditer("".join(piece.text for piece in pieces)))
    if len(words) <= _WORDS + _LEAD:
        return pieces
    placed, offset = [], 0
    for piece in pieces:
        placed.append((offset, piece))
        offset += len(piece.text)
    marks = [(at, piece.text.lower()) for at, piece in placed if piece.marked]

    def merit(first: int) -> int:
        start, end = words[first].start(), words[first + _WORDS - 1].end()
        return len({text for at, text in marks if start <= at < end})

    matched = (n for n, word in enumerate(words) if any(word.start() <= at < word.end() for at, _ in marks))
    first = max([0, *(min(max(0, n - _LEAD), len(words) - _WORDS) for n in matched)], key=merit)
    start, end = words[first].start(), words[first + _WORDS - 1].end()
    cut = (Piece(piece.text[max(0, start - at) : max(0, end - at)], piece.marked) for at, piece in placed)
    return [
        *[Piece("… ", False)] * (first > 0),
        *(piece for piece in cut if piece.text),
        *[Piece(" …", False)] * (end < words[-1].end()),
    ]
