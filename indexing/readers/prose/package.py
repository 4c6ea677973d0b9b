"""The zip of XML parts that docx, pptx and OpenDocument files are.

Elements and attributes go by their local names, which Strict and Transitional Open XML share.
"""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple
from urllib.parse import unquote

from lxml import etree

from analyzer.files import limits
from indexing.readers.prose.outline import LOCKED
from indexing.readers.sandbox import UnreadableError

Element = Any


def name_of(element: Element) -> str:
    """Without its namespace."""
    return str(element.tag).rpartition("}")[2]


def attribute(element: Element, name: str) -> str | None:
    """In any namespace, and in none only failing that."""
    if element is None:
        return None
    found: str | None = element.get(name)
    return next((text for key, text in element.items() if key.endswith(f"}}{name}")), found)


def child(element: Element, path: str) -> Element:
    """The first at a path such as `pPr/numPr`, or None."""
    return None if element is None else element.find("{*}" + path.replace("/", "/{*}"))


def value(element: Element, path: str) -> str | None:
    """The `val` of that child."""
    return attribute(child(element, path), "val")


def parsed(markup: bytes) -> Element:
    """Entities are not expanded, and nothing is fetched."""
    if len(markup) > limits.WORD_XML_BYTES:
        raise UnreadableError(f"has more than the limit of {limits.WORD_XML_BYTES // 10**6} MB of XML")
    parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True)
    try:
        return etree.fromstring(markup, parser)
    except SyntaxError as error:
        if re.search("depth|nest", str(error), re.IGNORECASE):
            raise UnreadableError(f"nested deeper than the limit of {limits.WORD_DEPTH} levels") from error
        raise


class Link(NamedTuple):
    """A relationship from one part to another."""

    kind: str
    target: str


def _check(data: bytes, parts: list[zipfile.ZipInfo]) -> None:
    markup = sum(part.file_size for part in parts if part.filename.endswith((".xml", ".rels")))
    if markup > limits.WORD_XML_BYTES:
        raise UnreadableError(f"unpacks to more than the limit of {limits.WORD_XML_BYTES // 10**6} MB of XML")
    if cause := limits.too_compressed(len(data), sum(p.file_size for p in parts), limits.WORKBOOK_BYTES):
        raise UnreadableError(cause)


def _key(name: str) -> str:
    return unquote(name).replace("\\", "/").lstrip("/").lower()


class Package:
    """A part is read only when it is asked for, so one that is missing costs only itself."""

    def __init__(self, data: bytes) -> None:
        if data.startswith(b"\xd0\xcf\x11\xe0"):
            if "EncryptedPackage".encode("utf-16-le") in data:
                raise UnreadableError(LOCKED)
            raise UnreadableError("is locked with a password, or in an old format; save it as docx or pptx")
        self._archive = zipfile.ZipFile(io.BytesIO(data))
        _check(data, self._archive.infolist())
        self._names = {_key(name): name for name in self._archive.namelist()}
        self._links: dict[str, dict[str, Link]] = {}
        self.remarks: list[str] = []

    def __contains__(self, part: str) -> bool:
        return _key(part) in self._names

    def read(self, part: str) -> bytes:
        """Its bytes."""
        if part not in self:
            raise FileNotFoundError(f"{part} is missing")
        return self._archive.read(self._names[_key(part)])

    def xml(self, part: str) -> Element:
        """Its root."""
        return parsed(self.read(part))

    @contextmanager
    def optional(self, part: str) -> Iterator[None]:
        """A fault in the block becomes a remark on this part."""
        try:
            yield
        except FileNotFoundError:
            self.remarks.append(f"its part {part} is missing")
        except UnreadableError as error:
            self.remarks.append(f"its part {part} is left out: {error}")
        except (SyntaxError, zipfile.BadZipFile, zlib.error):
            self.remarks.append(f"its part {part} is damaged, and left out")

    def links(self, part: str) -> dict[str, Link]:
        """By id, but for those that lead out of the file. The package's own are those of the part ""."""
        if part not in self._links:
            folder, name = posixpath.split(part)
            links = self._links[part] = {}
            if (listing := posixpath.join(folder, "_rels", f"{name}.rels")) in self:
                with self.optional(listing):
                    for link in self.xml(listing):
                        if link.get("TargetMode") != "External":
                            target = posixpath.join("/", folder, link.get("Target", "").replace("\\", "/"))
                            kind = link.get("Type", "").rpartition("/")[2]
                            links[link.get("Id")] = Link(kind, posixpath.normpath(target).lstrip("/"))
        return self._links[part]

    def linked(self, part: str, *kinds: str) -> list[str]:
        """The parts of these kinds that it links to."""
        return [link.target for kind in kinds for link in self.links(part).values() if link.kind == kind]

    def first(self, part: str, kind: str) -> Element:
        """The root of the first of those, if it can be read."""
        for target in self.linked(part, kind):
            with self.optional(target):
                return self.xml(target)
        return None

    def main(self, usual: str) -> str:
        """The name of an Open XML file's main part."""
        return next((part for part in self.linked("", "officeDocument") if part in self), usual)

    def title(self) -> str | None:
        """The one that an Open XML file records."""
        found = child(self.first("", "core-properties"), "title")
        return None if found is None else found.text
