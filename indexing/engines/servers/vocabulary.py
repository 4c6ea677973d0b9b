"""The words of an index on a server.

A server lists no terms of a text field. So it is asked for documents that have a fitting word, and the
words are taken from those.
"""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from functools import cached_property
from itertools import pairwise

from indexing.engines.servers.mappings import Json, field_path
from indexing.engines.servers.reader import Reader
from indexing.engines.servers.source import WITHOUT_TERMS, from_hit
from indexing.query.rewrite.lexicon import spelling_lexicon
from indexing.query.rewrite.similarity import similarity
from indexing.query.vocabulary import Bigram, Term, WordPattern
from indexing.schema.fields import FORMS, MAIN_FIELD
from indexing.schema.schema import Schema
from indexing.schema.subwords import PAIR_PREFIX, pairs

_READ = 10  # documents for a word
_READ_IN_ALL = 60
_CHARACTERS = 200_000  # of each text
_LONGEST_SKELETON = 20  # A server refuses a long pattern.
_WORD = re.compile(r"[^\W_]+")
_RAREST_FIRST = {"rewrite": "top_terms_50"}  # Scored terms bring other words than the commonest, too.


def _documents(clauses: list[Json], size: int) -> Json:
    return {"query": {"dis_max": {"queries": clauses}}, "size": size, "_source": WITHOUT_TERMS}


class ServerVocabulary:
    """It remembers frequencies, so it serves one search, or an index that does not change."""

    def __init__(self, reader: Reader, schema: Schema) -> None:
        self._reader, self._schema, self._by_plugin = reader, schema, schema.by_plugin
        self._forms = field_path(FORMS, by_plugin=schema.by_plugin)
        self._known: dict[Term, int] = {}

    @cached_property
    def documents(self) -> int:
        return self._reader.count()

    def _counts(self, queries: Iterable[Json]) -> list[int]:
        answers = self._reader.each([{"query": q, "size": 0, "track_total_hits": True} for q in queries])
        return [answer["hits"]["total"]["value"] for answer in answers]

    def frequencies(self, terms: Collection[Term]) -> dict[Term, int]:
        new = [term for term in dict.fromkeys(terms) if term not in self._known]
        queries = ({"term": {field_path(field, by_plugin=self._by_plugin): term}} for field, term in new)
        self._known.update(zip(new, self._counts(queries), strict=True))
        return {term: self._known[term] for term in terms}

    def _texts(self, answer: Json) -> Iterator[list[str]]:
        """The words of each document, in order."""
        for hit in answer["hits"]["hits"]:
            searched = self._schema.searched(from_hit(hit)).values()
            texts = (text[:_CHARACTERS] for text in searched if isinstance(text, str))
            yield _WORD.findall(" ".join(texts).lower())

    def _words(self, answer: Json) -> Iterator[str]:
        """Once for each document."""
        for words in self._texts(answer):
            yield from dict.fromkeys(words)

    def _of_the_lexicon(self, words: Collection[str]) -> dict[str, list[str]]:
        """The lexicon's readings that the index has. A few documents may well lack the commonest."""
        readings = {word: spelling_lexicon().restored(word) for word in words}
        counts = self.frequencies([(FORMS, one) for found in readings.values() for one in found])
        return {word: [one for one in found if counts[FORMS, one]] for word, found in readings.items()}

    def alike(self, words: Collection[str], slipped: Collection[str]) -> dict[str, list[str]]:
        alike = similarity()
        asked: list[tuple[str, Json]] = []
        for word in words:
            skeleton = alike.skeleton(word)
            if len(skeleton) <= _LONGEST_SKELETON and (pattern := alike.pattern(skeleton)):
                asked.append((word, {"regexp": {self._forms: {"value": pattern, **_RAREST_FIRST}}}))
            if word in slipped:
                near = {"value": word, "fuzziness": 1, **_RAREST_FIRST}
                asked.append((word, {"fuzzy": {self._forms: near}}))
        size = max(1, min(_READ, _READ_IN_ALL // max(1, len(asked))))
        answers = self._reader.each([_documents([clause], size) for _, clause in asked])
        found = self._of_the_lexicon(words)
        for (word, clause), answer in zip(asked, answers, strict=True):
            if "regexp" in clause:
                fits = re.compile(clause["regexp"][self._forms]["value"]).fullmatch
                found[word] += dict.fromkeys(filter(fits, self._words(answer)))
            else:
                found[word] += sorted(alike.slips(word).intersection(self._words(answer)))
        return found

    def completions(self, beginnings: Collection[str], limit: int) -> dict[str, int]:
        if not beginnings:
            return {}
        clauses = [{"prefix": {self._forms: beginning}} for beginning in beginnings]
        (answer,) = self._reader.each([_documents(clauses, 3 * _READ) | {"track_total_hits": False}])
        starts = tuple(beginnings)
        seen = Counter(word for word in self._words(answer) if word.startswith(starts))
        counts = self.frequencies([(FORMS, word) for word, _ in seen.most_common(limit + _READ)])
        found = [(word, count) for (_, word), count in counts.items() if count]
        return dict(sorted(found, key=lambda item: (-item[1], item[0]))[:limit])

    def matching(self, patterns: Collection[WordPattern]) -> dict[WordPattern, list[str]]:
        """For each pattern, the words that match it in a few documents."""
        clauses = [{"regexp": {self._forms: {"value": one.expression, **_RAREST_FIRST}}} for one in patterns]
        size = max(1, min(_READ, _READ_IN_ALL // max(1, len(clauses))))
        answers = self._reader.each([_documents([clause], size) for clause in clauses])
        return {
            pattern: sorted(filter(re.compile(pattern.expression).fullmatch, set(self._words(answer))))
            for pattern, answer in zip(patterns, answers, strict=True)
        }

    def following(self, lemma: str, beginnings: Collection[str]) -> list[str]:
        """The words that follow one like the lemma, in a few documents that have such a pair."""
        field = field_path("pairs", by_plugin=self._by_plugin)
        heads = sorted({pairs([lemma, beginning]) for beginning in beginnings})
        clauses: list[Json] = [{"prefix": {field: head}} for head in heads]
        clauses += [{"term": {field: pairs([lemma, start[: PAIR_PREFIX - 1]])}} for start in beginnings]
        body = _documents(clauses, 3 * _READ) | {"track_total_hits": False}
        with_lemma = {"term": {field_path(MAIN_FIELD, by_plugin=self._by_plugin): lemma}}
        (answer,) = self._reader.each([body | {"query": {"bool": {"must": [with_lemma, body["query"]]}}}])
        starts, head = tuple(beginnings), lemma[: PAIR_PREFIX - 1]
        seen = Counter(
            second
            for words in self._texts(answer)
            for first, second in pairwise(words)
            if second.startswith(starts) and first.startswith(head)
            if self._schema.words.both(first)[1] == lemma
        )
        return [word for word, _ in seen.most_common()]

    def bigram_frequencies(self, bigrams: Collection[Bigram]) -> dict[Bigram, int]:
        """How many documents have each."""
        spans = (
            [{"span_term": {field_path(field, by_plugin=self._by_plugin): term}} for term in terms]
            for field, *terms in bigrams
        )
        queries = ({"span_near": {"clauses": span, "slop": 0, "in_order": True}} for span in spans)
        return dict(zip(bigrams, self._counts(queries), strict=True))
