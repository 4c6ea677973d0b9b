"""Makes the files that the tests of formats read."""

import io
import re
import struct
import zipfile
import zlib

import docx

_TO_UNICODE = (
    "/CIDInit /ProcSet findresource begin 12 dict begin begincmap 1 begincodespacerange <0000> <FFFF> "
    "endcodespacerange 2 beginbfrange <0000> <00FF> <0000> <0400> <04FF> <0400> endbfrange endcmap end end"
)
SCAN = b"q 595 0 0 842 0 0 cm BI /W 1 /H 1 /CS /G /BPC 8 ID \x80 EI Q"


def _stream(content):
    packed = zlib.compress(content, 1)
    return b"<< /Filter /FlateDecode /Length %d >>\nstream\n%s\nendstream" % (len(packed), packed)


def _drawn(text):
    lines = (f"<{line.encode('utf-16-be').hex()}> Tj T*" for line in text.split("\n"))
    return f"BT /F 10 Tf 12 TL 40 800 Td {' '.join(lines)} ET".encode()


def pdf(*pages, title="", locked=False):
    """A page is text, or the bytes of its drawing commands."""
    kids = " ".join(f"{6 + 2 * number} 0 R" for number in range(len(pages)))
    font = (
        "<< /Type /Font /Subtype /Type0 /BaseFont /F /Encoding /Identity-H /ToUnicode 4 0 R /DescendantFonts "
        "[<< /Type /Font /Subtype /CIDFontType2 /BaseFont /F /DW 500 /CIDToGIDMap /Identity /CIDSystemInfo "
        "<< /Registry (Adobe) /Ordering (Identity) /Supplement 0 >> >>] >>"
    )
    objects = [
        b"<< /Type /Catalog /Pages 2 0 R >>",
        f"<< /Type /Pages /Count {len(pages)} /Kids [{kids}] >>".encode(),
        font.encode(),
        _stream(_TO_UNICODE.encode()),
        f"<< /Title <feff{title.encode('utf-16-be').hex()}> >>".encode(),
    ]
    for page in pages:
        objects += [
            b"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Resources << /Font << /F 3 0 R >> >> "
            b"/Contents %d 0 R >>" % (len(objects) + 2),
            _stream(page if isinstance(page, bytes) else _drawn(page)),
        ]
    body, table = bytearray(b"%PDF-1.4\n"), [f"xref\n0 {len(objects) + 1}\n0000000000 65535 f \n"]
    for number, content in enumerate(objects, 1):
        table.append(f"{len(body):010} 00000 n \n")
        body += b"%d 0 obj\n%s\nendobj\n" % (number, content)
    lock = f"/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <{'ab' * 32}> /U <{'cd' * 32}> >>" * locked
    trailer = f"trailer << /Size {len(objects) + 1} /Root 1 0 R /Info 5 0 R /ID [<01> <01>] {lock} >>"
    return bytes(body) + f"{''.join(table)}{trailer}\nstartxref\n{len(body)}\n%%EOF".encode()


def saved(document):
    document.save(file := io.BytesIO())
    return file.getvalue()


def word(body):
    """A docx whose body is this XML."""
    with zipfile.ZipFile(io.BytesIO(saved(docx.Document()))) as empty:
        parts = {name: empty.read(name) for name in empty.namelist()}
    parts["word/document.xml"] = parts["word/document.xml"].replace(b"<w:body>", f"<w:body>{body}".encode())
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()


def paragraph(text):
    return f"<w:p><w:r><w:t>{text}</w:t></w:r></w:p>"


