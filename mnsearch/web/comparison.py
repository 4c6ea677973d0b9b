"""What stemming added to a search."""

from dataclasses import dataclass

from mnsearch import Hit, Index, Results
from mnsearch.web.parameters import SearchRequest
from mnsearch.web.visibility import Visibility


@dataclass(frozen=True)
class Comparison:
    exact: Results
    added_total: int
    added_ids: set[str]  # of this page's hits, those that no page of `exact` has
    added_forms: list[str]


def _matches(index: Index, search: SearchRequest, exact: Results, hit: Hit) -> bool:
    """Decided from the text, since the engine may rank the document on any of its pages."""
    columns = index.marked(
        hit.document, search.text, stemming=False, literal=search.literal, prefix=search.prefix
    )
    matching = [pieces for pieces in columns.values() if any(piece.marked for piece in pieces)]
    if not exact.phrases:
        return bool(matching) or not search.text.strip()
    texts = [index.terms("".join(piece.text for piece in pieces), stemming=False) for pieces in matching]
    joined = [f" {' '.join(forms)} " for forms in texts]
    return all(any(f" {' '.join(phrase.lemmas)} " in text for text in joined) for phrase in exact.phrases)


def compare(index: Index, visibility: Visibility, search: SearchRequest, stemmed: Results) -> Comparison:
    exact = search.run(index, visibility, stemming=False)
    typed = {word.lemma for word in exact.words}
    pieces = (piece for hit in stemmed.hits for piece in hit.highlights.title + hit.highlights.snippet)
    marked = index.terms(" ".join(piece.text for piece in pieces if piece.marked), stemming=False)
    return Comparison(
        exact,
        max(0, stemmed.total - stemmed.partial_total - exact.total),
        {hit.id for hit in stemmed.hits if not hit.partial and not _matches(index, search, exact, hit)},
        [form for form in dict.fromkeys(marked) if form not in typed],
    )
