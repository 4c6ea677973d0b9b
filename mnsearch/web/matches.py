"""The matches in an opened document: their numbers, and the one that a hit's link opens at."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from mnsearch import Hit, Index, Passage, Piece

_QUOTED = 48  # characters of a snippet, by which its place is found again
_SNIPPET = 300  # characters, about


class Span(NamedTuple):
    """Offsets in the text of a column, as it is shown."""

    column: str
    start: int
    end: int


@dataclass(frozen=True)
class Run:
    """Plain text, or one match. Marked words with only spaces between them are one match."""

    pieces: list[Piece]
    number: int  # of this match, or of the last one before it
    is_match: bool = False
    opens: bool = False  # The browser scrolls here.


def has_match(pieces: list[Piece]) -> bool:
    """Whether any piece is marked."""
    return any(piece.marked for piece in pieces)


def _text(pieces: list[Piece]) -> str:
    return "".join(piece.text for piece in pieces)


def passage_place(passage: Passage) -> dict[str, str]:
    """The parameter that opens a document at this passage."""
    return {"at": f"{passage.field}:{passage.start}-{passage.end}"}


def hit_place(hit: Hit) -> dict[str, str]:
    """That of its best marked passage. A snippet has no offsets, so it is quoted from its first match on."""
    if hit.passages:
        return passage_place(
            next((one for one in hit.passages if has_match(one.highlights)), hit.passages[0])
        )
    snippet = hit.highlights.snippet
    first = next((at for at, piece in enumerate(snippet) if piece.marked), None)
    return {} if first is None else {"near": _text(snippet[first:]).partition("…")[0][:_QUOTED].strip()}


def asked_span(
    index: Index, stored: Mapping[str, Any], columns: Mapping[str, list[Piece]], given: Mapping[str, str]
) -> Span | None:
    """Where `at` or `near` points. An address that the document has outlived points nowhere."""
    column, _, offsets = given.get("at", "").rpartition(":")
    start, _, end = offsets.partition("-")
    if column in columns and all(text.isdecimal() and len(text) < 10 for text in (start, end)):
        source, shown = stored[column], _text(columns[column])
        if not isinstance(source, str) or source == shown:
            return Span(column, int(start), int(end))
        # The offsets count the markup, which is not shown.
        heads = (index.marked({column: source[: int(at)]}).get(column, []) for at in (start, end))
        return Span(column, *(len(_text(head)) for head in heads))
    if near := given.get("near"):
        for name in sorted(columns, key=lambda name: name == "title"):
            text, offset = _text(columns[name]), 0
            for piece in columns[name]:
                if piece.marked and text.startswith(near, offset):
                    return Span(name, offset, offset + len(near))
                offset += len(piece.text)
            # A snippet also marks a phrase's words where they stand apart, and the document does not.
            if (offset := text.find(near)) >= 0:
                return Span(name, offset, offset + _SNIPPET)
    return None


def _groups(pieces: list[Piece]) -> Iterator[list[Piece]]:
    match: list[Piece] = []
    for piece, following in zip(pieces, [*pieces[1:], Piece("", False)], strict=False):
        if piece.marked or (match and following.marked and not piece.text.strip(" \xa0")):
            match.append(piece)
        else:
            yield from filter(None, (match, [piece]))
            match = []
    if match:
        yield match


class Numbering:
    """Numbers matches in the order in which it is given the columns.

    The document opens in the line of `span` with the most different marks, at the match that has the most
    of them; or else at the span's start.
    """

    def __init__(self, span: Span | None) -> None:
        self._span = span
        self.count = 0

    def pages(self, column: str, pieces: list[Piece]) -> list[list[Run]]:
        """The runs of each page of a column. Form feeds part pages."""
        found: list[list[Run]] = [[]]
        opening, offset = self._opening(column, pieces), 0
        for group in _groups(pieces):
            text = _text(group)
            opens = opening is not None and offset <= opening < offset + len(text)
            if group[0].marked:
                self.count += 1
                found[-1].append(Run(group, self.count, is_match=True, opens=opens))
                found += [[] for _ in range(text.count("\f"))]  # A phrase may run on to the next page.
            elif opens and opening is not None:
                self._add_text(found, text[: opening - offset])
                found[-1].append(Run([], self.count, opens=True))
                self._add_text(found, text[opening - offset :])
            else:
                self._add_text(found, text)
            offset += len(text)
        return found

    def _add_text(self, pages: list[list[Run]], text: str) -> None:
        first, *others = (Run([Piece(part, False)], self.count) for part in text.split("\f"))
        pages[-1].append(first)
        pages += [[run] for run in others]

    def _opening(self, column: str, pieces: list[Piece]) -> int | None:
        if self._span is None or self._span.column != column:
            return None
        lines: dict[int, dict[int, set[str]]] = {}  # for each, the marked words of its matches, by offset
        offset = line = 0
        for group in _groups(pieces):
            text = _text(group)
            if group[0].marked and self._span.start < offset + len(text) and offset < self._span.end:
                lines.setdefault(line, {})[offset] = {piece.text.lower() for piece in group if piece.marked}
            offset, line = offset + len(text), line + text.count("\n")
        if not lines:
            return self._span.start
        best = max(lines.values(), key=lambda own: len(set().union(*own.values())))
        return max(best, key=lambda at: len(best[at]))
