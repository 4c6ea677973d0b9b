"""The FreeBSD Handbook's DocBook: a section is a document, and relevant to the index terms in it."""

import re
from collections import defaultdict
from collections.abc import Iterator
from html.entities import name2codepoint
from xml.etree.ElementTree import Element, ParseError

from qrels.datasets.convert import json_lines

_CHAPTERS = """advanced-networking audit basics boot bsdinstall config cutting-edge desktop disks dtrace
    filesystems firewalls geom install introduction jails kernelconfig l10n linuxemu mac mail multimedia
    network-servers ports ppp-and-slip preface printing security serialcomms users vinum virtualization x11"""
FILES = {name: f"{name}/{'preface' if name == 'preface' else 'chapter'}.xml" for name in _CHAPTERS.split()}
_SECTION = re.compile(r"chapter|preface|sect[1-5]")
_LEFT_OUT = re.compile(r"title|indexterm|screen|programlisting|literallayout|(chapter|sect[1-5])?info")
_BLOCKS = ("para", "entry")
_LEAST_WORDS = 15


def _entity(match: re.Match[str]) -> str:
    """The entities are defined outside the handbook, but most are named as they read: &linux;, &man.ls.1;."""
    name = match[1]
    if name in name2codepoint or name == "apos":
        return f"&#{name2codepoint.get(name, 39)};"
    if page := re.fullmatch(r"man\.(.+)\.\d\w*", name):
        return page[1]
    return "FreeBSD" if name == "os" else "" if "." in name else name


def _parse(name: str, original: bytes) -> Element:
    # Commands import the catalog before they can name a missing package.
    from defusedxml.ElementTree import fromstring

    text = re.sub(r"&([A-Za-z][\w.-]*);", _entity, original.decode("utf-8-sig"))
    try:
        root: Element = fromstring(text)
    except ParseError as error:
        raise ValueError(f"{FILES[name]}: {error}") from error
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    return root


def _text_nodes(element: Element, *, shown: bool) -> Iterator[str]:
    """Its text, without its subsections. A line ends only where a block does."""
    block = element.tag in _BLOCKS
    shown = shown or block
    yield "\n" * block + (element.text or "").replace("\n", " ") * shown
    for child in element:
        if not _SECTION.fullmatch(child.tag) and not _LEFT_OUT.fullmatch(child.tag):
            yield from _text_nodes(child, shown=shown)
        yield (child.tail or "").replace("\n", " ") * shown
    yield "\n" * block


def _text(element: Element | None, *, shown: bool = True) -> str:
    lines = "" if element is None else "".join(_text_nodes(element, shown=shown))
    return "\n".join(" ".join(line.split()) for line in lines.split("\n") if line.strip())


def _index_terms(element: Element) -> Iterator[str]:
    for child in element:
        if child.tag == "indexterm":
            levels = (_text(child.find(level)) for level in ("primary", "secondary", "tertiary"))
            yield " ".join(filter(None, levels)).lower()
        elif not _SECTION.fullmatch(child.tag):
            yield from _index_terms(child)


def collection(*chapters: bytes) -> list[str]:
    """Documents, topics and judgments."""
    sections = [
        (name, element)
        for name, original in zip(FILES, chapters, strict=True)
        for element in _parse(name, original).iter()
        if _SECTION.fullmatch(element.tag)
    ]
    documents, relevant = [], defaultdict(set)
    for number, (name, section) in enumerate(sections):
        if len((text := _text(section, shown=False)).split()) >= _LEAST_WORDS:
            title = _text(next(iter(section.findall("title") + section.findall("info/title")), None))
            documents.append({"id": f"{name}-{number:04}", "title": title, "text": text})
            for term in _index_terms(section):
                if re.search("[а-яёөү]", term):
                    relevant[term].add(documents[-1]["id"])
    if not relevant:
        raise ValueError("it has no section with a Mongolian index term")
    topics = {f"K{number:04}": term for number, term in enumerate(sorted(relevant), 1)}
    return [
        json_lines(documents),
        "".join(f"{topic}\t{term}\n" for topic, term in topics.items()),
        "".join(f"{topic} 0 {name} 1\n" for topic, term in topics.items() for name in sorted(relevant[term])),
    ]
