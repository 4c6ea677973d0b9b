"""Finds the clause that a query cites: 10.4, or 16 дугаар зүйлийн 3 дахь хэсэг."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from indexing.documents.ordinals import ORDINAL, number_in
from indexing.documents.outline import CHAPTER_MARK

_NTH = r"(?:\s*-?\s*(?:д[аэ]х[ьи]|дэх|р|д[уү]г[аэ]{2}р))"
_PARTS = r"(?:хэс(?:э?г)|заалт|зүйл)\w*"
_DOTTED = r"\d{1,3}(?:\.\d{1,3})+"
_UNIT = r"\s*(?:%|хув|дахин|сая|тэрбум|мянг|төгрөг|метр|к?м\b|к?г\b|тонн|литр|цаг|жил|сар|хоног|га\b)"
_ARTICLE = re.compile(
    rf"(?<![\w.])({ORDINAL})\s+зүйл\w*(?:\s+({_DOTTED}|\d{{1,3}}(?!\d|{_UNIT})){_NTH}?(?:-\w+|\s+{_PARTS})?)?"
    rf"(?:\s+(\d{{1,3}}){_NTH}\s+заалт\w*)?",
    re.IGNORECASE,
)
_CLAUSE = re.compile(rf"(?<![\w.,])({_DOTTED})(?![.,]?\d|{_UNIT}){_NTH}?(?:-\w+|\s+{_PARTS})?", re.IGNORECASE)
_CHAPTER = re.compile(rf"(?<![\w.])({ORDINAL})\s+бүл(?:э?г)\w*", re.IGNORECASE)
# Elsewhere 25 зүйл is "25 kinds".
_BARE = re.compile(
    r"(?:^|\b(?:хуул|жура?м|дүрэ?м)\w*)\s*((\d{1,3})\s+зүйл(?:ийн|д|ийг)?)\s*(?=$|\?|юу\b)", re.I
)
_BY_NAME = re.compile(r"\bзүйл\s+(\d{1,3})\s*$", re.IGNORECASE)


class Citation(NamedTuple):
    label: str  # as a text's outline has it
    start: int
    end: int


def citation_in(text: str) -> Citation | None:
    if found := _ARTICLE.search(text):
        article, part, item = number_in(found[1]), found[2], found[3]
        numbers = (part, item) if part and "." in part else (article, part, item)
        return Citation(".".join(filter(None, numbers)), *found.span())
    if found := _CLAUSE.search(text) or _BY_NAME.search(text):
        return Citation(found[1], *found.span())
    if found := _BARE.search(text):
        return Citation(found[2], *found.span(1))
    if found := _CHAPTER.search(text):
        return Citation(CHAPTER_MARK + number_in(found[1]), *found.span())
    return None


def title_fit(name: Sequence[str], title: Sequence[str]) -> tuple[int, ...]:
    """How well the terms before a citation name a document. It is empty if they do not, and more is better.

    Агаарын тухай хуулийн names АГААРЫН ТУХАЙ, and not АГААРЫН БОХИРДЛЫН ТӨЛБӨРИЙН ТУХАЙ.
    """
    name, title = ([term for term in terms if term != "хууль"] for terms in (name, title))
    own = [term for term in name if term != "тухай"]
    if not own or own[-1] not in title:
        return ()
    spaced = f" {' '.join(title)} "
    run = max(len(name) - at for at in range(len(name) + 1) if f" {' '.join(name[at:])} " in f"{spaced} ")
    return len(set(own) & set(title)), run, -len(title)