def write(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder


def zipped(parts):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()


def xml(root, content, base="http://schemas.openxmlformats.org"):
    """With every prefix that the content uses declared."""
    prefixes = sorted(set(re.findall(r"[< ](\w+):\w", f"<{root} {content}")) - {"xml"})
    spaces = " ".join(f'xmlns:{prefix}="{base}/{prefix}"' for prefix in prefixes)
    return f"<{root} {spaces}>{content}</{root}>"


def links(**targets):
    """Each is a kind and a target, by its id."""
    each = (f'<Relationship Id="{k}" Type="a/{kind}" Target="{to}"/>' for k, (kind, to) in targets.items())
    return f"<Relationships>{''.join(each)}</Relationships>"


def word_with(body, **parts):
    """Each part is its kind, its name and its content, by the id of its relationship. None is missing."""
    return zipped(
        {
            "word/document.xml": xml("w:document", f"<w:body>{body}</w:body>"),
            "word/_rels/document.xml.rels": links(**{key: part[:2] for key, part in parts.items()}),
        }
        | {f"word/{name}": content for _, name, content in parts.values() if content is not None}
    )


def compound(**streams):
    """An OLE file with up to three streams of up to 4,096 bytes."""

    def entry(name, kind, right, child, start, size):
        name = f"{name}\0".encode("utf-16-le")
        return struct.pack("<64sHBBiii36xiQ", name, len(name), kind, 1, -1, right, child, start, size)

    table, entries = [-3, -2], entry("Root Entry", 5, -1, 1, -2, 0)
    for number, name in enumerate(streams, 1):
        entries += entry(name, 2, number + 1 if number < len(streams) else -1, -1, len(table), 4096)
        table += [*range(len(table) + 1, len(table) + 8), -2]
    head = bytes.fromhex("d0cf11e0a1b11ae1") + struct.pack(
        "<16x5H6x10i", 62, 3, 0xFFFE, 9, 6, 0, 1, 1, 0, 4096, -2, 0, -2, 0, 0
    )
    sectors = [head, struct.pack(f"<{len(table)}i", *table)]
    content = b"".join(stream.ljust(4096, b"\0") for stream in streams.values())
    return b"".join(one.ljust(512, b"\xff") for one in sectors) + entries.ljust(512, b"\0") + content


def word_97(text, *, numbered=(), deleted=None, flags=0):
    """`numbered` has the depths of the first paragraphs in a list, and `deleted` is a part of the text."""

    def place(index):
        return 2048 + 2 * index

    ends = [0, *(found.end() for found in re.finditer("\r", text))][: len(numbered) + 1]
    paragraphs = struct.pack(f"<{len(ends)}I", *map(place, ends))
    paragraphs += b"".join(struct.pack("B12x", 128 + 5 * number) for number in range(len(numbered)))
    formats = b"".join(struct.pack("<BHHHHB", 5, 0, 0x460B, 1, 0x260A, depth) for depth in numbered)
    paragraphs = (paragraphs.ljust(256, b"\0") + formats).ljust(511, b"\0") + bytes([len(numbered)])
    start, length = (text.index(deleted), len(deleted)) if deleted else (0, 0)
    characters = struct.pack("<IIB247xBHB251xB", place(start), place(start + length), 128, 3, 0x800, 1, 1)
    patterns = ["".join(f"{chr(above)}." for above in range(depth + 1)) for depth in range(9)]
    levels = b"".join(struct.pack("<i24xH", 1, len(one)) + one.encode("utf-16-le") for one in patterns)
    structures = {
        12: struct.pack("<3I", 0, 0, 3),
        13: struct.pack("<3I", 0, 0, 2),
        33: struct.pack("<B3IHIH", 2, 16, 0, len(text), 0, place(0), 0),
        73: struct.pack("<HI24x", 1, 7) + levels,
        74: struct.pack("<II16x", 1, 7),
    }
    head, table = bytearray(struct.pack("<H8xH1012x", 0xA5EC, flags)), b""
    for number, structure in structures.items():
        struct.pack_into("<II", head, 154 + 8 * number, len(table), len(structure))
        table += structure
    stream = bytes(head) + paragraphs + characters + text.encode("utf-16-le")
    return compound(**{"0Table": table, "WordDocument": stream})


def opendocument(body, styles="", kind="text", **parts):
    def part(root, content):
        return re.sub(r'"urn:/(\w+)"', named, xml(f"office:{root}", content, "urn:"))

    def named(prefix):
        return f'"urn:oasis:names:tc:opendocument:xmlns:{prefix[1].replace("draw", "drawing")}:1.0"'

    return zipped(
        {
            "mimetype": f"application/vnd.oasis.opendocument.{kind}",
            "content.xml": part(
                "document-content", f"<office:body><office:{kind}>{body}</office:{kind}></office:body>"
            ),
            "styles.xml": part("document-styles", styles),
        }
        | parts
    )
