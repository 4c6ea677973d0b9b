"""The structure of a text: its headings, its numbered clauses, and its paragraphs."""

import re
from collections import deque
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from indexing.documents.markup import blanked, without_markup
from indexing.documents.ordinals import CARDINAL, ORDINAL, number_in

CHAPTER_MARK = "chapter "  # begins the label of a chapter, which has numbers of its own

_LONGEST_HEADING = 200
_PART, _CHAPTER, _SECTION, _ARTICLE = range(11, 15)  # Levels of plain text lie under those of markup.
_LEVELS = {"хэсэг": _PART, "анги": _PART, "бүлэг": _CHAPTER, "дэд бүлэг": _SECTION, "зүйл": _ARTICLE}
_LINE = re.compile(r"\S(?:[^\n\r\f]*\S)?")
_NAMED = re.compile(
    rf"({ORDINAL})\s+(хэсэг|анги|бүлэг|дэд бүлэг|зүйл)(?:\s*[.:]\s*|$|\s+(?=(?-i:[А-ЯЁӨҮ])))(.*)", re.I
).fullmatch
_IN_WORDS = re.compile(rf"({CARDINAL})\.\s*(?-i:[А-ЯЁӨҮ]).*[^.;:]", re.I).fullmatch  # Нэг.Нийтлэг үндэслэл
_NUMBERED = re.compile(r"(\d{1,2})\.\s*[А-ЯЁӨҮA-Z].*[^.;:,]").fullmatch
_MARKDOWN = re.compile(r"(#{1,6})\s+(.*?)[\s#]*").fullmatch
_HTML = re.compile(r"<h([1-6])\b[^<>]*>(.{1,2000}?)</h\1\s*>", re.I | re.DOTALL)
_CLAUSE = re.compile(r"(\d{1,3}[¹²³⁴⁵⁶⁷⁸⁹]?(?:\.\d{1,3})+)(?:\.(?!\d)|\s+(?=[^\sа-яөүё%]))").match
_ITEM = re.compile(r"(\d{1,3})(\.(?!\d)|\s?[/)])").match
_BULLET = re.compile(r"[-–—•*·▪/]|\w[/)]").match


class Block(NamedTuple):
    """A heading, a clause or a paragraph."""

    start: int
    end: int
    level: int = 0  # of a heading, from 1
    heading: str = ""
    label: str = ""  # by which it is cited: 10.4, or 16 for an article
    is_item: bool = False  # of a list


def _known(headings: Iterable[tuple[int, str]], text: str) -> deque[tuple[int, str]]:
    """Those of the file's reader, or of HTML in the text."""
    found = (
        (int(level), " ".join(without_markup(f"<b>{inner}</b>").split()))
        for level, inner in _HTML.findall(text)
    )
    return deque(headings or (found if "<" in text else ()))


def _by_wording(line: str, following: str) -> tuple[int, str, str] | None:
    """The level, the heading and the label of a line that is a heading by what it says."""
    if named := _NAMED(line):
        level, number = _LEVELS[named[2].lower()], number_in(named[1])
        is_text = len(line) > _LONGEST_HEADING or named[3].endswith((".", ":"))  # An article may be one line.
        label = {_ARTICLE: number, _CHAPTER: CHAPTER_MARK + number}.get(level, "")
        return level, line[: named.end(2)] if is_text else line, label
    if len(line) > _LONGEST_HEADING:
        return None
    if in_words := _IN_WORDS(line):
        return _ARTICLE, line, number_in(in_words[1])
    if (numbered := _NUMBERED(line)) and following.startswith(f"{numbered[1]}.1"):
        return _ARTICLE, line, numbered[1]
    if line.isupper() and sum(map(str.isalpha, line)) > len(line) // 2 > 2 and line[-1] not in ".,;:":
        return _CHAPTER, line, ""
    return None


class _Numbering:
    """Gives the 3 of "3." or "3/" its place: 16.3 in article 16."""

    def __init__(self) -> None:
        self._article = self._clause = ""

    def enter(self, label: str) -> None:
        self._article = self._clause = "" if label.startswith(CHAPTER_MARK) else label

    def label(self, line: str) -> str:
        if clause := _CLAUSE(line):
            self._clause = re.sub("[¹²³⁴⁵⁶⁷⁸⁹]", "'", clause[1])
            return self._clause
        if not (item := _ITEM(line)):
            return ""
        label = ".".join(filter(None, (self._article if item[2] == "." else self._clause, item[1])))
        self._clause = label if item[2] == "." else self._clause
        return label


def _lines(text: str, headings: Iterable[tuple[int, str]]) -> Iterator[Block]:
    known, numbering, in_code = _known(headings, text), _Numbering(), False
    lines = list(_LINE.finditer(blanked(text)))
    for at, found in enumerate(lines):
        line = " ".join(found[0].split()) if len(found[0]) < 10 * _LONGEST_HEADING else found[0]
        in_code ^= line.startswith("```")
        following = lines[at + 1][0] if at + 1 < len(lines) else ""
        level, heading, label = (None if in_code else _by_wording(line, following)) or (0, "", "")
        if ahead := next((n for n in range(min(3, len(known))) if _is_same(known[n][1], line)), -1) + 1:
            level, heading = [known.popleft() for _ in range(ahead)][-1]
        elif not in_code and len(line) <= _LONGEST_HEADING and (marked := _MARKDOWN(line)):
            level, heading = len(marked[1]), marked[2]
            label = (_by_wording(heading, following) or (0, "", ""))[2]
        if level:
            numbering.enter(label)
            yield Block(*found.span(), level, heading, label or numbering.label(heading))
        else:
            yield Block(
                *found.span(), label=numbering.label(line), is_item=bool(_BULLET(line) or line[0].islower())
            )


def _is_same(heading: str, line: str) -> bool:
    """Tags inside a heading leave blanks in its line."""
    return len(line) <= 2 * len(heading) and heading.replace(" ", "") == line.replace(" ", "")


def _goes_on(last: Block, block: Block, text: str) -> bool:
    """Whether a line is the rest of the one before it, as in a PDF."""
    gap = text[last.end : block.start]
    is_open = text[last.end - 1] not in ".!?:;…" and gap.count("\n") == 1 and "\f" not in gap
    return is_open and not (last.level or block.level or block.label) and text[block.start].islower()


def _names(last: Block, block: Block, text: str) -> bool:
    """Whether a line is the name of the chapter whose number stands alone above it."""
    named, line = _NAMED(last.heading), text[block.start : block.end]
    if not named or named[3] or last.level >= _ARTICLE or block.label or block.is_item:
        return False
    return block.level == _CHAPTER or (
        not block.level and len(line) <= _LONGEST_HEADING and line[-1].isalpha()
    )


def blocks(text: str, headings: Iterable[tuple[int, str]] = ()) -> Iterator[Block]:
    """They cover every word of the text. `headings` are the levels and lines that a file's reader found."""
    last = None
    for block in _lines(text, headings):
        if last and _goes_on(last, block, text):
            block = last._replace(end=block.end)
        elif last and last.level and _names(last, block, text):
            block = last._replace(
                end=block.end, heading=f"{last.heading}. {block.heading or text[block.start : block.end]}"
            )
        elif last:
            yield last
        last = block
    if last:
        yield last
