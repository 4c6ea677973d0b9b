"""Markdown, with tables and front matter."""

import re

from markdown_it import MarkdownIt

from analyzer.files import limits
from indexing.readers.prose import html
from indexing.readers.prose.extracted import Extracted, UnreadableError, first_title, titled

_FRONT_MATTER = re.compile(r"---[ \t]*\n([\w-]+:.*?)\n(?:---|\.\.\.)[ \t]*(?:\n|\Z)", re.DOTALL)
_TITLE = re.compile(r"^title:[ \t]*[\"']?(.*?)[\"']?[ \t]*$", re.MULTILINE | re.IGNORECASE)
_KEY = re.compile(r"^[\w-]+:", re.MULTILINE)


def extract(data: bytes, encoding: str | None) -> Extracted:
    source, front = html.decoded(data, encoding).replace("\r\n", "\n"), ""
    if found := _FRONT_MATTER.match(source):
        source, front = source[found.end() :], found[1]
    # Past its own limit the parser drops text without a word, so ours comes first.
    options = {"maxNesting": limits.MARKDOWN_DEPTH + 2, "breaks": True}
    parser = MarkdownIt("commonmark", options).enable(["table", "strikethrough"])
    tokens = parser.parse(source)
    if any(token.level > limits.MARKDOWN_DEPTH for token in tokens):
        raise UnreadableError(f"nested deeper than the limit of {limits.MARKDOWN_DEPTH} levels")
    page = html.parsed(parser.renderer.render(tokens, parser.options, {}))
    named = _TITLE.search(front)
    opening = page.css_first("h1, body > :is(h2, h3):first-child")
    title = first_title(named[1] if named else None, html.text_of(opening))
    return titled(f"{html.text_of(page.body)}\n{_KEY.sub('', _TITLE.sub('', front)).strip()}", title)
