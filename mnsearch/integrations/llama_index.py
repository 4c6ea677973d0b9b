"""A LlamaIndex retriever of passages. It needs the extra `llama-index`."""

import asyncio
from collections.abc import Mapping
from typing import Any

from mnsearch import Index, Passage, UsageError, filter_text, parse_filters
from mnsearch.integrations._shared import metadata_of, needing, passage_id

with needing("llama-index"):
    from llama_index.core.retrievers import BaseRetriever
    from llama_index.core.schema import (
        NodeRelationship,
        NodeWithScore,
        QueryBundle,
        RelatedNodeInfo,
        TextNode,
    )
    from llama_index.core.vector_stores import MetadataFilters

__all__ = ["MongolianRetriever"]

_COMPARISONS = (">", ">=", "<", "<=")
_NOT_FOR_A_MODEL = ["id", "field", "start", "end", "score"]


def _filters(given: MetadataFilters) -> dict[str, Any]:
    """Our filters all hold at once, and each is a value, a list of values or a bound."""
    texts, chosen = [], set()
    if (given.condition not in (None, "and") and given.filters[1:]) or given.condition == "not":
        raise UsageError(
            "only filters that all hold are taken; for a choice of values, use the operator `in`"
        )
    for one in given.filters:
        sign = getattr(one, "operator", None)
        if sign in _COMPARISONS:
            texts.append(f"{filter_text(one.key, '').removesuffix('=')}{sign.value}{one.value}")
        elif sign in ("==", "in", "any", "is_empty") and one.key not in chosen:
            chosen.add(one.key)
            values = one.value if isinstance(one.value, list) else [one.value]
            texts += [filter_text(one.key, "" if value is None else value) for value in values]
        else:
            raise UsageError("a filter is one of ==, in, any and is_empty for a field, or >, >=, < and <=")
    return {key: [] for key in chosen} | parse_filters(texts)


def _node(passage: Passage) -> NodeWithScore:
    metadata = metadata_of(passage)
    hidden = [name for name, value in metadata.items() if name in _NOT_FOR_A_MODEL or not value]
    node = TextNode(
        id_=passage_id(passage),
        text=passage.text,
        metadata=metadata,
        excluded_llm_metadata_keys=hidden,
        excluded_embed_metadata_keys=list(hidden),
        start_char_idx=passage.start,
        end_char_idx=passage.end,
        relationships={NodeRelationship.SOURCE: RelatedNodeInfo(node_id=passage.id)},
    )
    return NodeWithScore(node=node, score=passage.score)


class MongolianRetriever(BaseRetriever):
    """Gives the `similarity_top_k` best passages of an index.

    `filters` are those of `Index.search`, or `MetadataFilters`. `options` are those of `BaseRetriever`.
    """

    def __init__(
        self,
        index: Index,
        similarity_top_k: int = 5,
        filters: Mapping[str, Any] | MetadataFilters | None = None,
        **options: Any,
    ) -> None:
        if not isinstance(index, Index):
            raise UsageError(f"index is an Index, such as Index('my-index'), not {type(index).__name__}")
        super().__init__(**options)
        self.index, self.similarity_top_k = index, similarity_top_k
        self.filters = _filters(filters) if isinstance(filters, MetadataFilters) else filters

    def _retrieve(self, query_bundle: QueryBundle) -> list[NodeWithScore]:
        found = self.index.passages(query_bundle.query_str, self.similarity_top_k, filters=self.filters)
        return list(map(_node, found))

    async def _aretrieve(self, query_bundle: QueryBundle) -> list[NodeWithScore]:
        return await asyncio.to_thread(self._retrieve, query_bundle)
