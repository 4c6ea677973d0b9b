"""One register, with merged cells and a comment, in every format of workbook."""

import io
import struct
import zipfile

import openpyxl
import pytest
from openpyxl.comments import Comment

from analyzer.errors import InputError, UnavailableError
from analyzer.files import limits
from indexing.readers import ReadOptions, read_documents
from indexing.readers.tables import workbook

ROWS = [
    ["Худгийн бүртгэл", "", "", ""],
    ["№", "Аймаг", "Худаг", ""],
    ["", "", "Нэр", "Гүн"],
    ["1", "Увс", "Хар ус", "40"],
    ["2", "", "Цагаан нуур", "55"],
]
MERGES = [(0, 0, 0, 3), (1, 2, 0, 0), (1, 2, 1, 1), (1, 1, 2, 3), (3, 4, 1, 1)]  # rows, then columns
SPANS = {(top, left): (bottom - top + 1, right - left + 1) for top, bottom, left, right in MERGES}
CELLS = [(row, at, text) for row, cells in enumerate(ROWS) for at, text in enumerate(cells) if text]
NOTE = "Хөлдсөн"  # on the last row


def zipped(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return content.getvalue()


def unzipped(data):
    archive = zipfile.ZipFile(io.BytesIO(data))
    return {name: archive.read(name) for name in archive.namelist()}


def related(*parts):
    kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    listed = (f'<Relationship Id="r{n}" Type="{kinds}/{k}" Target="{t}"/>' for n, (k, t) in enumerate(parts))
    namespace = "http://schemas.openxmlformats.org/package/2006/relationships"
    return f'<Relationships xmlns="{namespace}">{"".join(listed)}</Relationships>'


def xlsx(rows=ROWS, merges=MERGES, noted="C5"):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append([cell or None for cell in row])
    for top, bottom, left, right in merges:
        book.active.merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)
    book.active[noted].comment = Comment(NOTE, "")
    book.active.oddFooter.center.text = "Дотоод хэрэгцээнд"
    book.create_sheet()
    book.save(content)
    return content.getvalue()


def strict():
    parts = unzipped(xlsx())
    for kind in (b"spreadsheetml", b"officeDocument", b"drawingml"):
        old, new = b"schemas.openxmlformats.org/%s/2006" % kind, b"purl.oclc.org/ooxml/" + kind
        parts = {name: part.replace(old, new) for name, part in parts.items()}
    return zipped(parts)


def ods():
    def cell(row, at, text):
        down, across = SPANS.get((row, at), (1, 1))
        note = f"<office:annotation><text:p>{NOTE}</text:p></office:annotation>" * ((row, at) == (4, 2))
        return (
            f'<table:table-cell table:number-rows-spanned="{down}" table:number-columns-spanned="{across}" '
            f'office:value-type="string">{note}<text:p>{text}</text:p></table:table-cell>'
        )

    rows = ("".join(cell(row, *one) for one in enumerate(cells)) for row, cells in enumerate(ROWS))
    names = (
        f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text")
    )
    content = (
        f'<office:document-content {" ".join(names)}><table:table table:name="a">'
        + "".join(f"<table:table-row>{row}</table:table-row>" for row in rows)
        + "</table:table></office:document-content>"
    )
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return zipped({"mimetype": kind, "META-INF/manifest.xml": "<manifest/>", "content.xml": content})


def xlsb():
    def record(kind, data=b""):
        return bytes([kind] if kind < 128 else [kind & 127 | 128, kind >> 7]) + bytes([len(data)]) + data

    def string(text):
        return struct.pack("<I", len(text)) + text.encode("utf-16-le")

    sheet = record(129) + record(148, struct.pack("<4I", 0, 4, 0, 3)) + record(145)
    for row, at, text in CELLS:
        sheet += record(0, struct.pack("<I13x", row)) + record(6, struct.pack("<I4x", at) + string(text))
    sheet += record(146) + b"".join(record(176, struct.pack("<4I", *merge)) for merge in MERGES)
    sheet += record(479, b"\0\0" + b"\xff" * 4 + string("&CТөсөл"))
    book = record(156, struct.pack("<2I", 0, 1) + string("r0") + string("a")) + record(144) + record(132)
    return zipped(
        {
            "[Content_Types].xml": "<Types/>",
            "_rels/.rels": related(("officeDocument", "xl/workbook.bin")),
            "xl/workbook.bin": book,
            "xl/_rels/workbook.bin.rels": related(("worksheet", "worksheets/sheet1.bin")),
            "xl/worksheets/sheet1.bin": sheet,
            "xl/worksheets/_rels/sheet1.bin.rels": related(("comments", "../comments1.bin")),
            "xl/comments1.bin": record(635, struct.pack("<5I16x", 0, 4, 4, 2, 2))
            + record(637, b"\0" + string(NOTE)),
        }
    )


