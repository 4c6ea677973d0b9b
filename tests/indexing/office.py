"""Makes the files that the tests of formats read."""

import io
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
