"""How a document is kept in `_source`: as it is, but for what a server would refuse or alter.

Such columns are packed into one string, which begins with the version of this format.
"""

import hashlib
import json
import math
from collections.abc import Collection

from indexing.documents.document import TEXT_FIELDS, Document, Origin
from indexing.engines.base import EngineError
from indexing.engines.servers.mappings import CODE_TERMS, ORIGIN, PASSAGES, TERMS, TITLE_TERMS, VALUES, Json
from indexing.schema.schema import Schema

PACKED = "mnsearch_columns"
WITHOUT_TERMS = {"excludes": [TERMS, TITLE_TERMS, CODE_TERMS, VALUES]}
_MARK, _FORMAT = "mnsearch-columns/", "1"
_ORIGIN_MARK = "mnsearch-origin/"
_MAPPED = ("id", *TEXT_FIELDS)
_LONGEST_ID = 512  # bytes
_LONGEST_NAME = 1000


def server_id(name: str) -> str:
    """The `_id` of a document."""
    if 0 < len(name.encode()) <= _LONGEST_ID:
        return name
    return f"mnsearch-{hashlib.sha256(name.encode()).hexdigest()}"


def _plain_name(name: object) -> bool:
    """To a server, dots make a path, each step of which must have a name."""
    steps = str(name).split(".")
    return len(str(name)) <= _LONGEST_NAME and all(step.strip() and step.isprintable() for step in steps)


def _plain_value(value: object) -> bool:
    if isinstance(value, dict):
        return all(_plain_name(name) and _plain_value(inner) for name, inner in value.items())
    if isinstance(value, list):
        return all(map(_plain_value, value))
    if isinstance(value, int):
        return value.bit_length() < 64
    return not isinstance(value, float) or math.isfinite(value)


def _plain(name: str, value: object) -> bool:
    first, dotted, _ = name.partition(".")
    taken = (
        first.startswith("_")
        or first in (TERMS, TITLE_TERMS, CODE_TERMS, VALUES, PASSAGES, PACKED, ORIGIN)
        or (dotted and first in _MAPPED)
    )
    return not taken and _plain_name(name) and _plain_value(value)


def to_source(document: Document, packed: Collection[str] = ()) -> Json:
    record = document.record
    odd = {name: value for name, value in record.items() if name in packed or not _plain(name, value)}
    source = {name: value for name, value in record.items() if name not in odd}
    if server_id(document.id) != document.id:
        odd["id"] = document.id
    if odd:
        source[PACKED] = f"{_MARK}{_FORMAT} {json.dumps(odd, ensure_ascii=False)}"
    if origin := document.origin:
        source[ORIGIN] = origin_start(origin.place) + f"\n{origin.stamp} {origin.total or ''}"
    return source


def origin_start(place: str) -> str:
    return f"{_ORIGIN_MARK}{_FORMAT} {place}"


def for_plugin(document: Document, schema: Schema) -> Json:
    """The mapping copies the text fields, so one with HTML is sent as its text. We copy the other columns."""
    texts, copied = schema.searched(document), schema.columns.fields
    marked_up = (
        f for f in copied if isinstance(own := document.source.get(f), str) and own != texts.get(f, "")
    )
    plain = {field: texts.get(field, "") for field in marked_up}
    others = {name: text for name, text in texts.items() if name not in copied}
    source = to_source(document, plain) | plain | ({TERMS: list(others.values())} if others else {})
    if codes := schema.codes(document):
        source[CODE_TERMS] = codes
    return source | ({TITLE_TERMS: others["title"]} if "title" in others else {})


def _content(source: Json, field: str, mark: str) -> str | None:
    """Takes one of our own fields out of `source`."""
    value = source.get(field)
    if not isinstance(value, str) or not value.startswith(mark):
        return None
    version, _, content = str(source.pop(field)).removeprefix(mark).partition(" ")
    if version != _FORMAT:
        raise EngineError(
            f"id '{source['id']}' has format {version}, from a later release; upgrade mongolian-search"
        )
    return content


def from_hit(hit: Json) -> Document:
    source = hit["_source"] | {"id": hit["_id"]}
    origin = None
    if content := _content(source, ORIGIN, _ORIGIN_MARK):
        place, _, rest = content.rpartition("\n")
        stamp, _, total = rest.partition(" ")
        origin = Origin(place, stamp, int(total) if total else None)
    if columns := _content(source, PACKED, _MARK):
        source |= json.loads(columns)
    return Document.from_record(source, origin)
