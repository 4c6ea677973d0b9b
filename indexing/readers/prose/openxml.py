"""The text that docx and pptx write alike: runs, shapes, tables, SmartArt and charts."""

from indexing.readers.prose import outline
from indexing.readers.prose.package import Element, Package, attribute, name_of

_SIGNS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_UNSEEN = ("del", "moveFrom", "pPr", "rPr", "sdtPr", "lstStyle")
_POINTERS = {"relIds": "dm", "chart": "id"}
_DRAWINGS = ("diagramData", "chart", "chartEx", "chartUserShapes")
# Labels and values, of a chart and of the newer kinds of chart.
_CHART_VALUES = ("v", "pt")


class Reader:
    """Gives drafts (see `outline`), and reads each part once."""

    def __init__(self, package: Package) -> None:
        self.package = package
        self.objects: set[tuple[str, str | None]] = set()  # those that are embedded, and left out
        self._read: set[str] = set()

    def part(self, name: str, root: Element = None) -> str:
        """With the diagrams and charts that it links to."""
        if name in self._read:
            return ""
        self._read.add(name)
        with self.package.optional(name):
            text = self.text(self.package.xml(name) if root is None else root, name)
            return "\n".join(["", text, *map(self.part, self.package.linked(name, *_DRAWINGS)), ""])
        return ""

    def target(self, part: str, link: str | None) -> str | None:
        """The part that a relationship leads to. One that leads nowhere is remarked on."""
        if found := self.package.links(part).get(link or ""):
            return found.target
        self.package.remarks.append(f"what {part} refers to as {link} is not in the file")
        return None

    def text(self, element: Element, part: str) -> str:
        """Of an element of this part."""
        name = name_of(element)
        if name == "t" and not len(element):
            return element.text or ""
        if name in _SIGNS or name in _UNSEEN:
            return _SIGNS.get(name, "")
        if name == "AlternateContent":  # Each child has the same content, for programs of another age.
            return next(filter(str.strip, (self.text(one, part) for one in element)), "")
        if name in _POINTERS and (link := attribute(element, _POINTERS[name])):
            target = self.target(part, link)
            return self.part(target) if target else ""
        if name in _CHART_VALUES and not len(element):
            return outline.paragraph(element.text or "")
        if name == "textpath":  # WordArt and watermarks
            return outline.paragraph(element.get("string", ""))
        if name in ("OLEObject", "oleObj", "objectEmbed", "subDoc"):
            self.objects.add((part, attribute(element, "id")))
        if name == "p":
            return self.paragraph(element, part)
        inner = "".join([self.text(one, part) for one in element])
        return f" {inner} " if name in ("oMath", "rt") else inner

    def paragraph(self, element: Element, part: str) -> str:
        """On lines of its own."""
        return outline.paragraph("".join([self.text(one, part) for one in element]))

    def remarks(self) -> list[str]:
        """On all that was left out."""
        return [*self.package.remarks, *outline.left_out(len(self.objects))]
