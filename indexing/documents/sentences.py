"""Cuts a paragraph that is too long for a passage."""

import re
from collections.abc import Iterator

# A full stop ends no sentence after initials (Б. Болд, Ба. Дорж) or a clause's number (12.1. Төр).
_SENTENCE_END = re.compile(
    r"""(?:(?<=[^\W\d_]{2})(?<!\b[А-ЯЁӨҮ][а-яёөү])\.|(?<=[)"”»%])\.|[!?…。！？᠃])["”»)]*\s+(?![а-яёөүa-z])|[。！？]"""
)
_LESSER_ENDS = [re.compile(pattern) for pattern in (r"(?<=\w\w)[.;]\s+|\n\s*", r"[,:]\s+", r"\s+")]


def _last_end(text: str, start: int, limit: int) -> int:
    """The best place to cut at, up to `limit`. Only a sentence's end may leave a short piece."""
    for least, pattern in (start, _SENTENCE_END), *(((start + limit) // 2, one) for one in _LESSER_ENDS):
        ends = [found.end() for found in pattern.finditer(text, least, limit + 2) if found.end() <= limit + 1]
        if ends:
            return ends[-1]
    return limit


def spans(text: str, start: int, end: int, longest: int) -> Iterator[tuple[int, int]]:
    """Runs of whole sentences, as far as those fit."""
    while start < end:
        cut = end if end - start <= longest else _last_end(text, start, start + longest)
        piece = text[start:cut]
        if piece.strip():
            yield start + len(piece) - len(piece.lstrip()), start + len(piece.rstrip())
        start = cut
