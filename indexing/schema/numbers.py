"""Lets 12.1 find clause 12.1.3, and 2019 a date. The plugin's `mongolian_numbers` gives the same."""

import re
from collections.abc import Sequence

_NUMBER = re.compile(r"[0-9]+(?:\.[0-9]+)*").fullmatch


def heads_of(word: str) -> list[str]:
    """12.1.3 → 12, 12.1."""
    return [word[:at] for at, char in enumerate(word) if char == "."] if _NUMBER(word) else []


def heads_piece(word: str) -> str:
    return "".join(f"{head} " for head in heads_of(word)) if "." in word else ""


def heads(words: Sequence[str]) -> str:
    return "".join(map(heads_piece, words)).rstrip()


def whole(words: Sequence[str]) -> str:
    return " ".join(filter(_NUMBER, words))
