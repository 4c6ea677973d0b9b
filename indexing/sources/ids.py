"""Keeps both documents where a row's number or a file's name is already another source's id."""

import re
import zlib
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import replace
from itertools import groupby
from operator import attrgetter

from analyzer.errors import InputError
from indexing.documents.document import TEXT_FIELDS, Document
from indexing.engines.base import Engine
from indexing.sources.ledger import Ledger
from indexing.sources.stamps import decoded

_BATCH, _BATCH_BYTES = 250, 1_000_000


def batches(documents: Iterable[Document]) -> Iterator[list[Document]]:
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


def second_id(name: str, mark: bytes) -> str:
    """For a document whose own id belongs to another source."""
    return f"{name}~{zlib.crc32(mark):08x}"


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
        if self._ledger.moved.get(old.origin.place, old.origin.place) == place:
            return True
        # The same document from elsewhere is a copy, or its file has moved.
        return old.source == document.source and (
            old.origin.place not in self._places or place in decoded(old.origin.stamp).copies
        )

    def _id(self, document: Document, place: str | None, old: Document | None) -> str:
        if place and (second := self._ledger.second_id(document.id, place)):
            return second
        if self._is_free(document, place, old):
            return document.id
        return second_id(document.id, place.encode() if place else document.stored)

    def _ids(self, batch: list[Document], place: str | None) -> list[str]:
        stored = {} if self._is_new else self._engine.find([document.id for document in batch])
        names = [self._id(document, place, stored.get(document.id)) for document in batch]
        # A file that was at this place before, and has moved, keeps the ids that it got here.
        unsure = {name: at for at, name in enumerate(names) if name != batch[at].id}
        while unsure and place and not self._is_new:
            found = self._engine.find([*unsure])
            met = [(n, at) for n, at in unsure.items() if not self._is_own(n, place, found.get(n))]
            unsure = {second_id(batch[at].id, name.encode()): at for name, at in met}
            for name, at in unsure.items():
                names[at] = name
        return names

    def _is_own(self, name: str, place: str, old: Document | None) -> bool:
        return not (old and old.origin) or old.origin.place == place or self._ledger.held_by(name) == place

    def settled(self, documents: Iterable[Document], place: str | None, source: str) -> Iterator[Document]:
        """`place` is None for a pipe or a program, whose documents are known only by their content."""
        for weak, group in groupby(documents, attrgetter("weak_id")):
            if weak:
                yield from self._weak(group, place, source)
            else:
                yield from group

    def _weak(self, documents: Iterable[Document], place: str | None, source: str) -> Iterator[Document]:
        moved, example = 0, ""
        for batch in batches(documents):
            for document, name in zip(batch, self._ids(batch, place), strict=True):
                if name == document.id:
                    yield document
                    continue
                if not (place and self._ledger.held_by(name) == place):
                    moved, example = moved + 1, example or f"'{document.id}' is '{name}' here"
                yield replace(document, source=document.source | {"id": name})
        if moved:
            met = f"{moved:,} of its ids belong" if moved > 1 else "an id belongs"
            self._notify(f"{source}: {met} to another source too, so both documents are kept: {example}")
