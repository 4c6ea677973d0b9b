"""Word's docx: the body with its numbers, tables, drawings and imported parts, then notes and margins."""

import io
import re
import zipfile
from base64 import b64decode

from lxml import etree

from analyzer.files import limits
from indexing.readers.prose import field_codes, html, mht, openxml, outline, rtf
from indexing.readers.prose.extracted import Extracted
from indexing.readers.prose.numbering import integer
from indexing.readers.prose.package import Element, Package, attribute, child, name_of, parsed, value
from indexing.readers.prose.word_styles import Styles
from indexing.readers.sandbox import UnreadableError

_PARTS = ("footnotes", "endnotes", "comments", "header", "footer")
_FLAT = re.compile(rb"(\xef\xbb\xbf)?\s*<\?xml.{,2000}?<(w:wordDocument|w:document|pkg:package)\b", re.DOTALL)
_MAIN = "word/document.xml"
_DRAWINGS = ("drawing", "pict", "AlternateContent")


def _is_anchor(element: Element) -> bool:
    """Whether a drawing stands in a paragraph's run. Alternatives may be of a mere letter too."""
    in_run = name_of(element.getparent()) == "r" and next(element.iterancestors("{*}p"), None) is not None
    return in_run and next(element.iter("{*}drawing", "{*}pict"), None) is not None


def _zipped(markup: bytes) -> bytes:
    """The package of a document that Word saved as one XML file."""
    root = parsed(markup)
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        if name_of(root) != "package":
            archive.writestr(_MAIN, markup)
        for part in root.iterfind("{*}part/*"):
            content = etree.tostring(part[0]) if len(part) else b64decode(part.text or "")
            archive.writestr(attribute(part.getparent(), "name") or "", content)
    return file.getvalue()


class _Reader(openxml.Reader):
    def __init__(self, data: bytes, depth: int = 0) -> None:
        if depth > limits.EMBEDDING_DEPTH:
            raise UnreadableError(f"nested deeper than the limit of {limits.EMBEDDING_DEPTH} documents")
        super().__init__(Package(_zipped(data) if _FLAT.match(data) else data))
        self.main, self._depth = self.package.main(_MAIN), depth
        self._root = self.package.xml(self.main)
        if name_of(self._root) not in ("document", "wordDocument"):
            raise UnreadableError("is an Office file, but not a Word document")
        self._styles = Styles(*(self.package.first(self.main, kind) for kind in ("styles", "numbering")))
        self._anchored: list[str] = []  # the drawings of the paragraph that is being read

    def draft(self) -> str:
        body = self.part(self.main, self._root)
        return "".join([body, *dict.fromkeys(map(self.part, self.package.linked(self.main, *_PARTS)))])

    def _imported(self, part: str) -> str:
        """An altChunk: a whole file, which Word converts as it opens the document."""
        data = self.package.read(part)
        if data.startswith(b"PK") or _FLAT.match(data):
            inner = _Reader(data, self._depth + 1)
            draft, remarks = inner.draft(), inner.remarks()
        elif data.lstrip().startswith(b"{\\rtf"):
            draft, _, remarks = rtf.drafted(data, None)
        elif part.lower().endswith((".mht", ".mhtml")) or re.search(rb"(?im)^MIME-Version:", data[:2000]):
            draft, _, remarks = mht.drafted(data)
        elif data.startswith(b"\xd0\xcf\x11\xe0"):
            raise UnreadableError("is in an old Office format")
        elif part.lower().endswith(".txt") or not re.search(rb"<|&#?\w+;", data):
            draft, remarks = html.decoded(data, None), []
        else:
            draft, remarks = html.text_of(html.page_of(data, None).body), []
        self.package.remarks += [f"in {part}, {remark}" for remark in remarks]
        return outline.paragraph(draft)

    def text(self, element: Element, part: str) -> str:
        name = name_of(element)
        if name in _DRAWINGS and _is_anchor(element):  # It would split the word or sentence that holds it.
            drawn = super().text(element, part)
            self._anchored.append(drawn)
            return ""
        if name == "altChunk" and (target := self.target(part, attribute(element, "id"))):
            with self.package.optional(target):
                return self._imported(target)
        if name == "instrText":
            return field_codes.marked(element.text or "")
        if name == "fldChar" and attribute(element, "fldCharType") == "begin":
            return field_codes.BEGIN + super().text(element, part)
        if name == "fldSimple":
            return super().text(element, part) or field_codes.shown(attribute(element, "instr") or "")
        if name == "ddList":  # a form's list, which shows one of its entries
            entries = element.findall("{*}listEntry")[integer(value(element, "result"), 0) :]
            return attribute(entries[0], "val") or "" if entries else ""
        return super().text(element, part)

    def paragraph(self, element: Element, part: str) -> str:
        number, level = "", None
        if child(element, "pPr") is not None:
            # Word 2003's XML has the number written out.
            number = self._styles.number(element) or value(element, "pPr/listPr/t") or ""
            level = self._styles.level(element)
        outer, self._anchored = self._anchored, []
        try:
            text = field_codes.resolved("".join([self.text(one, part) for one in element]))
            drawn = "\n".join(self._anchored)
        finally:
            self._anchored = outer
        own = outline.paragraph(text, level if part == self.main else None, number)
        return own + outline.paragraph(drawn) if drawn else own


def extract(data: bytes, encoding: str | None) -> Extracted:
    """The text and the title of a docx, or of Word's XML."""
    reader = _Reader(data)
    draft, title = reader.draft(), reader.package.title()
    has_pictures = bool(reader.package.linked(reader.main, "image"))
    return outline.finished(draft, title, remarks=reader.remarks(), has_pictures=has_pictures)
