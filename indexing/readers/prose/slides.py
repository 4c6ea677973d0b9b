"""PowerPoint's pptx. A slide is a page, with its speaker's notes and comments."""

from indexing.readers.prose import openxml, outline
from indexing.readers.prose.extracted import Extracted
from indexing.readers.prose.numbering import integer, spelled
from indexing.readers.prose.package import Element, Package, attribute, child, name_of
from indexing.readers.sandbox import UnreadableError

_FORMS = {
    "alphaLc": "lowerLetter",
    "alphaUc": "upperLetter",
    "romanLc": "lowerRoman",
    "romanUc": "upperRoman",
}
_PATTERNS = {"ParenBoth": "({})", "ParenR": "{})", "Period": "{}.", "": "{}"}


def _number(scheme: str, count: int) -> str:
    pattern = _PATTERNS[next(filter(scheme.endswith, _PATTERNS))]
    return pattern.format(spelled(count, _FORMS.get(scheme[:7], "decimal")))


class _Reader(openxml.Reader):
    def __init__(self, package: Package) -> None:
        super().__init__(package)
        self._templates: set[str] = set()
        self._counts: dict[int, int] = {}  # of the numbered paragraphs in a shape, by depth

    def slide(self, part: str) -> str:
        layouts = self.package.linked(part, "slideLayout")
        masters = [master for layout in layouts for master in self.package.linked(layout, "slideMaster")]
        self._templates.update(layouts, masters)
        parts = [part, *self.package.linked(part, "notesSlide", "comments"), *layouts, *masters]
        return "".join(map(self.part, parts))

    def text(self, element: Element, part: str) -> str:
        name = name_of(element)
        if name == "text":  # a comment
            return outline.paragraph(element.text or "")
        if name == "txBody":
            self._counts = {}
        if name == "fld" and element.get("type") == "slidenum":
            return ""
        if name == "sp" and (placeholder := child(element, "nvSpPr/nvPr/ph")) is not None:
            if part in self._templates:  # "Click to add a title"
                return ""
            if placeholder.get("type") in ("title", "ctrTitle"):
                return outline.paragraph(super().text(element, part), 1)
        return super().text(element, part)

    def paragraph(self, element: Element, part: str) -> str:
        text, number = "".join([self.text(one, part) for one in element]), ""
        if text.strip():
            depth = integer(attribute(child(element, "pPr"), "lvl"), 0)
            before = self._counts.get(depth, 0)
            self._counts = {above: count for above, count in self._counts.items() if above < depth}
            if (scheme := child(element, "pPr/buAutoNum")) is not None:
                self._counts[depth] = before + 1
                number = _number(scheme.get("type", ""), integer(scheme.get("startAt"), 1) + before)
        return outline.paragraph(text, None, number)


def extract(data: bytes, encoding: str | None) -> Extracted:
    """The slides in the order of the show. What a layout or a master draws is on the first that has it."""
    package = Package(data)
    main, reader = package.main("ppt/presentation.xml"), _Reader(package)
    if name_of(root := package.xml(main)) != "presentation":
        raise UnreadableError("is an Office file, but not a presentation")
    slides = [reader.target(main, attribute(one, "id")) for one in root.iterfind("{*}sldIdLst/{*}sldId")]
    drafts = [reader.slide(slide) if slide else "" for slide in slides]
    pictured = [number for number, slide in enumerate(slides, 1) if slide and package.linked(slide, "image")]
    bare = [str(number) for number in pictured if not any(map(str.isalnum, drafts[number - 1]))]
    title, remarks = package.title(), reader.remarks()
    if bare and len(bare) < len(slides):
        remarks.append(f"slides with only pictures cannot be searched without OCR: {', '.join(bare)}")
    return outline.finished(drafts, title, remarks=remarks, has_pictures=bool(pictured))
