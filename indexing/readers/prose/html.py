"""HTML: what a reader of the page would see."""

import codecs
import re
from contextlib import suppress

from selectolax.lexbor import LexborHTMLParser, LexborNode

from analyzer.errors import UsageError
from analyzer.files import limits
from analyzer.files.encodings import decode, has_undecodable
from analyzer.files.textfile import UNDECODABLE
from indexing.readers.prose import outline
from indexing.readers.prose.extracted import Extracted
from indexing.readers.prose.numbering import SAMPLES, integer, spelled
from indexing.readers.sandbox import UnreadableError

_CHARSET = re.compile(rb"<(?:meta|\?xml)\b[^<>]*?(?:charset|encoding)\s*=\s*[\"']?([\w:.-]+)", re.IGNORECASE)
_WESTERN = ("ascii", "iso8859-1", "cp1252")
_UNSEEN = re.compile("script|style|template|title|noscript|iframe|noembed|noframes|-comment")
_INLINE = re.compile(
    "a|abbr|b|bdi|bdo|big|cite|code|data|del|dfn|em|font|i|ins|kbd|mark|nobr|q|s|samp|small|span|strike|strong"
    r"|sub|sup|time|tt|u|var|wbr|\w+:\w+"
)
_HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
# XHTML may close these at once, and an HTML parser would take the rest of the page for their content.
_SELF_CLOSED = re.compile(r"<(script|style|title|textarea|iframe)(?:\s[^<>]*)?/>(?!\s*</\1)", re.IGNORECASE)
_UNSEEN_INPUTS = ("hidden", "password", "checkbox", "radio", "file", "image", "color", "range")
_LINE_END = re.compile(r"\n[ \t]*")
_NESTING_TAG = re.compile(
    r"<(/?)(?:div|span|table|[uod]l|blockquote|section|article|center|font|[biu]|em|strong)[\s>]",
    re.IGNORECASE,
)


def decoded(data: bytes, encoding: str | None) -> str:
    text = "".join(decode([data], encoding))
    if has_undecodable(text):
        raise UnreadableError(f"not valid {encoding}" if encoding else UNDECODABLE)
    return text


def is_utf8(data: bytes) -> bool:
    """Whether all of it is valid."""
    return not has_undecodable(data.decode(errors="surrogateescape"))


def _as_declared(data: bytes) -> str:
    """A page that was saved again often keeps an old declaration, so the bytes have a say."""
    if (declared := _CHARSET.search(data[:65536])) and not is_utf8(data):
        with suppress(LookupError, UnreadableError, UsageError):
            name = codecs.lookup(declared[1].decode().lower().removeprefix("x-")).name
            if name in _WESTERN:
                with suppress(UnreadableError):
                    return decoded(data, None)
                return decoded(data, "cp1252")
            if not name.startswith("utf"):
                return decoded(data, name)
    return decoded(data, None)


def parsed(markup: str) -> LexborHTMLParser:
    depth = 0
    for tag in _NESTING_TAG.finditer(markup):  # Parsing takes time by the square of the depth.
        depth = max(0, depth + (-1 if tag[1] else 1))
        if depth > limits.HTML_DEPTH:
            raise UnreadableError(f"nested deeper than the limit of {limits.HTML_DEPTH:,} levels")
    return LexborHTMLParser(_SELF_CLOSED.sub(r"<\1></\1>", markup))


def _item_numbers(items: LexborNode) -> dict[int, str]:
    """What stands before each item of an ordered list."""
    numbers, count = {}, integer(items.attributes.get("start"), 1)
    for item in items.iter():
        if item.tag == "li":
            count = integer(item.attributes.get("value"), count)
            numbers[item.mem_id] = f"{spelled(count, SAMPLES.get(items.attributes.get('type') or '', ''))}."
            count += 1
    return numbers


def text_of(root: LexborNode | None) -> str:
    """As a draft: see `outline`."""
    parts: list[str] = []
    numbers: dict[int, str] = {}
    opening = ""  # an item's number, which waits for the item's first words
    waiting: list[tuple[LexborNode | str, bool]] = [(root, False)] if root else []
    while waiting:
        node, keeps_lines = waiting.pop()
        if isinstance(node, str):
            parts.append(node)
        elif (tag := node.tag or "-comment") == "-text":
            text = node.text_content or ""
            if opening and text.strip():
                text, opening = f"{opening} {text}", ""
            parts.append(text if keeps_lines else _LINE_END.sub(" ", text))
        elif not _UNSEEN.fullmatch(tag):
            gap = "" if _INLINE.fullmatch(tag) else "\t" if tag in ("td", "th", "img") else "\n"
            parts.append(f" {node.attributes.get('alt') or ''}" if tag == "img" else gap)
            if tag == "input" and (node.attributes.get("type") or "").lower() not in _UNSEEN_INPUTS:
                parts.append(node.attributes.get("value") or node.attributes.get("placeholder") or "")
            elif tag == "ol":
                numbers |= _item_numbers(node)
            elif tag == "li":
                opening = numbers.pop(node.mem_id, "")
            elif tag in _HEADINGS:
                parts.append(outline.HEADING[int(tag[1])])
                gap = outline.HEADING_END + gap
            inside = [(child, keeps_lines or tag == "pre") for child in node.iter(include_text=True)]
            waiting += [(gap, False), *reversed(inside)]
    return "".join(parts)


def page_of(data: bytes, encoding: str | None) -> LexborHTMLParser:
    """Parsed, in this encoding or else the one that it shows."""
    return parsed(decoded(data, encoding) if encoding else _as_declared(data))


def title_of(page: LexborHTMLParser) -> str | None:
    """The one that the page records."""
    named = page.css_first("title:not(svg title)")
    return named.text() if named else None


def extract(data: bytes, encoding: str | None) -> Extracted:
    """The text and the title of a page."""
    page = page_of(data, encoding)
    return outline.finished(text_of(page.body), title_of(page))
