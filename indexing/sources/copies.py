"""Keeps a document that several files gave for as long as one of them has it."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import filterfalse, islice

from indexing.documents.document import Document, Origin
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

    def __init__(
        self,
        engine: Engine,
        ledger: Ledger,
        may_have: Callable[[str, str], bool],
        is_waiting: Callable[[str], bool],
    ) -> None:
        """`may_have`: whether a place may still have an id. `is_waiting`: whether it is yet to be read."""
        self._engine, self._ledger, self._may_have = engine, ledger, may_have
        self._is_waiting = is_waiting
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
            return [new, *self._set_aside(old, others)] if new.weak_id else [new]
        if not (new.weak_id and old.origin.place in others):
            # A file that is read later speaks for itself.
            return [new.of(_with_copies(new.origin, filterfalse(self._is_waiting, others)))]
        self._ledger.confirm(new.id, place)
        origin = _with_copies(old.origin, [*holders, place])  # It stays with its first source.
        return [] if origin == old.origin else [new.of(origin)]

    def _set_aside(self, old: Document, places: list[str]) -> list[Document]:
        """The document under a second id, for the files that still have it."""
        for at, place in enumerate(places):
            name = second_id(old.id, place.encode())
            if not (self._ledger.taken_by(name) or self._engine.find([name])):  # or it has changed since
                return [replace(old, source=old.source | {"id": name}).of(_handed_to(places[at:]))]
        return []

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
                elif old.origin and not self._ledger.held_by(name):  # It goes when its own path is synced.
                    yield old.of(_with_copies(old.origin, ()))
