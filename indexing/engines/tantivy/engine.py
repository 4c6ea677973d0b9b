"""Opens and changes one generation: an index of documents, and inside its folder one of passages.

In one index, the passages would change the statistics by which documents are ranked.
"""

import shutil
import tempfile
from collections.abc import Iterable
from contextlib import ExitStack, closing
from pathlib import Path

from indexing.engines.base import EngineError
from indexing.engines.folders.disk import is_writable
from indexing.engines.folders.engine import Change, EmbeddedEngine
from indexing.engines.folders.snapshot import Generation
from indexing.engines.tantivy.searcher import Searcher
from indexing.engines.tantivy.writer import Writer
from indexing.schema.schema import Schema

_PASSAGES = "passages"  # The first long document makes this folder.


def _searcher(folder: Path) -> Searcher:
    if is_writable(folder):
        return Searcher(folder)
    with tempfile.TemporaryDirectory(
        ignore_cleanup_errors=True
    ) as links:  # Even a reader writes a lock file.
        for file in folder.iterdir():
            if file.suffix != ".lock" and file.is_file():
                try:
                    Path(links, file.name).symlink_to(file.absolute())
                except OSError:  # Windows lets few users make links.
                    shutil.copyfile(file, Path(links, file.name))
        return Searcher(Path(links))


def _write(folder: Path, schema: Schema, changes: Iterable[Change]) -> None:
    with ExitStack() as stack:

        def of_passages() -> Writer:
            (folder / _PASSAGES).mkdir(exist_ok=True)
            writer = Writer(folder / _PASSAGES, schema.passage_fields, doc_values=True, passages=True)
            return stack.enter_context(closing(writer))

        documents = stack.enter_context(
            closing(Writer(folder, schema.field_names, doc_values=schema.has_doc_values))
        )
        writers = [documents, of_passages()] if (folder / _PASSAGES).is_dir() else [documents]
        for removed, added, terms, values, passages in changes:
            if removed is not None:
                for writer in writers:
                    writer.remove(removed)
            if added is None:
                continue
            documents.add(added, terms, values)
            if passages and not writers[1:]:
                writers.append(of_passages())
            for place, own in passages:
                writers[1].add(added, own, values, place.to_text())
        for writer in writers:
            writer.commit()


class TantivyEngine(EmbeddedEngine):
    kind = "tantivy"
    keeps_doc_values = True

    def _open(self, folder: Path) -> Generation:
        try:
            passages = _searcher(folder / _PASSAGES) if (folder / _PASSAGES).is_dir() else None
            return Generation(folder, _searcher(folder), passages)
        except ValueError as error:  # tantivy's one kind of exception
            raise OSError(str(error)) from error

    def _write(self, folder: Path, schema: Schema, changes: Iterable[Change]) -> None:
        try:
            _write(folder, schema, changes)
        except ValueError as error:
            if type(error) is not ValueError:  # one of ours, from reading the documents
                raise
            raise EngineError(f"cannot write to {self.name}: {error}") from error
