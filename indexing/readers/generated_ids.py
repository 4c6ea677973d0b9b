"""Ids for the documents of a file that gives none."""

import zlib
from collections.abc import Callable
from pathlib import Path


def _checksum(text: str) -> str:
    return f"{zlib.crc32(ascii(text).encode()):08x}"


def made_ids(source: str) -> Callable[[object, object], str]:
    """From a document's place and content. They differ from another file's, and so never replace those."""
    path = Path(source).resolve()
    if path.is_file():
        prefix = f"{path.name.encode(errors='replace').decode()}-{_checksum(str(path))}"
        return lambda place, _: f"{prefix}:{place}"
    return lambda place, content: f"piped-{_checksum(str(content))}:{place}"
