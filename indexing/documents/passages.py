"""Cuts a text into passages by its structure: headings, pages, clauses, paragraphs, and sentences last."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from indexing.documents import sentences
from indexing.documents.markup import blanked
from indexing.documents.outline import Block, blocks

LONGEST = 1200  # characters
_LONGEST_INTRODUCTION = 300
_MARKS = 12  # characters of a heading's line that may be no part of it, such as ###
_SHOWN_HEADINGS = 3
_SEPARATOR = " › "


class Cut(NamedTuple):
    """A passage of a text, and what is ranked with it."""

    start: int
    end: int
    heading: str
    page: int | None
    introduction: str  # of the list that it is a part of, if that line is in an earlier passage
    labels: dict[str, int]  # of the chapter, the article and the clauses that begin in it, with their starts
    within: list[str]  # the labels of those that it is a part of


class _Placed(NamedTuple):
    block: Block
    headings: tuple[Block, ...]  # the outermost first
    introduction: Block | None
    page: int


def _depth(block: Block) -> int:
    """A cut goes before a shallow block rather than a deep one."""
    return block.label.count(".") if block.label else 9 if block.is_item else 5


def _is_under(block: Block, introduction: Block) -> bool:
    if block.label and introduction.label:
        return block.label.startswith(f"{introduction.label}.")
    return not block.level and (block.is_item or bool(block.label))


def _placed(text: str, found: Iterable[Block]) -> Iterator[_Placed]:
    headings: tuple[Block, ...] = ()
    introductions: list[Block] = []
    plain, page, counted = blanked(text), 1, 0
    for block in found:
        if block.level:
            headings = (*(outer for outer in headings if outer.level < block.level), block)
        while introductions and not _is_under(block, introductions[-1]):
            introductions.pop()
        for start, end in sentences.spans(plain, block.start, block.end, LONGEST):
            page, counted = page + text.count("\f", counted, start), start
            part = block._replace(start=start, end=end) if start == block.start else Block(start, end)
            yield _Placed(part, headings, introductions[-1] if introductions else None, page)
        if text[block.end - 1] == ":":
            introductions.append(block)


def _length(run: Sequence[_Placed]) -> int:
    return run[-1].block.end - run[0].block.start


def _packed(run: Sequence[_Placed], depth: int = 0) -> list[list[_Placed]]:
    """A clause stays with its items, if together they fit."""
    if _length(run) <= LONGEST:
        return [list(run)]
    groups = [[run[0]]]
    for placed in run[1:]:
        if _depth(placed.block) <= depth:
            groups.append([])
        groups[-1].append(placed)
    packed: list[list[_Placed]] = []
    for group in groups:
        for part in _packed(group, depth + 1):
            if packed and _length([packed[-1][0], part[-1]]) <= LONGEST:
                packed[-1] += part
            else:
                packed.append(part)
    return packed


def _sections(text: str, placed: Iterable[_Placed]) -> Iterator[list[_Placed]]:
    """The blocks of one page under one heading. Headings with nothing under them go with the next."""
    for _, page in groupby(placed, lambda one: one.page):
        section: list[_Placed] = []
        for one in page:
            if one.block.level and section and not all(_has_no_text(each.block, text) for each in section):
                yield section
                section = []
            section.append(one)
        yield section


def _has_no_text(block: Block, text: str) -> bool:
    """A heading, or an editor's note between slashes. An article may have its text on its heading's line."""
    if block.level:
        return block.end - block.start <= len(block.heading) + _MARKS
    return text[block.start] == text[block.end - 1] == "/"


def _enclosing(label: str) -> list[str]:
    """10.4.1 is in 10 and 10.4."""
    return [label[:at] for at, char in enumerate(label) if char == "."]


def _cut(text: str, run: list[_Placed], *, has_pages: bool) -> Cut:
    start, headings = run[0].block.start, run[-1].headings
    line = next(
        (one.introduction for one in run if one.introduction and one.introduction.start < start), None
    )
    labels = {one.block.label: one.block.start for one in reversed(run) if one.block.label}
    within = [
        *(one.label for one in headings if one.label),
        *(outer for own in labels for outer in _enclosing(own)),
    ]
    return Cut(
        start,
        run[-1].block.end,
        _SEPARATOR.join(one.heading for one in headings[-_SHOWN_HEADINGS:]),
        run[0].page if has_pages else None,
        text[max(line.start, line.end - _LONGEST_INTRODUCTION) : line.end] if line else "",
        labels,
        list(dict.fromkeys([*within, *labels])),
    )


def cut(text: str, headings: Iterable[tuple[int, str]] = ()) -> list[Cut]:
    """In order, and together they have every word. `headings` are those that a file's reader found."""
    sections, has_pages = _sections(text, _placed(text, blocks(text, headings))), "\f" in text
    return [_cut(text, run, has_pages=has_pages) for section in sections for run in _packed(section)]
