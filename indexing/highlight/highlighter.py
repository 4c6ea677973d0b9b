"""Marks the forms of a query's words in a text. Callers escape the pieces for their own medium."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from operator import itemgetter
from typing import NamedTuple, Protocol

from analyzer.text.tokenizer import Token
from indexing.documents.document import TEXT_FIELDS, Document
from indexing.highlight import fragments
from indexing.highlight.runs import Runs
from indexing.query.builder import BuiltQuery
from indexing.query.parser import quoted, quoted_spans
from indexing.query.query import Query
from indexing.results import Piece
from indexing.schema import numbers
from indexing.schema.fields import GRAMS, MAIN_FIELD, NUMBERS
from indexing.schema.schema import Schema
from indexing.schema.searchable import named

_WORDS = 30
_LEAD = 6  # words before the first match
_LONG = 4000  # characters. Of a longer text, only the likely fragments are analysed.
_TRIES = 6  # of likely fragments that prove no better
_MARGIN = 80  # characters, for the words around a match
_FRAGMENT = 2000
_SPACE = re.compile(r"\S{0,100}")
_LONGEST_TITLE = 500
_LONG_RUN = re.compile(r"(\w{100})\w+|(\W{20})\W{5,}")


class TextFunctions(Protocol):
    """Those that are slow on a long text, so that an index keeps their results."""

    def without_markup(self, text: str) -> str: ...

    def outline(self, text: str) -> bytes: ...


class ShownText(NamedTuple):
    """A document as a hit shows it, without markup."""

    title: str
    texts: list[str]  # the title, if there is one, and then the other searched columns


class _Fragment(NamedTuple):
    column: int
    start: int
    text: str


class Snippet(NamedTuple):
    pieces: list[Piece]
    column: int = 0  # which of the document's `texts`
    offset: int = 0  # of its first match in that text, or else of its start
    page: int | None = None  # in a text whose pages end with form feeds


def _fragment(texts: list[str], column: int, start: int, end: int) -> _Fragment:
    """Both ends move on to a space, so that no word is cut."""
    text = texts[column]
    start, end = (found.end() if at > 0 and (found := _SPACE.match(text, at)) else 0 for at in (start, end))
    return _Fragment(column, start, text[start:end])


class Highlighter:
    """For one query."""

    def __init__(self, schema: Schema, built: BuiltQuery, texts: TextFunctions) -> None:
        query, analyzed, stemming = built.query, built.analyzed, built.stemming
        self._columns, self._codes, self._texts = schema.columns, query.codes, texts
        self._source = source = schema.words if stemming else schema.words.forms
        own = {token.term for token in (analyzed.terms if stemming else analyzed.forms)}
        others = (term for field, term in query.others if field == query.phrase_field)
        self.wanted, self._enough = {*own, *others, *query.abbreviations.split()}, len(own)
        self._phrases = [
            runs for phrase in dict.fromkeys(quoted(query.text)) if (runs := self._runs_of(phrase, query))
        ]
        self._phrase_runs = Runs(run for runs in self._phrases for run in runs)
        # For the terms of each expansion, those that were typed.
        self._typed = {
            tuple(source.terms(text)): source.terms(analyzed.text[start:end])
            for start, end, text in built.expansions
        }
        self._expansions = Runs(self._typed)
        self._unquoted, self._unquoted_runs = self._outside_phrases(built)
        self._by_heads = stemming and NUMBERS in query.terms and bool(numbers.whole([*self.wanted]))
        self._by_grams = stemming and bool(query.text.strip()) and schema.fields[MAIN_FIELD].shape is GRAMS
        self._key = schema.sound_key
        self._by_sound: dict[str, str] = {}  # the query's Cyrillic words, by their keys
        if stemming and schema.has_sound_keys:
            lemmas = {token.start: token.term for token in analyzed.terms}
            for form, start, _ in analyzed.forms:
                if start in lemmas and not form.isascii():
                    self._by_sound |= dict.fromkeys(map(self._key, (form, lemmas[start])), lemmas[start])

    def _runs_of(self, phrase: str, query: Query) -> set[tuple[str, ...]]:
        """The ways in which a text may have the phrase."""
        spelt = map(self._source.terms, (phrase, phrase.upper()) if query.abbreviations else (phrase,))
        runs = (*spelt, *query.rephrased.get(phrase, ()), *query.expanded_phrases.get(phrase, ()))
        return {tuple(run) for run in runs if run}

    def _outside_phrases(self, built: BuiltQuery) -> tuple[set[str], Runs]:
        """The terms and the runs that count wherever they stand, and the phrases themselves."""
        spans = quoted_spans(built.analyzed.text)

        def is_outside(offset: int) -> bool:
            return not any(start <= offset < end for start, end in spans)

        tokens = built.analyzed.terms if built.stemming else built.analyzed.forms
        phrases = [run for runs in self._phrases for run in runs]
        terms = self.wanted.difference(*phrases) | {t.term for t in tokens if is_outside(t.start)}
        others = (tuple(self._source.terms(one.text)) for one in built.expansions if is_outside(one.start))
        return terms, Runs((*phrases, *others))

    def shown(self, document: Document, columns: Iterable[str] | None = None) -> ShownText:
        """Of every searched column; or with `columns`, of those and the text fields alone."""
        plain = self._texts.without_markup
        texts = self._columns.texts(document, plain)
        for name, text in self._columns.codes_as_text(document, self._codes).items():
            texts.setdefault(name, text)
        if columns is not None:
            allowed = {"id", *TEXT_FIELDS, *named(columns, document.source)}
            texts = {name: text for name, text in texts.items() if name in allowed}
        texts = {"title": plain(document.title) if self._columns.choice else document.title} | texts
        return ShownText(texts["title"], list(filter(None, texts.values())))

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

    def has_only_grams(self, document: Document) -> bool:
        """Whether a hit has none of the query's words, in an index of 4-grams, whose engine cannot tell."""
        texts = self.shown(document).texts if self._by_grams else []
        words = (self._words(fragment.text) for fragment in self._all_fragments(texts, range(len(texts))))
        return self._by_grams and not any(map(self._found, words))

    def _matches(self, tokens: list[Token]) -> list[tuple[int, int]]:
        return self._expansions.offsets(tokens, self.wanted)

    def _pieces(self, text: str, matches: list[tuple[int, int]], start: int, end: int) -> list[Piece]:
        pieces = []
        for first, last in matches:
            pieces += [Piece(text[start:first], False), Piece(text[first:last], True)]
            start = last
        return [piece for piece in (*pieces, Piece(text[start:end], False)) if piece.text]

    def whole(self, text: str) -> list[Piece]:
        """All of a text. A phrase is one mark, and its words have none where they stand apart."""
        tokens = self._tokens(text) if self.wanted else []
        return self._pieces(text, self._unquoted_runs.offsets(tokens, self._unquoted), 0, len(text))

    def title(self, document: ShownText) -> list[Piece]:
        title = document.title[:_LONGEST_TITLE] + "…" * (len(document.title) > _LONGEST_TITLE)
        return self._pieces(title, self._matches(self._tokens(title)), 0, len(title))

    def _found(self, words: Sequence[str]) -> set[str]:
        """The query's terms that the words have, or say in another way."""
        return self.wanted.intersection(words).union(
            *(self._typed[run] for _, run in self._expansions.find(words))
        )

    def _merit(self, words: Sequence[str]) -> tuple[int, int]:
        runs = {run for _, run in self._phrase_runs.find(words)}
        return sum(not runs.isdisjoint(phrase) for phrase in self._phrases), len(self._found(words))

    def _best_run(self, words: list[str], *, opening: bool = False) -> tuple[tuple[int, int], int]:
        """The merit of the best snippet, and its first word. The `opening` of a text wins a tie."""
        matches = [at for at, word in enumerate(words) if word in self.wanted]
        matches += [at for at, _ in self._expansions.find(words)]
        starts = [max(0, at - _LEAD) for at in sorted(matches)]
        starts = [0, *starts] if opening or not starts else starts
        return max(((self._merit(words[at : at + _WORDS]), at) for at in starts), key=itemgetter(0))

    def _merit_of(self, fragment: _Fragment) -> tuple[int, int]:
        words = self._words(fragment.text)
        if self._by_sound:
            words = [self._in_cyrillic(word) if word.isascii() else word for word in words]
        return self._best_run(words)[0] if words else (0, -1)

    def _is_ideal(self, merit: tuple[int, int]) -> bool:
        return merit >= (len(self._phrases), self._enough)

    def _all_fragments(self, texts: list[str], columns: Iterable[int]) -> Iterator[_Fragment]:
        for column in columns:
            for start in range(0, len(texts[column]), _FRAGMENT):
                yield _fragment(texts, column, start - fragments.REACH, start + _FRAGMENT)

    @cached_property
    def _finder(self) -> fragments.FragmentFinder:
        return fragments.FragmentFinder(self.wanted, self._words)

    def _best_in_long_text(self, texts: list[str], column: int) -> tuple[tuple[int, int], _Fragment]:
        best = _fragment(texts, column, 0, 2 * fragments.REACH)
        merit, tries = (0, 0), 0
        in_phrase = min((len(set(run)) for runs in self._phrases for run in runs), default=0)

        def needed() -> int:
            return in_phrase if in_phrase and not merit[0] else merit[1] + 1

        for at in self._finder.places(texts[column], self._texts.outline(texts[column]), needed):
            fragment = _fragment(texts, column, at - _MARGIN, at + fragments.REACH + _MARGIN)
            if (found := self._merit_of(fragment)) > merit:
                merit, best = found, fragment
            elif merit[1] and (merit[0] or not in_phrase):
                tries += 1
            if tries == _TRIES or self._is_ideal(merit):
                break
        return merit, best

    def _best_fragment(self, document: ShownText, partial: bool) -> _Fragment | None:
        texts = document.texts
        columns = range(bool(document.title) and len(texts) > 1, len(texts))
        weighed = []
        for column in columns:
            whole = _Fragment(column, 0, texts[column])
            weighed.append(
                self._best_in_long_text(texts, column)
                if whole.text[_LONG:]
                else (self._merit_of(whole), whole)
            )
        if not weighed:
            return None
        merit, best = max(weighed, key=itemgetter(0))
        if partial or merit[0] or (merit[1] > 0 and not self._phrases):
            return best
        if self._merit(self._words(document.title))[0 if self._phrases else 1]:
            return best
        # `FragmentFinder` misses a match of some kinds: an irregular form, another script, an expansion.
        for fragment in self._all_fragments(texts, [column for column in columns if texts[column][_LONG:]]):
            if (found := self._merit_of(fragment)) > merit:
                merit, best = found, fragment
                if self._is_ideal(merit):
                    break
        return best

    def snippet(self, document: ShownText, *, partial: bool = False) -> Snippet:
        """The one with the most phrases and words of the query; the title if there is nothing else.

        If the document is known to be a `partial` hit, no time is lost on it.
        """
        fragment = self._best_fragment(document, partial)
        if fragment is None or not (tokens := self._tokens(fragment.text)):
            return Snippet([])
        _, at = self._best_run([token.term for token in tokens], opening=not fragment.start)
        shown, more = tokens[at : at + _WORDS], len(tokens) > at + _WORDS
        text = document.texts[fragment.column]
        before, after = at > 0 or fragment.start > 0, more or fragment.start + len(fragment.text) < len(text)
        start, end = shown[0].start if before else 0, shown[-1].end if more else len(fragment.text)
        matches = self._matches(shown)
        pieces = [
            Piece(_LONG_RUN.sub(r"\1\2…", piece.text), piece.marked)
            for piece in self._pieces(fragment.text, matches, start, end)
        ]
        offset = fragment.start + (matches[0][0] if matches else shown[0].start)
        page = text.count("\f", 0, offset) + 1 if "\f" in text else None
        pieces = [Piece("… ", False)] * before + pieces + [Piece(" …", False)] * after
        return Snippet(pieces, fragment.column, offset, page)
