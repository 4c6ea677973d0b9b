"""RTF: the body, then its notes, comments, text boxes, headers and footers."""

import re
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, replace

from analyzer.files import limits
from analyzer.files.encodings import MONGOLIAN_1251
from indexing.readers.prose import field_codes, outline
from indexing.readers.prose.extracted import Extracted
from indexing.readers.sandbox import UnreadableError

_TOKEN = re.compile(
    rb"\\([a-zA-Z]{1,32})(-?\d{1,10})? ?|((?:\\'[\da-fA-F]{2})++)|\\(.)|([{}])|([^\\{}]++)", re.DOTALL
)
_SIGNS = {"line": "\n", "tab": "\t", "emdash": "—", "endash": "–", "bullet": "•", "~": "\xa0", "_": "-"}
_SIGNS |= {"lquote": "‘", "rquote": "’", "ldblquote": "“", "rdblquote": "”", "{": "{", "}": "}", "\\": "\\"}
_SIGNS |= dict.fromkeys(("emspace", "enspace", "qmspace"), " ") | {"page": "\n", "column": "\n"}
_PARAGRAPH_END = re.compile(r"par|cell|nestcell|row|sect|\r|\n")
_ASIDE = re.compile(r"(header|footer)[lrf]?|footnote|annotation|shptxt|dptxbxtext")
_UNSEEN = re.compile(
    "colortbl|pict|objdata|nonesttables|shprslt|nonshppict|listtable|listoverridetable|revtbl|xe|tc"
    "|pn|pntxt[ab]|a?ftn(sepc?|cn)|filetbl|template"
)
# Any other group that begins with \* is for programs that know it.
_OPENED = re.compile("shpinst|shp|shpgrp|do|ud|moMath(Para)?|listtext|pntext")
_CHARSETS = {77: "mac-roman", 128: "cp932", 129: "cp949", 134: "gbk", 136: "big5", 161: "cp1253"}
_CHARSETS |= {162: "cp1254", 163: "cp1258", 177: "cp1255", 178: "cp1256", 186: "cp1257", 204: "cp1251"}
_CHARSETS |= {222: "cp874", 238: "cp1250", 2: "symbol"}
_CYRILLIC = re.compile(rb"[\xc0-\xff\xa8\xaa\xaf\xb8\xba\xbf]{3}")

_Story = list[str | tuple[int, bytes]]  # Bytes wait, with their font, until all of the font's are known.


@dataclass
class _Group:
    """What a group inherits from the one around it."""

    story: _Story | None
    table: str = ""  # fonttbl, stylesheet or info, inside one of those
    font: int = 0
    style: int = 0
    level: int | None = None
    substitutes: int = 1  # the characters after \u, for programs that lack it
    is_deleted: bool = False


