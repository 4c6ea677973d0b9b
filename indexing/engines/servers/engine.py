"""Elasticsearch and OpenSearch. The user's name is an alias of an index that we made and marked."""

import json
import re
import time
import uuid
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import Any
from urllib.parse import quote

from analyzer.errors import UsageError
from analyzer.terminal.progress import track
from indexing.documents import TEXT_FIELDS, Document
from indexing.engines import Server
from indexing.engines.base import EngineError, Hit, Manifest, Results
from indexing.engines.parallel import analysed
from indexing.engines.servers import mappings
from indexing.engines.servers.bulk import Bulk, action, patiently
from indexing.engines.servers.connection import StatusError, connect, reason
from indexing.engines.servers.mappings import TERMS, Json
from indexing.engines.servers.queries import bool_query
from indexing.query.weighted import Query
from indexing.recipe import Recipe

_NAME = re.compile(r"[^\W_][\w.-]{0,99}")  # no wildcard, comma or _all
_OWNER = "mongolian_search_alias"
_WINDOW = 10_000  # The servers page no deeper.
_LONGEST_ID = 512  # bytes; a longer one would fail its whole bulk request
_GRACE_SECONDS = 1  # for searches that began on the old index


class ServerEngine:
    shared = True

    def __init__(self, kind: str, name: str, server: Server) -> None:
        if not _NAME.fullmatch(name) or name != name.lower():
            raise UsageError(
                f"'{name}' cannot name an index on a server: use lower-case letters, digits, - _ and ."
            )
        self.name, self._alias = name, quote(name)
        self._connection = connect(kind, server)
        self._request = self._connection.request
        self._by_plugin = False

    def _metas(self, pattern: str) -> dict[str, Json]:
        try:
            found = self._request("GET", f"/{pattern}/_mapping")
        except StatusError as error:
            if error.status == 404:
                return {}
            raise
        return {index: body["mappings"].get("_meta", {}) for index, body in found.items()}

    def _current(self) -> tuple[str, Manifest] | None:
        metas = self._metas(self._alias)
        if not metas:
            return None
        (index, meta), *others = metas.items()
        if others or meta.get(_OWNER) != self.name:
            raise EngineError(f"index '{self.name}' exists and was not made by mnsearch; choose another name")
        manifest = Manifest.from_json(meta, self.name)
        self._by_plugin = manifest.settings.get("analysis") == "plugin"
        return index, manifest

    def manifest(self) -> Manifest | None:
        current = self._current()
        return current[1] if current else None

    def _create(self, recipe: Recipe, settings: Json) -> str:
        body = (
            mappings.plugin_definition(recipe, TEXT_FIELDS)
            if recipe.by_plugin
            else mappings.python_definition(recipe)
        )
        body["mappings"] |= {"dynamic": False, "_meta": Manifest.of(recipe).to_json() | {_OWNER: self.name}}
        body["mappings"]["properties"]["id"] = {"type": "keyword"}
        body["settings"] = body.get("settings", {}) | settings
        index = f"{self.name}-mnsearch-{uuid.uuid4().hex[:8]}"
        try:
            self._request("PUT", f"/{quote(index)}", body)
        except StatusError as error:
            if recipe.by_plugin and "mongolian" in str(error):
                raise EngineError(
                    f"{error}. Is the analysis-mongolian plugin installed, and of this release?"
                ) from error
            raise
        return index

    def _fill(self, index: str, documents: Iterable[Document], recipe: Recipe) -> int:
        bulk = Bulk(self._connection, quote(index))

        def acceptable(document: Document) -> bool:
            if len(document.id.encode()) > _LONGEST_ID:
                bulk.rejected.append(f"  id '{document.id}': longer than {_LONGEST_ID} bytes")
            elif TERMS in document.source:
                bulk.rejected.append(f"  id '{document.id}': the field '{TERMS}' is kept for the terms")
            else:
                return True
            return False

        kept = filter(acceptable, documents)
        if recipe.by_plugin:
            bulk.send(action("index", d.id, d.source) for d in track(kept, "documents"))
        else:
            bulk.send(
                action("index", d.id, d.source | {TERMS: terms})
                for d, terms in analysed(((d, d) for d in kept), recipe)
            )
        return bulk.done

    def _refresh(self, index: str) -> None:
        patiently(lambda: self._request("POST", f"/{quote(index)}/_refresh"))

    def count(self) -> int:
        return self._count(self.name) if self._current() else 0

    def get(self, name: str) -> Document | None:
        if not name or not self._current():
            return None
        body = {"docs": [{"_id": name, "_source": {"excludes": [TERMS]}}]}
        (found,) = self._request("POST", f"/{self._alias}/_mget", body)["docs"]
        if "error" in found:
            raise EngineError(f"reading {self.name} failed: {reason(found)}")
        return Document(found["_source"] | {"id": name}) if found["found"] else None

    def size(self) -> int | None:
        try:
            stats = self._request("GET", f"/{self._alias}/_stats/store")
        except StatusError:  # no index, no privilege, or a serverless project
            return None
        size: int | None = stats["_all"]["primaries"].get("store", {}).get("size_in_bytes")
        return size

    def add(self, documents: Iterable[Document], recipe: Recipe, *, rebuild: bool = False) -> int:
        if rebuild:
            self.rebuild(recipe)
        elif not self._current():
            index = self._create(recipe, {"auto_expand_replicas": "0-1"})
            # As the write index it excludes another, should two writers start at once.
            self._swap([{"add": {"index": index, "alias": self.name, "is_write_index": True}}])
            self._by_plugin = recipe.by_plugin
        try:
            count = self._fill(self.name, documents, recipe)
        except EngineError:
            with suppress(EngineError):
                self._request("POST", f"/{self._alias}/_refresh")
            raise
        self._refresh(self.name)
        return count

    def delete(self, ids: Iterable[str], recipe: Recipe) -> list[str]:
        bulk = Bulk(self._connection, self._alias)
        bulk.send(action("delete", name) for name in dict.fromkeys(ids))
        self._refresh(self.name)
        return bulk.absent

    def _swap(self, actions: list[Json]) -> None:
        self._request("POST", "/_aliases", {"actions": actions})

    def _documents(self, index: str) -> Iterator[Document]:
        body = {"size": 500, "sort": ["_doc"], "_source": {"excludes": [TERMS]}}
        page = self._request("POST", f"/{quote(index)}/_search", body, scroll="10m")
        while hits := page["hits"]["hits"]:
            yield from (Document(hit["_source"] | {"id": hit["_id"]}) for hit in hits)
            page = self._request(
                "POST", "/_search/scroll", {"scroll": "10m", "scroll_id": page["_scroll_id"]}
            )
        self._request("DELETE", "/_search/scroll", {"scroll_id": page["_scroll_id"]})

    def _remove_unused(self) -> None:
        """Our own indexes that the alias does not point at: old ones, and those of interrupted runs."""
        in_use = self._metas(self._alias)
        for index, meta in self._metas(f"{self._alias}-mnsearch-*").items():
            made = re.fullmatch(rf"{re.escape(self.name)}-mnsearch-[0-9a-f]{{8}}", index)
            if made and meta.get(_OWNER) == self.name and index not in in_use:
                self._request("DELETE", f"/{quote(index)}")

    def _count(self, index: str) -> int:
        self._refresh(index)
        return int(self._request("GET", f"/{quote(index)}/_count")["count"])

    def rebuild(self, recipe: Recipe) -> int:
        current = self._current()
        if not current:
            raise EngineError(f"no index at {self.name}")
        old, path = current[0], f"/{quote(current[0])}"
        (state,) = self._request("GET", path).values()
        kept = {
            k: v
            for k, v in state["settings"]["index"].items()
            if k in ("number_of_shards", "number_of_replicas", "auto_expand_replicas")
        }
        new = self._create(recipe, kept)
        try:
            # A document written to the old index from here on would be lost, so writes are refused.
            self._request("PUT", f"{path}/_settings", {"index.blocks.write": True})
            expected = self._count(old)
            count = self._fill(new, self._documents(old), recipe)
            if self._count(new) != expected or _OWNER not in self._metas(quote(new))[new]:
                raise EngineError(
                    f"the new index does not hold all {expected} documents; {self.name} is unchanged"
                )
            moves = [
                {"remove": {"index": old, "alias": alias, "must_exist": True}} for alias in state["aliases"]
            ]
            self._swap(
                moves
                + [{"add": {"index": new, "alias": alias} | how} for alias, how in state["aliases"].items()]
            )
            time.sleep(_GRACE_SECONDS)
        except BaseException:
            with suppress(EngineError):
                self._request("PUT", f"{path}/_settings", {"index.blocks.write": None})
                self._remove_unused()
            raise
        self._remove_unused()
        self._by_plugin = recipe.by_plugin
        return count

    def _hits(self, answer: Json) -> list[Any]:
        if "error" in answer or answer.get("timed_out") or answer["_shards"]["failed"]:
            raise EngineError(
                f"searching {self.name} failed: {reason(answer.get('error', 'a shard gave no answer'))}"
            )
        return list(answer["hits"]["hits"])

    def search(self, query: Query, limit: int, offset: int = 0) -> Results:
        offset = min(offset, _WINDOW)
        body = {
            "query": bool_query(query, by_plugin=self._by_plugin),
            "from": offset,
            "size": min(limit, _WINDOW - offset),
            "track_total_hits": True,
            "_source": {"excludes": [TERMS]},
        }
        answer = self._request("POST", f"/{self._alias}/_search", body)
        hits = [
            Hit(Document(hit["_source"] | {"id": hit["_id"]}), hit["_score"]) for hit in self._hits(answer)
        ]
        return Results(answer["hits"]["total"]["value"], hits)

    def rank(self, queries: Sequence[Query], limit: int) -> Iterator[dict[str, float]]:
        # Ids come from doc values: reading them from stored fields takes several times as long.
        shape = {"size": limit, "stored_fields": "_none_", "docvalue_fields": ["id"]}
        bodies = (shape | {"query": bool_query(query, by_plugin=self._by_plugin)} for query in queries)
        lines = "".join(f"{{}}\n{json.dumps(body)}\n" for body in bodies).encode()
        for answer in self._request("POST", f"/{self._alias}/_msearch", lines)["responses"]:
            yield {hit["fields"]["id"][0]: hit["_score"] for hit in self._hits(answer)}

    def drop(self) -> None:
        if current := self._current():
            self._request("DELETE", f"/{quote(current[0])}")
        self._remove_unused()

    def close(self) -> None:
        self._connection.close()
