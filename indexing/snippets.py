"""Marks the forms of a query's words in a text. Callers escape the pieces for their own medium."""

import heapq
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from analyzer.text.tokenizer import Token
from indexing.documents import Document
from indexing.query.parsing import quoted
from indexing.ranking import numbers, sounds
from indexing.ranking.fields import NUMBERS
from indexing.recipe import Recipe
from indexing.results import Highlights, Piece

_WORDS = 30
_LEAD = 6  # words before the first match
# Offsets cost more than terms, so a long text is cut into parts, and only the best are read closely.
_PART = re.compile(r".{1,20000}\S{0,100}", re.DOTALL)
_PARTS_READ = 3
_LONGEST_TITLE = 500
_LONG_RUN = re.compile(r"(\w{100})\w+|(\W{20})\W{5,}")


class _Part(NamedTuple):
    text: str
    first: bool
    last: bool


class Highlighter:
    def __init__(
        self, recipe: Recipe, query: str, *, stemming: bool = True, others: Iterable[str] = ()
    ) -> None:
        """`others` are the terms of the query's other readings."""
        source = recipe.words if stemming else recipe.words.forms
        self._source = source
        self._wanted = {*source.terms(query), *others}
        phrases = quoted(query)
        if stemming and (abbreviations := recipe.abbreviations(query)):
            self._wanted.update(abbreviations.split())
            phrases += [phrase.upper() for phrase in phrases]
        self._phrases = {f" {' '.join(words)} " for words in map(source.terms, phrases) if words}
        self._by_heads = stemming and NUMBERS in recipe.weights and bool(numbers.whole([*self._wanted]))
        self._subwords = stemming and recipe.has_subwords
        self._by_sound: dict[str, str] = {}  # the query's Cyrillic words, by their keys
        if stemming and any(field.by_sound for field in recipe.fields.values()):
            self._key = sounds.key_of(recipe.model_version)
            lemmas = {token.start: token.term for token in source.tokens(query)}
            for form, start, _ in recipe.words.forms.tokens(query):
                if start in lemmas and not form.isascii():
                    self._by_sound |= dict.fromkeys(map(self._key, (form, lemmas[start])), lemmas[start])

    def _as_wanted(self, term: str) -> str:
        """12.1.3 counts as the query's 12.1."""
        if "." not in term or term in self._wanted:
            return term
        return next((head for head in reversed(numbers.heads_of(term)) if head in self._wanted), term)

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
        return self._subwords and all(self._wanted.isdisjoint(self._words(text)) for text in hit.texts)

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

    def highlights(self, document: Document) -> Highlights:
        title = document.title[:_LONGEST_TITLE] + "…" * (len(document.title) > _LONGEST_TITLE)
        return Highlights(self._pieces(title, self._tokens(title), 0, len(title)), self.snippet(document))

    def _merit(self, words: Sequence[str]) -> tuple[int, int]:
        joined = f" {' '.join(words)} "
        return sum(phrase in joined for phrase in self._phrases), len(self._wanted.intersection(words))

    def _best_parts(self, texts: list[str]) -> list[_Part]:
        parts = (
            _Part(found[0], found.start() == 0, found.end() == len(text))
            for text in texts
            for found in _PART.finditer(text)
        )
        return heapq.nlargest(_PARTS_READ, parts, key=lambda part: self._merit(self._words(part.text)))

    def snippet(self, document: Document) -> list[Piece]:
        """The passage with the most phrases and words of the query; the title if there is nothing else."""
        passages = []
        for part in self._best_parts(document.texts[bool(document.title) :] or document.texts):
            tokens = self._tokens(part.text)
            words = [token.term for token in tokens]
            starts = [0, *(max(0, at - _LEAD) for at, word in enumerate(words) if word in self._wanted)]
            passages += [(self._merit(words[at : at + _WORDS]), part, tokens, at) for at in starts if tokens]
        if not passages:
            return []
        _, part, tokens, at = max(passages, key=lambda passage: passage[0])
        shown, more = tokens[at : at + _WORDS], len(tokens) > at + _WORDS
        start, end = shown[0].start if at else 0, shown[-1].end if more else len(part.text)
        pieces = [
            Piece(_LONG_RUN.sub(r"\1\2…", piece.text), piece.marked)
            for piece in self._pieces(part.text, shown, start, end)
        ]
        before, after = at > 0 or not part.first, more or not part.last
        return [Piece("… ", False)] * before + pieces + [Piece(" …", False)] * after