def compound(name, stream):
    """A compound file with one stream, of eight sectors."""
    end, free = 0xFFFFFFFE, 0xFFFFFFFF

    def entry(title, kind, child, start, size):
        title = f"{title}\0".encode("utf-16-le")
        return struct.pack("<64sH2B3I36x2I4x", title, len(title), kind, 1, free, free, child, start, size)

    head = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + struct.pack("<16x5H10x", 62, 3, 0xFFFE, 9, 6)
    head += struct.pack("<9I", 1, 1, 0, 4096, end, 0, end, 0, 0)
    table = struct.pack("<10I", 0xFFFFFFFD, end, *range(3, 10), end)
    entries = entry("Root Entry", 5, 1, end, 0) + entry(name, 2, free, 2, 4096)
    sectors = head.ljust(512, b"\xff"), table.ljust(512, b"\xff"), entries.ljust(512, b"\0")
    return b"".join(sectors) + stream.ljust(4096, b"\0")


def xls(styles=b"", cells=b""):
    def record(kind, data=b""):
        return struct.pack("<2H", kind, len(data)) + data

    def wide(text):
        return b"\1" + text.encode("utf-16-le")

    def book(start):
        named = record(0x85, struct.pack("<I2xB", start, 1) + wide("a"))
        return record(0x809, struct.pack("<2H12x", 0x600, 5)) + styles + named + record(0x0A)

    sheet = record(0x809, struct.pack("<2H12x", 0x600, 16)) + cells
    for row, at, text in CELLS:
        sheet += record(0x204, struct.pack("<4H", row, at, 0, len(text)) + wide(text))
    sheet += record(0xE5, struct.pack("<H", len(MERGES)) + b"".join(struct.pack("<4H", *m) for m in MERGES))
    sheet += record(0x5D, struct.pack("<4H", 21, 18, 25, 7)) + record(
        0x1B6, struct.pack("<10xH6x", len(NOTE))
    )
    sheet += record(0x3C, wide(NOTE)) + record(0x1C, struct.pack("<4H", 4, 2, 0, 7)) + record(0x0A)
    return compound("Workbook", book(len(book(0))) + sheet)


def marked_up(cell, row):
    lines = (
        [cell(r, at, text, *SPANS.get((r, at), (1, 1))) for r, at, text in CELLS if r == n] for n in range(5)
    )
    return "".join(f"<{row}>{''.join(cells)}</{row}>" for cells in lines)


def html():
    rows = marked_up(lambda _, __, text, down, across: f"<td rowspan={down} colspan={across}>{text}", "tr")
    return f"<html><style>td {{}}</style><body><table>{rows}</table>".encode()


def xml():
    def cell(row, at, text, down, across):
        note = f"<Comment><Data>{NOTE}</Data></Comment>" * ((row, at) == (4, 2))
        place = f'ss:Index="{at + 1}" ss:MergeDown="{down - 1}" ss:MergeAcross="{across - 1}"'
        return f"<Cell {place}><Data>{text}</Data>{note}</Cell>"

    names = "urn:schemas-microsoft-com:office:spreadsheet"
    sheet = f'<Worksheet ss:Name="a"><Table>{marked_up(cell, "Row")}</Table></Worksheet>'
    return f'<?xml version="1.0"?><Workbook xmlns="{names}" xmlns:ss="{names}">{sheet}</Workbook>'.encode()


