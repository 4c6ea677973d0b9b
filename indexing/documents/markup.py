"""The text of a field that may hold HTML.

A parser would take `a<b and c>d` or `List<String>` for tags and lose their words. So only HTML's own
elements count, and only in a text that shows itself to be HTML.
"""

import html
import re
from html.entities import html5

_INLINE = (
    "a|abbr|b|bdi|bdo|big|cite|code|del|dfn|em|font|i|ins|kbd|mark|nobr|q|s|samp|small|span|strike|strong|"
    "time|tt|u|var|wbr"
)
_APART = (
    "address|area|article|aside|audio|base|blockquote|body|br|button|canvas|caption|center|col|colgroup|dd|"
    "details|div|dl|dt|embed|fieldset|figcaption|figure|footer|form|h[1-6]|head|header|hr|html|iframe|img|"
    "input|label|legend|li|link|main|meta|nav|noscript|object|ol|option|p|param|picture|pre|script|section|"
    r"select|source|style|sub|summary|sup|svg|table|tbody|td|textarea|tfoot|th|thead|title|tr|ul|video|"
    r"(?:[ovwm]|st1):\w+"  # Word's
)
_NAME = f"(?:{_INLINE}|{_APART})"
ELEMENT = re.compile(_NAME, re.I)
_VALUED = r"""\s*+[a-z][\w:.-]*+\s*+=\s*+(?:"[^"<]*+"|'[^'<]*+'|[^\s"'<>]++)"""
_BARE = (
    r"\s++(?:allowfullscreen|async|autoplay|checked|controls|defer|disabled|download|hidden|itemscope|loop|"
    r"multiple|muted|noshade|nowrap|open|readonly|required|selected|data-[\w-]+)\b"
)
_END = rf"(?=[\s/>])(?:{_VALUED}|{_BARE})*+\s*+/?>"
# The mention of a lone <p> is prose.
_SIGN = re.compile(rf"<(?:/{_NAME}\s*>|[bh]r\s*/?>|{_NAME}(?=\s){_VALUED}|!doctype html|(?<=\A<)p>)", re.I)
_ANY_ENTITY = re.compile(r"&#?\w{1,32};")
_CODE = r"(?P<code>```(?:[^`]|`(?!``))*+```|`[^`\n]{1,200}+`)"  # as Markdown quotes it
_ENTITY = r"&(?:amp;)?(?P<entity>#\d{1,7};|#x[\da-f]{1,6};|[a-z][a-z\d]{1,31};)"
_UNSEEN = (
    r"<!--(?:(?!<!--|-->).)*+-->|<!doctype[^<>]*+>|<\?xml[^<>]*+>|"
    r"<(?P<block>script|style)\b[^<>]*+>(?![ ,-]*+[а-яёөү])"  # Before a Mongolian word, it is a mention.
    r"(?:(?!</?(?P=block)\b).)*+</(?P=block)\s*>"
)
_IN_PROSE = re.compile(f"{_CODE}|{_ENTITY}", re.I)
_IN_HTML = re.compile(
    rf"{_CODE}|{_ENTITY}|(?P<inline></?(?:{_INLINE}){_END})|(?:(?:{_UNSEEN}|</?(?:{_APART}){_END})\s*+)+",
    re.I | re.DOTALL,
)


def _shown(found: re.Match[str]) -> str:
    if name := found["entity"]:
        return html.unescape(f"&{name}") if name in html5 or name[0] == "#" else found[0]
    return found["code"] or ("" if found.lastgroup == "inline" else "\n")


def without_markup(text: str) -> str:
    if "<" in text and _SIGN.search(text):
        return _IN_HTML.sub(_shown, text).strip()
    return _IN_PROSE.sub(_shown, text) if "&" in text and _ANY_ENTITY.search(text) else text


def _blanked(found: re.Match[str]) -> str:
    if found["entity"] or found["code"]:
        return found[0]
    return (" " if found.lastgroup == "inline" else "\n").ljust(len(found[0]))


def blanked(text: str) -> str:
    """With blanks in place of its tags, so that every word keeps its offset."""
    return _IN_HTML.sub(_blanked, text) if "<" in text and _SIGN.search(text) else text
