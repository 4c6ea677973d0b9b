"""The indexes behind a name. The user's name is an alias of an index that we made and marked."""

import re
import uuid
from contextlib import suppress
from dataclasses import dataclass
from urllib.parse import quote

from indexing.engines.base import EngineError, Manifest
from indexing.engines.servers import connection, mappings
from indexing.engines.servers.connection import Connection, StatusError
from indexing.engines.servers.mappings import Json
from indexing.schema.schema import Schema

_OWNER = "mongolian_search_alias"
_REPLICAS = ("number_of_replicas", "auto_expand_replicas")
LAYOUT = ("number_of_shards", *_REPLICAS)


@dataclass(frozen=True)
class Current:
    index: str
    manifest: Manifest
    is_exported: bool = False  # made by the user, from the files of `mnsearch export`


def _exported(meta: Json, name: str) -> Manifest:
    """Snippets come from the fields that were exported."""
    return Manifest.of(Schema(**Manifest.from_json(meta, name).settings, search_columns=meta["fields"]))


def filling(index: str) -> str:
    """The alias of an index that is not in use yet. A write to an alias can be told to create no index."""
    return f"{index}-filling"


def has_write_block(state: Json) -> bool:
    """Whether an index, given with its settings, refuses writes."""
    return bool(state["settings"]["index"].get("blocks", {}).get("write") == "true")


def other_layout(wanted: Json, refusal: str) -> Json | None:
    """What to ask of a cluster that has its own rules for shards."""
    if "serverless" in refusal:
        return {}
    if zones := re.search(r"awareness attributes \[(\d+)]", refusal):
        shards = {name: value for name, value in wanted.items() if name not in _REPLICAS}
        return shards | {"number_of_replicas": int(zones[1]) - 1}  # a copy in each zone
    return None


class Catalog:
    def __init__(self, server: Connection, name: str) -> None:
        self.connection, self.name = server, name
        self._request = server.request

    def _get(self, path: str) -> Json:
        try:
            return dict(self._request("GET", path))
        except StatusError as error:
            if error.status == 404:
                return {}
            raise

    def readable(self, index: str | None = None) -> Current | None:
        """The index in use, or else the one named."""
        found = self._get(f"/{quote(index or self.name)}/_mapping")
        if not found:
            return None
        (index, body), *others = found.items()
        meta = body["mappings"].get("_meta", {})
        if not others and _OWNER not in meta and {"fingerprint", "fields"} <= meta.keys():
            return Current(index, _exported(meta, self.name), is_exported=True)
        if others or meta.get(_OWNER) != self.name:
            raise EngineError(f"index '{self.name}' exists and was not made by mnsearch; choose another name")
        return Current(index, Manifest.from_json(meta, self.name))

    def current(self, index: str | None = None) -> Current | None:
        """The same, for a writer."""
        current = self.readable(index)
        if current and current.is_exported:
            raise EngineError(
                f"index '{self.name}' was made from `mnsearch export`, so mnsearch only searches it; "
                "change it with your own client"
            )
        return current

    def existing(self) -> Current:
        if not (current := self.current()):
            raise EngineError(f"no index at {self.name}")
        return current

    def write_blocked(self) -> bool:
        """Whether the index in use has the write block of a rebuild. False for a user who may not ask."""
        try:
            found = self._get(f"/{quote(self.name)}/_settings")
        except StatusError as error:
            if error.status == 403:
                return False
            raise
        return any(map(has_write_block, found.values()))

    def own(self) -> dict[str, Json]:
        """Each index that we made for this name, in use or not, with its aliases and settings."""
        return {
            index: state
            for index, state in self._get(f"/{quote(self.name)}-mnsearch-*").items()
            if re.fullmatch(rf"{re.escape(self.name)}-mnsearch-[0-9a-f]{{8}}", index)
            and state["mappings"].get("_meta", {}).get(_OWNER) == self.name
        }

    def unused(self) -> dict[str, Json]:
        """Those that no alias leads to: being filled, or left by an interrupted run."""
        return {
            index: state for index, state in self.own().items() if {*state["aliases"]} <= {filling(index)}
        }

    def create(self, schema: Schema, layout: Json) -> str:
        body = (
            mappings.plugin_definition(schema, schema.columns.fields)
            if schema.by_plugin
            else mappings.python_definition(schema)
        )
        body["mappings"] |= {"dynamic": False, "_meta": Manifest.of(schema).to_json() | {_OWNER: self.name}}
        body["mappings"]["properties"]["id"] = {"type": "keyword"}
        body["mappings"]["properties"][mappings.ORIGIN] = {"type": "keyword", "doc_values": False}
        if schema.has_doc_values:
            body["mappings"] = mappings.with_doc_values(body["mappings"])
        if schema.has_passages:
            body = mappings.with_passages(body, schema)
        index = f"{self.name}-mnsearch-{uuid.uuid4().hex[:8]}"

        def started(layout: Json) -> bool:
            whole: Json = body | {
                "settings": body.get("settings", {}) | layout,
                "aliases": {filling(index): {}},
            }
            try:
                answer = self._request("PUT", f"/{quote(index)}", whole, timeout=connection.SHARD_WAIT)
            except StatusError as error:
                if "resource_already_exists" in str(error):  # made by a try whose answer was lost
                    return True
                raise
            return bool(answer["shards_acknowledged"])

        try:
            ready = started(layout)
        except StatusError as error:
            if schema.by_plugin and error.status in (400, 500) and "mongolian" in str(error):
                raise EngineError(
                    f"{error}. Is the analysis-mongolian plugin installed, and of this release?"
                ) from error
            if (other := other_layout(layout, str(error))) is None:
                raise
            ready = started(other)
        if not ready:
            with suppress(EngineError):
                self.remove(index)
            raise EngineError(
                f"{self.connection.url} found no node for a new index; its disk is probably full "
                "(see GET /_cat/allocation), or allocation is turned off"
            )
        return index

    def start(self, schema: Schema) -> None:
        """Makes the first index of this name, unless another writer is quicker."""
        index = self.create(schema, {"auto_expand_replicas": "0-1"})
        try:
            self.publish(index, {})
        except StatusError as error:
            current = self.current()
            if error.status < 500 or (current and current.index != index):
                with suppress(EngineError):
                    self.remove(index)
            if not current:
                raise

    def publish(self, index: str, aliases: Json, old: str | None = None) -> None:
        """Moves the name and `aliases` to `index` in one step, or fails and moves nothing.

        An alias has one write index, so this fails if another index has taken the name meanwhile.
        """
        added = aliases | {self.name: aliases.get(self.name, {}) | {"is_write_index": True}}
        actions = [
            *({"remove": {"index": old, "alias": alias}} for alias in aliases),
            {"remove": {"index": index, "alias": filling(index)}},
            *({"add": {"index": index, "alias": alias} | how} for alias, how in added.items()),
        ]
        # After a lost answer, a second try would be refused although the name has moved.
        answer = self._request("POST", "/_aliases", {"actions": actions}, retry=connection.is_busy)
        if not answer["acknowledged"]:
            raise connection.UnreachableError(f"not every node of {self.connection.url} confirmed the change")

    def remove(self, index: str) -> None:
        self._request("DELETE", f"/{quote(index)}", ignore_unavailable="true")