@pytest.fixture
def read(tmp_path):
    def sources(content, name="a.xls", **options):
        (tmp_path / name).write_bytes(content)
        notices = []
        reading = ReadOptions(notify=notices.append, for_index=True, **options)
        return [document.source for document in read_documents(tmp_path / name, reading)], "\n".join(notices)

    return sources


@pytest.mark.parametrize("write", [xlsx, strict, ods, xlsb, xls, html, xml])
def test_the_content_decides_the_format(read, write):
    found, told = read(write())
    assert found == [
        {"id": "1", "Аймаг": "Увс", "title": "Хар ус", "Гүн": "40"},
        {"id": "2", "Аймаг": "Увс", "title": "Цагаан нуур", "Гүн": "55"}
        | ({} if write is html else {"cell comments": NOTE}),
    ]
    assert "line 1 is above the header, and is left out: 'Худгийн бүртгэл'" in told
    assert "'Худаг' heads the columns Нэр, Гүн" in told
    assert len(read(write(), header="none")[0]) == 5
    assert read(write(), header=2)[0] == found


def test_text_under_a_workbooks_name(read):
    assert read("id\ttitle\n1\tУс".encode("utf-16"))[0] == [{"id": "1", "title": "Ус"}]


def test_rows_under_one_merged_id_are_all_kept(read):
    rows = [["id", "title"], ["7", "Ус"], ["", "Мал"], ["8", "Ой"], ["", ""]]
    found, _ = read(xlsx(rows, [(1, 2, 0, 0), (3, 4, 0, 0), (3, 4, 1, 1)]))
    assert [(one["id"], one["title"]) for one in found] == [("7", "Ус"), ("7:3", "Мал"), ("8", "Ой")]


def test_signatures_under_a_table_are_searchable(read):
    rows = [["id", "title", "Хэн"], ["1", "Ус", "Бат"], [], ["", "Хянасан", "Дорж"], ["", "Баталсан", "Болд"]]
    assert [one["title"] for one in read(xlsx(rows, []))[0]] == ["Ус", "Хянасан", "Баталсан"]


def test_a_list_beside_an_empty_sheet_is_a_table(read):
    assert len(read(xlsx([["Худаг засах"], ["Өвс хадах"]], []))[0]) == 2


def test_words_outside_the_rows_are_reported(read):
    _, told = read(xlsx(noted="A2"))
    assert f"a comment on line 2, which is no document, is left out: '{NOTE}'" in told
    assert "text outside the cells is left out: 'Дотоод хэрэгцээнд'" in told
    assert "text outside the cells is left out: 'Төсөл'" in read(xlsb())[1]
    box = {
        "xl/worksheets/_rels/sheet1.xml.rels": related(("drawing", "../box.xml"), ("comments", "gone.xml")),
        "xl/box.xml": '<sp xmlns:a="a"><a:p><a:r><a:t>Бат</a:t></a:r><a:r><a:t>лав</a:t></a:r></a:p></sp>',
    }
    assert "text outside the cells is left out: 'Батлав'" in read(zipped(unzipped(xlsx()) | box))[1]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (compound("WordDocument", b""), "is a Word document"),
        (compound("EncryptedPackage", b""), "is locked with a password"),
        (xls()[:1100], "damaged"),
        (b"<html><p>a</p></html>", "without a table"),
    ],
    ids=range(4),
)
def test_what_is_no_workbook_is_named(read, content, cause):
    with pytest.raises(InputError, match=cause):
        read(content)


def test_limits(read, monkeypatch):
    monkeypatch.setattr(limits, "READING_SECONDS", 0)
    with pytest.raises(InputError, match="0 seconds to read"):
        read(ods())
    monkeypatch.setattr(workbook, "WHOLE_BYTES", 100)
    with pytest.raises(InputError, match="limit of 100 bytes"):
        read(xls())


def test_the_missing_extra_is_named(read, monkeypatch):
    monkeypatch.setattr(workbook, "find_spec", lambda _: None)
    with pytest.raises(UnavailableError, match="extra `documents`"):
        read(ods())


def test_a_bold_row_is_the_header(read):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in [["Юу хийх", "Хаана хийх"], ["Худаг засах", "Хар ус"], ["Өвс хадах", "Цагаан нуур"]]:
        book.active.append(row)
    for cell in book.active[1]:
        cell.font = openpyxl.styles.Font(bold=True)
    book.save(content)
    assert [one["Хаана хийх"] for one in read(content.getvalue())[0]] == ["Хар ус", "Цагаан нуур"]


