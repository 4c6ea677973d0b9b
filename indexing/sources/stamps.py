"""What an origin's stamp holds.

It begins with a checksum of the file's state. A note may follow: `+1:`, where 1 is its version, and a JSON
object in percent-encoding. A release that knows no notes takes such a file for changed, and reads it again.
"""

import json
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import quote, unquote

from indexing.engines.base import EngineError

_VERSION = "1"


class Stamp(NamedTuple):
    """An empty `state` is no file's, so the file is read again."""

    state: str = ""
    copies: tuple[str, ...] = ()  # the places of other files that gave the very same document
    mount: str = ""  # of the file's disk, if that was mounted inside the folder that was given


@lru_cache(maxsize=100)
def encoded(stamp: Stamp) -> str:
    """As it is stored: without spaces or line breaks."""
    if not (stamp.copies or stamp.mount):
        return stamp.state
    note = json.dumps(
        {"copies": stamp.copies, "mount": stamp.mount}, ensure_ascii=False, separators=(",", ":")
    )
    return f"{stamp.state}+{_VERSION}:{quote(note)}"


@lru_cache(maxsize=100)
def decoded(stored: str) -> Stamp:
    """Raises EngineError for a note of a later version."""
    state, _, rest = stored.partition("+")
    if not rest:
        return Stamp(state)
    version, _, text = rest.partition(":")
    if version != _VERSION:
        raise EngineError(
            f"the index has source notes {version}, from a later release; upgrade mongolian-search"
        )
    note = json.loads(unquote(text))
    return Stamp(state, tuple(note["copies"]), note["mount"])
