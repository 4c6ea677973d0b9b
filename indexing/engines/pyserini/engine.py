"""Pyserini: Anserini's indexer and BM25 searcher, in a JVM in this process."""

import glob
import importlib.util
import json
import os
import re
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path
from typing import Any

from analyzer.errors import UnavailableError
from indexing.collectors.base import Scope, TermCounts, TopTerms
from indexing.engines.base import EngineError
from indexing.engines.folders.engine import Change, EmbeddedEngine
from indexing.engines.folders.snapshot import Generation
from indexing.query.query import Query
from indexing.query.vocabulary import Term
from indexing.schema.fields import FORMS, MAIN_FIELD
from indexing.schema.schema import Schema

_LEAST_JDK = 21
_SEARCHES = ThreadPoolExecutor(1, "pyserini")  # A JVM keeps each thread that calls it, so one calls for all.


def _jdk_version(home: str) -> int:
    try:
        found = re.search(r'JAVA_VERSION="(\d+)', Path(home, "release").read_text())
    except OSError:
        return 0
    return int(found[1]) if found else 0


@cache
def _start_jvm() -> Any:
    """Returns the function that loads a Java class."""
    if not (importlib.util.find_spec("pyserini") and importlib.util.find_spec("jnius")):
        raise UnavailableError(
            "--engine pyserini needs: pip install 'mongolian-search[pyserini-light]' "
            "&& pip install --no-deps pyserini"
        )
    installed = sorted(glob.glob("/usr/lib/jvm/*") + glob.glob("/Library/Java/*/*/Contents/Home"))
    home = next(
        (h for h in (os.environ.get("JAVA_HOME", ""), *installed) if _jdk_version(h) >= _LEAST_JDK), None
    )
    if home is None:
        raise UnavailableError(f"Pyserini needs JDK {_LEAST_JDK} or later; install one, or set JAVA_HOME")
    os.environ["JAVA_HOME"] = home
    import jnius_config

    if not jnius_config.vm_running:
        jnius_config.add_options("-Xrs")  # Signals stay with Python.
        if _jdk_version(home) >= 24:  # These warn of Lucene's use of Unsafe.
            jnius_config.add_options("--sun-misc-unsafe-memory-access=allow")
    from pyserini.pyclass import autoclass

    # Anserini logs to standard output, where the results go.
    off = autoclass("org.apache.logging.log4j.Level").OFF
    autoclass("org.apache.logging.log4j.core.config.Configurator").setAllLevels("", off)
    autoclass("java.util.logging.LogManager").getLogManager().reset()
    return autoclass


@cache
def _java(name: str) -> Any:
    return _start_jvm()(name)


def _lucene(name: str) -> Any:
    return _java(f"org.apache.lucene.{name}")


def _field(name: str) -> str:
    return "contents" if name == MAIN_FIELD else name


def _run(field: str, terms: list[str]) -> Any:
    if not terms[1:]:
        return _lucene("search.TermQuery")(_lucene("index.Term")(_field(field), terms[0]))
    phrase = _lucene("search.PhraseQuery$Builder")()
    for term in terms:
        phrase.add(_lucene("index.Term")(_field(field), term))
    return phrase.build()


def _boolean(clauses: list[tuple[Any, Any]]) -> Any:
    """The clauses are made first: pyjnius binds a method for its whole class, so builders cannot nest."""
    builder = _lucene("search.BooleanQuery$Builder")()
    for query, occur in clauses:
        builder.add(query, occur)
    return builder.build()


def _either(queries: Iterable[Any]) -> Any:
    return _boolean([(query, _lucene("search.BooleanClause$Occur").SHOULD) for query in queries])


