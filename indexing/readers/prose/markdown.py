"""Markdown, with tables and front matter."""

import re

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock, html_block, reference
from markdown_it.token import Token

from analyzer.files import limits
from indexing.documents.markup import ELEMENT
from indexing.readers.prose import html, outline
from indexing.readers.prose.extracted import Extracted
from indexing.readers.sandbox import UnreadableError

_FRONT_MATTER = re.compile(r"---[ \t]*\n([\w-]+:.*?)\n(?:---|\.\.\.)[ \t]*(?:\n|\Z)", re.DOTALL)
_TITLE = re.compile(r"^title:[ \t]*[\"']?(.*?)[\"']?[ \t]*$", re.MULTILINE | re.IGNORECASE)
_KEY = re.compile(r"^[\w-]+:", re.MULTILINE)
# Left open, each of these takes the rest of the page for its content.
_GREEDY = "script|style|textarea|title|template|noscript|iframe|noembed|noframes|xmp|plaintext|select"
_OPENING = re.compile(rf"<({_GREEDY})(?![\w-])[^<>]*>?|<!--|<\?|<!\[CDATA\[", re.IGNORECASE)
_UNFINISHED = re.compile(r"<(?:![a-z]|/?[a-z])(?:[^>\n]|\n(?![ \t]*\n))*+(?!>)", re.IGNORECASE)
_ENDS = {"<!--": "-->", "<?": "?>"}
_CODE = re.compile(r"[{};=]|\w\(")
_PAIRED = re.compile(r"(?<!`)(<(?:script|style)>)(?![ ,-]*+[а-яёөү])", re.IGNORECASE)
_CLOSING = re.compile("</(?:script|style)", re.IGNORECASE).search
_TAG = re.compile(r"</?([\w:-]+)\s*/?>")


def _is_prose(content: str) -> bool:
    return not content.isascii() and not _CODE.search(content)


def _is_mention(opening: re.Match[str]) -> bool:
    """A tag that the text speaks of: it is never closed but in backticks, or words follow it and no code."""
    end = f"</{opening[1]}" if opening[1] else _ENDS.get(opening[0], "]]>")
    closing = re.compile(f"(?<!`){re.escape(end)}", re.IGNORECASE).search(opening.string, opening.end())
    if not closing or opening[0] == "<!--":
        return not closing
    content = opening.string[opening.end() : closing.start()]
    if (opening[1] or "script").lower() in ("script", "style") and _is_prose(content):
        return True
    is_sentence = re.match(r"[ ,-]+[^\W\d]", content) and not _CODE.search(content.partition("\n")[0])
    return bool(opening[1] and is_sentence)


def _html_block(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    place = state.bMarks[start] + state.tShift[start]
    opening = _OPENING.match(state.src, place)
    is_text = _is_mention(opening) if opening else _UNFINISHED.match(state.src, place)
    return not is_text and html_block(state, start, end, silent)


def _reference(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """A footnote of one word would pass for the address of a link, which is not shown."""
    is_footnote = state.src.startswith("[^", state.bMarks[start] + state.tShift[start])
    return not is_footnote and reference(state, start, end, silent)


def _show_mentions(token: Token) -> None:
    """Makes text of the tags that would hide words: <script> in a sentence, or List<String>."""
    if token.type == "html_block":
        token.content = _OPENING.sub(
            lambda tag: f"&lt;{tag[0][1:]}" if _is_mention(tag) else tag[0], token.content
        )
    place, hiding = 0, ""
    for child in token.children or ():
        if child.type != "html_inline":
            continue
        place = max(place, token.content.find(child.content, place))
        opening, tag = _OPENING.match(token.content, place), _TAG.fullmatch(child.content)
        place += len(child.content)
        if opening and _is_mention(opening):
            child.type = "text"
        elif opening:
            hiding = (opening[1] or "").lower()
        elif (
            tag
            and tag[1].lower() != hiding
            and (re.fullmatch(_GREEDY, tag[1].lower()) or not ELEMENT.fullmatch(tag[1]))
        ):
            child.type = "text"


def extract(data: bytes, encoding: str | None) -> Extracted:
    source, front = html.decoded(data, encoding).replace("\r\n", "\n"), ""
    if found := _FRONT_MATTER.match(source):
        source, front = source[found.end() :], found[1]
    # Past its own limit the parser drops text without a word, so ours comes first.
    options = {"maxNesting": limits.MARKDOWN_DEPTH + 2, "breaks": True}
    parser = MarkdownIt("commonmark", options).enable(["table", "strikethrough"])
    parser.block.ruler.at("html_block", _html_block, {"alt": ["paragraph", "reference", "blockquote"]})
    parser.block.ruler.at("reference", _reference)
    tokens = parser.parse(source)
    if any(token.level > limits.MARKDOWN_DEPTH for token in tokens):
        raise UnreadableError(f"nested deeper than the limit of {limits.MARKDOWN_DEPTH} levels")
    for token in tokens:
        _show_mentions(token)
    page = html.parsed(parser.renderer.render(tokens, parser.options, {}))
    named = _TITLE.search(front)
    opening = page.css_first("h1, body > :is(h2, h3):first-child")
    draft = f"{html.text_of(page.body)}\n{_KEY.sub('', _TITLE.sub('', front)).strip()}"
    # The index would take a pair of these for HTML once more, but not between backticks.
    draft = _PAIRED.sub(r"`\1`", draft) if _CLOSING(draft) else draft
    return outline.finished(draft, named[1] if named else None, html.text_of(opening))
