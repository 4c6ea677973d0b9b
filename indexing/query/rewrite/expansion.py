"""Query expansion: other ways to say a query's words, as far as the index has them, and their weights."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import islice, pairwise
from math import log

from indexing.query.counts import Counts
from indexing.query.parser import Request, quoted_spans
from indexing.query.query import Query
from indexing.query.rewrite import abbreviations
from indexing.query.rewrite.compounds import compounds, is_compound_of
from indexing.query.rewrite.lengthening import lengthenings
from indexing.query.rewrite.numerals import numerals
from indexing.query.rewrite.spans import Expansion, QueryWords
from indexing.query.rewrite.synonyms import SynonymRule
from indexing.query.vocabulary import Term, Vocabulary
from indexing.schema.analyzers import AnalyzedText, TokenSource
from indexing.schema.fields import FORMS, MAIN_FIELD
from indexing.schema.schema import Schema
from indexing.schema.subwords import pairs

_MOST_ASKED = 120  # candidates, of which the index is asked
_MOST = 30  # expansions of a query
_MOST_REPHRASINGS = 12  # of a phrase
_SHARE = 0.9  # of what the typed words score in the main field
_SHARE_OF_RESPACED = 0.4  # The same letters already score in the fields of subwords.
_BESIDE_A_NEIGHBOUR = 1.5  # The typed words would also have scored as forms and as a pair.
_CACHED = 8  # sets of rules, as an analyzer reads them
_PAIRS = "pairs"

_Rules = dict[
    str, list[tuple[tuple[str, ...], tuple[str, ...]]]
]  # by first term: terms, and what is searched
_Found = dict[tuple[int, int, tuple[str, ...]], Expansion]  # by start, end and terms


@lru_cache(_CACHED)
def _analysed(rules: tuple[SynonymRule, ...], source: TokenSource) -> _Rules:
    found: _Rules = defaultdict(list)
    for typed, searched in rules:
        for entry in typed:
            if terms := tuple(source.terms(entry)):
                found[terms[0]].append((terms, searched))
    return dict(found)


def _by_rules(words: QueryWords, rules: tuple[SynonymRule, ...]) -> Iterator[Expansion]:
    analysed = _analysed(rules, words.source)
    # An abbreviation in small letters may have been taken for a form of a word: эмд.
    for at, firsts in enumerate(zip(words.terms, words.forms, strict=True)):
        for first in dict.fromkeys(firsts):
            for terms, searched in analysed.get(first, ()):
                if words.terms[at + 1 : at + len(terms)] == terms[1:]:
                    yield from (words.expansion(at, at + len(terms), text) for text in searched)


@lru_cache(_CACHED)
def _common_abbreviations(source: TokenSource) -> tuple[SynonymRule, ...]:
    """Without those that a model takes for a form of a word, as the first takes ЭМД for эм."""
    rules = abbreviations.shipped_rules()
    return tuple(rule for rule in rules if source.terms(rule.typed[0]) == [rule.typed[0].lower()])


class Expander:
    """For one request, on one snapshot."""

    def __init__(
        self, request: Request, schema: Schema, vocabulary: Vocabulary, counts: Counts | None
    ) -> None:
        self._request, self._schema, self._vocabulary, self._counts = request, schema, vocabulary, counts
        self._source = schema.words if request.stemming else schema.words.forms
        self._field = MAIN_FIELD if request.stemming or not schema.declared.stems else FORMS
        self._is_built_in = request.stemming and schema.declared.corrects_spelling
        self._has_pairs = request.stemming and _PAIRS in schema.fields

    def _candidates(self, words: QueryWords) -> Iterator[Expansion]:
        if self._request.synonyms:
            yield from _by_rules(words, self._request.synonyms)
        if self._is_built_in:
            yield from _by_rules(words, _common_abbreviations(self._source))
            yield from abbreviations.as_typed(words)
            yield from numerals(words)
            yield from compounds(words)

    def _run(self, text: str) -> list[str]:
        return self._schema.fields[self._field].terms(*self._schema.words.both(text)).split()

    def _evidence(self, run: Sequence[str]) -> list[Term]:
        """The terms that an index has if it has the run. One pair rules out most guesses."""
        if self._has_pairs and run[1:]:
            return [(_PAIRS, term) for two in pairwise(run) for term in pairs(two).split()]
        return [(self._field, term) for term in run]

    def _present(self, runs: list[tuple[str, ...]]) -> set[tuple[str, ...]]:
        """Those that some document has; or without counts, may have."""
        evidence = {run: self._evidence(run) for run in runs}
        counts = self._vocabulary.frequencies({term for terms in evidence.values() for term in terms})
        likely = [run for run, terms in evidence.items() if all(map(counts.get, terms))]
        if not (phrases := [run for run in likely if run[1:]]):
            return set(likely)
        if self._counts:
            totals = self._counts.totals(map(self._of_run, phrases))
        else:
            counts = self._vocabulary.frequencies({(self._field, term) for run in phrases for term in run})
            totals = [min(counts[self._field, term] for term in run) for run in phrases]
        return set(likely) - {run for run, total in zip(phrases, totals, strict=True) if not total}

    def _of_run(self, run: Sequence[str]) -> Query:
        field, by_plugin = self._field, self._schema.by_plugin
        return Query("", {}, {field: 1.0}, {}, field, by_plugin, expansions={" ".join(run): 1.0})

    def _with_runs(self, text: str, candidates: Iterable[Expansion]) -> _Found:
        """Each once, and only those that differ from what was typed."""
        found: _Found = {}
        for one in candidates:
            if (run := self._run(one.text)) and run != self._run(text[one.start : one.end]):
                found.setdefault((one.start, one.end, tuple(run)), one)
        return dict(islice(found.items(), _MOST_ASKED))

    def _of_the_index(self, words: QueryWords, evidence: set[Term]) -> Iterator[Expansion]:
        """Its own abbreviations, and the words that it draws out."""
        initials = list(islice(abbreviations.typed_initials(words), _MOST_ASKED if self._counts else 0))
        drawn_out = list(lengthenings(words))
        # A server's vocabulary remembers, so with `evidence` one request serves `_present` too.
        asked = evidence | {(MAIN_FIELD, short) for short in initials} | {(FORMS, f) for _, f in drawn_out}
        counts = self._vocabulary.frequencies(asked) if asked else {}
        if self._counts:
            indexed = {short for short in initials if counts[MAIN_FIELD, short]}
            yield from abbreviations.learned(words, self._counts, indexed)
        yield from (words.expansion(at, at + 1, form) for at, form in drawn_out if counts[FORMS, form])

    def expansions(self, analyzed: AnalyzedText) -> list[Expansion]:
        """Those that the index has."""
        words = QueryWords(analyzed, self._source, stemming=self._request.stemming)
        found = self._with_runs(analyzed.text, self._candidates(words))
        if self._is_built_in:
            evidence = {term for _, _, run in found for term in self._evidence(run)}
            found = self._with_runs(analyzed.text, self._of_the_index(words, evidence)) | found
        present = self._present([run for _, _, run in found]) if found else ()
        return [one for (_, _, run), one in found.items() if run in present][:_MOST]

    def _with_neighbours(
        self, analyzed: AnalyzedText, one: Expansion
    ) -> Iterator[tuple[list[str], list[str]]]:
        """The typed terms and the expansion's: alone, and with each neighbour, as `pairs` has the typed."""
        typed, run = self._run(analyzed.text[one.start : one.end]), self._run(one.text)
        yield typed, run
        if self._has_pairs:
            for term in [token.term for token in analyzed.terms if token.end <= one.start][-1:]:
                yield [term, *typed], [term, *run]
            for term in [token.term for token in analyzed.terms if token.start >= one.end][:1]:
                yield [*typed, term], [*run, term]

    def _shares(self, analyzed: AnalyzedText, expansions: list[Expansion]) -> dict[str, float]:
        """An engine scores a run by the sum of its terms' idf, which is brought down to the typed words'."""
        compared = [(one, *runs) for one in expansions for runs in self._with_neighbours(analyzed, one)]
        terms = {(self._field, term) for _, typed, run in compared for term in (*typed, *run)}
        terms.update(term for _, typed, _ in compared for term in self._evidence(typed))
        counts, among = self._vocabulary.frequencies(terms), self._vocabulary.documents

        def idf(run: list[str]) -> float:
            having = (counts[self._field, term] for term in run)
            return sum(log(1 + (max(0, among - count) + 0.5) / (count + 0.5)) for count in having)

        shares = {}
        for one, typed, run in compared:
            has_typed = all(counts[self._field, term] for term in typed)
            is_respaced = has_typed and is_compound_of(one.text, analyzed.text[one.start : one.end])
            share = _SHARE_OF_RESPACED if is_respaced else _SHARE
            # Where no document has 35 нас, there is none to stay below, and гучин таван нас beats a bare 35.
            is_alone = len(run) > len(self._run(one.text)) and not all(map(counts.get, self._evidence(typed)))
            ratio = min(1.0, idf(typed) / idf(run))
            shares[" ".join(run)] = share * (_BESIDE_A_NEIGHBOUR if is_alone else ratio)
        return shares

    def _rephrased(self, text: str, start: int, end: int, expansions: list[Expansion]) -> Iterator[list[str]]:
        """The terms of a span with one expansion, or several."""
        inside = [one for one in expansions if start <= one.start and one.end <= end]
        for one in inside:
            yield self._run(text[start : one.start]) + self._run(one.text) + self._run(text[one.end : end])
        for one in inside:
            head = self._run(text[start : one.start]) + self._run(one.text)
            yield from (head + tail for tail in self._rephrased(text, one.end, end, inside))

    def expanded(self, query: Query, analyzed: AnalyzedText, expansions: list[Expansion]) -> Query:
        """The query with their clauses, and with its phrases as they would say them."""
        if not expansions:
            return query
        text = analyzed.text
        phrases = {
            text[start:end]: list(islice(self._rephrased(text, start, end, expansions), _MOST_REPHRASINGS))
            for start, end in quoted_spans(text)
            if text[start:end] in query.phrases
        }
        return replace(query, expansions=self._shares(analyzed, expansions), expanded_phrases=phrases)
