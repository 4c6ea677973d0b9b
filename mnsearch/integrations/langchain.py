"""A LangChain retriever of passages. It needs the extra `langchain`."""

from functools import partial
from typing import Any

from mnsearch import Index
from mnsearch.integrations._shared import metadata_of, needing, passage_id

with needing("langchain"):
    from langchain_core.callbacks import AsyncCallbackManagerForRetrieverRun, CallbackManagerForRetrieverRun
    from langchain_core.documents import Document
    from langchain_core.retrievers import BaseRetriever
    from langchain_core.runnables.config import run_in_executor
    from pydantic import ConfigDict

__all__ = ["MongolianRetriever"]


class MongolianRetriever(BaseRetriever):
    """Gives the `k` best passages of an index, among the documents that pass `filters`.

    `invoke` also takes `k`, `filters` and the other options of `Index.passages`, for that call alone.
    """

    # LangChain would drop a misspelt `filter=` in silence, and give passages that it should not.
    model_config = ConfigDict(extra="forbid")

    index: Index
    k: int = 5
    filters: dict[str, Any] | None = None

    def _passages(self, query: str, *, k: int | None = None, **options: Any) -> list[Document]:
        options.setdefault("filters", self.filters)
        found = self.index.passages(query, self.k if k is None else k, **options)
        return [Document(one.text, id=passage_id(one), metadata=metadata_of(one)) for one in found]

    def _get_relevant_documents(
        self,
        query: str,
        *,
        run_manager: CallbackManagerForRetrieverRun,
        verbose: bool = False,
        **options: Any,
    ) -> list[Document]:
        return self._passages(query, **options)

    async def _aget_relevant_documents(
        self,
        query: str,
        *,
        run_manager: AsyncCallbackManagerForRetrieverRun,
        verbose: bool = False,
        **options: Any,
    ) -> list[Document]:
        found: list[Document] = await run_in_executor(None, partial(self._passages, query, **options))
        return found
