"""Keeps both documents where a row's number or a file's name is already another source's id."""

import re
import zlib
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import replace
from itertools import groupby
from operator import attrgetter

from analyzer.errors import InputError
from indexing.documents import TEXT_FIELDS, Document
from indexing.engines.base import Engine
from indexing.sources.files import is_gone
from indexing.sources.ledger import Ledger

_BATCH, _BATCH_BYTES = 250, 1_000_000


def _batches(documents: Iterable[Document]) -> Iterator[list[Document]]:
    """A server is asked about many ids at once."""
    batch, size = [], 0
    try:
        for document in documents:
            batch.append(document)
            size += len(document.stored)
            if len(batch) == _BATCH or size > _BATCH_BYTES:
                yield batch
                batch, size = [], 0
    except InputError:  # What was read before it is good.
        yield batch
        raise
    yield batch


def _may_be_earlier(old: Document, new: Document) -> bool:
    """For a document whose source is not known, such as one that the first release stored.

    In doubt both are kept, as a second copy can be deleted and a lost document cannot be had back.
    """
    texts = [field for field in TEXT_FIELDS if new.source.get(field)]
    if old.source == new.source or any(old.source.get(field) == new.source[field] for field in texts):
        return True
    before, after = (set(re.findall(r"\w+", " ".join(one.texts).lower())) for one in (old, new))
    return 2 * len(before & after) >= len(before | after) > 0


def _under_first_source(new: Document, place: str | None, old: Document | None) -> Document:
    """A copy of a document leaves it with its first source, for as long as that exists."""
    if old and old.origin and old.origin.place != place and not is_gone(old.origin.place):
        return new.of(old.origin)
    return new


class Ids:
    def __init__(
        self, engine: Engine, ledger: Ledger, places: Collection[str], notify: Callable[[str], None]
    ) -> None:
        """`places` are all the sources of this run."""
        self._engine, self._ledger, self._places, self._notify = engine, ledger, places, notify
        self._is_new = engine.manifest() is None

    def _is_free(self, document: Document, place: str | None, old: Document | None) -> bool:
        if self._ledger.taken_by(document.id) not in (None, place):
            return False
        if old is None:
            return True
        if old.origin is None:
            return _may_be_earlier(old, document)
        # The same document from elsewhere is a copy, or its file has moved.
        return old.origin.place == place or (
            old.source == document.source and old.origin.place not in self._places
        )

    def _id(self, document: Document, place: str | None, old: Document | None) -> str:
        mark = place.encode() if place else document.stored
        second = f"{document.id}~{zlib.crc32(mark):08x}"
        if place and self._ledger.held_by(second) == place:
            return second
        return document.id if self._is_free(document, place, old) else second

    def settled(self, documents: Iterable[Document], place: str | None, source: str) -> Iterator[Document]:
        """`place` is None for a pipe or a program, whose documents are known only by their content."""
        for weak, group in groupby(documents, attrgetter("weak_id")):
            if weak:
                yield from self._weak(group, place, source)
            else:
                yield from group

    def _weak(self, documents: Iterable[Document], place: str | None, source: str) -> Iterator[Document]:
        moved, example = 0, ""
        for batch in _batches(documents):
            stored = {} if self._is_new else self._engine.find([document.id for document in batch])
            for document in batch:
                old = stored.get(document.id)
                if (name := self._id(document, place, old)) == document.id:
                    yield _under_first_source(document, place, old)
                    continue
                if not (place and self._ledger.held_by(name) == place):
                    moved, example = moved + 1, example or f"'{document.id}' is '{name}' here"
                yield replace(document, source=document.source | {"id": name})
        if moved:
            met = f"{moved:,} of its ids belong" if moved > 1 else "an id belongs"
            self._notify(f"{source}: {met} to another source too, so both documents are kept: {example}")