class _Searcher:
    def __init__(self, folder: Path) -> None:
        self._searcher = _java("io.anserini.search.SimpleSearcher")(
            str(folder), _lucene("analysis.core.WhitespaceAnalyzer")()
        )
        self._searcher.set_bm25(1.2, 0.75)
        self._reader = _lucene("index.DirectoryReader").open(_directory(folder))
        self._counter = _lucene("search.IndexSearcher")(self._reader.getContext())
        _lucene("search.IndexSearcher").setMaxClauseCount(100_000)

    def documents(self) -> int:
        return int(_SEARCHES.submit(lambda: self._reader.numDocs()).result())

    def frequencies(self, terms: Collection[Term]) -> list[int]:
        def counted() -> list[int]:
            if self._reader.hasDeletions():  # The term dictionary counts them until their segment is merged.
                return [self._counter.count(_run(name, [term])) for name, term in terms]
            return [self._reader.docFreq(_lucene("index.Term")(_field(name), term)) for name, term in terms]

        return _SEARCHES.submit(counted).result()

    def forms(self, beginning: str) -> list[tuple[str, int]]:
        return _SEARCHES.submit(self._forms, beginning).result()

    def _forms(self, beginning: str) -> list[tuple[str, int]]:
        # Segment by segment, since pyjnius takes MultiTerms.getTerms for the method that it hides.
        found, start = Counter[str](), _lucene("util.BytesRef")(_java("java.lang.String")(beginning))
        doubted = set()
        for segment in self._reader.leaves():
            words = _lucene("index.Terms").getTerms(segment.reader(), FORMS).iterator()
            has_deleted = segment.reader().hasDeletions()
            word = None if words.seekCeil(start).name() == "END" else words.term()
            while word is not None and (text := word.utf8ToString()).startswith(beginning):
                found[text] += words.docFreq()
                if has_deleted:
                    doubted.add(text)
                word = words.next()
        for text in doubted:
            found[text] = self._counter.count(_run(FORMS, [text]))
        return list((+found).items())

    def total_hits(self, scope: Scope) -> int:
        return self.top_docs(scope, 0)[0]

    def top_docs(
        self, scope: Scope, limit: int, *, by_id: bool = False
    ) -> tuple[int, list[tuple[int, float]]]:
        assert scope.query and not scope.filters and not by_id, "the scan answers these"
        return _SEARCHES.submit(self._search, scope.query, limit).result()

    def top_terms(self, asked: TopTerms) -> TermCounts:
        raise AssertionError("the scan answers this")

    def matching(self, query: Query, numbers: Sequence[int]) -> set[int]:
        return {
            number for number, _ in _SEARCHES.submit(self._search, query, len(numbers), numbers).result()[1]
        }

    def matches(self, query: Query) -> list[tuple[int, float]]:
        return self.top_docs(Scope(query), self.documents())[1]

    def _search(
        self, query: Query, limit: int, among: Sequence[int] = ()
    ) -> tuple[int, list[tuple[int, float]]]:
        occur, whole = _lucene("search.BooleanClause$Occur"), query.phrase_field
        boosted = _lucene("search.BoostQuery")
        built = _boolean(
            [
                (boosted(_run(field, term.split()), weight), occur.SHOULD)
                for field, term, weight in query.clauses()
            ]
            + [
                (_either(boosted(_run(whole, terms), weight) for terms, weight in runs), occur.MUST)
                for runs in query.weighted_phrase_runs()
            ]
            + [
                (_either(_run(field, term.split()) for field, term in group), occur.FILTER)
                for group in query.required
            ]
            + [(_run(whole, terms), occur.MUST_NOT) for terms in query.excluded]
        )
        if among:
            built = _boolean(
                [(built, occur.MUST), (_either(_run("id", [str(n)]) for n in among), occur.FILTER)]
            )
        total = self._counter.count(built)
        hits = self._searcher.search(built, min(limit, total)) if limit and total else []
        return total, [(int(hit.docid), hit.score) for hit in hits]


def _directory(folder: Path) -> Any:
    return _lucene("store.FSDirectory").open(_java("java.io.File")(str(folder)).toPath())


def _committed(folder: Path) -> int:
    """How many documents the files hold."""
    if not any(folder.glob("segments_*")):
        return 0
    reader = _lucene("index.DirectoryReader").open(_directory(folder))
    try:
        return int(reader.numDocs())
    finally:
        reader.close()


class PyseriniEngine(EmbeddedEngine):
    kind = "pyserini"
    keeps_doc_values = False

    def _open(self, folder: Path) -> Generation:
        _start_jvm()
        from jnius import JavaException

        try:
            return Generation(folder, _SEARCHES.submit(_Searcher, folder).result())
        except JavaException as error:
            raise OSError(error.innermessage or error.classname) from error

    def _write(self, folder: Path, schema: Schema, changes: Iterable[Change]) -> None:
        _start_jvm()
        from jnius import JavaException

        try:
            self._remove(folder, self._append(folder, schema.field_names, changes))
        except JavaException as error:
            raise EngineError(
                f"cannot write to {self.name}: {error.innermessage or error.classname}"
            ) from error

    def _append(self, folder: Path, fields: Iterable[str], changes: Iterable[Change]) -> list[int]:
        """Returns the numbers to remove, which Anserini's indexer cannot do."""
        extra = [field for field in fields if field != MAIN_FIELD]
        options = [
            "-index",
            str(folder),
            "-input",
            "",
            "-collection",
            "JsonCollection",
            "-threads",
            "1",
            "-quiet",
        ]
        options += ["-pretokenized", "-storePositions", "-append", *(["-fields", *extra] if extra else [])]
        indexer, removed = _java("io.anserini.index.SimpleIndexer")(options), []
        expected = _committed(folder)
        try:
            for gone, added, terms, *_ in changes:
                if gone is not None:
                    removed.append(gone)
                texts = {_field(field): " ".join(values) for field, values in terms.items()}
                if texts.get(_field(MAIN_FIELD), "").strip():  # Anserini refuses an empty document
                    indexer.addRawDocument(json.dumps(texts | {"id": str(added)}))
                    expected += 1
        finally:
            indexer.close()
        if _committed(folder) != expected:  # Anserini only logs a write that failed.
            raise EngineError(f"cannot write to {self.name}: Anserini lost documents; is the disk full?")
        return removed

    def _remove(self, folder: Path, numbers: list[int]) -> None:
        if numbers:
            writer = _lucene("index.IndexWriter")(_directory(folder), _lucene("index.IndexWriterConfig")())
            for number in numbers:
                writer.deleteDocuments(_lucene("search.TermQuery")(_lucene("index.Term")("id", str(number))))
            writer.close()
