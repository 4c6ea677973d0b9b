"""The default engine: tantivy, in this process."""

import json
import shutil
import tempfile
from collections import deque
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from pathlib import Path
from typing import cast

import tantivy

from indexing.engines import parallel
from indexing.engines.base import EngineError, Matches
from indexing.engines.folders.disk import is_writable
from indexing.engines.folders.engine import Change, EmbeddedEngine
from indexing.query.query import Query
from indexing.query.vocabulary import Term
from indexing.schema.fields import FORMS, PHRASE_FIELDS

_NUMBER = "number"
_PART = 200_000  # matches at a time, each of which is several objects in Python
# For each field. A segment is what fills the heap, and a merge maps eight of them.
_HEAP_BYTES = 32_000_000
_MOST_HEAPS = 4
_QUEUED_DOCUMENTS = 10_000  # tantivy queues this many for its threads, whatever their size.
_QUEUED_CHARACTERS = 55_000_000  # Past this, a commit waits for the queue. Each takes about four bytes.
_REMOVALS = 10_000  # tantivy holds a kilobyte for each request to delete, so one request names many.
# Up to this many documents, one thread keeps their order, and so every score, the same on every run.
_IN_ORDER = 20_000


class _Searcher:
    def __init__(self, folder: Path) -> None:
        index = tantivy.Index.open(str(folder))
        index.config_reader("manual")
        self._schema, self._searcher = index.schema, index.searcher()
        # The term dictionary counts deleted documents until their segment is merged.
        segments = json.loads((folder / "meta.json").read_bytes())["segments"]
        self._has_deleted = any(segment.get("deletes") for segment in segments)

    def documents(self) -> int:
        return self._searcher.num_docs

    def frequencies(self, terms: Collection[Term]) -> list[int]:
        return [self._frequency(*term) for term in terms]

    def _frequency(self, field: str, term: str) -> int:
        count = self._searcher.doc_freq(field, term)
        if count and self._has_deleted:
            count = self._searcher.search(self._run(field, [term]), 1).count  # type: ignore[attr-defined]
        return count

    def forms(self, beginning: str) -> list[tuple[str, int]]:
        living = tantivy.Query.all_query() if self._has_deleted else None
        return [found for found in self._searcher.terms_with_prefix(FORMS, beginning, living) if found[1]]

    def _run(self, field: str, terms: list[str]) -> tantivy.Query:
        if terms[1:]:
            return tantivy.Query.phrase_query(self._schema, field, [*terms])
        return tantivy.Query.term_query(self._schema, field, terms[0], "freq")

    def _either(self, queries: list[tantivy.Query]) -> tantivy.Query:
        either = [(tantivy.Occur.Should, query) for query in queries]
        return tantivy.Query.boolean_query(either) if either[1:] else queries[0]

    def holders(self, terms: Sequence[Term], numbers: list[int]) -> list[int]:
        any_term = self._either([self._run(field, [term]) for field, term in terms])
        among = tantivy.Query.term_set_query(self._schema, _NUMBER, numbers)
        both = tantivy.Query.boolean_query([(tantivy.Occur.Must, among), (tantivy.Occur.Must, any_term)])
        found = self._searcher.search(both, len(numbers), count=False).hits
        return cast(list[int], self._searcher.fast_field_values(_NUMBER, [address for _, address in found]))

    def _built(self, query: Query) -> tantivy.Query:
        build, occur, whole = tantivy.Query, tantivy.Occur, query.phrase_field
        clauses = [
            (occur.Should, build.boost_query(self._run(field, [term]), weight))
            for field, term, weight in query.clauses()
        ]
        for readings in query.readings():
            clauses.append((occur.Must, self._either([self._run(whole, terms) for terms in readings])))
        for group in query.required:
            any_term = self._either([self._run(field, [term]) for field, term in group])
            clauses.append((occur.Must, build.const_score_query(any_term, 0.0)))
        clauses += [(occur.MustNot, self._run(whole, terms)) for terms in query.excluded]
        return build.boolean_query(clauses)

    def _in_parts(self, query: tantivy.Query) -> Iterator[tantivy.Query]:
        """Queries that together match the same, each at most `_PART` documents."""
        build, must = tantivy.Query, tantivy.Occur.Must
        if self._searcher.num_docs <= _PART:
            yield query
            return
        ((last, _),) = self._searcher.search(build.all_query(), 1, order_by_field=_NUMBER).hits
        for first in range(0, last + 1, _PART):
            part = build.range_query(
                self._schema, _NUMBER, tantivy.FieldType.Integer, first, first + _PART - 1
            )
            yield build.boolean_query([(must, query), (must, build.const_score_query(part, 0.0))])

    def matches(self, query: Query) -> Matches:
        room = max(1, min(self._searcher.num_docs, _PART))
        for part in self._in_parts(self._built(query)):
            hits = self._searcher.search(part, room, count=False).hits
            yield (
                self._searcher.fast_field_values(_NUMBER, [hit[1] for hit in hits]),
                [hit[0] for hit in hits],
            )

    def search(self, query: Query, limit: int) -> tuple[int, list[tuple[int, float]]]:
        room = max(1, min(limit, self._searcher.num_docs))  # tantivy allocates for the limit
        found = self._searcher.search(self._built(query), room)
        hits = found.hits[:limit]
        numbers = cast(list[int], self._searcher.fast_field_values(_NUMBER, [address for _, address in hits]))
        total: int = found.count  # type: ignore[attr-defined]  # missing from tantivy's stubs
        return total, [(number, score) for number, (score, _) in zip(numbers, hits, strict=True)]


