"""TREC's documents and topics: tagged text that is rarely well-formed XML."""

import html
import re
from collections.abc import Iterable, Iterator

from analyzer.errors import InputError
from analyzer.files import limits
from indexing.readers.records import Item, Record

# An attribute has a value, so a<b ба c>d is text.
_TAG = re.compile(r"<(/?)([A-Za-z][\w.-]{0,30})(?:\s+[A-Za-z][\w:.-]{0,30}\s*=[^<>]{0,500}|\s*/?)>")
_CDATA = re.compile(r"<!\[CDATA\[(.*?)(?:\]\]>|\Z)", re.DOTALL)


def _fields(text: str, *, flat: bool) -> dict[str, str]:
    """The outermost elements. With `flat`, as in topics, each opening tag ends the one before."""
    parts: dict[str, list[str]] = {}
    text = _CDATA.sub(lambda found: html.escape(found[1]), text)
    inside, start = "", 0
    tags = list(_TAG.finditer(text + "</end>"))
    last_closed = {tag[2].lower(): tag.start() for tag in tags if tag[1]}
    for tag in tags:
        parts.setdefault(inside, []).append(text[start : tag.start()])
        start, name = tag.end(), tag[2].lower()
        if tag[1]:
            inside = "" if name == inside else inside
        elif flat or (not inside and name != "p" and last_closed.get(name, 0) >= start):  # not <HR>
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
