"""Reads an XML file into elements that know their line."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field
from itertools import chain
from xml.parsers import expat

from analyzer.errors import InputError
from analyzer.files.textfile import StrPath, line_batches, source_name

MAX_CHARACTERS = 5_000_000
MAX_DEPTH = 16
_DECLARATION = re.compile(r"\A\s*<\?xml\s[^>]*\?>")


@dataclass(slots=True)
class Element:
    source: str
    line: int
    tag: str
    attributes: dict[str, str]
    children: list["Element"] = field(default_factory=list)
    text: str = ""

    def error(self, cause: str) -> InputError:
        return InputError(self.source, self.line, cause)

    def allow(self, attributes: Collection[str] = (), children: Collection[str] = ()) -> None:
        for name in self.attributes:
            if name not in attributes:
                raise self.error(f"<{self.tag}> has no attribute {name!r}")
        for child in self.children:
            if child.tag not in children:
                expected = ", ".join(f"<{tag}>" for tag in children) or "no element"
                raise child.error(f"unexpected <{child.tag}>; expected {expected}")
        if children and self.text.strip():
            raise self.error(f"stray text {self.text.strip()[:30]!r} in <{self.tag}>")

    def required(self, attribute: str) -> str:
        if value := self.attributes.get(attribute, "").strip():
            return value
        raise self.error(f"<{self.tag}> needs the attribute {attribute!r}")

    def choice(self, attribute: str, *values: str) -> str | None:
        value = self.attributes.get(attribute)
        if value is not None and value not in values:
            raise self.error(f"{attribute} of <{self.tag}> is {value!r}; expected {' or '.join(values)}")
        return value

    def all(self, tag: str) -> list["Element"]:
        return [child for child in self.children if child.tag == tag]

    def some(self, tag: str) -> list["Element"]:
        if found := self.all(tag):
            return found
        raise self.error(f"<{self.tag}> needs a <{tag}>")

    def content(self) -> str:
        self.allow()
        if text := self.text.strip():
            return text
        raise self.error(f"<{self.tag}> is empty")


def _lines(path: StrPath) -> list[str]:
    lines, size = [], 0
    for number, line in enumerate(chain.from_iterable(line_batches(path, "cp932")), 1):
        size += len(line) + 1
        if size > MAX_CHARACTERS:
            raise InputError(path, number, f"longer than the limit of {MAX_CHARACTERS:,} characters")
        lines.append(line)
    return lines


def parse(path: StrPath) -> Element:
    """The file as the content of one element, since the paper prints its rules without a root.

    XML allows no DOCTYPE inside an element, so no entity can be declared, let alone expanded.
    """
    source, lines = source_name(path), _lines(path)
    text = _DECLARATION.sub(lambda found: "\n" * found[0].count("\n"), "\n".join(lines))
    parser = expat.ParserCreate()
    parser.buffer_text = True
    stack = [Element(source, 1, "", {})]

    def start(tag: str, attributes: dict[str, str]) -> None:
        element = Element(source, parser.CurrentLineNumber, tag, attributes)
        if len(stack) > MAX_DEPTH:
            raise element.error("elements are nested too deeply")
        stack[-1].children.append(element)
        stack.append(element)

    def characters(data: str) -> None:
        if stack[-1].text or not data.isspace():
            stack[-1].text += data

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: stack.pop()
    parser.CharacterDataHandler = characters
    try:
        parser.Parse(f"<file>{text}</file>", True)
    except expat.ExpatError as error:
        line, reason = "".join(lines[error.lineno - 1 : error.lineno]), expat.ErrorString(error.code)
        cause = f"not well-formed XML: {reason}"
        if "<!DOCTYPE" in line or "<!ENTITY" in line or reason == expat.errors.XML_ERROR_UNDEFINED_ENTITY:
            cause = "DOCTYPE and entities are not allowed in a rule file"
        elif reason == expat.errors.XML_ERROR_TAG_MISMATCH and len(stack) > 2:
            cause += f"; <{stack[-1].tag}> of line {stack[-1].line} is still open"
        raise InputError(source, error.lineno, cause) from error
    return stack[0].children[0]
