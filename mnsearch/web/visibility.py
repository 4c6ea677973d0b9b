"""Which columns visitors may see. There is no sign-in, so any but the text fields must be named."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from mnsearch import Hit, Index, Results, fields
from mnsearch.web.matches import has_match
from mnsearch.web.problems import Problem

ALWAYS = ("id", *fields.TEXT_FIELDS)
_HITS_ASKED = 5
_MOST_REMEMBERED = 100_000
_CLOSING = {'"': '"', "«": "»", "“": "”", "„": "“"}
_PHRASE_OR_OPENING = re.compile('«[^«»]*»|"[^"]*"|[“„][^“”„]*[”“]|["“„«][^"“”„«»]*["”“»]|(["“„«])')


def _closed(text: str) -> str:
    """A quotation mark that is left open would make no phrase."""
    opened = [mark for mark in _PHRASE_OR_OPENING.findall(text) if mark]
    return text + _CLOSING[opened[-1]] if opened else text


class Visibility:
    def __init__(self, columns: str | None = None) -> None:
        """`columns` are names parted by commas, or "all"."""
        self._chosen = fields.Selection(columns)
        self.named = self._chosen.names  # None for all
        self._seen: set[str] = set()  # words that are known to stand in a shown column

    def __contains__(self, column: str) -> bool:
        return column in ALWAYS or column in self._chosen

    def others(self, index: Index) -> list[str]:
        """The index's shown columns beside the id and the text fields."""
        stored = [] if self.named == [] else index.columns()
        return [name for name in stored if name in self and name not in ALWAYS]

    def part_of(self, document: Mapping[str, Any]) -> dict[str, Any]:
        return {name: value for name, value in document.items() if name in self}

    def check(self, index: Index, columns: Iterable[str]) -> None:
        """A filter, a count or an order would tell a hidden column's values too."""
        for name in columns:
            if name not in self or name not in index.columns():
                raise Problem("unknown_column", name=name[:100])

    def hides_match(self, index: Index, hit: Hit, found: Results, query: str) -> bool:
        """Whether a hit shows no match because that is in a hidden column."""
        hidden = {name: value for name, value in hit.document.items() if name not in self}
        if not hidden or hit.partial or has_match(hit.highlights.title + hit.highlights.snippet):
            return False
        text = fields.text_of(list(hidden.values())).lower()  # A code is searched, but never marked.
        return any(word.word.lower() in text for word in found.words) or any(
            map(has_match, index.marked(hidden, query, prefix=True).values())
        )

    def suggestions(self, index: Index, text: str, limit: int) -> list[str]:
        """Without the words that only hidden columns have, such as a telephone number."""
        found = index.suggest(text, limit=limit)
        if self.named is not None:
            found = [one for one in found if self._is_shown(index, index.words(one)[-1].word.lower())]
        return list(map(_closed, found))

    def _is_shown(self, index: Index, word: str) -> bool:
        if word in self._seen:
            return True
        found = index.search(word, _HITS_ASKED, stemming=False, literal=True, shown_columns=self.named)
        shown = any(p.marked for hit in found.hits for p in hit.highlights.title + hit.highlights.snippet)
        if shown and len(self._seen) < _MOST_REMEMBERED:
            self._seen.add(word)
        return shown
