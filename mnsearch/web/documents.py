"""One document for a visitor. It comes from the index alone: no file is ever opened."""

from collections.abc import Mapping
from typing import Any

from mnsearch import MAX_QUERY_CHARACTERS, Index, Piece
from mnsearch.web.parameters import bounded, switch
from mnsearch.web.problems import Problem
from mnsearch.web.visibility import Visibility


def visible_document(
    index: Index, visibility: Visibility, name: str, given: Mapping[str, str]
) -> tuple[dict[str, Any], dict[str, list[Piece]]]:
    """Its shown columns as they are stored, and as text with the matches of `q` marked."""
    index.words("")  # A missing index is not a missing document.
    if (stored := index.get(name)) is None:
        raise Problem("no_document")
    shown = visibility.part_of(stored)
    return shown, index.marked(
        shown,
        bounded(given.get("q", ""), MAX_QUERY_CHARACTERS),
        stemming=switch(given, "stemming", default=True),
        literal=switch(given, "literal", default=False),
        prefix=switch(given, "prefix", default=False),
    )