def test_records_that_are_merged_down_are_no_header(read):
    rows = [["Увс", "Худаг засах"], ["", "Өвс хадах"], ["", "Зам тавих"], ["Ховд", "Хашаа барих"]]
    found, _ = read(xlsx(rows, [(0, 2, 0, 0)]))
    assert [one["column 1"] for one in found] == ["Увс", "Увс", "Увс", "Ховд"]


def test_row_numbers_may_begin_again_in_each_section(read):
    rows = [["д/д", "Нэр"], ["1", "Ус"], ["Хоёрдугаар бүлэг", ""], ["1", "Мал"]]
    assert [one["title"] for one in read(xlsx(rows, []))[0]] == ["Ус", "Хоёрдугаар бүлэг", "Мал"]


def padded_ods():
    seven = b'<table:table-cell office:value-type="float" office:value="7">'
    seven += b"<text:p>007</text:p></table:table-cell>"
    parts = unzipped(ods())
    before, end, after = parts["content.xml"].rpartition(b"</table:table-row>")
    return zipped(parts | {"content.xml": before + seven + end + after})


def padded_xlsb():
    parts, name = unzipped(xlsb()), "xl/worksheets/sheet1.bin"
    seven, end = struct.pack("<2B2Id", 5, 16, 4, 1, 7), b"\x92\x01\0"
    formats = b"\xe7\x04\x04\1\0\0\0" + struct.pack("<2BHI", 44, 12, 164, 3) + "000".encode("utf-16-le")
    styles = b"\xe9\x04\x04\2\0\0\0" + b"".join(struct.pack("<2B2H12x", 47, 16, 0, n) for n in (0, 164))
    return zipped(parts | {name: parts[name].replace(end, seven + end), "xl/styles.bin": formats + styles})


def padded_xls():
    styles = struct.pack("<4HB3s", 0x41E, 8, 164, 3, 0, b"000")
    styles += b"".join(struct.pack("<4H16x", 0xE0, 20, 0, number) for number in (0, 164))
    return xls(styles, struct.pack("<5Hd", 0x203, 14, 4, 4, 1, 7))


@pytest.mark.parametrize("written", [padded_ods, padded_xls, padded_xlsb])
def test_leading_zeros_are_kept(tmp_path, written):
    (tmp_path / "a.xls").write_bytes(written())
    *_, last = read_documents(tmp_path / "a.xls", ReadOptions(header=2))
    assert "007" in last.source.values()


@pytest.mark.parametrize(
    ("written", "shown"),
    [('"ЗХ-"00000', "ЗХ-01507"), ("00\\-00", "15-07"), ("0-0", "150-7"), ('0" ш"', "1507"), ("0.00", "1507")],
)
def test_a_number_that_its_format_makes_a_code(tmp_path, written, shown):
    book = openpyxl.Workbook()
    for row in ["title", "Захиалга"], ["Ус", 1507]:
        book.active.append(row)
    book.active["B2"].number_format = written
    book.save(tmp_path / "a.xlsx")
    assert [one.source["Захиалга"] for one in read_documents(tmp_path / "a.xlsx")] == [shown]


def test_a_chart_is_named(read):
    title = struct.pack("<3HB", 0x100D, 10, 0, 3) + b"\1" + "Гүн".encode("utf-16-le")
    chart = zipped(unzipped(ods()) | {"Object 1/content.xml": "<a><title><p>Гүн</p></title></a>"})
    for content in xls(cells=title), chart:
        assert "outside the cells is left out: 'Гүн'" in str(read(content)[1])


def test_a_style_that_openpyxl_refuses_costs_no_cell(read):
    parts = unzipped(xlsx(ROWS, MERGES))
    styles = parts["xl/styles.xml"].replace(b"</fills>", b"<fill/></fills>")
    found, told = read(zipped(parts | {"xl/styles.xml": styles}))
    assert [one["Аймаг"] for one in found] == ["Увс", "Увс"] and "faulty" in str(told)
