"""TREC's documents and topics: tagged text that is rarely well-formed XML."""

import html
import re
from collections.abc import Iterable, Iterator

from analyzer import limits
from analyzer.errors import InputError
from indexing.readers.records import Item, Record

_TAG = re.compile(r"<(/?)([A-Za-z][\w.-]{0,30})(?:\s[^<>]{0,500})?>")


def _fields(text: str, *, flat: bool) -> dict[str, str]:
    """The outermost elements. With `flat`, as in topics, each opening tag ends the one before."""
    parts: dict[str, list[str]] = {}
    inside, start = "", 0
    for tag in _TAG.finditer(text + "</end>"):
        parts.setdefault(inside, []).append(text[start : tag.start()])
        start, name = tag.end(), tag[2].lower()
        if tag[1]:
            inside = "" if name == inside else inside
        elif flat or not inside:
            inside = name
    fields = {name: html.unescape(" ".join(texts).strip()) for name, texts in parts.items()}
    loose = fields.pop("", "")
    return fields | ({"text": f"{fields.get('text', '')}\n{loose}".strip()} if loose else {})


def read_tagged(lines: Iterable[tuple[int, str]], source: str, element: str) -> Iterator[Item]:
    edge = re.compile(rf"(</?{element}(?:\s[^<>]{{0,500}})?>)", re.IGNORECASE)
    opened, size = 0, 0
    body: list[str] = []
    for number, line in lines:
        for at, part in enumerate(edge.split(line + "\n")):
            if at % 2 == 0:
                if opened and (size := size + len(part)) <= limits.DOCUMENT_BYTES:
                    body.append(part)
                continue
            closes = part.startswith("</")
            if closes != bool(opened):
                yield InputError(source, opened or number, f"<{element}> and </{element}> do not match")
            elif closes and size > limits.DOCUMENT_BYTES:
                yield InputError(source, opened, f"larger than the limit of {limits.DOCUMENT_BYTES:,} bytes")
            elif closes:
                yield Record(source, opened, _fields("".join(body), flat=element == "top"))
            opened, size, body = 0 if closes else number, 0, []
    if opened:
        yield InputError(source, opened, f"<{element}> is not closed")