class _Parser:
    def __init__(self) -> None:
        self.body: _Story = []
        self.title: _Story = []
        self.asides: list[_Story] = []
        self.instructions: list[_Story] = []  # of fields
        self.objects, self.has_pictures = 0, False
        self.group, self.outer = _Group(self.body), list[_Group]()
        self.default_encoding, self._default_font = "cp1252", 0
        self.encodings: dict[int, str] = {}
        self.bytes: dict[int, bytearray] = defaultdict(bytearray)
        self._levels: dict[int, int] = {}  # by style
        self._start = self._skipped = 0  # where the body's paragraph began, and substitutes yet to come
        self._is_optional = self._is_word_art = self._is_first = False

    def read(self, data: bytes) -> None:
        place = data.index(b"{")
        while token := _TOKEN.search(data, place):
            place = token.end()
            word, number, escaped, symbol, brace, text = token.groups()
            if word == b"bin":
                place += max(0, int(number or 0))
            elif word or symbol:
                self._control((word or symbol).decode("latin-1"), int(number) if number else None)
            elif brace:
                self._is_first = brace == b"{"
                self._brace(brace)
                if not self.outer and data.find(b"\\", place) < 0:  # Else that was one brace too many.
                    break
            elif escaped:
                self._bytes(bytes.fromhex(escaped.replace(b"\\'", b"").decode()))
            elif self.group.story is not None or self.group.table:
                self._bytes(text.translate(None, b"\r\n"))

    def _brace(self, brace: bytes) -> None:
        self._skipped = 0
        if brace == b"{":
            self.outer.append(self.group)
            self.group = replace(self.group)
            if len(self.outer) > limits.RTF_DEPTH:
                raise UnreadableError(f"nested deeper than the limit of {limits.RTF_DEPTH:,} levels")
        elif self.outer:
            if len(self.outer) == 1:
                self._end_paragraph()
            self.group = self.outer.pop()

    def _add(self, piece: str | tuple[int, bytes]) -> None:
        if self.group.story is not None and not self.group.is_deleted:
            self.group.story.append(piece)

    def _bytes(self, text: bytes) -> None:
        group = self.group
        text, self._skipped = text[self._skipped :], max(0, self._skipped - len(text))
        if group.table == "sn":
            self._is_word_art = text.strip() == b"gtextUNICODE"
        elif group.table == "stylesheet" and (name := re.match(rb"(?i)\s*(title|heading ([1-9]));", text)):
            self._levels[group.style] = int(name[2] or 0)
        elif text and group.story is not None:
            self.bytes[group.font] += text
            self._add((group.font, text))

    def _end_paragraph(self) -> None:
        if self.group.story is self.body:
            level = self._levels.get(self.group.style) if self.group.level is None else self.group.level
            if level is not None and level <= 9:
                self.body.insert(self._start, outline.HEADING[level])
                self.body.append(outline.HEADING_END)
            self.body.append("\n")
            self._start = len(self.body)
        else:
            self._add("\n")

    def _control(self, word: str, number: int | None) -> None:
        is_optional, self._is_optional = self._is_optional, word == "*" and self._is_first
        self._is_first = False
        if word == "u":
            self._add(chr((number or 0) % 0x10000))
            self._skipped = self.group.substitutes
        elif word in _SIGNS:
            if not self._skipped:
                self._add(_SIGNS[word])
            self._skipped = max(0, self._skipped - 1)
        elif _PARAGRAPH_END.fullmatch(word):
            self._skipped = 0
            self._end_paragraph()
        elif not self._destination(word, is_optional):
            self._format(word, number)

    def _destination(self, word: str, is_optional: bool) -> bool:
        """Sends the group's text where it belongs, if the word says so."""
        group = self.group
        self.objects += word == "objdata" and group.story is not None
        self.has_pictures |= word == "pict"
        if word in ("fonttbl", "stylesheet", "info", "sn"):
            group.story, group.table = None, word
        elif word == "title" and group.table == "info":
            group.story = self.title
            group.story.clear()
        elif _ASIDE.fullmatch(word) or (word == "sv" and self._is_word_art):
            if group.story is not None:
                group.story = []
                self.asides.append(group.story)
        elif word == "fldinst" and group.story is not None:
            group.story = []
            self.instructions.append(group.story)
        elif word == "upr":  # The same text twice: in a code page, and then under \ud.
            group.story = None
        elif word == "ud" and len(self.outer) > 1:
            group.story = self.outer[-2].story
        elif word == "sv" or _UNSEEN.fullmatch(word) or (is_optional and not _OPENED.fullmatch(word)):
            group.story = None
        else:
            return False
        return True

    def _format(self, word: str, number: int | None) -> None:
        group, count = self.group, number or 0
        match word:
            case "f":
                group.font = count
            case "deff":
                group.font = self._default_font = count
            case "plain":
                group.font, group.is_deleted = self._default_font, False
            case "fcharset" if count in _CHARSETS:
                self.encodings[group.font] = _CHARSETS[count]
            case "cpg":
                self.encodings[group.font] = f"cp{count}"
            case "ansicpg":
                self.default_encoding = f"cp{count}"
            case "uc":
                group.substitutes = max(0, count)
            case "deleted":
                group.is_deleted = number != 0
            case "pard":
                group.style, group.level = 0, None
            case "s":
                group.style = count
            case "outlinelevel":
                group.level = abs(count) + 1


def _encoding(parser: _Parser, font: int, given: str | None) -> str:
    """Old Mongolian fonts call themselves Western, and some programs write UTF-8, so the bytes have a say."""
    content = bytes(parser.bytes[font])
    with suppress(UnicodeError):
        if re.search("[а-я].?[а-я]", content.decode().lower()):
            return "utf-8"
    name = parser.encodings.get(font) or given or parser.default_encoding
    if name == "cp1252" and _CYRILLIC.search(content):
        return "cp1251"
    if name == "cp1251" and font not in parser.encodings and not given:
        is_western = re.search(rb"[a-z]{2}[\xe0-\xff]", content) and not _CYRILLIC.search(content)
        return "cp1252" if is_western else name
    with suppress(LookupError):
        b"a".decode(name, "replace")
        return name
    return "cp1252"


def _text(story: _Story, encodings: dict[int, str]) -> str:
    parts, waiting, font = [], bytearray(), 0
    for piece in [*story, ""]:  # A character's bytes may be in two pieces.
        if waiting and (isinstance(piece, str) or piece[0] != font):
            text = waiting.decode(encodings[font], "replace")
            parts.append(text.translate(MONGOLIAN_1251) if encodings[font] == "cp1251" else text)
            waiting.clear()
        if isinstance(piece, str):
            parts.append(piece)
        else:
            font = piece[0]
            waiting += piece[1]
    text = "".join(parts).encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return re.sub(r"(?m)^[^\w\s\ufdd0-\ufdda]\t", "", text)  # bullets


def drafted(data: bytes, encoding: str | None) -> tuple[str, str, list[str]]:
    """The draft, the recorded title and the remarks."""
    if b"{\\rtf" not in data[:1000]:
        raise UnreadableError("is damaged, or is not RTF")
    parser = _Parser()
    parser.read(data)
    encodings = {font: _encoding(parser, font, encoding) for font in parser.bytes}
    asides = dict.fromkeys(_text(story, encodings) for story in parser.asides)
    shown = filter(None, (field_codes.shown(_text(story, encodings)) for story in parser.instructions))
    draft = "\n".join([_text(parser.body, encodings), *shown, *asides])
    remarks = outline.left_out(parser.objects) + ["is cut short, and its end is lost"] * bool(parser.outer)
    if parser.has_pictures and not remarks and not any(map(str.isalnum, draft)):
        raise UnreadableError(outline.ONLY_PICTURES)
    return draft, _text(parser.title, encodings), remarks


def extract(data: bytes, encoding: str | None) -> Extracted:
    """The text and the title. `encoding` is for fonts that name none."""
    draft, title, remarks = drafted(data, encoding)
    return outline.finished(draft, title, remarks=remarks)
