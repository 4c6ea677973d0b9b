"""Marks the headings of passages that match by their heading alone, which would else show no match."""

from mnsearch import Index, Piece, Results, fields
from mnsearch.web.matches import has_match
from mnsearch.web.parameters import SearchRequest


def marked_headings(index: Index, search: SearchRequest, found: Results) -> dict[str, list[Piece]]:
    """By the heading's text. One call marks them all, since each call reads the query anew."""
    unmarked = [one for hit in found.hits for one in hit.passages if not has_match(one.highlights)]
    headings = list(dict.fromkeys(one.heading for one in unmarked if one.heading and not one.partial))
    if not headings:
        return {}
    field = unmarked[0].field
    marked = index.marked(
        {field: "\f".join(headings)}, search.text, literal=search.literal, prefix=search.prefix
    )
    return {"".join(piece.text for piece in own): own for own in fields.pages(marked.get(field, []))}
