"""Marked text for a terminal, which none of a document's characters can command."""

import os
import sys

from analyzer.terminal.console import printable
from mnsearch import Piece


def shown(pieces: list[Piece], *, lines: bool = False) -> str:
    """Matches are in colour, or else in brackets. Line breaks stay only if `lines` is set."""
    coloured = sys.stdout.isatty() and not os.environ.get("NO_COLOR")
    on, off = ("\x1b[1;31m", "\x1b[0m") if coloured else ("[", "]")

    def safe(text: str) -> str:
        return "\n".join(map(printable, text.split("\n"))) if lines else printable(text)

    return "".join(on + safe(piece.text) + off if piece.marked else safe(piece.text) for piece in pieces)
