"""Marks the forms of a query's words in a text. Callers escape the pieces for their own medium."""

from typing import NamedTuple

from analyzer.tokenizer import Token
from indexing.documents import Document
from indexing.recipe import Recipe

_WORDS = 30
_LEAD = 6  # words before the first match
_SCANNED = 50_000  # characters of each text


class Piece(NamedTuple):
    text: str
    marked: bool


class Highlighter:
    def __init__(self, recipe: Recipe, query: str, *, stemming: bool = True) -> None:
        self._tokens = recipe.tokens if stemming else recipe.forms.tokens
        self._wanted = {token.term for token in self._tokens(query)}

    def _pieces(self, text: str, tokens: list[Token], start: int, end: int) -> list[Piece]:
        pieces = []
        for token in tokens:
            if token.term in self._wanted:
                pieces += [
                    Piece(text[start : token.start], False),
                    Piece(text[token.start : token.end], True),
                ]
                start = token.end
        return [piece for piece in (*pieces, Piece(text[start:end], False)) if piece.text]

    def marked(self, text: str) -> list[Piece]:
        """The whole text, as for a title."""
        return self._pieces(text, self._tokens(text), 0, len(text))

    def snippet(self, document: Document) -> list[Piece]:
        """The passage with the most different words of the query; the title if there is nothing else."""
        best: tuple[int, str, list[Token], int] | None = None
        for text in document.texts[bool(document.title) :] or document.texts:
            tokens = self._tokens(text[:_SCANNED])
            starts = [
                0,
                *(max(0, at - _LEAD) for at, token in enumerate(tokens) if token.term in self._wanted),
            ]
            for start in starts:
                found = len(self._wanted.intersection(token.term for token in tokens[start : start + _WORDS]))
                if tokens and (best is None or found > best[0]):
                    best = found, text, tokens, start
        if best is None:
            return []
        _, text, tokens, start = best
        shown, more = tokens[start : start + _WORDS], len(tokens) > start + _WORDS
        end = shown[-1].end + (0 if more else 3)  # with the closing punctuation
        pieces = self._pieces(text, shown, shown[0].start if start else max(0, shown[0].start - 3), end)
        return [Piece("… ", False)] * bool(start) + pieces + [Piece(" …", False)] * more
