"""Keeps a document that several files gave for as long as one of them has it."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import islice

from indexing.documents import Document, Origin
from indexing.engines.base import Engine
from indexing.sources.ids import batches, second_id
from indexing.sources.ledger import Ledger
from indexing.sources.stamps import Stamp, decoded, encoded

_BATCH = 250


def _with_copies(origin: Origin, copies: Iterable[str]) -> Origin:
    others = tuple(place for place in dict.fromkeys(copies) if place != origin.place)
    stamp = decoded(origin.stamp)
    return origin if others == stamp.copies else origin._replace(stamp=encoded(stamp._replace(copies=others)))


def _handed_to(places: list[str]) -> Origin:
    return Origin(places[0], encoded(Stamp(copies=tuple(places[1:]))))


class Copies:
    """A document has one origin, whose stamp lists the other files."""

    def __init__(self, engine: Engine, ledger: Ledger, may_have: Callable[[str, str], bool]) -> None:
        """`may_have` tells whether a place may still have an id."""
        self._engine, self._ledger, self._may_have = engine, ledger, may_have
        self._is_new = engine.manifest() is None

    def _holders(self, name: str, origin: Origin) -> list[str]:
        places = (self._ledger.moved.get(p, p) for p in (origin.place, *decoded(origin.stamp).copies))
        return [place for place in dict.fromkeys(places) if self._may_have(place, name)]

    def noted(self, documents: Iterable[Document], place: str) -> Iterator[tuple[Document, list[Document]]]:
        """Each document of a file, and what must be written for it."""
        for batch in batches(documents):
            asked = [] if self._is_new else [d.id for d in batch if not self._ledger.is_only_of(d.id, place)]
            stored = self._engine.find(asked) if asked else {}
            for document in batch:
                yield document, self._written(document, place, stored.get(document.id))

    def _written(self, new: Document, place: str, old: Document | None) -> list[Document]:
        assert new.origin
        if taken := self._ledger.taken(new.id):
            earlier, checksum = taken
            holders = self._holders(new.id, earlier) if checksum == hash(new.stored) else []
            return [new.of(_with_copies(new.origin, holders))]
        if not (old and old.origin):
            return [new]
        holders = self._holders(new.id, old.origin)
        others = [other for other in holders if other != place]
        if old.source != new.source:
            if not (new.weak_id and others):
                return [new]
            kept = replace(old, source=old.source | {"id": second_id(old.id, others[0].encode())})
            return [new, kept.of(_handed_to(others))]
        if not (new.weak_id and old.origin.place in others):
            return [new.of(_with_copies(new.origin, others))]
        self._ledger.confirm(new.id, place)
        origin = _with_copies(old.origin, [*holders, place])  # It stays with its first source.
        return [] if origin == old.origin else [new.of(origin)]

    def revised(self, ids: Iterable[str]) -> Iterator[Document]:
        """Those of the stored documents that stay, and whose files are no longer what their origins say."""
        waiting = iter(ids)
        while batch := list(islice(waiting, _BATCH)):
            for name, old in self._engine.find(batch).items():
                if old.origin and (holders := self._holders(name, old.origin)):
                    stays = holders[0] == old.origin.place
                    origin = _with_copies(old.origin, holders) if stays else _handed_to(holders)
                    if origin != old.origin:
                        yield old.of(origin)
