"""An index in a folder as one transaction sees it. A document's handle is its number."""

from collections.abc import Callable, Collection, Iterator, Sequence

from indexing.documents.document import Document
from indexing.engines.base import Matches
from indexing.engines.folders.store import Snapshot
from indexing.query.query import Query


class FolderView:
    def __init__(self, state: Snapshot, matches: Callable[[Query], Matches]) -> None:
        self.version, self._state, self._matches = state.generation, state, matches

    def documents(self, fields: Collection[str]) -> Iterator[tuple[int, Document]]:
        return self._state.documents()

    def matches(self, query: Query) -> Matches:
        return self._matches(query)

    def get(self, handles: Sequence[int]) -> list[Document]:
        return self._state.get(handles)
