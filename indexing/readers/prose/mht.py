"""MHT: a web page in one file, in the form of an e-mail. Word keeps headers and footers in further pages."""

import email

from indexing.readers.prose import html, outline
from indexing.readers.prose.extracted import Extracted
from indexing.readers.sandbox import UnreadableError


def _decoded(content: bytes, charset: str | None) -> bytes:
    """As UTF-8 if the part's header names a Cyrillic charset. Otherwise the page speaks for itself."""
    if charset in ("windows-1251", "koi8-r", "utf-16le") and not html.is_utf8(content):
        return html.decoded(content, charset).encode()
    return content


def drafted(data: bytes) -> tuple[str, str | None, list[str]]:
    """The draft, the recorded title and the remarks."""
    drafts, titles, objects = [], [], 0
    for part in email.message_from_bytes(data.removeprefix(b"\xef\xbb\xbf").lstrip()).walk():
        if not isinstance(content := part.get_payload(decode=True), bytes):
            continue
        if part.get_content_type() in ("text/html", "application/xhtml+xml"):
            page = html.page_of(_decoded(content, part.get_content_charset()), None)
            drafts.append(html.text_of(page.body))
            titles.append(html.title_of(page))
        elif part.get_content_type() == "text/plain":
            drafts.append(html.decoded(_decoded(content, part.get_content_charset()), None))
        else:
            objects += part.get_content_disposition() == "attachment"
    if not drafts:
        raise UnreadableError("is damaged: it holds no page")
    return "\n".join(drafts), titles[0] if titles else None, outline.left_out(objects)


def extract(data: bytes, encoding: str | None) -> Extracted:
    """The text of its pages, and the title of the first."""
    draft, title, remarks = drafted(data)
    return outline.finished(draft, title, remarks=remarks)
