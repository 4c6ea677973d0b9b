"""The default engine: tantivy, in this process."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import cast

import tantivy

from indexing.engine import EngineError
from indexing.engines.embedded import Change, EmbeddedEngine
from indexing.recipe import PHRASE_FIELDS, Query

_NUMBER = "number"
_HEAP_BYTES = 128_000_000


class _Searcher:
    def __init__(self, folder: Path) -> None:
        index = tantivy.Index.open(str(folder))
        index.config_reader("manual")
        self._schema, self._searcher = index.schema, index.searcher()

    def search(self, query: Query, limit: int) -> tuple[int, list[tuple[int, float]]]:
        build, schema = tantivy.Query, self._schema
        clauses = [
            (tantivy.Occur.Should, build.boost_query(build.term_query(schema, field, term, "freq"), weight))
            for field, term, weight in query.clauses()
        ]
        for terms in query.phrases.values():
            phrase = (
                build.phrase_query(schema, query.phrase_field, [*terms])
                if terms[1:]
                else build.term_query(schema, query.phrase_field, terms[0])
            )
            clauses.append((tantivy.Occur.Must, phrase))
        room = max(1, min(limit, self._searcher.num_docs))  # tantivy allocates for the limit
        found = self._searcher.search(tantivy.Query.boolean_query(clauses), room)
        hits = found.hits[:limit]
        numbers = cast(list[int], self._searcher.fast_field_values(_NUMBER, [address for _, address in hits]))
        total: int = found.count  # type: ignore[attr-defined]  # missing from tantivy's stubs
        return total, [(number, score) for number, (score, _) in zip(numbers, hits, strict=True)]


def _document(number: int, terms: Mapping[str, list[str]]) -> tantivy.Document:
    document = tantivy.Document()
    document.add_integer(_NUMBER, number)
    for field, texts in terms.items():
        for text in texts:
            document.add_text(field, text)
    return document


class TantivyEngine(EmbeddedEngine):
    kind = "tantivy"

    def _open(self, folder: Path) -> _Searcher:
        try:
            return _Searcher(folder)
        except ValueError as error:  # tantivy's one kind of exception
            raise OSError(str(error)) from error

    def _write(self, folder: Path, fields: Iterable[str], changes: Iterable[Change]) -> None:
        builder = tantivy.SchemaBuilder().add_integer_field(_NUMBER, indexed=True, fast=True)
        for field in fields:
            option = "position" if field in PHRASE_FIELDS else "freq"
            builder.add_text_field(field, tokenizer_name="whitespace", index_option=option)
        try:
            # One thread keeps the order of documents, and so of tied scores, the same on every run.
            writer = tantivy.Index(builder.build(), str(folder)).writer(_HEAP_BYTES, num_threads=1)
            try:
                for removed, added, terms in changes:
                    if removed is not None:
                        writer.delete_documents_by_term(_NUMBER, removed)
                    if added is not None:
                        writer.add_document(_document(added, terms))
                writer.commit()
            finally:
                writer.wait_merging_threads()
        except ValueError as error:
            if type(error) is not ValueError:  # one of ours, from reading the documents
                raise
            raise EngineError(f"cannot write to {self.name}: {error}") from error
