"""Marks the forms of a query's words in a text. Callers escape the pieces for their own medium."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from operator import itemgetter
from typing import NamedTuple

from analyzer.text.tokenizer import Token
from indexing.documents.document import Document
from indexing.highlight import fragments
from indexing.query.parser import quoted
from indexing.results import Highlights, Piece
from indexing.schema import numbers, sounds
from indexing.schema.fields import NUMBERS
from indexing.schema.schema import Schema

_WORDS = 30
_LEAD = 6  # words before the first match
LONG = 4000  # characters. A longer text is skimmed, and only its likely parts are analysed.
_TRIES = 6  # of likely parts that prove no better
_MARGIN = 80  # characters, for the words around a match
_PART = 2000
_SPACE = re.compile(r"\S{0,100}")
_LONGEST_TITLE = 500
_LONG_RUN = re.compile(r"(\w{100})\w+|(\W{20})\W{5,}")


class _Part(NamedTuple):
    column: int
    start: int
    text: str


class Passage(NamedTuple):
    pieces: list[Piece]
    column: int = 0  # which of the document's `texts`
    offset: int = 0  # of its first match in that text, or else of its start
    page: int | None = None  # in a text whose pages end with form feeds


def _part(texts: list[str], column: int, start: int, end: int) -> _Part:
    """Both ends move on to a space, so that no word is cut."""
    text = texts[column]
    start, end = (found.end() if at > 0 and (found := _SPACE.match(text, at)) else 0 for at in (start, end))
    return _Part(column, start, text[start:end])


class Highlighter:
    def __init__(
        self, schema: Schema, query: str, *, stemming: bool = True, others: Iterable[str] = ()
    ) -> None:
        """`others` are the terms of the query's other readings."""
        source = schema.words if stemming else schema.words.forms
        self._source = source
        self.wanted = {*source.terms(query), *others}
        self._enough = len(set(source.terms(query)))
        phrases = quoted(query)
        if stemming and (abbreviations := schema.abbreviations(query)):
            self.wanted.update(abbreviations.split())
            phrases += [phrase.upper() for phrase in phrases]
        self._phrases = {f" {' '.join(words)} " for words in map(source.terms, phrases) if words}
        self._by_heads = stemming and NUMBERS in schema.weights and bool(numbers.whole([*self.wanted]))
        self.finds_parts = stemming and schema.has_subwords
        self._by_sound: dict[str, str] = {}  # the query's Cyrillic words, by their keys
        if stemming and any(field.by_sound for field in schema.fields.values()):
            self._key = sounds.key_of(schema.model_version)
            lemmas = {token.start: token.term for token in source.tokens(query)}
            for form, start, _ in schema.words.forms.tokens(query):
                if start in lemmas and not form.isascii():
                    self._by_sound |= dict.fromkeys(map(self._key, (form, lemmas[start])), lemmas[start])

    def _as_wanted(self, term: str) -> str:
        """12.1.3 counts as the query's 12.1."""
        if "." not in term or term in self.wanted:
            return term
        return next((head for head in reversed(numbers.heads_of(term)) if head in self.wanted), term)

    def _in_cyrillic(self, term: str) -> str:
        """A document's huuliin counts as the query's хуулийн."""
        return self._by_sound.get(self._key(term), term)

    def _words(self, text: str) -> list[str]:
        terms = self._source.terms(text)
        return list(map(self._as_wanted, terms)) if self._by_heads else terms

    def _tokens(self, text: str) -> list[Token]:
        tokens = self._source.tokens(text)
        if self._by_sound:
            tokens = [t._replace(term=self._in_cyrillic(t.term)) if t.term.isascii() else t for t in tokens]
        return [t._replace(term=self._as_wanted(t.term)) for t in tokens] if self._by_heads else tokens

    def is_partial(self, hit: Document) -> bool:
        """Whether a document was found by parts of the query's words, and has none of them whole."""
        parts = self._all_parts(hit.texts, range(len(hit.texts)))
        return self.finds_parts and all(self.wanted.isdisjoint(self._words(part.text)) for part in parts)

    def _pieces(self, text: str, tokens: list[Token], start: int, end: int) -> list[Piece]:
        pieces = []
        for token in tokens:
            if token.term in self.wanted:
                pieces += [
                    Piece(text[start : token.start], False),
                    Piece(text[token.start : token.end], True),
                ]
                start = token.end
        return [piece for piece in (*pieces, Piece(text[start:end], False)) if piece.text]

    def whole(self, text: str) -> list[Piece]:
        return self._pieces(text, self._tokens(text) if self.wanted else [], 0, len(text))

    def title(self, document: Document) -> list[Piece]:
        title = document.title[:_LONGEST_TITLE] + "…" * (len(document.title) > _LONGEST_TITLE)
        return self._pieces(title, self._tokens(title), 0, len(title))

    def highlights(self, document: Document) -> Highlights:
        return Highlights(self.title(document), self.snippet(document))

    def _merit(self, words: Sequence[str]) -> tuple[int, int]:
        joined = f" {' '.join(words)} " if self._phrases else ""
        return sum(phrase in joined for phrase in self._phrases), len(self.wanted.intersection(words))

    def _best_run(self, words: list[str], *, opening: bool = False) -> tuple[tuple[int, int], int]:
        """The merit of the best passage, and its first word. The `opening` of a text wins a tie."""
        starts = [max(0, at - _LEAD) for at, word in enumerate(words) if word in self.wanted]
        starts = [0, *starts] if opening or not starts else starts
        return max(((self._merit(words[at : at + _WORDS]), at) for at in starts), key=itemgetter(0))

    def _weigh(self, part: _Part) -> tuple[int, int]:
        words = self._words(part.text)
        if self._by_sound:
            words = [self._in_cyrillic(word) if word.isascii() else word for word in words]
        return self._best_run(words)[0] if words else (0, -1)

    def _is_ideal(self, merit: tuple[int, int]) -> bool:
        return merit >= (len(self._phrases), self._enough)

    def _all_parts(self, texts: list[str], columns: Iterable[int]) -> Iterator[_Part]:
        for column in columns:
            for start in range(0, len(texts[column]), _PART):
                yield _part(texts, column, start - fragments.REACH, start + _PART)

    @cached_property
    def _skimmer(self) -> fragments.FragmentFinder:
        return fragments.FragmentFinder(self.wanted, self._words)

    def _skim(self, texts: list[str], column: int) -> tuple[tuple[int, int], _Part]:
        best = _part(texts, column, 0, 2 * fragments.REACH)
        merit, tries = (0, 0), 0
        in_phrase = min((len(set(phrase.split())) for phrase in self._phrases), default=0)

        def needed() -> int:
            return in_phrase if in_phrase and not merit[0] else merit[1] + 1

        for at in self._skimmer.places(texts[column], needed):
            part = _part(texts, column, at - _MARGIN, at + fragments.REACH + _MARGIN)
            if (found := self._weigh(part)) > merit:
                merit, best = found, part
            elif merit[1] and (merit[0] or not in_phrase):
                tries += 1
            if tries == _TRIES or self._is_ideal(merit):
                break
        return merit, best

    def _best_part(self, document: Document, partial: bool) -> _Part | None:
        texts = document.texts
        columns = range(bool(document.title) and len(texts) > 1, len(texts))
        weighed = []
        for column in columns:
            whole = _Part(column, 0, texts[column])
            weighed.append(self._skim(texts, column) if whole.text[LONG:] else (self._weigh(whole), whole))
        if not weighed:
            return None
        merit, best = max(weighed, key=itemgetter(0))
        if partial or merit[0] or (merit[1] > 0 and not self._phrases):
            return best
        if self._merit(self._words(document.title))[0 if self._phrases else 1]:
            return best
        # The match is of a kind that skimming misses: an irregular form, or another script.
        for part in self._all_parts(texts, [column for column in columns if texts[column][LONG:]]):
            if (found := self._weigh(part)) > merit:
                merit, best = found, part
                if self._is_ideal(merit):
                    break
        return best

    def passage(self, document: Document, *, partial: bool = False) -> Passage:
        """The one with the most phrases and words of the query; the title if there is nothing else.

        If the document is known to be a `partial` hit, no time is lost on it.
        """
        part = self._best_part(document, partial)
        if part is None or not (tokens := self._tokens(part.text)):
            return Passage([])
        _, at = self._best_run([token.term for token in tokens], opening=not part.start)
        shown, more = tokens[at : at + _WORDS], len(tokens) > at + _WORDS
        text = document.texts[part.column]
        before, after = at > 0 or part.start > 0, more or part.start + len(part.text) < len(text)
        start, end = shown[0].start if before else 0, shown[-1].end if more else len(part.text)
        pieces = [
            Piece(_LONG_RUN.sub(r"\1\2…", piece.text), piece.marked)
            for piece in self._pieces(part.text, shown, start, end)
        ]
        offset = part.start + next((token for token in shown if token.term in self.wanted), shown[0]).start
        page = text.count("\f", 0, offset) + 1 if "\f" in text else None
        pieces = [Piece("… ", False)] * before + pieces + [Piece(" …", False)] * after
        return Passage(pieces, part.column, offset, page)

    def snippet(self, document: Document) -> list[Piece]:
        return self.passage(document).pieces
