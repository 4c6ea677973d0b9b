"""A passage as a list of hits shows it."""

import re
from itertools import accumulate, takewhile

from mnsearch import Passage, Piece
from mnsearch.web.matches import has_match

_WORDS = 45
_LEAD = 8  # words before the first match
_WORD = re.compile(r"\S+")
_BREAKS = re.compile(r"\s*[\n\f]\s*")


def _cut(pieces: list[Piece], start: int, end: int) -> list[Piece]:
    kept, offset = [], 0
    for piece in pieces:
        if text := piece.text[max(0, start - offset) : max(0, end - offset)]:
            kept.append(Piece(text, piece.marked))
        offset += len(piece.text)
    return kept


def body(passage: Passage) -> list[Piece]:
    """Without blank lines, nor first lines that repeat the heading, unless they have its only matches."""
    pieces = [Piece(_BREAKS.sub("\n", piece.text), piece.marked) for piece in passage.highlights]
    text = "".join(piece.text for piece in pieces)
    repeated = takewhile(lambda line: line.strip("# ") in passage.heading, text.split("\n")[:-1])
    rest = _cut(pieces, sum(len(line) + 1 for line in repeated), len(text))
    return rest if has_match(rest) or not has_match(pieces) else pieces


def excerpt(pieces: list[Piece]) -> list[Piece]:
    """The run of words with the most different matches, the earliest among equals."""
    words = list(_WORD.finditer("".join(piece.text for piece in pieces)))
    if len(words) <= _WORDS + _LEAD:
        return pieces
    offsets = accumulate((len(piece.text) for piece in pieces), initial=0)
    marks = [(at, piece.text.lower()) for at, piece in zip(offsets, pieces, strict=False) if piece.marked]

    def merit(first: int) -> int:
        start, end = words[first].start(), words[first + _WORDS - 1].end()
        return len({text for at, text in marks if start <= at < end})

    matched = (n for n, word in enumerate(words) if any(word.start() <= at < word.end() for at, _ in marks))
    first = max([0, *(min(max(0, n - _LEAD), len(words) - _WORDS) for n in matched)], key=merit)
    start, end = words[first].start(), words[first + _WORDS - 1].end()
    return [
        *[Piece("… ", False)] * (first > 0),
        *_cut(pieces, start, end),
        *[Piece(" …", False)] * (end < words[-1].end()),
    ]
