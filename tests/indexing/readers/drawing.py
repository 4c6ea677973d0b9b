"""Writes PDFs whose text stands where a test puts it. Every glyph is half an em wide."""

import math

_FONT = (
    "<< /Type /Font /Subtype /Type0 /BaseFont /{0} /Encoding /Identity-H {1} /DescendantFonts "
    "[<< /Type /Font /Subtype /CIDFontType2 /BaseFont /{0} /DW 500 /CIDToGIDMap /Identity /CIDSystemInfo "
    "<< /Registry (Adobe) /Ordering (Identity) /Supplement 0 >> >>] >>"
)
_RANGES = " ".join(f"<{high:02x}00> <{high:02x}FF> <{high:02x}00>" for high in (0, 4, 0xE0))
_TO_UNICODE = (
    "/CIDInit /ProcSet findresource begin 12 dict begin begincmap 1 begincodespacerange <0000> <FFFF> "
    f"endcodespacerange 3 beginbfrange {_RANGES} endbfrange "
    "2 beginbfchar <0100> <00660066> <0101> <D835DC00> endbfchar endcmap end end"
)
_FONTS = ("F", "G", "U", "Bold")
LIGATURE, ASTRAL = "\u0100", "\u0101"  # drawn as one glyph each, for ff and U+1D400


def string(text):
    return f"<feff{text.encode('utf-16-be').hex()}>"


def at(x, y, text, size=10, *, font="F", angle=0, state=""):
    """The fonts F and G are alike, and U has no Unicode. `state` holds operators such as Tc."""
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    matrix = f"{cos:.5f} {sin:.5f} {-sin:.5f} {cos:.5f} {x} {y} Tm"
    return f"q BT /{font} {size} Tf {state} {matrix} <{text.encode('utf-16-be').hex()}> Tj ET Q\n"


def column(x, y, lines, size=10):
    """The commands for each line."""
    return [at(x, y - 1.2 * size * number, line, size) for number, line in enumerate(lines)]


def image(x=0, y=0, width=595, height=842):
    return f"q {width} 0 0 {height} {x} {y} cm BI /W 1 /H 1 /CS /G /BPC 8 ID x EI Q\n"


class Pdf:
    """A file in the making. Its methods return references to the objects that they add."""

    def __init__(self):
        self.objects, self.pages = ["", ""], []
        mapped = f"/ToUnicode {self.stream(_TO_UNICODE)}"
        fonts = (f"/{name} {self.add(_FONT.format(name, mapped * (name != 'U')))}" for name in _FONTS)
        self.fonts = f"/Font << {' '.join(fonts)} >>"

    def add(self, content):
        self.objects.append(content)
        return f"{len(self.objects)} 0 R"

    def stream(self, content, entries=""):
        return self.add(f"<< {entries} /Length {len(content)} >>\nstream\n{content}\nendstream")

    def form(self, content, width=300, height=18):
        entries = f"/Type /XObject /Subtype /Form /BBox [0 0 {width} {height}] /Resources << {self.fonts} >>"
        return self.stream(content, entries)

    def annotation(self, kind, y, entries, drawn=None):
        appearance = f"/AP << /N {self.form(at(2, 5, drawn))} >>" if drawn else ""
        return self.add(
            f"<< /Type /Annot /Subtype /{kind} /Rect [200 {y} 500 {y + 18}] {entries} {appearance} >>"
        )

    def page(self, content, annotations=(), entries="", resources=""):
        self.pages += [
            self.add(
                f"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] "
                f"/Resources << {self.fonts} {resources} >> "
                f"/Contents {self.stream(''.join(content))} /Annots [{' '.join(annotations)}] {entries} >>"
            )
        ]
        return self

    def saved(self, catalog="", title=""):
        self.objects[0] = f"<< /Type /Catalog /Pages 2 0 R {catalog} >>"
        self.objects[1] = f"<< /Type /Pages /Count {len(self.pages)} /Kids [{' '.join(self.pages)}] >>"
        info = self.add(f"<< /Title {string(title)} >>")
        body, table = "%PDF-1.7\n", f"xref\n0 {len(self.objects) + 1}\n0000000000 65535 f \n"
        for number, content in enumerate(self.objects, 1):
            table += f"{len(body):010} 00000 n \n"
            body += f"{number} 0 obj\n{content}\nendobj\n"
        trailer = f"trailer << /Size {len(self.objects) + 1} /Root 1 0 R /Info {info} >>"
        return f"{body}{table}{trailer}\nstartxref\n{len(body)}\n%%EOF".encode()