class _Writer:
    """Bounds what tantivy holds in memory. No reader sees its commits until the store names the folder."""

    def __init__(self, index: tantivy.Index, heap: int) -> None:
        self._index, self._heap = index, heap
        self._writer = index.writer(heap, num_threads=1)
        self._removed: list[int] = []
        self._sizes: deque[int] = deque()  # of the documents that may still be in the queue
        self._queued = self._added = 0

    def add(self, number: int, terms: Mapping[str, list[str]]) -> None:
        document, size = tantivy.Document(), 0
        document.add_integer(_NUMBER, number)
        for field, texts in terms.items():
            for text in texts:
                document.add_text(field, text)
                size += len(text)
        self._writer.add_document(document)
        self._added += 1
        self._sizes.append(size)
        self._queued += size - (self._sizes.popleft() if len(self._sizes) > _QUEUED_DOCUMENTS else 0)
        if self._queued > _QUEUED_CHARACTERS:
            self.commit()
        if self._added == _IN_ORDER and parallel.cores() >= 4:
            self.commit()
            self.close()
            self._writer = self._index.writer(self._heap, num_threads=2)

    def remove(self, number: int) -> None:
        self._removed.append(number)
        if len(self._removed) == _REMOVALS:
            self._send_removals()

    def _send_removals(self) -> None:
        if self._removed:
            query = tantivy.Query.term_set_query(self._index.schema, _NUMBER, self._removed)
            self._writer.delete_documents_by_query(query)
            self._removed = []

    def commit(self) -> None:
        self._send_removals()
        self._writer.commit()
        self._sizes.clear()
        self._queued = 0

    def close(self) -> None:
        self._writer.wait_merging_threads()


class TantivyEngine(EmbeddedEngine):
    kind = "tantivy"

    def _open(self, folder: Path) -> _Searcher:
        try:
            if is_writable(folder):
                return _Searcher(folder)
            # Even a reader writes a lock file.
            with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as links:
                for file in folder.iterdir():
                    if file.suffix != ".lock":
                        try:
                            Path(links, file.name).symlink_to(file.absolute())
                        except OSError:  # Windows lets few users make links.
                            shutil.copyfile(file, Path(links, file.name))
                return _Searcher(Path(links))
        except ValueError as error:  # tantivy's one kind of exception
            raise OSError(str(error)) from error

    def holders(self, terms: Sequence[Term], ids: Sequence[str]) -> set[str]:
        with self._searching() as (state, searcher):
            names = {number: name for name in ids if (number := state.number(name)) is not None}
            found = cast(_Searcher, searcher).holders(terms, [*names]) if terms and names else []
        return {names[number] for number in found}

    def _write(self, folder: Path, fields: Collection[str], changes: Iterable[Change]) -> None:
        builder = tantivy.SchemaBuilder().add_integer_field(_NUMBER, indexed=True, fast=True)
        for field in fields:
            option = "position" if field in PHRASE_FIELDS else "freq"
            builder.add_text_field(field, tokenizer_name="whitespace", index_option=option)
        try:
            index = tantivy.Index(builder.build(), str(folder))
            with closing(_Writer(index, _HEAP_BYTES * min(len(fields), _MOST_HEAPS))) as writer:
                for removed, added, terms in changes:
                    if removed is not None:
                        writer.remove(removed)
                    if added is not None:
                        writer.add(added, terms)
                writer.commit()
        except ValueError as error:
            if type(error) is not ValueError:  # one of ours, from reading the documents
                raise
            raise EngineError(f"cannot write to {self.name}: {error}") from error
        for file in folder.glob("*.json"):  # tantivy keeps these from other users, whatever the umask.
            file.chmod(folder.stat().st_mode & 0o666)
