"""OpenDocument text and presentations, zipped or flat: the body, then notes, frames, headers and footers."""

import posixpath
from collections import defaultdict
from contextlib import suppress

from indexing.readers.prose import outline
from indexing.readers.prose.extracted import Extracted
from indexing.readers.prose.numbering import SAMPLES, Level, Numbering, integer
from indexing.readers.prose.package import Element, Package, attribute, child, name_of, parsed
from indexing.readers.sandbox import UnreadableError

_SIGNS = {"tab": "\t", "line-break": "\n"}
_UNSEEN = frozenset(
    ("tracked-changes", "note-citation", "binary-data", "number", "desc", "page-number", "script", "scripts")
)
_ASIDES = ("note", "annotation", "ruby-text")
_DRAWING = "{urn:oasis:names:tc:opendocument:xmlns:drawing:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_ID = "{http://www.w3.org/XML/1998/namespace}id"


def _level(style: Element, depth: int) -> Level:
    sample = attribute(style, "num-format")
    if sample is None:
        return Level("", "bullet")
    first = max(1, depth + 2 - integer(attribute(style, "display-levels"), 1))
    counts = ".".join(f"%{shown}" for shown in range(first, depth + 2)) if sample else ""
    pattern = f"{attribute(style, 'num-prefix') or ''}{counts}{attribute(style, 'num-suffix') or ''}"
    if exact := attribute(style, "num-list-format"):  # LibreOffice's: "%1%.%2%)"
        pattern = exact
        for shown in range(1, 10):
            pattern = pattern.replace(f"%{shown}%", f"\0{shown}")
    form = SAMPLES.get(sample.partition(",")[0], "decimal") if sample else "none"
    return Level(pattern.replace("\0", "%"), form, integer(attribute(style, "start-value"), 1))


def _levels(style: Element) -> dict[int, Level]:
    depths = {integer(attribute(one, "level"), 0) - 1: one for one in style}
    return {depth: _level(one, depth) for depth, one in depths.items() if 0 <= depth < 9}


class _Reader:
    def __init__(self, package: Package | None, roots: list[Element]) -> None:
        self._package = package
        self.asides: list[str] = []  # They would split the sentence in which they are anchored.
        self.objects = 0
        self._styles = {attribute(one, "name"): one for root in roots for one in root.iter("{*}style")}
        self._levels: dict[str | None, dict[int, Level]] = defaultdict(dict)
        self._outline = Numbering({})
        for root in roots:
            self._levels |= {attribute(one, "name"): _levels(one) for one in root.iter("{*}list-style")}
            for one in root.iter("{*}outline-style"):
                self._outline = Numbering(_levels(one))
        self._counts: dict[str | None, dict[int, int]] = {}  # of earlier lists, by id and by style

    def _ancestry(self, paragraph: Element) -> list[Element]:
        styles, name = [], attribute(paragraph, "style-name")
        while (style := self._styles.get(name)) is not None and name and style not in styles:
            styles.append(style)
            name = attribute(style, "parent-style-name")
        return styles

    def _list_style(self, paragraph: Element) -> str | None:
        names = (attribute(style, "list-style-name") for style in self._ancestry(paragraph))
        return next((name for name in names if name is not None), None)

    def _numbering(self, items: Element) -> Numbering:
        style = attribute(items, "style-name") or self._list_style(items.find(".//{*}p"))
        earlier = attribute(items, "continue-list")
        if not earlier and attribute(items, "continue-numbering") == "true":
            earlier = f"style {style}"
        counts = self._counts.get(earlier, {}) if earlier else {}
        self._counts[items.get(_ID)] = self._counts[f"style {style}"] = counts
        return Numbering(self._levels.get(style) or self._outline.levels if style else {}, counts)

    def _list(self, items: Element, numbering: Numbering, depth: int) -> str:
        parts = []
        for item in items:
            if start := attribute(item, "start-value"):
                numbering.restarts[depth] = integer(start, 1)
            is_due = name_of(item) == "list-item"
            for block in item:
                name = name_of(block)
                if name in ("p", "h"):
                    parts.append(self._paragraph(block, numbering.next(depth) if is_due else ""))
                else:
                    parts.append(
                        self._list(block, numbering, depth + 1) if name == "list" else self.text(block)
                    )
                is_due &= name not in ("p", "h", "list")
        return "".join(parts)

    def _paragraph(self, element: Element, number: str | None = None) -> str:
        level = None
        if name_of(element) == "h":
            level = integer(attribute(element, "outline-level"), 1)
            is_numbered = attribute(element, "is-list-header") != "true" and self._list_style(element) != ""
            if number is None and is_numbered:
                if attribute(element, "restart-numbering") == "true":
                    self._outline.restarts[level - 1] = integer(attribute(element, "start-value"), 1)
                number = self._outline.next(level - 1)
        elif any(attribute(style, "name") == "Title" for style in self._ancestry(element)):
            level = 0
        return outline.paragraph(self._inline(element), level, number or "")

    def _inline(self, element: Element) -> str:
        parts = [(element.text or "").replace("\n", " ")]
        for one in element:
            name = name_of(one)
            if name in _ASIDES or (str(one.tag).startswith(_DRAWING) and name != "a"):
                self.asides.append(self.text(one) if name != "ruby-text" else f"\n{one.text or ''}\n")
            elif name == "s":
                parts.append(" " * min(integer(attribute(one, "c"), 1), 9))
            elif name not in _UNSEEN:
                parts.append(_SIGNS.get(name) or self._inline(one))
            parts.append((one.tail or "").replace("\n", " "))
        return "".join(parts)

    def _object(self, element: Element) -> str:
        """A chart or another OpenDocument file, which has a folder of its own."""
        part = posixpath.normpath(f"{attribute(element, 'href')}/content.xml")
        if self._package and part in self._package:
            with self._package.optional(part):
                return _Reader(None, []).whole(self._package.xml(part))
        self.objects += not len(element)
        return "".join(map(self.text, element))

    def text(self, element: Element) -> str:
        name = name_of(element)
        if element.tag in (f"{_TEXT}p", f"{_TEXT}h"):
            return self._paragraph(element)
        if element.tag == f"{_TEXT}list":
            return self._list(element, self._numbering(element), 0)
        if name == "object":
            return self._object(element)
        if name in ("mi", "mn", "mtext", "footer-decl", "header-decl"):  # of formulas, and of slides
            return f" {element.text or ''} "
        if name in _UNSEEN or attribute(element, "placeholder") == "true":
            return ""
        self.objects += name == "object-ole"
        typed = attribute(element, "current-value") or attribute(element, "label")  # a form's control
        inner = "".join([outline.paragraph(typed) if typed else "", *map(self.text, element)])
        return outline.paragraph(inner, 1) if attribute(element, "class") == "title" else inner

    def whole(self, element: Element) -> str:
        text, asides = self.text(element), self.asides
        self.asides = []
        return "".join([text, *asides])


def extract(data: bytes, encoding: str | None) -> Extracted:
    """The text and the title. A presentation's slides are pages."""
    package = None if data.lstrip(b"\xef\xbb\xbf \r\n").startswith(b"<") else Package(data)
    if package:
        with suppress(FileNotFoundError):
            if b"encryption-data" in package.read("META-INF/manifest.xml"):
                raise UnreadableError(outline.LOCKED)
    roots = [package.xml("content.xml") if package else parsed(data)]
    for part in "styles.xml", "meta.xml":
        if package and part in package:
            with package.optional(part):
                roots.append(package.xml(part))
    reader, body = _Reader(package, roots[::-1]), child(roots[0], "body")
    if body is None:
        raise UnreadableError("is damaged: it has no body")
    draft: str | list[str]
    if slides := body.findall("{*}presentation/{*}page"):
        draft = [reader.whole(slide) for slide in slides]
        draft[0] += "\n".join(map(reader.text, body.iter("{*}header-decl", "{*}footer-decl")))
    else:
        margins = (one for root in roots for one in root.iterfind("{*}master-styles/{*}master-page/*"))
        shown = (reader.whole(one) for one in margins if attribute(one, "display") != "false")
        draft = "".join([reader.whole(body), *dict.fromkeys(shown)])
    return outline.finished(
        draft,
        *(root.findtext("{*}meta/{*}title") for root in roots),
        remarks=[*(package.remarks if package else ()), *outline.left_out(reader.objects)],
        has_pictures=body.find(".//{*}image") is not None,
    )
