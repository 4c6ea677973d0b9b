"""A whole document as text, with the words of a query marked."""

from typing import TYPE_CHECKING

from indexing.documents.document import Document
from indexing.documents.markup import without_markup
from indexing.results import Piece
from indexing.schema.schema import Schema

if TYPE_CHECKING:  # The command line starts without the packages that a query needs.
    from indexing.highlight.highlighter import Highlighter


def text_of(value: object) -> str:
    """A stored value as people write it."""
    if isinstance(value, list):
        return ", ".join(map(text_of, value))
    if isinstance(value, dict):
        return "; ".join(f"{name}: {text_of(inner)}" for name, inner in value.items())
    return "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def marked(document: Document, schema: Schema, highlighter: "Highlighter") -> dict[str, list[Piece]]:
    """Every column that has a value. Only those that are searched can have a match."""
    searched = schema.columns.texts(document)
    columns = {}
    for name, value in document.source.items():
        if (text := text_of(value)).strip():
            columns[name] = (
                highlighter.whole(without_markup(text)) if name in searched else [Piece(text, False)]
            )
    return columns


def pages(pieces: list[Piece]) -> list[list[Piece]]:
    """Form feeds part them."""
    found: list[list[Piece]] = [[]]
    for piece in pieces:
        for number, text in enumerate(piece.text.split("\f")):
            found += [[]] * bool(number)
            found[-1] += [Piece(text, piece.marked)] * bool(text)
    return found
