"""Whether a word gets the same term in both scripts, and a collection in the traditional one."""

import zlib
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from analyzer import model
from analyzer.core import Analyzer
from analyzer.files.datafile import read_rows
from analyzer.scripts.traditional.spelling import TraditionalSpelling
from indexing.documents.document import TEXT_FIELDS
from qrels.collection import Collection
from qrels.topics import HALVES

SETS = ("bichig-words", "bichig-forms", "bichig-typed")


class Agreement(NamedTuple):
    uses: int
    written: str
    cyrillic: str
    got: str
    is_right: bool


def outcomes(path: Path, half: str | None = None) -> list[Agreement]:
    """Without a Cyrillic column, a word is right if it gets lemmas of the lexicon."""
    analyzer, newest = Analyzer(), model.load()
    lexicon = {*newest.numbers("nouns"), *newest.numbers("verbs"), *newest.mapping("fixed").values()}
    found = []
    for row in read_rows(path):
        written, cyrillic = row["bichig"], row.get("cyrillic", "")
        if half in (None, HALVES[zlib.crc32(written.encode()) % 2]):
            terms = analyzer.terms(written)
            is_right = (
                terms == analyzer.terms(cyrillic) if cyrillic else bool(terms) and lexicon.issuperset(terms)
            )
            found.append(Agreement(int(row.get("count", 1)), written, cyrillic, " ".join(terms), is_right))
    return found


def percent(found: Sequence[Agreement]) -> float:
    return 100 * sum(one.uses for one in found if one.is_right) / sum(one.uses for one in found)


class Converter:
    """Writes a text in the traditional script by our own table. A word that it lacks stays Cyrillic."""

    def __init__(self) -> None:
        self._analyzer, self._spelling = Analyzer(), model.load().part(TraditionalSpelling)
        self._written = cache(self._word)
        self.counts: Counter[bool] = Counter()  # of Mongolian words, by whether they were converted

    def _word(self, word: str) -> str | None:
        _, lemma, word_class, suffixes = self._analyzer.analyze(word)
        return self._spelling.of(word) or (
            self._spelling.of(lemma, word_class, suffixes) if suffixes else None
        )

    def text(self, text: str) -> str:
        pieces: list[str] = []
        at = 0
        for term, start, end in self._analyzer.tokens(text):
            if not term.isascii():
                written = self._written(text[start:end].lower())
                self.counts[bool(written)] += 1
                pieces += text[at:start], written or text[start:end]
                at = end
        return "".join((*pieces, text[at:]))

    def documents(self, collection: Collection) -> Collection:
        def converted(source: dict[str, str]) -> dict[str, str]:
            return source | {name: self.text(source[name]) for name in TEXT_FIELDS if source.get(name)}

        return replace(
            collection, documents=[replace(d, source=converted(d.source)) for d in collection.documents]
        )

    def queries(self, collection: Collection) -> Collection:
        sets = (
            replace(one, queries={n: self.text(q) for n, q in one.queries.items()})
            for one in collection.query_sets
        )
        return replace(collection, query_sets=list(sets))
