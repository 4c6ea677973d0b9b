"""Writes one of tantivy's indexes."""

from collections import deque
from collections.abc import Collection, Mapping
from pathlib import Path

import tantivy

from indexing.engines import parallel
from indexing.engines.tantivy.queries import COUNTED, NUMBER, ORDER, VALUES
from indexing.engines.tantivy.searcher import PLACE
from indexing.schema.doc_values import ORDER as ORDER_PATH
from indexing.schema.doc_values import DocValues
from indexing.schema.fields import PHRASE_FIELDS

_UNINDEXED = "unindexed"
# For each field. A segment is what fills the heap, and a merge maps eight of them.
_HEAP_BYTES = 32_000_000
_MOST_HEAPS = 4
_QUEUED_DOCUMENTS = 10_000  # tantivy queues this many for its threads, whatever their size.
_QUEUED_CHARACTERS = 55_000_000  # Past this, a commit waits for the queue. Each takes about four bytes.
_VALUE_CHARACTERS = 30  # about what a term of the doc values weighs in the queue
_REMOVALS = 10_000  # tantivy holds a kilobyte for each request to delete, so one request names many.
# Up to this many documents, one thread keeps their order, and so every score, the same on every run.
_IN_ORDER = 20_000


def _schema(fields: Collection[str], *, doc_values: bool, passages: bool) -> tantivy.Schema:
    builder = tantivy.SchemaBuilder().add_integer_field(NUMBER, indexed=True, fast=True)
    for field in fields:
        option = "position" if field in PHRASE_FIELDS else "freq"
        builder.add_text_field(field, tokenizer_name="whitespace", index_option=option)
    if doc_values:
        builder.add_json_field(VALUES, fast=True, tokenizer_name="raw", index_option="basic")
    if passages:
        builder.add_text_field(PLACE, stored=True, tokenizer_name=_UNINDEXED, index_option="basic")
    elif doc_values:
        builder.add_text_field(ORDER, fast=True, tokenizer_name=_UNINDEXED, index_option="basic")
        builder.add_json_field(COUNTED, fast=True, tokenizer_name=_UNINDEXED, index_option="basic")
    return builder.build()


def _register_unindexed(index: tantivy.Index) -> None:
    """The binding indexes every fast field of text, so this tokenizer gives the inverted index nothing."""
    raw = tantivy.TextAnalyzerBuilder(tantivy.Tokenizer.raw())
    index.register_fast_field_tokenizer(_UNINDEXED, raw.build())
    nothing = tantivy.TextAnalyzerBuilder(tantivy.Tokenizer.raw()).filter(tantivy.Filter.remove_long(0))
    index.register_tokenizer(_UNINDEXED, nothing.build())


class Writer:
    """Bounds what tantivy holds in memory. No reader sees its commits until the store names the folder."""

    def __init__(
        self, folder: Path, fields: Collection[str], *, doc_values: bool, passages: bool = False
    ) -> None:
        self._folder, self._heap = folder, _HEAP_BYTES * (2 if passages else min(len(fields), _MOST_HEAPS))
        self._index = tantivy.Index(_schema(fields, doc_values=doc_values, passages=passages), str(folder))
        _register_unindexed(self._index)
        self._writer = self._index.writer(self._heap, num_threads=1)
        self._removed: list[int] = []
        self._sizes: deque[int] = deque()  # of the documents that may still be in the queue
        self._queued = self._added = 0

    def add(self, number: int, terms: Mapping[str, list[str]], values: DocValues, place: str = "") -> None:
        """A passage has a `place`, its document's number, and those of its values that filters ask for."""
        document, size = tantivy.Document(), 0
        document.add_integer(NUMBER, number)
        for field, texts in terms.items():
            for text in filter(None, texts):
                document.add_text(field, text)
                size += len(text)
        if place:
            document.add_text(PLACE, place)
        elif values:
            document.add_text(ORDER, *values[ORDER_PATH])
            document.add_json(
                COUNTED, {path.name: own for path, own in values.items() if not path.is_filtered}
            )
        if values:
            filtered = {
                path.name: own for path, own in values.items() if path.is_filtered and path != ORDER_PATH
            }
            document.add_json(VALUES, filtered)
            size += _VALUE_CHARACTERS * sum(map(len, values.values()))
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
            query = tantivy.Query.term_set_query(self._index.schema, NUMBER, self._removed)
            self._writer.delete_documents_by_query(query)
            self._removed = []

    def commit(self) -> None:
        self._send_removals()
        self._writer.commit()
        self._sizes.clear()
        self._queued = 0

    def close(self) -> None:
        self._writer.wait_merging_threads()
        for file in self._folder.glob("*.json"):  # tantivy keeps these from other users, whatever the umask.
            file.chmod(self._folder.stat().st_mode & 0o666)
