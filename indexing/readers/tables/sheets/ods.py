"""What calamine does not give of an ods: merged cells, comments, text boxes, charts and formats of codes."""

import re
from itertools import product
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from indexing.readers.tables.sheets.sheet import Merge, Overlay

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_DRAWING = "{urn:oasis:names:tc:opendocument:xmlns:drawing:1.0}"
_CODE = re.compile(r"0\d+|(?:[^\W_]+[-/])+\d\d+|[^\W\d_]+0\d+").fullmatch  # 007, 9911-2233, ЗХ-00150
_MOST_REPEATS = 1000  # of a cell that shows a code, down or across


def _count(element: Element, what: str) -> int:
    return int(element.get(f"{_TABLE}number-{what}", 1))


def _text(element: Element) -> str:
    for space in (*element.iterfind(".//{*}s"), *element.iterfind(".//{*}tab")):
        space.text = " "
    for end in element.iterfind(".//{*}line-break"):
        end.text = "\n"
    return "\n".join("".join(p.itertext()) for p in element.iterfind(".//{*}p")).strip()


def _add_row(overlay: Overlay, row: Element, line: int) -> None:
    column = 0
    for cell in row:
        down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
        if down > 1 or across > 1:
            overlay.merges.append(Merge(line, column, line + down - 1, column + across - 1))
        for child in cell:
            if child.tag.endswith("}p") and _CODE(shown := "".join(child.itertext())):
                lines = range(line, line + min(_count(row, "rows-repeated"), _MOST_REPEATS))
                columns = range(column, column + min(_count(cell, "columns-repeated"), _MOST_REPEATS))
                overlay.masks |= dict.fromkeys(product(lines, columns), shown)
            if child.tag.endswith("}annotation"):
                overlay.comment(line, _text(child))
            elif child.tag.startswith(_DRAWING) and (text := _text(child)):
                overlay.texts.append(text)
        column += _count(cell, "columns-repeated")


def _margins(archive: ZipFile) -> list[str]:
    """What is typed into the printed headers and footers, without fields such as the page's number."""
    if "styles.xml" not in archive.namelist():
        return []
    margins = (
        margin
        for page in fromstring(archive.read("styles.xml")).iterfind(".//{*}master-page")
        for margin in page
        if not any(key.endswith("}display") and shown == "false" for key, shown in margin.items())
    )
    paragraphs = (p for margin in margins for p in margin.iterfind(".//{*}p"))
    typed = (p for p in paragraphs if all(part.tag.endswith(("}p", "}span", "}s")) for part in p.iter()))
    return ["".join(p.itertext()) for p in typed]


def _chart_titles(archive: ZipFile) -> list[str]:
    charts = (name for name in archive.namelist() if name.endswith("/content.xml"))
    return [
        _text(title) for name in charts for title in fromstring(archive.read(name)).iterfind(".//{*}title")
    ]


def overlays(archive: ZipFile) -> list[Overlay]:
    """One for each sheet, in their order."""
    found, line = [Overlay(texts=_margins(archive) + _chart_titles(archive))], 1
    with archive.open("content.xml") as content:
        for _, element in iterparse(content):
            if element.tag == f"{_TABLE}table-row":
                _add_row(found[-1], element, line)
                line += _count(element, "rows-repeated")
                element.clear()
            elif element.tag == f"{_TABLE}shapes":
                found[-1].texts += filter(None, map(_text, element))
            elif element.tag == f"{_TABLE}table":
                found.append(Overlay())
                line = 1
    return found[:-1]
