"""A query as an engine takes it."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from indexing.query.vocabulary import Term
from indexing.schema.fields import CODES, FORMS, MAIN_FIELD, NUMBERS

_CODE_WEIGHT = 5.0  # A code outranks the same characters in a text.
_EXPANDED_PHRASE = 0.01  # Its expansion has a clause of its own, which scores.


@dataclass(frozen=True)
class Query:
    """A document scores the sum over the fields of BM25 × weight, and must have every phrase."""

    text: str
    terms: dict[str, str]  # by field, separated by spaces
    weights: dict[str, float]
    phrases: dict[str, list[str]]  # terms, by the phrase's text
    phrase_field: str
    by_plugin: bool = False  # The server analyses the text, as it did the documents.
    abbreviations: str = ""  # further terms of the main field
    capitals: dict[str, list[str]] = field(default_factory=dict)  # a phrase's terms in capitals, if other
    # These only choose documents. Each group is of fields and terms, and a document must have one of each.
    # Here and in `clauses`, terms that are separated by spaces must stand in a row.
    required: list[list[tuple[str, str]]] = field(default_factory=list)
    excluded: list[list[str]] = field(default_factory=list)  # runs of terms in `phrase_field`
    others: dict[Term, float] = field(default_factory=dict)  # other spellings' terms, and their shares
    rephrased: dict[str, list[list[str]]] = field(default_factory=dict)  # a phrase's terms in other spellings
    codes: list[str] = field(default_factory=list)  # terms of the field `codes`
    expansions: dict[str, float] = field(default_factory=dict)  # runs in `phrase_field`, and their shares
    expanded_phrases: dict[str, list[list[str]]] = field(default_factory=dict)  # a phrase's terms with those

    def weighted_phrase_runs(self) -> Iterator[list[tuple[list[str], float]]]:
        """For each phrase, the runs of terms of which a document must have one, with their weights."""
        for text, terms in self.phrases.items():
            capitals = [self.capitals[text]] if text in self.capitals else []
            spelt = [(run, 1.0) for run in (terms, *capitals, *self.rephrased.get(text, ()))]
            yield spelt + self.expanded_runs(text)

    def expanded_runs(self, phrase: str) -> list[tuple[list[str], float]]:
        """Those of them that have an expansion."""
        return [(run, _EXPANDED_PHRASE) for run in self.expanded_phrases.get(phrase, ())]

    def phrase_runs(self) -> Iterator[list[list[str]]]:
        """The same without weights."""
        return ([run for run, _ in runs] for runs in self.weighted_phrase_runs())

    def clauses(self) -> Iterator[tuple[str, str, float]]:
        """Field, term and weight."""
        for name, terms in (*self.terms.items(), (MAIN_FIELD, self.abbreviations)):
            for term, count in Counter(terms.split()).items():
                yield name, term, count * self.weights[name]
        yield from self.other_clauses()

    def other_clauses(self) -> Iterator[tuple[str, str, float]]:
        for (name, term), share in self.others.items():
            yield name, term, share * self.weights[name]
        for code in self.codes:
            yield CODES, code, _CODE_WEIGHT
        for run, share in self.expansions.items():
            yield self.phrase_field, run, share * self.weights[self.phrase_field]

    def of_whole_words(self) -> "Query | None":
        """Of the documents that this finds, matches those that share more than letters with it.

        None where all of them do.
        """
        if (
            not self.text.strip()
            or self.weights.keys() <= {MAIN_FIELD, FORMS}
            or self.phrases
            or self.required
        ):
            return None
        whole = {name: terms for name, terms in self.terms.items() if name in (MAIN_FIELD, NUMBERS)}
        others = {term: share for term, share in self.others.items() if term[0] == MAIN_FIELD}
        return replace(self, terms=whole, weights=dict.fromkeys(whole, 1.0), others=others, excluded=[])

    def of_excluded(self) -> "Query":
        """Finds the documents that this rules out."""
        phrase, runs = {"": self.excluded[0]}, {"": self.excluded}  # The plugin goes by the runs alone.
        return Query("", {}, {}, phrase, self.phrase_field, self.by_plugin, rephrased=runs)
