"""The words of a text, both as written and as the terms by which they match."""

from collections.abc import Callable, Container, Hashable
from typing import Any, NamedTuple, Protocol

from analyzer.core import Analyzer, shipped_tokenizer
from analyzer.errors import UsageError
from analyzer.text.memo import Memo
from analyzer.text.tokenizer import Token

_CACHED_CHUNKS = 150_000  # about 35 MB
_PREFIX = 5

Both = tuple[str, str]  # forms and terms, each separated by spaces
Row = tuple[str, ...]
MakeRow = Callable[[str, str], Row]  # given forms and terms
ReadRows = Callable[[str], Row]


class AnalyzedText(NamedTuple):
    """A text that has been analysed once, for all who need its words."""

    text: str
    forms: list[Token]  # every word as written
    terms: list[Token]  # without stop words
    both: Both

    def without(self, starts: Container[int]) -> "AnalyzedText":
        """The words that start at these offsets become stop words."""
        terms = [token for token in self.terms if token.start not in starts]
        forms = {token.start: token.term for token in self.forms}
        both = " ".join(forms[token.start] for token in terms), " ".join(token.term for token in terms)
        return self._replace(terms=terms, both=both)


class TokenSource(Hashable, Protocol):
    def terms(self, text: str) -> list[str]: ...

    def tokens(self, text: str) -> list[Token]: ...


class TextAnalyzer(TokenSource, Protocol):
    settings: dict[str, Any]  # of its analyzer
    fingerprint: str
    versions: tuple[str, ...]  # of whatever else decides its terms

    @property
    def forms(self) -> TokenSource:
        """The same words as written."""
        ...

    def analyze(self, text: str) -> AnalyzedText: ...

    def both(self, text: str) -> Both:
        """A word that has no term is left out of both."""
        ...

    def rows(self, make: MakeRow) -> ReadRows:
        """A function that gives the rows of a text's words, joined column by column."""
        ...


class Cutter(NamedTuple):
    """A baseline's way from a word to its term."""

    cut: Callable[[str], str]
    versions: tuple[str, ...] = ()


def first_letters() -> Cutter:
    return Cutter(lambda word: word[:_PREFIX])


def hunspell_stems() -> Cutter:
    from indexing.schema.hunspell import system_hunspell  # ctypes would slow every start

    return Cutter(system_hunspell().stem, (system_hunspell().version,))


def _spaced(form: str, term: str) -> Row:
    return form and f"{form} ", term and f"{term} "


class MongolianAnalyzer:
    def __init__(
        self, variant: str, options: dict[str, Any], cutter: Callable[[], Cutter] | None = None
    ) -> None:
        self._analyzer = analyzer = Analyzer(variant, **options)
        self.settings, self.fingerprint = analyzer.settings, analyzer.fingerprint
        self.forms = Analyzer("none", model_version=analyzer.model_version)
        made = cutter() if cutter else None
        self._cut = made.cut if made else None
        self.versions: tuple[str, ...] = made.versions if made else ()
        self._tokenizer = shipped_tokenizer(analyzer.model_version)
        self._both = self.rows(_spaced)

    def terms(self, text: str) -> list[str]:
        terms = self._analyzer.terms(text)
        return list(map(self._cut, terms)) if self._cut else terms

    def tokens(self, text: str) -> list[Token]:
        tokens = self._analyzer.tokens(text)
        return [token._replace(term=self._cut(token.term)) for token in tokens] if self._cut else tokens

    def analyze(self, text: str) -> AnalyzedText:
        forms, terms, kept = [], [], []
        for key, start, end in self._tokenizer.keyed(text):
            forms.append(Token(form := self._tokenizer.form_of(key), start, end))
            if term := self._both(key)[1].rstrip():
                terms.append(Token(term, start, end))
                kept.append(form)
        return AnalyzedText(text, forms, terms, (" ".join(kept), " ".join(token.term for token in terms)))

    def rows(self, make: MakeRow) -> ReadRows:
        """For the price of one look-up a word."""
        tokenizer, empty = self._tokenizer, make("", "")

        def joined(chunks: list[str]) -> Row:
            return tuple(map("".join, zip(empty, *map(cached, chunks), strict=False)))

        def row(chunk: str) -> Row:
            keys = tokenizer.keys(chunk)
            if keys != [chunk]:
                return cached(keys[0]) if len(keys) == 1 else joined(keys)
            terms = self.terms(chunk)
            return make(tokenizer.form_of(chunk), terms[0]) if terms else empty

        cached: ReadRows = Memo(row, _CACHED_CHUNKS).__getitem__
        return lambda text: joined(tokenizer.chunks(text))

    def both(self, text: str) -> Both:
        forms, terms = self._both(text)
        return forms[:-1], terms[:-1]


class JapaneseAnalyzer:
    versions: tuple[str, ...] = ()

    def __init__(self, options: dict[str, Any]) -> None:
        if any(value for name, value in options.items() if name != "model_version"):
            raise UsageError("variant 'japanese' takes no user dictionary, stop words or table of lemmas")
        from analyzer.japanese.terms import JapaneseTerms

        self._lemmas, self.forms = JapaneseTerms(), JapaneseTerms(lemmas=False)
        self.settings, self.fingerprint = self._lemmas.settings, self._lemmas.fingerprint

    def terms(self, text: str) -> list[str]:
        return self._lemmas.terms(text)

    def tokens(self, text: str) -> list[Token]:
        return self._lemmas.tokens(text)

    def analyze(self, text: str) -> AnalyzedText:
        return AnalyzedText(text, self.forms.tokens(text), self.tokens(text), self.both(text))

    def both(self, text: str) -> Both:
        return " ".join(self.forms.terms(text)), " ".join(self.terms(text))

    def rows(self, make: MakeRow) -> ReadRows:
        return lambda text: make(*self.both(text))
