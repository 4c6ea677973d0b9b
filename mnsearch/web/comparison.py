"""What stemming added to a search."""

from dataclasses import dataclass

from indexing.documents import Document
from mnsearch import Hit, Index, Results
from mnsearch.web.parameters import Search


@dataclass(frozen=True)
class Comparison:
    exact: Results
    added_total: int
    added_ids: set[str]  # of this page's hits, those that no page of `exact` has
    added_forms: list[str]


def _matches(index: Index, exact: Results, hit: Hit) -> bool:
    """Decided from the text, since the engine may rank the document on any of its pages."""
    texts = [index.terms(text, stemming=False) for text in Document(hit.document).texts]
    if not exact.phrases:
        wanted = {word.lemma for word in exact.words}
        return any(not wanted.isdisjoint(forms) for forms in texts)
    joined = [f" {' '.join(forms)} " for forms in texts]
    return all(any(f" {' '.join(phrase.lemmas)} " in text for text in joined) for phrase in exact.phrases)


def compare(index: Index, search: Search, stemmed: Results) -> Comparison:
    exact = search.run(index, stemming=False)
    typed = {word.lemma for word in exact.words}
    pieces = (piece for hit in stemmed.hits for piece in hit.highlights.title + hit.highlights.snippet)
    marked = index.terms(" ".join(piece.text for piece in pieces if piece.marked), stemming=False)
    return Comparison(
        exact,
        max(0, stemmed.total - stemmed.partial_total - exact.total),
        {hit.id for hit in stemmed.hits if not hit.partial and not _matches(index, exact, hit)},
        [form for form in dict.fromkeys(marked) if form not in typed],
    )
