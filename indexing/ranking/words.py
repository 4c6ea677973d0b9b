"""The words of a Mongolian text both as written and as terms, for the price of one look-up each."""

from collections.abc import Callable, Iterable

from analyzer.core import shipped_tokenizer
from analyzer.text.memo import Memo
from analyzer.text.tokenizer import chunks

_CACHED_CHUNKS = 150_000  # about 35 MB

Both = tuple[str, str]  # forms and terms, each separated by spaces


def _joined(parts: Iterable[Both]) -> Both:
    forms, terms = zip(("", ""), *parts, strict=True)
    return " ".join(filter(None, forms)), " ".join(filter(None, terms))


class FormsAndTerms:
    """`terms` analyses one normalised word. A word for which it gives nothing is left out of both."""

    def __init__(self, terms: Callable[[str], list[str]]) -> None:
        self._terms, self._tokenizer = terms, shipped_tokenizer()
        self._cached = Memo(self._chunk, _CACHED_CHUNKS).__getitem__

    def _chunk(self, chunk: str) -> Both:
        forms = self._tokenizer.forms(chunk)
        if forms != [chunk]:
            return self._cached(forms[0]) if len(forms) == 1 else _joined(map(self._cached, forms))
        terms = self._terms(chunk)
        return (chunk, terms[0]) if terms else ("", "")

    def __call__(self, text: str) -> Both:
        return _joined(map(self._cached, chunks(text)))
